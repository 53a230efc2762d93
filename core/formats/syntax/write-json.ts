import { encodeText } from '../shared/decode.ts';

const MOST_ON_A_LINE = 100;

function laidOut(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const inner = `${indent}  `;
  if (value instanceof NumberRows)
    return `[\n${value.rows.map((row) => inner + row).join(',\n')}\n${indent}]`;
  const isList = Array.isArray(value);
  const parts = isList
    ? value.map((item) => laidOut(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => `${JSON.stringify(key)}: ${laidOut(item, inner)}`);
  const [open, close] = isList ? '[]' : '{}';
  const isShort = parts.reduce((sum, part) => sum + part.length + 2, 0) <= MOST_ON_A_LINE;
  const isRows = isList && parts.length > 1 && value.every((item) => typeof item !== 'number');
  if (isShort && !isRows && indent !== '' && !parts.some((part) => part.includes('\n')))
    return `${open}${parts.join(', ')}${close}`;
  return `${open}\n${parts.map((part) => inner + part).join(',\n')}\n${indent}${close}`;
}

/** A list of numbers that is written with one row of the map on each line. */
export class NumberRows {
  /** Each is its numbers with commas between them. */
  readonly rows: readonly string[];

  constructor(rows: readonly string[]) {
    this.rows = rows;
  }
}

/** JSON that diffs well: small objects on one line, and each row of a map on its own. */
export function jsonBytes(value: object): Uint8Array {
  return encodeText(`${laidOut(value, '')}\n`);
}
