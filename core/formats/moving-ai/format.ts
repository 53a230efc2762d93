import { InputError } from '../../base/errors.ts';
import { counted } from '../../base/words.ts';
import { oneLevel, type Format, type SourceFile } from '../shared/format.ts';
import { GridBuilder, type FileSymbol, type SymbolGrid } from '../shared/symbol-grid.ts';
import { linesOf } from '../text/text-rows.ts';

const TERRAIN = new Map<string, [name: string, ours: string]>([
  ['.', ['ground', '.']],
  ['G', ['ground', '.']],
  ['S', ['swamp', '.']],
  ['@', ['out of bounds', '#']],
  ['O', ['out of bounds', '#']],
  ['T', ['trees', '#']],
  ['W', ['water', '#']],
]);

function describe(key: string): FileSymbol {
  const terrain = TERRAIN.get(key.toUpperCase());
  return terrain ? { key, names: [terrain[0]], declared: terrain[1] } : { key };
}

function readMovingAi(file: SourceFile): SymbolGrid {
  const lines = linesOf(file);
  const headerLines = lines.findIndex(({ text }) => !/^\s*((type|height|width)\s+\S+|map)\s*$/i.test(text));
  const header = lines.splice(0, headerLines < 0 ? lines.length : headerLines);
  const [width, height] = ['width', 'height'].map((field) => {
    const line = header.find(({ text }) => text.trim().toLowerCase().startsWith(field));
    const value = /\s(\d+)\s*$/.exec(line?.text ?? '')?.[1];
    if (value !== undefined) return Number(value);
    throw new InputError(
      `${file.name}: row ${line?.number ?? 1}: the header gives no whole number for the ${field}.`,
    );
  });
  const builder = new GridBuilder(file.name, { width, height });
  if (lines.length !== height) {
    const place = `${file.name}: row ${(lines[height] ?? lines.at(-1) ?? header[header.length - 1]).number}`;
    throw new InputError(
      `${place}: the file has ${counted(lines.length, 'row')}, but its header says ${height}.`,
    );
  }
  for (const [y, { number, text }] of lines.entries()) {
    const row = text.trim();
    if (row.length !== width) {
      const place = `${file.name}: row ${number}, column ${Math.min(row.length, width) + 1}`;
      throw new InputError(
        `${place}: this row has ${counted(row.length, 'tile')}, but the header says ${width}.`,
      );
    }
    for (let x = 0; x < width; x++) builder.cells[y * width + x] = builder.symbol(row[x], describe);
  }
  return builder.finish({ lines: lines.map(({ number }) => number) });
}

/** It is known by its header alone, because plain grids are also saved as `.map`. */
export const movingAiFormat: Format = {
  name: 'Moving AI',
  extensions: [],
  signature: /^\s*type\s+(octile|\w+\s+(height|width)\s)/i,
  open: (file) => oneLevel(() => readMovingAi(file)),
};
