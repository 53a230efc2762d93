import type { TileTest } from './floor-plan.ts';
import type { Corner } from './manner.ts';

/** A space that is symmetrical about the room's axis. Rooms are put together from these. */
export interface Bay {
  /** Its first and last tile along the axis, and its last tile to each side. */
  readonly from: number;
  readonly to: number;
  readonly breadth: number;
  readonly corner: Corner;
  /** How many tiles its corners take from each wall, at its near and its far end. */
  readonly cuts: readonly [number, number];
}

/** A little more than the radius keeps a curve from ending in single tiles. */
const ROUNDNESS = 0.4;
/** By how much a corner's cut shrinks for each tile that a parallel wall lies further in. */
const CUT_PER_TILE = { square: 0, notch: 0, slant: 0.6, round: 1 };

/** Whether a tile is left by the cut of a corner, by its distance from the two walls. */
function clearsCorner(corner: Corner, cut: number, a: number, b: number): boolean {
  if (a < 0 || b < 0) return false;
  if (corner === 'square' || a >= cut || b >= cut) return true;
  if (corner === 'slant') return a + b >= cut;
  return corner === 'round' && Math.hypot(cut - a, cut - b) <= cut + ROUNDNESS;
}

export function inBay({ from, to, breadth, corner, cuts }: Bay): TileTest {
  return (x, y) =>
    clearsCorner(corner, cuts[0], x - from, breadth - Math.abs(y)) &&
    clearsCorner(corner, cuts[1], to - x, breadth - Math.abs(y));
}

/** The bay whose walls run parallel to this one's, some tiles further in. */
export function inset(bay: Bay, tiles: number): Bay {
  const cut = (size: number): number => Math.max(0, size - Math.floor(CUT_PER_TILE[bay.corner] * tiles));
  return {
    ...bay,
    from: bay.from + tiles,
    to: bay.to - tiles,
    breadth: bay.breadth - tiles,
    cuts: [cut(bay.cuts[0]), cut(bay.cuts[1])],
  };
}

export function middleOf({ from, to }: Bay): number {
  return (from + to) / 2;
}

/** From its middle to its nearest wall. */
export function radiusOf({ from, to, breadth }: Bay): number {
  return Math.min(breadth, (to - from) / 2);
}

/** The largest cut that suits a corner: a half circle, half an octagon, or a cross. */
export function fullCut(corner: Corner, radius: number): number {
  return corner === 'round' ? radius : Math.round(radius * (corner === 'slant' ? 0.62 : 0.42));
}
