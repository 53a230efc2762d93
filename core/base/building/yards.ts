import type { Point } from '../grid/grid.ts';
import type { Random } from '../random.ts';
import { digAnnexes } from './annexes.ts';
import {
  FloorPlan,
  isOpenSide,
  moved,
  type Brief,
  type Entry,
  type RoomKind,
  type TileTest,
} from './floor-plan.ts';

const { abs, floor, hypot, max, min, round } = Math;

/** Whether a corner's cut takes a tile, by its distance from the two walls as shares of the cut's two sides. */
const CUTS = {
  slant: (a: number, b: number): boolean => a + b < 1,
  curve: (a: number, b: number): boolean => a < 1 && b < 1 && hypot(1 - a, 1 - b) > 1,
  step: (a: number, b: number): boolean => a < 1 && b < 1,
};
/** Clockwise, so that each shares a wall with the one before it and the one after. */
const CORNERS = [
  { x: -1, y: -1 },
  { x: 1, y: -1 },
  { x: 1, y: 1 },
  { x: -1, y: 1 },
];
/** How much of its two walls each corner takes at most. The first gives the room its character, and one stays square. */
const SHARES = [
  [0.7, 0.42, 0.3],
  [0.45, 0.4, 0.25],
  [0.35, 0.3, 0.3],
  [0.55, 0.2],
];
/** In tiles. */
const LEAST = { wall: 4, cut: 3, radiusForCover: 7, radiusForWrap: 11, aisle: 3 };
const ANNEX_CHANCE = 0.6;
const COVER_TRIES = 20;

/** How far a wall runs from a corner before it comes to a gate's jamb. */
function wallBefore(plan: FloorPlan, entries: readonly Entry[], corner: Point, along: 'x' | 'y'): number {
  const across = along === 'x' ? 'y' : 'x';
  const reach = along === 'x' ? plan.length : plan.breadth;
  const inWall = entries.filter(({ step }) => step[across] === -corner[across]);
  return min(
    2 * reach,
    ...inWall.map((entry) => reach - corner[along] * entry[along] - (entry.width - 1) / 2),
  );
}

/** Something large to fight round, off the middle: a wedge, an angle of wall, a block or two, or a row of piers. */
function cover(near: Point, radius: number, random: Random): TileTest {
  const at = { x: round(near.x) + random.between(-2, 2), y: round(near.y) + random.between(-2, 2) };
  const flip = random.pick(CORNERS);
  const long = round(radius * (0.25 + 0.3 * random.next()));
  const short = max(1, round(long * 0.6));
  const inBlock: TileTest = (x, y) => abs(x) <= long && abs(y) <= short;
  const form = random.pick<TileTest>([
    (x, y) => inBlock(x, y) && x + y <= long - short + 1,
    (x, y) => (y === 0 || y === 1) && abs(x) <= long + 2 && (x + long + 2) % 4 < 2,
    (x, y) => abs(x) <= long + 2 && [0, 1].includes(y + 2 * floor(x / 4)) && (x + 8 * long) % 4 < 2,
    (x, y) => abs(x) <= long && abs(y) <= short + 1 && (x < 2 - long || y < 1 - short),
    (x, y) => inBlock(x, y) && abs(x + y) < long + short - Number(short > 1),
    (x, y) => abs(y) <= short && abs(abs(x) - long - 0.5) < 1,
    (x, y) => inBlock(x, y) && !(x < long - 1 && abs(y) < short - 1) && short > 2,
    (x, y) =>
      x >= -long &&
      y >= -short - 1 &&
      hypot((x + long) / (2 * long + 0.5), (y + short + 1) / (2 * short + 2.5)) < 1,
  ]);
  return (x, y) => form(flip.x * (floor(x) - at.x), flip.y * (floor(y) - at.y));
}

/** The first piece of cover that leaves an aisle all round it. It stands between the gates, so that one cannot be seen from another. */
function placeCover(plan: FloorPlan, { entries }: Brief, random: Random): TileTest {
  const radius = min(plan.length, plan.breadth);
  const between = entries.reduce((sum, entry) => moved(sum, entry, 0.4 / entries.length), { x: 0, y: 0 });
  const places = Array.from(plan.cells, (_, index) => plan.placeOf(index));
  for (let tries = 0; tries < COVER_TRIES; tries++) {
    const isCover = cover(
      tries < COVER_TRIES / 2 ? between : { x: 0, y: 0 },
      radius * (1 - (0.4 * tries) / COVER_TRIES),
      random,
    );
    const hasAisle = ({ x, y }: Point): boolean =>
      CORNERS.every((to) => plan.isFloor(x + (LEAST.aisle - 1) * to.x, y + (LEAST.aisle - 1) * to.y));
    if (places.every((at) => !isCover(at.x, at.y) || hasAisle(at))) return isCover;
  }
  return () => false;
}

/** Cuts up to three corners, the freest the most. A slant rises by one tile in one or in two, which draws as a clean line. */
function cutCorners(
  plan: FloorPlan,
  { entries, manner }: Brief,
  shares: readonly number[],
  random: Random,
): void {
  const bend = manner.bend === 'round' ? CUTS.curve : CUTS.slant;
  const cuts = random.shuffle([bend, CUTS.step, random.pick([CUTS.slant, CUTS.curve])]);
  const free = CORNERS.map((corner) => ({
    corner,
    x: wallBefore(plan, entries, corner, 'x'),
    y: wallBefore(plan, entries, corner, 'y'),
    luck: 0.5 + random.next(),
    taken: { x: 0, y: 0 },
  })).sort((a, b) => b.x * b.y * b.luck - a.x * a.y * a.luck);
  shares.forEach((share, k) => {
    const { corner, taken } = free[k];
    const reach = (along: 'x' | 'y', side: number): number => {
      const across = along === 'x' ? 'y' : 'x';
      const other = free.find((one) => one.corner[across] === corner[across] && one !== free[k]);
      const wanted = round(
        share *
          side *
          (cuts[k] === CUTS.step ? 0.7 : cuts[k] === CUTS.curve ? 1.25 : 1) *
          (0.7 + 0.3 * random.next()),
      );
      return min(free[k][along], wanted, side - LEAST.wall - (other?.taken[along] ?? 0));
    };
    let length = reach('x', plan.width);
    let breadth = reach('y', plan.height);
    if (min(length, breadth) < LEAST.cut - Number(k === 0)) return;
    if (cuts[k] === CUTS.slant) {
      const least = min(length, breadth);
      length = length >= 2 * least ? 2 * least : least;
      breadth = breadth >= 2 * least ? 2 * least : least;
    }
    Object.assign(taken, { x: length, y: breadth });
    plan.wall((x, y) =>
      cuts[k]((plan.length - corner.x * x + 0.25) / length, (plan.breadth - corner.y * y + 0.25) / breadth),
    );
  });
}

/** Gives the corner at an open side over to the room beyond, so that one great curve or slant is the wall of both. */
function yieldCorner(plan: FloorPlan, entry: Entry, { manner }: Brief, random: Random): void {
  const corner = { x: Math.sign(entry.x) || 1, y: Math.sign(entry.y) || 1 };
  const isCurved =
    min(plan.length, plan.breadth) >= LEAST.radiusForWrap && (manner.bend === 'round' || random.chance(0.5));
  const back = isCurved ? LEAST.aisle : 1;
  const cut = round((isCurved ? 1.7 : 1.4) * min(plan.length, plan.breadth));
  plan.wall((x, y) =>
    CUTS[isCurved ? 'curve' : 'slant'](
      (plan.length - corner.x * x - back) / cut,
      (plan.breadth - corner.y * y - back) / cut,
    ),
  );
}

/** A lopsided room whose walls run from gate to gate. A side room may fill a corner that it leaves. */
export const yard: RoomKind = {
  order: 'loose',
  build(brief, random) {
    const plan = new FloorPlan(brief, min(brief.width, brief.height) > 12 ? 'Yard' : 'Chamber').dig(
      () => true,
    );
    const radius = min(plan.length, plan.breadth);
    const open = radius >= LEAST.radiusForCover && brief.entries.find(isOpenSide);
    if (open) yieldCorner(plan, open, brief, random);
    cutCorners(plan, brief, open ? SHARES[0].slice(1) : random.pick(SHARES), random);
    if (radius < LEAST.radiusForCover) return plan;
    const isCover = placeCover(plan, brief, random);
    if (open || random.chance(ANNEX_CHANCE))
      digAnnexes(plan, () => true, max(2, brief.manner.leastThickness), 2);
    return plan.wall(isCover);
  },
};
