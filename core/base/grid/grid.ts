/** A rectangle of tiles, row by row. Each cell holds the character code of its tile's symbol. */
export interface Grid {
  readonly width: number;
  readonly height: number;
  readonly cells: Uint8Array;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Rect extends Point, Size {}

export const MAX_SIDE = 2048;
/** A map may be this wide, as the longest stages are, if it has no more tiles than the largest square one. */
export const MAX_WIDTH = 4096;

/** A flood of a huge map gives a chance to cancel it after this many tiles. */
export const CHECKED_EVERY = 65_536;

export function isTooLarge({ width, height }: Size): boolean {
  return width > MAX_WIDTH || height > MAX_SIDE || width * height > MAX_SIDE ** 2;
}
export const FLOOR = '.'.charCodeAt(0);
export const WALL = '#'.charCodeAt(0);

export function codeOf(symbol: string): number {
  return symbol.charCodeAt(0);
}

export function filledGrid({ width, height }: Size, code: number): Grid {
  return { width, height, cells: new Uint8Array(width * height).fill(code) };
}

export function withCells({ width, height }: Size, cells: Uint8Array): Grid {
  return { width, height, cells };
}

export function copyGrid(grid: Grid): Grid {
  return withCells(grid, grid.cells.slice());
}

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** Rows must be of one length, and ASCII. */
export function fromRows(rows: readonly string[]): Grid {
  return { width: rows[0].length, height: rows.length, cells: encoder.encode(rows.join('')) };
}

export function toRows({ width, height, cells }: Grid): string[] {
  return Array.from({ length: height }, (_, y) => decoder.decode(cells.subarray(y * width, (y + 1) * width)));
}

export function contains({ width, height }: Size, { x, y }: Point): boolean {
  return x >= 0 && y >= 0 && x < width && y < height;
}

export function indexOf({ width }: Size, { x, y }: Point): number {
  return y * width + x;
}

export function pointOf({ width }: Size, index: number): Point {
  return { x: index % width, y: Math.floor(index / width) };
}

export function neighboursOf({ width, height }: Size, index: number): number[] {
  const x = index % width;
  const found: number[] = [];
  if (x > 0) found.push(index - 1);
  if (x < width - 1) found.push(index + 1);
  if (index >= width) found.push(index - width);
  if (index < width * (height - 1)) found.push(index + width);
  return found;
}

export function findCells(
  cells: ArrayLike<number>,
  matches: (value: number, index: number) => boolean,
): number[] {
  const found: number[] = [];
  for (let i = 0; i < cells.length; i++) if (matches(cells[i], i)) found.push(i);
  return found;
}

export function countCells(cells: Uint8Array, code: number): number {
  let count = 0;
  for (let i = 0; i < cells.length; i++) if (cells[i] === code) count++;
  return count;
}

export function countDifferences(a: Uint8Array, b: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) count++;
  return count;
}

/** From this many cells up, it pays to compare them four at a time. */
const LONG_COMPARISON = 16_384;

/** Lists the indices at which two maps differ, until `into` is full, and returns their number. */
export function listDifferences(a: Uint8Array, b: Uint8Array, into: Int32Array): number {
  let count = 0;
  let index = 0;
  if (a.length >= LONG_COMPARISON && a.byteOffset % 4 === 0 && b.byteOffset % 4 === 0) {
    const wordsA = new Int32Array(a.buffer, a.byteOffset, a.length >> 2);
    const wordsB = new Int32Array(b.buffer, b.byteOffset, a.length >> 2);
    for (let word = 0; word < wordsA.length && count < into.length; word++)
      if (wordsA[word] !== wordsB[word])
        for (let at = 4 * word; at < 4 * word + 4 && count < into.length; at++)
          if (a[at] !== b[at]) into[count++] = at;
    index = 4 * wordsA.length;
  }
  for (; index < a.length && count < into.length; index++) if (a[index] !== b[index]) into[count++] = index;
  return count;
}
