import { bestBy } from '../../../../base/best.ts';
import {
  contains,
  indexOf,
  pointOf,
  WALL,
  type Grid,
  type Point,
  type Rect,
} from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import { AXIS_REACH } from '../../overview/planner.ts';

export type Coordinate = 'x' | 'y';
export const OTHER = { x: 'y', y: 'x' } as const;
export const SPAN = { x: 'width', y: 'height' } as const;

/** The place at `line` in one coordinate, and at `along` in the other. */
export function tileOn(crossing: Coordinate, line: number, along: number): Point {
  return crossing === 'x' ? { x: line, y: along } : { x: along, y: line };
}

/** The line that runs from an exit into the dungeon. Its chief rooms lie on it. All is in segments. */
export interface Axis {
  /** It is the line on which this coordinate equals `at`: through the middles of segments, or between two. */
  readonly across: Coordinate;
  readonly at: number;
  /** Where its exit lies along it, and which way it runs from there. */
  readonly start: number;
  readonly forward: 1 | -1;
  /** Up to this far from its exit, what lies on one side mirrors the other, wherever the overview does. */
  readonly mirroredLength: number;
}

const LEAST_LENGTH = 3;
/** The share of the open segments near an axis that must have an open mirror image. */
const LEAST_SYMMETRY = 0.72;
const MIRRORED_SHARES = [0.5, 0.65, 0.8, 1];

/** Of the lines through the exits, the one about which most of the overview is symmetrical. A lopsided overview has none. */
export function axisOf(overview: Grid, exits: readonly number[], random: Random): Axis | undefined {
  const isOpen = (at: Point): boolean =>
    contains(overview, at) && overview.cells[indexOf(overview, at)] !== WALL;
  const open = [...overview.cells.keys()].map((index) => pointOf(overview, index)).filter(isOpen);
  const share = random.pick(MIRRORED_SHARES);
  const lines = exits.flatMap((index) =>
    (['x', 'y'] as const).flatMap((across) => {
      const exit = pointOf(overview, index);
      const along = OTHER[across];
      const offsets = open
        .filter((one) => one[across] === exit[across])
        .map((one) => one[along] - exit[along]);
      const behind = -Math.min(...offsets);
      const ahead = Math.max(...offsets);
      const length = Math.max(behind, ahead) + 1;
      if (length < LEAST_LENGTH) return [];
      return [0.5, 0, 1].map((shift): Axis => ({
        across,
        at: exit[across] + shift,
        start: exit[along],
        forward: ahead >= behind ? 1 : -1,
        mirroredLength: share * length,
      }));
    }),
  );
  const symmetryOf = ({ across, at }: Axis): number => {
    const near = open.filter((one) => Math.abs(one[across] + 0.5 - at) <= AXIS_REACH);
    const matched = near.filter((one) => isOpen({ ...one, [across]: 2 * at - 1 - one[across] }));
    return matched.length < LEAST_SYMMETRY * near.length ? -Infinity : 2 * matched.length - near.length;
  };
  return bestBy(lines, symmetryOf);
}

/** 0 for a rectangle that is centred on the axis, and otherwise the side that its middle lies on. */
export function sideOf(axis: Axis | undefined, rect: Rect): number {
  return axis ? Math.sign(rect[axis.across] + rect[SPAN[axis.across]] / 2 - axis.at) : -1;
}

/** Where a rectangle draws its chance from: its own place, or that of its mirror image. */
export function placeOf(axis: Axis | undefined, rect: Rect): Point {
  const { x, y } = rect;
  if (!axis || sideOf(axis, rect) <= 0) return { x, y };
  const { across, at, start, mirroredLength } = axis;
  const along = OTHER[across];
  const isMirrored =
    rect[across] - at < AXIS_REACH &&
    Math.abs(rect[along] + (rect[SPAN[along]] - 1) / 2 - start) < mirroredLength;
  return isMirrored ? { x, y, [across]: 2 * at - rect[across] - rect[SPAN[across]] } : { x, y };
}
