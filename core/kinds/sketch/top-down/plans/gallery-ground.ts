import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import type { Point, Rect } from '../../../../base/grid/grid.ts';
import { overlaps, rectBetween, rectContains } from '../../../../base/grid/shapes.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { grown, middleOf, odd } from './site.ts';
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
}
export type Branch = readonly Piece[];

const moved = ({ x, y }: Point, step: Point, times: number): Point => ({
  x: x + step.x * times,
  y: y + step.y * times,
});
const turned = ({ x, y }: Point, hand: number): Point => ({ x: -y * hand, y: x * hand });
const halfAlong = (box: Rect, step: Point): number => ((step.x === 0 ? box.height : box.width) - 1) / 2;

/** The rectangle from a point along a step, which reaches `half` tiles to each side. */
function strip(from: Point, step: Point, length: number, half: number): Rect {
  const side = turned(step, 1);
  return rectBetween(moved(from, side, half), moved(moved(from, step, length - 1), side, -half));
}

/** The rectangles of a plan of galleries, and the branches that could be added to it. */
export class GalleryGround {
  readonly pieces: Piece[] = [];
  area = 0;
  readonly #bounds: Rect;
  readonly #grain: number;
  readonly #random: Random;
  /** Half the width of a main passage, the rock that stays between things, and the chances of each ornament. */
  readonly #habits: {
    half: number;
    least: number;
    rock: number;
    bays: number;
    cells: number;
    crossings: number;
    flush: number;
  };

  constructor(bounds: Rect, { grain, narrowest }: Style, random: Random) {
    this.#bounds = bounds;
    this.#grain = grain;
    this.#random = random;
    this.#habits = {
      half: Math.max(narrowest >> 1, Math.round(grain * within(grain < 5 ? 0.06 : 0.1, 0.175, random))),
      least: narrowest >> 1,
      rock: Math.max(2, Math.round(grain * within(0.25, 0.5, random))),
      bays: random.pick([0, 0.25, 0.5]),
      cells: random.pick([0, 0, 0.3]),
      crossings: random.pick([0, 0.2, 0.4]),
      flush: within(0.25, 0.9, random),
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
    return (
      Math.min(2.2, nearest / this.#grain) +
      0.3 * Math.min(3, branch.length) +
      Math.sqrt(Math.max(...branch.map(({ width, height }) => width * height))) / (2 * this.#grain)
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
    return source && twin.every((piece, k) => this.#isClear(piece, k === 0 ? [source] : [])) ? twin : null;
  }

  /** Up to three legs from some piece, which end in a hall or, for a loop, in another piece. Later `misses` ask for less. */
  propose(mayLoop: boolean, misses: number): Branch | null {
    const random = this.#random;
    const habits = this.#habits;
    const grain = this.#grain * (1 - 0.13 * misses);
    // Going on from the latest pieces makes a journey, and not a bush.
    const source = random.pick(random.chance(0.5) ? this.pieces.slice(-3) : this.pieces);
    if (source.kind === 'cell' || source.kind === 'porch') return null;
    let step =
      source.kind === 'leg' ? turned(source.step, random.pick([-1, 1])) : random.pick(CLOCKWISE_STEPS);
    const half = random.chance(habits.half > 1 ? 0.65 : 0.95)
      ? habits.half
      : Math.max(habits.least, habits.half - 1);
    const aside = turned(step, 1);
    const span = halfAlong(source, aside) - half;
    const isFlush = source.isPlain && random.chance(habits.flush);
    const shift =
      source.kind === 'leg' ? within(-0.5, 0.5, random) * span : isFlush ? random.pick([-span, span]) : 0;
    const middle = moved(middleOf(source), aside, shift);
    // A leg starts well inside a hall, whose walls may stand back from its rectangle.
    const inside = Math.floor(halfAlong(source, step) * (source.kind === 'leg' || source.isPlain ? 0 : 0.6));
    let at = moved(
      { x: Math.round(middle.x), y: Math.round(middle.y) },
      step,
      Math.floor(halfAlong(source, step)) - inside,
    );
    const branch: Piece[] = [];
    for (let legs = random.pick([1, 1, 2, 2, 3, 3, 4]); legs > 0; legs--) {
      const isFirst = branch.length === 0;
      const length =
        odd(grain * within(mayLoop ? 1.2 : 0.3, 3.5, random) * within(0.4, 1, random)) +
        2 * half +
        (isFirst ? inside : 2);
      const passed = isFirst ? [source] : [];
      let box = strip(at, step, length, half);
      const met = mayLoop && legs === 1 ? this.#firstMet(at, step, half, source) : null;
      if (mayLoop && legs === 1 && !met) return null;
      if (met) box = strip(at, step, met.length, half);
      if (branch.slice(0, -2).some((piece) => overlaps(grown(piece, habits.rock), box))) return null;
      if (!this.#isClear(box, met ? [...passed, met.piece] : passed)) return null;
      const bays = length > 1.8 * grain && random.chance(habits.bays) ? Math.ceil(grain / 4.5) : 0;
      const wide = step.x === 0 ? grown(box, bays, 0) : grown(box, 0, bays);
      const leg: Piece = { ...box, kind: 'leg', step, bays: this.#isClear(wide, passed) ? bays : 0 };
      branch.push(leg);
      if (met)
        return branch.reduce((sum, one) => sum + Math.max(one.width, one.height), 0) > 2.5 * grain
          ? branch
          : null;
      at = moved(at, step, length - 1 - (legs > 1 ? half : 0));
      if (legs === 1) break;
      const crossing = grown({ ...at, width: 1, height: 1 }, half + Math.ceil(grain / 4));
      if (random.chance(habits.crossings) && this.#isClear(crossing, []))
        branch.push({ ...crossing, kind: 'hall', step });
      step = turned(step, random.pick([-1, 1]));
    }
    const stature =
      random.pick([0.8, 0.9, 1.1, 1.45]) *
      Math.min(1, 0.45 + Math.min(this.#bounds.width, this.#bounds.height) / (15 * this.#grain));
    const size = (): number =>
      Math.max(2 * half + (grain < 6 ? 3 : 5), odd(grain * within(0.75, 1.5, random) * stature));
    const depth = size();
    const breadth = size();
    const isPlain = random.chance(0.75);
    const offset =
      isPlain && random.chance(habits.flush) ? random.pick([-1, 1]) * ((breadth >> 1) - half) : 0;
    const door = moved(moved(at, step, -1), turned(step, 1), offset);
    const hall: Piece = { ...strip(door, step, depth, breadth >> 1), kind: 'hall', step, isPlain };
    const isApart = branch.slice(0, -1).every((piece) => !overlaps(grown(piece, habits.rock), hall));
    if (!isApart || !this.#isClear(hall, [])) return null;
    return [...branch, ...this.#cellsBy(branch[0], [...branch.slice(1), hall]), hall, ...this.#annexOf(hall)];
  }

  /** The way from the front of the site to a hall, straight up its axis, with a porch at its start and perhaps an antechamber. */
  approachTo(hall: Piece): Branch {
    const { half } = this.#habits;
    const step = CLOCKWISE_STEPS[1];
    const from = { x: middleOf(hall).x, y: hall.y + hall.height - 3 };
    const length = Math.min(
      this.#bounds.y + this.#bounds.height - from.y,
      Math.round(this.#grain * within(3.5, 6, this.#random)),
    );
    const porch = Math.max(2, Math.round(this.#grain * 0.6));
    if (length < porch + 7) return [];
    const side = odd(
      Math.min(hall.width - 4, length - porch - 12, this.#grain * within(1, 1.7, this.#random)),
    );
    const antechamber: Piece = {
      ...strip(
        moved(from, step, 4 + ((length - porch - side - 4) >> 1)),
        step,
        side,
        odd(side * within(0.6, 1, this.#random)) >> 1,
      ),
      kind: 'hall',
      step: hall.step,
      isPlain: true,
    };
    return [
      { ...strip(from, step, length - porch, half), kind: 'leg', step },
      { ...strip(moved(from, step, length - porch), step, porch, Math.max(1, half)), kind: 'porch', step },
      ...(antechamber.width > 2 * half + 3 && this.#random.chance(0.7) ? [antechamber] : []),
    ];
  }

  /** A row of like cells behind one wall of a long leg. */
  #cellsBy(leg: Piece, others: Branch): Piece[] {
    if (leg.bays || !this.#random.chance(this.#habits.cells)) return [];
    const step = turned(leg.step, this.#random.pick([-1, 1]));
    const side = Math.max(3, odd(0.4 * this.#grain));
    const middle = moved(middleOf(leg), step, halfAlong(leg, step) + 2);
    return [-1, 0, 1]
      .map((k): Piece => {
        const at = moved({ x: Math.round(middle.x), y: Math.round(middle.y) }, leg.step, k * (side + 1));
        return { ...strip(at, step, side, side >> 1), kind: 'cell', step };
      })
      .filter(
        (cell) =>
          halfAlong(leg, leg.step) > 1.5 * side + 2 &&
          this.#isClear(cell, []) &&
          !others.some((other) => overlaps(grown(other, 1), cell)),
      );
  }

  /** A small room behind a hall, on its axis. */
  #annexOf(hall: Piece): Piece[] {
    const { step } = hall;
    const side = Math.max(3, odd(0.5 * this.#grain));
    const cell: Piece = {
      ...strip(moved(middleOf(hall), step, halfAlong(hall, step) + 2), step, side, side >> 1),
      kind: 'cell',
      step,
    };
    return Math.min(hall.width, hall.height) > side + 3 && this.#random.chance(0.3) && this.#isClear(cell, [])
      ? [cell]
      : [];
  }

  /** The piece that a leg would run squarely into. */
  #firstMet(from: Point, step: Point, half: number, source: Piece): { piece: Piece; length: number } | null {
    for (let length = 2 * half + 4; length < 5 * this.#grain; length++) {
      const tip = strip(moved(from, step, length - 1), step, 1, half);
      const piece = this.pieces.find((one) => one !== source && overlaps(one, tip));
      if (!piece) continue;
      const isSquare =
        rectContains(piece, tip) &&
        rectContains(piece, { x: tip.x + tip.width - 1, y: tip.y + tip.height - 1 });
      return isSquare && (piece.kind === 'leg' || piece.kind === 'hall')
        ? { piece, length: length + (piece.kind === 'hall' ? 2 : 0) }
        : null;
    }
    return null;
  }

  #isClear(box: Rect, except: readonly Rect[]): boolean {
    const last = { x: box.x + box.width - 1, y: box.y + box.height - 1 };
    const margin = grown(box, this.#habits.rock);
    return (
      rectContains(this.#bounds, box) &&
      rectContains(this.#bounds, last) &&
      this.pieces.every((piece) => except.includes(piece) || !overlaps(grown(piece, piece.bays ?? 0), margin))
    );
  }
}
