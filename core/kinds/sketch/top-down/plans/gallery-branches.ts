import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import { grown, middleOf, overlaps } from '../../../../base/grid/shapes.ts';
import type { Random } from '../../../../base/random.ts';
import {
  halfAlong,
  moved,
  strip,
  turned,
  type Branch,
  type GalleryGround,
  type Piece,
} from './gallery-ground.ts';
import { odd } from './site.ts';
import { within } from './style.ts';

/** In pieces: a loop must join places that are farther apart than this. */
const LEAST_LOOP = 3;

/** Where a leg leaves a piece, the way that it leads, and how far inside the piece's rectangle that is. */
function rootOf(
  { habits }: GalleryGround,
  source: Piece,
  random: Random,
): { at: Point; step: Point; inside: number } {
  const step =
    source.kind === 'leg' ? turned(source.step, random.pick([-1, 1])) : random.pick(CLOCKWISE_STEPS);
  const { half } = habits;
  const aside = turned(step, 1);
  const span = halfAlong(source, aside) - half;
  const isFlush = source.isPlain && !source.isAxial && random.chance(habits.flush);
  const shift =
    source.kind === 'leg' ? within(-0.5, 0.5, random) * span : isFlush ? random.pick([-span, span]) : 0;
  const middle = moved(middleOf(source), aside, shift);
  // A leg starts well inside a hall, whose walls may stand back from its rectangle.
  const inside = Math.floor(halfAlong(source, step) * (source.kind === 'leg' || source.isPlain ? 0 : 0.6));
  const at = moved(
    { x: Math.round(middle.x), y: Math.round(middle.y) },
    step,
    Math.floor(halfAlong(source, step)) - inside,
  );
  return { at, step, inside };
}

/** A hall at the end of a leg, which meets it in the middle of a wall or at a corner. */
function hallAt(ground: GalleryGround, at: Point, step: Point, grain: number, random: Random): Piece {
  const { habits } = ground;
  const { half } = habits;
  const isSuite = random.chance(habits.suites);
  const stature =
    (isSuite ? 2.3 : random.pick([1, 1.1, 1.3, 1.7])) *
    Math.min(1, 0.45 + Math.min(ground.bounds.width, ground.bounds.height) / (15 * ground.grain));
  const size = (): number =>
    Math.max(2 * half + (grain < 6 ? 3 : 5), odd(grain * within(0.75, 1.5, random) * stature));
  const depth = size();
  const breadth = size();
  const isPlain = isSuite || random.chance(habits.plainness);
  const offset = isPlain && random.chance(habits.flush) ? random.pick([-1, 1]) * ((breadth >> 1) - half) : 0;
  const door = moved(moved(at, step, -1), turned(step, 1), offset);
  return {
    ...strip(door, step, depth, breadth >> 1),
    kind: 'hall',
    step,
    isPlain,
    isSuite,
    isClosed: isSuite,
  };
}

/** Up to three legs from some piece, which end in a hall or, for a loop, in another piece. Later `misses` ask for less. */
export function proposeBranch(
  ground: GalleryGround,
  mayLoop: boolean,
  misses: number,
  random: Random,
): Branch | null {
  const habits = ground.habits;
  const grain = ground.grain * (1 - 0.13 * misses);
  // Going on from the latest pieces makes a journey, and not a bush.
  const source = random.pick(random.chance(0.5) ? ground.pieces.slice(-3) : ground.pieces);
  if (
    source.isClosed ||
    source.kind === 'cell' ||
    source.kind === 'porch' ||
    (source.kind === 'leg' && source.isAxial && misses < 2)
  )
    return null;
  const { half } = habits;
  const root = rootOf(ground, source, random);
  const { inside } = root;
  let { at, step } = root;
  const branch: Piece[] = [];
  for (let legs = random.pick([1, 1, 2, 2, 2, 3, 3]); legs > 0; legs--) {
    const isFirst = branch.length === 0;
    const length =
      odd(grain * within(mayLoop ? 1.2 : 0.3, 3, random) * within(0.4, 1, random)) +
      2 * half +
      (isFirst ? inside : 2);
    const passed = isFirst ? [source] : [];
    let box = strip(at, step, length, half);
    const met = mayLoop && legs === 1 ? ground.firstMet(at, step, half, source) : null;
    if (mayLoop && legs === 1 && !met) return null;
    if (met) box = strip(at, step, met.length, half);
    if (branch.slice(0, -2).some((piece) => overlaps(grown(piece, habits.rock), box))) return null;
    if (!ground.isClear(box, met ? [...passed, met.piece] : passed)) return null;
    const bays = length > 1.8 * grain && random.chance(habits.bays) ? Math.ceil(grain / 4.5) : 0;
    const wide = step.x === 0 ? grown(box, bays, 0) : grown(box, 0, bays);
    const leg: Piece = { ...box, kind: 'leg', step, bays: ground.isClear(wide, passed) ? bays : 0 };
    branch.push(leg);
    if (met)
      return branch.reduce((sum, one) => sum + Math.max(one.width, one.height), 0) > 2.5 * grain &&
        !ground.isWithin(source, met.piece, LEAST_LOOP)
        ? branch
        : null;
    at = moved(at, step, length - 1 - (legs > 1 ? half : 0));
    if (legs === 1) break;
    const crossing = grown({ ...at, width: 1, height: 1 }, half + Math.ceil(grain / 3));
    if (random.chance(habits.crossings) && ground.isClear(crossing, []))
      branch.push({ ...crossing, kind: 'hall', step, isPlain: habits.plainness > 0.5 });
    step = turned(step, random.pick([-1, 1]));
  }
  const hall = hallAt(ground, at, step, grain, random);
  const isApart = branch.slice(0, -1).every((piece) => !overlaps(grown(piece, habits.rock), hall));
  if (!isApart || !ground.isClear(hall, [])) return null;
  return [...branch, ...cellsBy(ground, branch[0], [...branch.slice(1), hall], random), hall];
}

/** The way from the front of the site to a hall, straight up its axis: a porch, and like stations at even steps. */
export function approachTo(ground: GalleryGround, hall: Piece, random: Random): Branch {
  const { half, plainness } = ground.habits;
  const step = CLOCKWISE_STEPS[1];
  const from = { x: middleOf(hall).x, y: hall.y + hall.height - 3 };
  const length = ground.bounds.y + ground.bounds.height - from.y;
  const porch = Math.max(2, Math.round(ground.grain * 0.6));
  if (length < porch + 7) return [];
  const depth = odd(ground.grain * within(0.9, 1.6, random));
  const breadth = odd(Math.max(2 * half + 5, Math.min(hall.width - 2, ground.grain * within(1, 2, random))));
  const count = Math.min(
    3,
    Math.floor((length - porch - 6) / (depth + ground.grain * within(0.5, 1.4, random))),
  );
  const gap = Math.floor((length - porch - 3 - count * depth) / (count + 0.6));
  const stations = Array.from({ length: count }, (_, k): Piece => {
    const box = strip(moved(from, step, 3 + gap + k * (gap + depth)), step, depth, breadth >> 1);
    return { ...box, kind: 'hall', step: hall.step, isPlain: plainness > 0.5, isAxial: true };
  });
  return [
    { ...strip(from, step, length - porch, half), kind: 'leg', step, isAxial: true },
    { ...strip(moved(from, step, length - porch), step, porch, Math.max(1, half)), kind: 'porch', step },
    ...stations,
  ];
}

/** A row of like cells behind one wall of a long leg. */
function cellsBy(ground: GalleryGround, leg: Piece, others: Branch, random: Random): Piece[] {
  if (leg.bays || !random.chance(ground.habits.cells)) return [];
  const step = turned(leg.step, random.pick([-1, 1]));
  const side = Math.max(3, odd(0.4 * ground.grain));
  const middle = moved(middleOf(leg), step, halfAlong(leg, step) + 2);
  return [-1, 0, 1]
    .map((k): Piece => {
      const at = moved({ x: Math.round(middle.x), y: Math.round(middle.y) }, leg.step, k * (side + 1));
      return { ...strip(at, step, side, side >> 1), kind: 'cell', step };
    })
    .filter(
      (cell) =>
        halfAlong(leg, leg.step) > 1.5 * side + 2 &&
        ground.isClear(cell, []) &&
        !others.some((other) => overlaps(grown(other, 1), cell)),
    );
}
