import type { Rect } from '../../../../base/grid/grid.ts';
import { middleOf } from '../../../../base/grid/shapes.ts';
import type { Random } from '../../../../base/random.ts';
import type { Shape } from './site.ts';

const CORNERS = ['square', 'square', 'cut', 'round', 'notched'] as const;
export type Corner = (typeof CORNERS)[number];

/** The habits of one map's author. They are drawn once, and hold all over the map. */
export interface Style {
  /** The side of a usual room, in tiles. */
  readonly grain: number;
  /** The thickness of its walls. */
  readonly wall: number;
  /** The widths of a passage, and of the narrowest place that the rules allow. */
  readonly passage: number;
  readonly narrowest: number;
  /** What the corners of the finer rooms are like. */
  readonly corner: Corner;
  readonly isMirrored: boolean;
  /** From 0 to 1: how much of its rectangle the outline gives up. */
  readonly ragged: number;
  /** Whether doorways lie in the middle of a wall, or at its end. */
  readonly isCentred: boolean;
  /** The chance that a doorway without a door is a wide one. */
  readonly openness: number;
  /** Loops for each room. */
  readonly loops: number;
}

export function within(least: number, most: number, random: Random): number {
  return least + (most - least) * random.next();
}

/** `side` is that of the map, and `wallShare` a wish for how much of it is rock. */
export function inventStyle(
  {
    grain,
    side,
    narrowest,
    wallShare,
  }: { grain: number; side: number; narrowest: number; wallShare?: number },
  random: Random,
): Style {
  const ragged = side < 18 ? within(0, 0.5, random) : within(side < 36 ? 0.25 : 0.6, 1, random);
  return {
    grain,
    wall: grain < 6 ? 1 : random.pick([1, 1, 2, Math.round(grain / 3)]),
    passage: Math.max(narrowest, grain < 4.6 ? 1 : random.pick(grain < 6 ? [1, 1, 2] : [2, 3, 3])),
    narrowest,
    corner: random.pick(CORNERS),
    isMirrored: random.chance(0.55),
    ragged: wallShare === undefined ? ragged : Math.max(0, Math.min(1, (wallShare - 0.3) / 0.3)),
    isCentred: grain > 5.5 || random.chance(0.75),
    openness: random.pick(grain < 7 ? [0, 0.15, 0.4, 0.7] : [0.4, 0.9, 1]),
    loops: within(0.08, 0.25, random),
  };
}

/** A rectangle that loses `cut` tiles from each side at its corners. */
export function cornered(box: Rect, corner: Corner, cut: number): Shape {
  const middle = middleOf(box);
  return (x, y) => {
    const across = Math.abs(x - middle.x) - (box.width - 1) / 2 + cut;
    const down = Math.abs(y - middle.y) - (box.height - 1) / 2 + cut;
    if (across > cut || down > cut) return false;
    if (across <= 0 || down <= 0 || corner === 'square') return true;
    if (corner === 'round') return Math.hypot(across, down) <= cut + 0.35;
    return corner === 'cut' && across + down <= cut;
  };
}

/** The shape that a room of this size has in a style. `boldness` runs from 0 to 1. */
export function outlineOf(box: Rect, corner: Corner, boldness: number): Shape {
  const half = (Math.min(box.width, box.height) - 1) / 2;
  const share = { square: 0, cut: 0.6, round: 1, notched: 0.5 }[corner];
  return cornered(box, corner, half < 2 ? 0 : Math.max(1, Math.floor(half * share * boldness)));
}
