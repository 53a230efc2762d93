import { InputError } from '../../base/errors.ts';
import { MAX_SIDE, MAX_WIDTH } from '../../base/grid/grid.ts';
import { decodeText } from '../shared/decode.ts';
import type { SourceFile } from '../shared/format.ts';
import { SIZE_LIMIT } from '../shared/limits.ts';

/** Room for a title above the tallest map, and for quotes and separators round each tile of the widest. */
const MAX_LINES = MAX_SIDE + 16;
const MAX_BLANK_LINES = 100_000;
const MAX_LINE_LENGTH = 16 * MAX_WIDTH;
const SEPARATORS = ['\t', ',', ';', '|', ':'];

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
}

/** How a file's lines are cut into cells. */
export interface Splitter {
  /** Absent where each character is a cell. */
  readonly separator?: string;
  split(text: string): string[];
}

export function tooLarge(name: string, line: number): InputError {
  return new InputError(`${name}: row ${line}: the map is larger than the limit of ${SIZE_LIMIT}.`);
}

/** The lines that are not blank, without what editors and web pages leave in them unseen. */
export function linesOf(file: SourceFile): Line[] {
  const text = decodeText(file);
  const lines: Line[] = [];
  const lineEnd = /\r{0,2}\n|[\r\u0085\u2028]|$/g;
  for (let start = 0, number = 1; start < text.length; start = lineEnd.lastIndex, number++) {
    const end = lineEnd.exec(text)?.index ?? text.length;
    if (end - start > MAX_LINE_LENGTH || lines.length > MAX_LINES || number > MAX_BLANK_LINES)
      throw tooLarge(file.name, number);
    let line = text.slice(start, end);
    if (/[^\t -~]/.test(line))
      line = line.replace(/[^\P{Cc}\t]|[\u200b\ufeff]/gu, '').replaceAll('\u00a0', ' ');
    // A map that is copied from a chat or a README comes with its code fence.
    if (/[^ ]/.test(line) && !/^```[a-z]*\s*$/.test(line)) lines.push({ number, text: line });
  }
  return lines;
}

/** Takes off quotes, and the apostrophe that keeps a spreadsheet from reading a formula. */
function bare(cell: string): string {
  const text = cell.trim();
  if (text.length < 2) return text;
  const inner = /^=?"(.*)"$/.exec(text)?.[1].replaceAll('""', '"') ?? /^'(.)'$/.exec(text)?.[1] ?? text;
  return inner.trim().replace(/^'(?=[=+\-@])/, '');
}

function splitAt(separator: string): Splitter {
  const cell = new RegExp(`( *"(?:[^"]|"")*" *|[^${separator}]*)(?:[${separator}]|$)`, 'g');
  const cut = (text: string): string[] =>
    text.includes('"')
      ? [...text.matchAll(cell)].filter(([whole]) => whole !== '').map((match) => match[1])
      : text.split(separator);
  return { separator, split: (text) => cut(text).map(bare) };
}

const atSpaces: Splitter = { separator: ' ', split: (text) => text.trim().split(/\s+/).map(bare) };

/** A spreadsheet that holds each row in one cell quotes it, and may add empty cells after it. */
const byCharacter: Splitter = {
  split(text) {
    const row = /^"((?:[^"]|"")+)"[,;\s]*$/.exec(text)?.[1].replaceAll('""', '"') ?? text.trimEnd();
    return [...row];
  },
};

/** A separator is believed only if it cuts most lines into things that can be tiles: it might be a tile itself. */
export function splitterFor(lines: readonly Line[], isTable: boolean): Splitter {
  const step = Math.ceil(lines.length / 40);
  const sample = lines.filter((_, i) => i % step === 0).map(({ text }) => text.slice(0, 2000));
  const fit = ({ separator = '', split }: Splitter): number => {
    const isPlain = !isTable && !'\t,;'.includes(separator);
    const tile = separator === ' ' || isPlain ? /^(.|-?\d+)$/u : /^(.?|-?\w[\w ]*|#[\da-f]{6})$/iu;
    return sample
      .map((text) => (text.length < 2000 ? split(text) : split(text).slice(0, -2)))
      .filter(
        (cells) =>
          cells.length > 1 &&
          cells.every((cell, i) => tile.test(cell) || (cell === '' && i === cells.length - 1)),
      ).length;
  };
  const candidates = [...SEPARATORS.map(splitAt), atSpaces];
  // A map whose floor is spaces has some rows that seem to be cut by them.
  const fits = candidates.map((one) => (one === atSpaces && fit(one) < 0.75 * sample.length ? 0 : fit(one)));
  const best = Math.max(...fits);
  if (2 * best >= sample.length) return candidates[fits.indexOf(best)];
  const isOneColumn = isTable && sample.every((text) => bare(text).length === 1);
  return isOneColumn ? { split: (text) => [bare(text)] } : byCharacter;
}
