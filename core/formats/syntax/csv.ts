// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- An ambient module cannot be imported.
/// <reference path="./papaparse.d.ts" />
import Papa from 'papaparse/papaparse.min.js';

/** A table whose cells every spreadsheet reads as text or numbers, and never as formulas. It has no last line end. */
export function csvText(rows: readonly (readonly (string | number | boolean)[])[]): string {
  return Papa.unparse(rows, {
    newline: '\n',
    escapeFormulae: /^\s*[=+\-@]|^[\t\r]/,
    // Some spreadsheets cut at these too.
    quotes: (value) => typeof value === 'string' && /[;\t]/.test(value),
  });
}
