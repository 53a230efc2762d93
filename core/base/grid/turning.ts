import type { Point, Size } from './grid.ts';
import { imagesOf, symmetryFits, type Symmetry, type Turn } from './symmetry.ts';

/** By character code: the step that a tile such as an arrow points along. */
export type Headings = ReadonlyMap<number, Point>;

/**
 * By character code: the tile that stands for it at each of its images, in the order of `imagesOf`. Left out are tiles
 * that the symmetry does not turn, and those that lack a counterpart.
 */
export function counterpartsOf(headings: Headings, symmetry: Symmetry): Map<number, number[]> {
  const pointing = ({ x, y }: Point): number[] =>
    [...headings].flatMap(([code, heading]) => (heading.x === x && heading.y === y ? [code] : []));
  const counterparts = new Map<number, number[]>();
  for (const [code, heading] of headings) {
    // Where several kinds of tile point one way, they pair off in order.
    const kind = pointing(heading).indexOf(code);
    const images = imagesOf({ width: 3, height: 3 }, symmetry, { x: heading.x + 1, y: heading.y + 1 });
    const codes = images.flatMap(({ x, y }) => pointing({ x: x - 1, y: y - 1 }).at(kind) ?? []);
    if (codes.length === images.length && new Set(codes).size > 1) counterparts.set(code, codes);
  }
  return counterparts;
}

export function turnOf({ width, height }: Size, symmetry: Symmetry, headings: Headings): Turn | undefined {
  const counterparts = counterpartsOf(headings, symmetry);
  const turns = counterparts.size > 0 && symmetryFits({ width, height }, symmetry);
  return turns ? { width, height, symmetry, counterparts } : undefined;
}
