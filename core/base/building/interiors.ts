import type { Random } from '../random.ts';
import { inBay, inset, middleOf, radiusOf, type Bay } from './bays.ts';
import { within, type FloorPlan, type TileTest } from './floor-plan.ts';

const { abs, floor, max, min, round } = Math;

/** What stands inside a bay. It takes its measures from the bay, so it follows the walls round it. */
interface Interior {
  readonly name?: string;
  /** In tiles from the bay's middle. */
  readonly leastRadius: number;
  walls(bay: Bay, random: Random): TileTest;
}

/** Whether a place lies on one of a row of posts, which is centred on the bay and ends short of its ends. */
function rowOfPosts(bay: Bay, size: number, gap: number, margin: number): (x: number) => boolean {
  const span = bay.to - bay.from + 1;
  const count = floor((span - 2 * margin + gap) / (size + gap));
  const taken = count * (size + gap) - gap;
  const first = bay.from + floor((span - taken) / 2);
  return (x) => within(x - first, 0, taken - 1) && (x - first) % (size + gap) < size;
}

const open: Interior = { leastRadius: 0, walls: () => () => false };

const colonnade: Interior = {
  name: 'Pillared hall',
  leastRadius: 4,
  walls(bay, random) {
    const size = bay.breadth >= 7 ? Math.ceil(bay.breadth / 7.5) + Number(random.chance(0.5)) : 1;
    // The row must stay clear of corners that are cut.
    const cut = bay.corner === 'square' ? 0 : max(...bay.cuts);
    const aisle = max(2, round(bay.breadth * 0.3), round(cut * 0.45));
    const margin = max(2, round(cut * 0.6));
    const isPost = rowOfPosts(
      bay,
      size + random.pick([0, 0, 1]) * (size - 1),
      random.between(2, size + 1),
      margin,
    );
    return (x, y) => within(bay.breadth - abs(y), aisle, aisle + size - 1) && isPost(x);
  },
};

const chapels: Interior = {
  name: 'Hall of alcoves',
  leastRadius: 4.5,
  walls(bay, random) {
    const depth = max(2, round(bay.breadth * 0.36));
    const margin = bay.corner === 'square' ? 3 : max(2, ...bay.cuts);
    const isSpur = rowOfPosts(bay, random.pick([1, 1, 2]), random.between(3, 4), margin);
    return (x, y) => bay.breadth - abs(y) < depth && isSpur(x);
  },
};

const aisles: Interior = {
  name: 'Aisled hall',
  leastRadius: 7,
  walls(bay, random) {
    const aisle = max(2, round(bay.breadth * 0.36));
    const thickness = random.between(1, 2) + Number(bay.breadth > 10);
    const inner = inBay(inset(bay, aisle));
    const gap = random.pick([-1, -1, 1]);
    return (x, y) =>
      within(bay.breadth - abs(y), aisle, aisle + thickness - 1) &&
      inner(x, y) &&
      abs(x - middleOf(bay)) > gap;
  },
};

/** A wall that runs parallel to the bay's own. `isGap` takes places from the bay's middle. */
function innerWall(
  bay: Bay,
  random: Random,
  isGap: (x: number, y: number, radius: number) => boolean,
): TileTest {
  const walk = max(3, round(radiusOf(bay) * (0.33 + 0.12 * random.next())));
  // A small wall that curves would be a mere squiggle.
  const isSmall = radiusOf(bay) - walk < 5.5 && max(...bay.cuts) > 2;
  const outer: Bay = isSmall ? { ...inset(bay, walk + 1), corner: 'square' } : inset(bay, walk);
  const isOuter = inBay(outer);
  const thickness = radiusOf(outer) >= 5 ? 2 : 1;
  const isInner = (x: number, y: number): boolean =>
    thickness > 1
      ? inBay(inset(outer, thickness))(x, y)
      : [-1, 1].every((dx) => [-1, 1].every((dy) => isOuter(x + dx, y + dy)));
  return (x, y) => isOuter(x, y) && !isInner(x, y) && !isGap(x - middleOf(bay), abs(y), radiusOf(outer));
}

const sanctum: Interior = {
  name: 'Sanctum',
  leastRadius: 7,
  walls(bay, random) {
    const doors = random.pick(['near', 'far', 'sides', 'ends']);
    return innerWall(bay, random, (x, y) =>
      doors === 'sides' ? abs(x) <= 1 : y <= 1 && (doors === 'ends' || x < 0 === (doors === 'near')),
    );
  },
};

const brackets: Interior = {
  name: 'Arena',
  leastRadius: 7,
  walls: (bay, random) => innerWall(bay, random, (x, y, radius) => min(abs(x), y) <= max(1, radius * 0.4)),
};

const throne: Interior = {
  name: 'Throne room',
  leastRadius: 9,
  walls: (bay, random) => innerWall(bay, random, (x) => x < (bay.to - bay.from) / 12),
};

const island: Interior = {
  name: 'Cloister',
  leastRadius: 6,
  walls(bay, random) {
    const block = inset(bay, max(3, round(radiusOf(bay) * (0.45 + 0.25 * random.next()))));
    const isCrossed = radiusOf(block) >= 4 && random.chance(0.6);
    const isBlock = inBay(block);
    return (x, y) => isBlock(x, y) && !(isCrossed && abs(y) <= 1);
  },
};

const piers: Interior = {
  leastRadius: 3,
  walls(bay, random) {
    if (bay.breadth < 5) return () => false;
    const size = max(2, round(radiusOf(bay) * 0.24));
    const across = floor(bay.breadth * 0.36);
    const along = floor((bay.to - bay.from) * 0.19);
    const isPair = random.chance(0.4) || bay.to - bay.from < 9;
    return (x, y) =>
      within(abs(y), across, across + size - 0.5) &&
      (isPair
        ? abs(x - middleOf(bay)) < min(size + 0.5, (bay.to - bay.from) / 2 - 2)
        : within(abs(x - middleOf(bay)), along, along + size - 0.5));
  },
};

/** Walls from the left and the right by turns, so that the way winds and each turn hides the next. */
const screens: Interior = {
  name: 'Hall of screens',
  leastRadius: 6,
  walls(bay, random) {
    const pitch = random.between(5, 6);
    const isScreen = rowOfPosts(bay, 2, pitch - 2, 4);
    const hasWalk = inBay(inset(bay, 3));
    const side = random.pick([-1, 1]);
    return (x, y) =>
      isScreen(x) && hasWalk(x, y) && side * (-1) ** round((x - middleOf(bay)) / pitch + 0.25) * y >= -1;
  },
};

const pillarRing: Interior = {
  name: 'Ring of pillars',
  leastRadius: 7,
  walls(bay, random) {
    const count = random.pick(radiusOf(bay) < 10 ? [6, 8] : [8, 10, 12]);
    const half = radiusOf(bay) < 10 ? 0.75 : 1.25;
    const pillars = Array.from({ length: count }, (_, k) => {
      const angle = (2 * Math.PI * (k + 0.5)) / count;
      return {
        x: abs(0.3 * (bay.to - bay.from) * Math.cos(angle)),
        y: abs(0.6 * bay.breadth * Math.sin(angle)),
      };
    });
    // A pillar's corner lies on a tile, or the pillars would differ in size.
    const covers = (at: number, middle: number): boolean =>
      within(floor(at) - round(middle - half), 0, 2 * half - 0.5);
    return (x, y) => pillars.some((one) => covers(abs(x - middleOf(bay)), one.x) && covers(abs(y), one.y));
  },
};

const crossing: Interior = {
  leastRadius: 6,
  walls(bay, random) {
    const arm = floor(radiusOf(bay) * (0.35 + 0.2 * random.next()));
    return (x, y) => max(abs(x - middleOf(bay)), abs(y)) <= arm && min(abs(x - middleOf(bay)), abs(y)) <= 1;
  },
};

const LARGEST_BARE_RADIUS = 6.5;
const INTERIORS = [
  open,
  piers,
  sanctum,
  colonnade,
  screens,
  chapels,
  pillarRing,
  throne,
  open,
  piers,
  aisles,
  crossing,
  colonnade,
  brackets,
  island,
  pillarRing,
  colonnade,
];

/** Gives a bay the interior whose turn it is, or the next that fits. */
export function furnishBay(plan: FloorPlan, bay: Bay, turn: number, random: Random): void {
  const start = turn % INTERIORS.length;
  const fits = (one: Interior): boolean =>
    radiusOf(bay) >= one.leastRadius && (one !== open || radiusOf(bay) < LARGEST_BARE_RADIUS);
  const interior = [...INTERIORS.slice(start), ...INTERIORS].find(fits) ?? open;
  const isInside = inBay(bay);
  const isWall = interior.walls(bay, random);
  plan.wall((x, y) => isInside(x, y) && isWall(x, y));
  plan.name = interior.name ?? plan.name;
  plan.focus = { x: middleOf(bay), y: 0 };
}
