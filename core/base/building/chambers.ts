import type { Random } from '../random.ts';
import { inBay, middleOf, radiusOf, type Bay } from './bays.ts';
import { FloorPlan, within, type Brief, type RoomKind } from './floor-plan.ts';
import { furnishBay } from './interiors.ts';

const { abs, floor, max, min, round } = Math;
const LEAST_ROOM_LENGTH = 4;
const LEAST_FURNISHED_RADIUS = 4;
const POSTS_EVERY = 3;

/** Digs a small room within a bay. At this size only plain forms read as built. */
function digChamber(
  plan: FloorPlan,
  { manner, turn }: Brief,
  from: number,
  to: number,
  breadth: number,
  random: Random,
): void {
  const bay: Bay = { from, to, breadth, corner: 'slant', cuts: [0, 0] };
  const isRoomy = breadth >= 3 && to - from >= 6;
  const isSquare = random.pick(manner.corners) === 'square' || breadth < 2;
  const form = random.pick(
    isRoomy ? ['plain', 'plain', 'cut', 'apse', 'apse', 'recess', 'cross'] : ['plain', 'plain', 'apse'],
  );
  plan.focus = { x: middleOf(bay), y: 0 };
  if (form === 'cut') plan.dig(inBay({ ...bay, cuts: isSquare ? [1, 1] : [2, 2] }));
  else if (form === 'apse' && !isSquare) plan.dig(inBay({ ...bay, cuts: [0, floor(breadth - 1)] }));
  else if (form === 'recess')
    plan.dig((x, y) => within(x, from, to) && abs(y) <= (x > to - 2 ? breadth - 2 : breadth));
  else if (form === 'cross') plan.dig(inBay({ ...bay, corner: 'notch', cuts: [2, 2] }));
  else plan.dig(inBay(bay));
  if (radiusOf(bay) >= LEAST_FURNISHED_RADIUS && form !== 'cross')
    return furnishBay(plan, { ...bay, to: form === 'plain' ? to : to - 2 }, turn, random);
  if (form !== 'cross' && isRoomy && to - from >= 10 && turn % POSTS_EVERY === 1)
    plan.wall((x, y) => abs(y) <= breadth - 3 && abs(x - middleOf(bay)) <= (to - from) / 6);
  if ((form === 'plain' || form === 'recess') && isRoomy && turn % POSTS_EVERY === 0)
    plan.wall(
      (x, y) =>
        abs(y) === breadth - 1 &&
        within(x, from + 1, to - (form === 'plain' ? 1 : 3)) &&
        min(x - from, to - x) % 4 === 1 &&
        abs(x - middleOf(bay)) > 1,
    );
}

/** One small room, which need not fill its plot. */
export const chamber: RoomKind = {
  order: 'formal',
  build(brief, random) {
    const plan = new FloorPlan(brief, 'Chamber');
    const spare = (reach: number): number => (reach >= 3 ? random.pick([0, 0, 1]) : 0);
    digChamber(
      plan,
      brief,
      -plan.length,
      plan.length - 2 * spare(plan.length),
      plan.breadth - spare(plan.breadth),
      random,
    );
    return plan;
  },
};

/** Rooms of different sizes behind one another, with their doors in line. */
export const suite: RoomKind = {
  order: 'formal',
  build(brief, random) {
    const plan = new FloorPlan(brief, 'Suite');
    const { leastThickness: wall, leastWidth } = brief.manner;
    const porch = max(LEAST_ROOM_LENGTH, round(plan.width * (0.22 + 0.15 * random.next())));
    const layout = random.pick(plan.width > 20 ? ['before', 'behind', 'both', 'both'] : ['before', 'behind']);
    const from = -plan.length + (layout === 'behind' ? 0 : min(porch, plan.length) + wall);
    const to =
      plan.length - (layout === 'before' ? 0 : (layout === 'both' ? LEAST_ROOM_LENGTH : porch) + wall);
    const narrow = (): number => plan.breadth - random.pick([0, 1, 1]) * max(1, floor(plan.breadth / 3));
    if (layout !== 'behind') digChamber(plan, brief, -plan.length, from - wall - 1, narrow(), random);
    if (layout !== 'before') digChamber(plan, brief, to + wall + 1, plan.length, narrow(), random);
    digChamber(plan, brief, from, to, plan.breadth, random);
    return plan.dig((_, y) => abs(y) <= leastWidth / 2);
  },
};

/** A narrow hall with a row of recesses in each long wall. */
export const gallery: RoomKind = {
  order: 'formal',
  build(brief, random) {
    const plan = new FloorPlan(brief, 'Gallery');
    const { length, breadth } = plan;
    const depth = breadth >= 3 ? 2 : 0;
    const [recess, pier] = random.pick([
      [2, 1],
      [3, 1],
      [3, 2],
      [4, 1],
    ]);
    const count = floor((plan.width - 2 + pier) / (recess + pier));
    const first = -length + floor((plan.width - count * (recess + pier) + pier) / 2);
    return plan.dig(
      (x, y) =>
        abs(y) <= breadth - depth ||
        (within(x - first, 0, count * (recess + pier) - 1) && (x - first) % (recess + pier) < recess),
    );
  },
};
