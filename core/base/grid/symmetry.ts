import { countDifferences, indexOf, pointOf, type Grid, type Point, type Size } from './grid.ts';

export const SYMMETRIES = ['none', 'leftRight', 'topBottom', 'bothWays', 'halfTurn', 'quarterTurn'] as const;
export type Symmetry = (typeof SYMMETRIES)[number];

export const SYMMETRY_NAMES: Readonly<Record<Symmetry, string>> = {
  none: 'None',
  leftRight: 'Mirror left and right',
  topBottom: 'Mirror top and bottom',
  bothWays: 'Mirror both ways',
  halfTurn: 'Half turn',
  quarterTurn: 'Quarter turn',
};

/** How tiles that point somewhere change from twin to twin. Without one, twins are all the same tile. */
export interface Turn extends Size {
  readonly symmetry: Symmetry;
  /** By character code: the tile at each of `imagesOf`. */
  readonly counterparts: ReadonlyMap<number, readonly number[]>;
}

/** Only a square map can be turned by a quarter. */
export function symmetryFits({ width, height }: Size, symmetry: Symmetry): boolean {
  return symmetry !== 'quarterTurn' || width === height;
}

/** A tile and those that must match it. One on an axis may be listed twice. */
export function imagesOf(size: Size, symmetry: Symmetry, point: Point): Point[] {
  if (symmetry === 'none' || !symmetryFits(size, symmetry)) return [point];
  const { x, y } = point;
  const farX = size.width - 1 - x;
  const farY = size.height - 1 - y;
  const opposite = { x: farX, y: farY };
  if (symmetry === 'leftRight') return [point, { x: farX, y }];
  if (symmetry === 'topBottom') return [point, { x, y: farY }];
  if (symmetry === 'halfTurn') return [point, opposite];
  return symmetry === 'bothWays'
    ? [point, { x: farX, y }, { x, y: farY }, opposite]
    : [point, { x: farY, y: x }, { x: y, y: farX }, opposite];
}

/** What the tile at one index becomes at a twin's. */
export function turned(turn: Turn | undefined, code: number, from: number, to: number): number {
  const codes = turn?.counterparts.get(code);
  if (!turn || !codes) return code;
  return codes[
    imagesOf(turn, turn.symmetry, pointOf(turn, from)).findIndex((image) => indexOf(turn, image) === to)
  ];
}

/** By tile: the next tile that must match it. Following the links leads through all its twins and back. */
export function twinLinks(size: Size, symmetry: Symmetry, checkpoint?: () => void): Int32Array {
  const links = new Int32Array(size.width * size.height).fill(-1);
  for (let index = 0; index < links.length; index++) {
    if (index % size.width === 0) checkpoint?.();
    if (links[index] >= 0) continue;
    let last = (links[index] = index);
    for (const image of imagesOf(size, symmetry, pointOf(size, index))) {
      const twin = indexOf(size, image);
      if (links[twin] >= 0) continue;
      links[last] = twin;
      links[(last = twin)] = index;
    }
  }
  return links;
}

/** A tile and its twins, each once. */
export function twinsOf(links: Int32Array, index: number): number[] {
  const twins = [index];
  for (let twin = links[index]; twin !== index; twin = links[twin]) twins.push(twin);
  return twins;
}

export function isSymmetric(grid: Grid, symmetry: Symmetry, turn?: Turn): boolean {
  if (symmetry === 'none') return true;
  const even = grid.cells.slice();
  makeSymmetric(even, twinLinks(grid, symmetry), undefined, turn);
  return countDifferences(even, grid.cells) === 0;
}

/** Gives all twins the tile of the first, in reading order, or of one that is held. Held tiles never change. */
export function makeSymmetric(cells: Uint8Array, links: Int32Array, held?: Uint8Array, turn?: Turn): void {
  for (let index = 0; index < cells.length; index++) {
    if (held?.[index]) continue;
    let model = index;
    for (let twin = links[index]; twin !== index && !held?.[model]; twin = links[twin])
      if (held?.[twin] || twin < model) model = twin;
    cells[index] = turned(turn, cells[model], model, index);
  }
}

/** Repeats an eighth of a square map all round, by mirrors. It then has a quarter turn, but no hand to hook a cross with. */
export function mirrorEightWays({ width: side, cells }: Grid): void {
  for (let y = 0; y < side; y++)
    for (let x = 0; x < side; x++) {
      const across = Math.min(x, side - 1 - x);
      const down = Math.min(y, side - 1 - y);
      cells[y * side + x] = cells[Math.min(across, down) * side + Math.max(across, down)];
    }
}
