import { InputError } from '../../base/errors.ts';
import { isTooLarge, MAX_WIDTH } from '../../base/grid/grid.ts';
import { counted } from '../../base/words.ts';
import { encodeText, quoted } from '../shared/decode.ts';
import { extensionOf } from '../shared/file-names.ts';
import { filePerMap, liesFlat, mapsToWrite } from '../shared/flat.ts';
import { oneLevel, type Format, type SourceFile, type Writer } from '../shared/format.ts';
import { GridBuilder, type FileSymbol, type SymbolGrid } from '../shared/symbol-grid.ts';
import { csvText } from '../syntax/csv.ts';
import { linesOf, splitterFor, tooLarge, type Line, type Splitter } from './text-rows.ts';

/** A title, or a remark below the map, has no more lines than this. */
const MOST_REMARKS = 6;

interface Row extends Line {
  readonly cells: string[];
}

function commonest(values: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const value of values) tally.set(value, (tally.get(value) ?? 0) + 1);
  return [...tally].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

const filledCells = (text: string): number => text.match(/[^,;\t]+/g)?.length ?? 0;

/** Whether a line is words about the map. A row with a slip in it is not, and is reported. */
function isRemark({ text }: Line, body: readonly Line[]): boolean {
  if (/^"?sep=.?"?[,;\t]*$/i.test(text.trim())) return true;
  const words = text.replace(/[\s",;]+$/, '');
  const foreign = [...new Set(words.match(/[\p{L}\d]/gu))].filter(
    (sign) => !body.some((row) => row.text.includes(sign)),
  );
  const tiles = words.match(/[.#]/g)?.length ?? 0;
  if (foreign.length < 3 || tiles >= foreign.length || !/\p{L}{2}/u.test(words)) return false;
  const isAsWide = body.some(
    (row) => row.text.length === text.length && row.text.includes(' ') === words.includes(' '),
  );
  const isWord = /\p{Ll}{4}/u.test(words) && /[aeiou]/.test(words) && tiles === 0 && foreign.length >= 4;
  const hasAsManyCells =
    filledCells(text) > 2 && body.some((row) => filledCells(row.text) === filledCells(text));
  return !hasAsManyCells && (isWord || !isAsWide);
}

/** Takes the titles off the top of `lines`, and the remarks off the bottom. */
function takeRemarks(lines: Line[]): Line[] {
  const remarks: Line[] = [];
  const margin = Math.min(MOST_REMARKS, Math.floor((lines.length - 1) / 2));
  const middle = lines.length === 2 ? lines.slice(1) : lines.slice(margin, lines.length - margin);
  // A few rows are enough to tell by, and those near the top may be more of the title.
  const step = Math.ceil(middle.length / 60);
  const sample = middle.filter((_, i) => i % step === 0);
  const body = sample.filter(
    (line, i) => i >= Math.min(MOST_REMARKS, sample.length - 1) || !isRemark(line, sample.slice(i + 1)),
  );
  const isSpare = (line: Line): boolean => {
    const others = body.filter((row) => row !== line);
    return remarks.length < 2 * MOST_REMARKS && others.length > 0 && isRemark(line, others);
  };
  for (const end of [0, -1])
    for (let gap = 0; lines.length > gap + 1 && gap < MOST_REMARKS;) {
      const at = end === 0 ? gap : lines.length - 1 - gap;
      if (!/[^\s,;"]/.test(lines[at].text)) gap++;
      else if (isSpare(lines[at])) remarks.push(...lines.splice(at, 1));
      else break;
    }
  return remarks;
}

/** Takes off the letters over the columns and the numbers beside the rows, which people add to find their way. */
function withoutHeadings(rows: Row[], notes: string[]): Row[] {
  const counts = (cells: readonly string[]): boolean =>
    cells.length >= 3 &&
    (['0', '1'].includes(cells[0])
      ? cells.every((cell, i) => cell === String(Number(cells[0]) + i))
      : cells.slice(0, 26).join('') === 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.slice(0, cells.length));
  const isNumeric = rows.slice(1).some(({ cells }) => cells.slice(1).some((cell) => /^-?\d+$/.test(cell)));
  const hasTop =
    rows.length > 1 && (rows[0].cells[0] === '' || !isNumeric) && counts(rows[0].cells.filter(Boolean));
  const body = hasTop ? rows.slice(1) : rows;
  const hasSide =
    (hasTop ? rows[0].cells[0] === '' : !isNumeric) && counts(body.map(({ cells }) => cells[0]));
  if (hasTop) notes.push(`Row ${rows[0].number} was taken for column headings and left out.`);
  if (hasSide) notes.push('The first column was taken for row numbers and left out.');
  return hasSide ? body.map((row) => ({ ...row, cells: row.cells.slice(1) })) : body;
}

const isBlank = (cell: string): boolean => cell === '' || cell === ' ';

/** The rows without the margins round them, and whether blanks stand for floor in them. */
function rowsOf(
  name: string,
  lines: readonly Line[],
  { split, separator }: Splitter,
  notes: string[],
): [Row[], boolean] {
  let rows = lines.map((line) => {
    const cells = split(line.text);
    while (cells.length > 0 && isBlank(cells[cells.length - 1])) cells.pop();
    if (cells.length > MAX_WIDTH + 16) throw tooLarge(name, line.number);
    return { ...line, cells };
  });
  const isFilled = ({ cells }: Row): boolean => cells.length > 0;
  rows = rows.slice(rows.findIndex(isFilled), rows.findLastIndex(isFilled) + 1);
  if (separator) rows = withoutHeadings(rows, notes);
  const filled = rows.filter(isFilled);
  const indent = Math.min(...filled.map(({ cells }) => cells.findIndex((cell) => !isBlank(cell))));
  for (const { cells } of filled) cells.splice(0, indent);
  const blanksAreFloor =
    filled.some(({ cells }) => cells.some(isBlank)) && !filled.some(({ cells }) => cells.includes('.'));
  if (blanksAreFloor) notes.push(`${separator ? 'Empty cells' : 'Spaces'} were read as floor.`);
  const width = commonest(filled.length > 0 ? filled.map(({ cells }) => cells.length) : [0]);
  const isSpacer = ({ text, cells }: Row): boolean => cells.length !== width && !/[^\s,;"]/.test(text);
  return [blanksAreFloor && separator ? rows : filled.filter((row) => !isSpacer(row)), blanksAreFloor];
}

function readTextGrid(file: SourceFile): SymbolGrid {
  const lines = linesOf(file);
  const notes = takeRemarks(lines)
    .filter(({ text }) => !/^"?sep=/i.test(text))
    .map(
      ({ number, text }) =>
        `Row ${number} (${quoted(text.trim())}) was taken for a title or a remark and left out.`,
    );
  const splitter = splitterFor(lines, /^[ct]sv$/.test(extensionOf(file.name)));
  const [rows, blanksAreFloor] = rowsOf(file.name, lines, splitter, notes);
  if (rows.length === 0) throw new InputError(`${file.name}: row 1, column 1: the file holds no map.`);
  const lengths = rows.map(({ cells }) => cells.length);
  const width = blanksAreFloor ? Math.max(...lengths) : commonest(lengths);
  for (const [y, { cells, number }] of rows.entries()) {
    if (isTooLarge({ width: cells.length, height: y + 1 })) throw tooLarge(file.name, number);
    if (cells.length !== width && !blanksAreFloor) {
      const place = `${file.name}: row ${number}, column ${Math.min(cells.length, width) + 1}`;
      throw new InputError(
        `${place}: this row has ${counted(cells.length, 'tile')}, but the map is ${width} wide.`,
      );
    }
  }

  const builder = new GridBuilder(file.name, { width, height: rows.length });
  // Tiled exports a layer with -1 for no tile, so 0 is then a tile like any other.
  const isTiledLayer = Boolean(splitter.separator) && rows.some(({ cells }) => cells.includes('-1'));
  const describe = (key: string): FileSymbol => {
    if (isBlank(key)) return { key, names: [' '], likely: '.', declared: blanksAreFloor ? '.' : undefined };
    return isTiledLayer && /^-?\d+$/.test(key) ? { key, likely: key === '-1' ? '.' : '#' } : { key };
  };
  const padding = splitter.separator ? '' : ' ';
  for (const [y, { cells }] of rows.entries())
    for (let x = 0; x < width; x++)
      builder.cells[y * width + x] = builder.symbol(cells[x] ?? padding, describe);
  builder.notes.push(...notes);
  return builder.finish({ lines: rows.map(({ number }) => number) });
}

function rowWriter(purpose: string, line: (row: string) => string): Writer {
  return {
    purpose,
    accepts: liesFlat,
    write: (body, name) =>
      filePerMap(mapsToWrite(body, name), name, ({ rows }) =>
        encodeText(rows.map((row) => `${line(row)}\n`).join('')),
      ),
  };
}

/** Each symbol is escaped once: passing every cell of a large map through the library takes ten times as long. */
function cellsOf(row: string): string[] {
  const escaped = new Map([...new Set(row.match(/[^\w.#]/g))].map((symbol) => [symbol, csvText([[symbol]])]));
  return escaped.size === 0 ? [...row] : [...row].map((symbol) => escaped.get(symbol) ?? symbol);
}

const open: Format['open'] = (file) => oneLevel(() => readTextGrid(file));

export const textFormat: Format = {
  name: 'Plain text',
  extensions: ['txt'],
  open,
  writer: rowWriter('One character a tile', (row) => row),
};

export const csvFormat: Format = {
  name: 'CSV',
  extensions: ['csv'],
  open,
  writer: rowWriter('For spreadsheets', (row) => cellsOf(row).join(',')),
};

export const tsvFormat: Format = {
  name: 'TSV',
  extensions: ['tsv'],
  open,
  writer: rowWriter('As CSV, with tabs', (row) => cellsOf(row).join('\t')),
};
