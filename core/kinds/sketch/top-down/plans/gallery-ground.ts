import type { Point, Rect } from '../../../../base/grid/grid.ts';
import { grown, middleOf, overlaps, rectBetween, rectContains } from '../../../../base/grid/shapes.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { within, type Style } from './style.ts';

/** A straight leg of a passage, a hall, or a cell behind the wall of either. */
export interface Piece extends Rect {
  readonly kind: 'leg' | 'hall' | 'cell' | 'porch';
  /** The way that it leads. */
  readonly step: Point;
  /** For a leg: the depth of the bays in its walls. */
  readonly bays?: number;
  /** For a hall: whether it is a plain rectangle, which a passage may meet at a corner. */
  readonly isPlain?: boolean;
  /** Whether it lies on the plan's axis, so that passages leave it only by the middles of its walls. */
  readonly isAxial?: boolean;
  /** Whether no further passage may leave it. */
  readonly isClosed?: boolean;
  /** For a hall: whether shared walls part it into several rooms. */
  readonly isSuite?: boolean;
}
export type Branch = readonly Piece[];

export const moved = ({ x, y }: Point, step: Point, times: number): Point => ({
  x: x + step.x * times,
  y: y + step.y * times,
});
export const turned = ({ x, y }: Point, hand: number): Point => ({ x: -y * hand, y: x * hand });
export const halfAlong = (box: Rect, step: Point): number =>
  ((step.x === 0 ? box.height : box.width) - 1) / 2;

/** The rectangle from a point along a step, which reaches `half` tiles to each side. */
export function strip(from: Point, step: Point, length: number, half: number): Rect {
  const side = turned(step, 1);
  return rectBetween(moved(from, side, half), moved(moved(from, step, length - 1), side, -half));
}

/** The rectangles of a plan of galleries, and the habits of its builder. */
export class GalleryGround {
  readonly pieces: Piece[] = [];
  area = 0;
  readonly bounds: Rect;
  readonly grain: number;
  /** Half the width of a main passage, the rock that stays between things, and the chances of each ornament. */
  readonly habits: {
    half: number;
    plainness: number;
    rock: number;
    bays: number;
    cells: number;
    crossings: number;
    flush: number;

    suites: number;
  };

  constructor(bounds: Rect, { grain, narrowest }: Style, random: Random) {
    this.bounds = bounds;
    this.grain = grain;
    this.habits = {
      half: Math.max(narrowest >> 1, Math.round(grain * within(grain < 5 ? 0.06 : 0.1, 0.175, random))),
      plainness: random.pick([1, 1, 1, 0.85, 0.1]),
      rock: Math.max(2, Math.round(grain * within(0.25, 0.5, random))),
      bays: random.pick([0.1, 0.4, 0.7]),
      cells: random.pick([0, 0, 0.3]),
      crossings: random.pick([0, 0, 0.4]),
      flush: random.pick([0, 0.2, 0.5]),

      suites: random.pick([0, 0.2, 0.35]),
    };
  }

  add(branch: Branch): void {
    this.pieces.push(...branch);
    this.area += branch.reduce(
      (sum, { width, height, kind }) => sum + width * height * (kind === 'leg' ? 0.8 : 1),
      0,
    );
  }

  /** A long branch into empty rock is the best, and a large hall. */
  meritOf(branch: Branch): number {
    const end = middleOf(branch[branch.length - 1]);
    const nearest = Math.min(...this.pieces.map((piece) => distanceBetween(middleOf(piece), end)));
    const outward =
      distanceBetween(end, middleOf(this.pieces[0])) / Math.max(this.bounds.width, this.bounds.height);
    return (
      2 * outward +
      Math.min(2.2, nearest / this.grain) +
      0.3 * Math.min(3, branch.length) +
      Math.sqrt(Math.max(...branch.map(({ width, height }) => width * height))) / (2 * this.grain)
    );
  }

  /** The branch's image in a column, if it starts from something and runs into nothing. */
  mirrored(branch: Branch, axis: number): Branch | null {
    const twin = branch.map((piece) => ({
      ...piece,
      x: 2 * axis - piece.x - piece.width + 1,
      step: { ...piece.step, x: -piece.step.x },
    }));
    const [first] = twin;
    const root = moved(middleOf(first), first.step, -halfAlong(first, first.step));
    const source = this.pieces.find((piece) => !branch.includes(piece) && rectContains(piece, root));
    return source && twin.every((piece, k) => this.isClear(piece, k === 0 ? [source] : [])) ? twin : null;
  }

  /** Whether a way over no more than this many pieces leads from one to another. */
  isWithin(from: Piece, to: Piece, steps: number): boolean {
    let reached = [from];
    for (; steps > 0; steps--) {
      const known = reached.map((piece) => grown(piece, 1));
      reached = this.pieces.filter((piece) => known.some((box) => overlaps(box, piece)));
    }
    return reached.includes(to);
  }

  /** The piece that a leg would run squarely into. */
  firstMet(from: Point, step: Point, half: number, source: Piece): { piece: Piece; length: number } | null {
    for (let length = 2 * half + 4; length < 5 * this.grain; length++) {
      const tip = strip(moved(from, step, length - 1), step, 1, half);
      const piece = this.pieces.find((one) => one !== source && overlaps(one, tip));
      if (!piece) continue;
      const isSquare =
        rectContains(piece, tip) &&
        rectContains(piece, { x: tip.x + tip.width - 1, y: tip.y + tip.height - 1 });
      return isSquare && (piece.kind === 'leg' || piece.kind === 'hall') && !piece.isClosed
        ? { piece, length: length + (piece.kind === 'hall' ? 2 : 0) }
        : null;
    }
    return null;
  }

  isClear(box: Rect, except: readonly Rect[]): boolean {
    const last = { x: box.x + box.width - 1, y: box.y + box.height - 1 };
    const margin = grown(box, this.habits.rock);
    return (
      rectContains(this.bounds, box) &&
      rectContains(this.bounds, last) &&
      this.pieces.every((piece) => except.includes(piece) || !overlaps(grown(piece, piece.bays ?? 0), margin))
    );
  }
}
