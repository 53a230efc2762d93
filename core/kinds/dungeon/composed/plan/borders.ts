import { bestBy } from '../../../../base/best.ts';
import type { Point, Rect } from '../../../../base/grid/grid.ts';
import { tileRect, type Dungeon } from '../../dungeon.ts';
import { OTHER, SPAN, type Coordinate } from './axis.ts';

interface Ground {
  /** In segments. */
  readonly rect: Rect;
  readonly isHeld: boolean;
}

/** A stretch of the line between two neighbours, in tiles. */
export interface Border {
  /** The coordinate that changes as one crosses it, and its value just beyond the line. */
  readonly crossing: Coordinate;
  readonly line: number;
  /** Its first and last tile. */
  readonly from: number;
  readonly to: number;
}

export function tileOn({ crossing }: Border, line: number, along: number): Point {
  return crossing === 'x' ? { x: line, y: along } : { x: along, y: line };
}

/** Where a way can pass between two neighbours: all that they share, or the widest opening that a held one has there. */
export function borderOf(dungeon: Dungeon, a: Ground, b: Ground): Border | undefined {
  const [first, second] = [a, b].map(({ rect }) => tileRect(dungeon, rect));
  const crossing = first.x + first.width === second.x || second.x + second.width === first.x ? 'x' : 'y';
  const along = OTHER[crossing];
  const whole: Border = {
    crossing,
    line: Math.max(first[crossing], second[crossing]),
    from: Math.max(first[along], second[along]),
    to: Math.min(first[along] + first[SPAN[along]], second[along] + second[SPAN[along]]) - 1,
  };
  if (!a.isHeld && !b.isHeld) return whole;
  const heldLines = [a, b]
    .filter(({ isHeld }) => isHeld)
    .map(({ rect }) => whole.line - Number(tileRect(dungeon, rect)[crossing] < whole.line));
  const openings: Border[] = [];
  for (let at = whole.from; at <= whole.to; at++) {
    if (heldLines.map((line) => tileOn(whole, line, at)).some(({ x, y }) => dungeon.rows[y][x] === '#'))
      continue;
    const from = openings.at(-1)?.to === at - 1 ? openings.pop()?.from : at;
    openings.push({ ...whole, from: from ?? at, to: at });
  }
  return bestBy(openings, ({ from, to }) => to - from);
}
