import type { Random } from '../random.ts';
import { digAnnexes } from './annexes.ts';
import { fullCut, inBay, middleOf, radiusOf, type Bay } from './bays.ts';
import { FloorPlan, isOpenSide, within, type Brief, type RoomKind } from './floor-plan.ts';
import { furnishBay } from './interiors.ts';
import type { Corner } from './manner.ts';

const { abs, floor, max, min, round } = Math;

/** The bays of a hall from its way in onwards, each as shares of the plot's length and breadth. */
const SEQUENCES = [
  [[1, 1]],
  [
    [0.75, 1],
    [0.25, 0.5],
  ],
  [
    [0.25, 0.5],
    [0.75, 1],
  ],
  [
    [0.2, 0.4],
    [0.6, 1],
    [0.2, 0.5],
  ],
  [
    [0.45, 0.6],
    [0.33, 1],
    [0.22, 0.5],
  ],
  [
    [0.6, 0.65],
    [0.4, 1],
  ],
  [
    [0.35, 1],
    [0.65, 0.65],
  ],
  [
    [0.3, 1],
    [0.25, 0.55],
    [0.45, 1],
  ],
];
const LEAST_BAY_LENGTH = 2;
/** In tiles. A smaller bay with its corners cut right off would be a blob. */
const LEAST_CUT_RADIUS = 4;
const CHANCE = { screen: 0.35, annexes: 0.45, apse: 0.6, flare: 0.45 };

/** A corner is either left alone, just taken off, or cut as far as it goes: anything between looks like a slip. */
function someCut(corner: Corner, radius: number, random: Random): number {
  if (radius < LEAST_CUT_RADIUS) return random.pick([0, 0, 0, 1, corner === 'slant' ? 2 : 1]);
  const full = fullCut(corner, radius);
  return random.pick([0, min(full, corner === 'round' ? 4 : 2), radius > 6 ? full : 0]);
}

function wholePlot({ length, breadth }: FloorPlan, corner: Corner, cut: number): Bay {
  return { from: -length, to: length, breadth, corner, cuts: [cut, cut] };
}

function baysAlong(plan: FloorPlan, { manner }: Brief, random: Random): Bay[] {
  const fitting = SEQUENCES.filter((bays) => bays.every(([share]) => share * plan.width >= LEAST_BAY_LENGTH));
  const corner = random.pick(manner.corners);
  let from = -plan.length;
  return random.pick(fitting.length > 0 ? fitting : SEQUENCES.slice(0, 1)).map(([length, share], k, all) => {
    const isLast = k === all.length - 1;
    const to = isLast ? plan.length : from + round(length * plan.width) - 1;
    const breadth =
      plan.breadth -
      min(round((1 - share) * plan.breadth), max(0, floor(plan.breadth - (length > 0.3 ? 2 : 1))));
    const bay = { from, to, breadth, corner };
    from = to + 1;
    if (share < 1) {
      const isApse = isLast && breadth >= 2 && random.chance(CHANCE.apse);
      const end = corner === 'slant' ? 'slant' : 'round';
      return { ...bay, corner: end, cuts: [0, isApse ? min(to - bay.from, fullCut(end, breadth)) : 0] };
    }
    // A wide bay narrows no further than to the bay beside it.
    const limit = (next?: number[]): number =>
      next && corner !== 'round' ? round((1 - next[1]) * plan.breadth) : Infinity;
    const radius = radiusOf({ ...bay, cuts: [0, 0] });
    const near = someCut(corner, radius, random);
    const far = random.chance(0.6) ? near : someCut(corner, radius, random);
    return { ...bay, cuts: [min(near, limit(all[k - 1])), min(far, limit(all[k + 1]))] };
  });
}

/** Lets each narrow bay widen towards the wide one beside it, by one tile in `run`, like a funnel. */
function flare(plan: FloorPlan, bays: readonly Bay[], run: number): void {
  bays.forEach((bay, k) => {
    for (const wide of [bays[k - 1], bays[k + 1]].filter((next) => next?.breadth > bay.breadth)) {
      const isBehind = wide.from < bay.from;
      const edge = isBehind ? wide.to : wide.from;
      const mouth = wide.breadth - (wide.corner === 'square' ? 0 : wide.cuts[Number(isBehind)]);
      plan.dig((x, y) => within(x, bay.from, bay.to) && abs(y) <= mouth - Math.ceil(abs(x - edge) / run));
    }
  });
}

/** Bays of different breadths in a row, such as porch, nave and apse. */
export const hall: RoomKind = {
  order: 'formal',
  build(brief, random) {
    const plan = new FloorPlan(brief, 'Hall');
    const bays = baysAlong(plan, brief, random);
    for (const bay of bays) plan.dig(inBay(bay));
    if (random.chance(CHANCE.flare)) flare(plan, bays, random.pick([1, 2, 2]));
    const chief = bays.reduce((a, b) => ((b.to - b.from) * b.breadth > (a.to - a.from) * a.breadth ? b : a));
    furnishBay(plan, chief, brief.turn, random);
    if (brief.manner.leastThickness > 1) return plan;
    const screened = bays.find((bay) => bay !== chief && bay.to - bay.from >= 3 && bay.breadth >= 3);
    if (screened && random.chance(CHANCE.screen)) {
      const line = screened.from < chief.from ? screened.to : screened.from;
      const isArcade = screened.breadth >= 5;
      plan.wall(
        (x, y) =>
          x === line && abs(y) > 1 && !(isArcade && within(abs(y), 3.5, 5) && abs(y) < screened.breadth),
      );
    }
    if (random.chance(CHANCE.annexes))
      digAnnexes(plan, () => true, plan.breadth > 10 ? 2 : 1, max(2, brief.manner.leastWidth));
    return plan;
  },
};

/** A circle, an octagon or a diamond. What it leaves of its plot may become rooms that wrap round it. */
export const rotunda: RoomKind = {
  order: 'formal',
  build(brief, random) {
    const { manner } = brief;
    const corner = manner.bend === 'round' || random.chance(0.3) ? 'round' : 'slant';
    const plan = new FloorPlan(brief, corner === 'round' ? 'Rotunda' : 'Octagon');
    const most = min(plan.length, plan.breadth);
    const margin = most >= 10 ? random.pick([0, 4, 5]) : 0;
    const radius = most - margin;
    const breadth = plan.breadth - round(plan.breadth - radius);
    const to =
      plan.length - (plan.length - most < 2 ? margin : random.pick([0, floor(plan.length - radius)]));
    const cut =
      corner === 'slant' && radius > 9 && random.chance(0.3) ? floor(radius - 1.5) : fullCut(corner, radius);
    const drum: Bay = { from: to - round(2 * radius), to, breadth, corner, cuts: [cut, cut] };
    plan.dig(inBay(drum));
    furnishBay(plan, drum, brief.turn, random);
    const outer = wholePlot(
      plan,
      margin > 0 ? corner : random.pick(manner.corners),
      margin > 0 ? fullCut(corner, most) : 2,
    );
    // A way round the drum may stop at its sides, like a pair of arms.
    const reach = margin > 0 && random.chance(0.5) ? middleOf(drum) + 2 : plan.length;
    const hasRoomRound = margin > 0 || abs(plan.length - plan.breadth) > 2;
    if (hasRoomRound || (most >= 12 && (brief.entries.some(isOpenSide) || random.chance(CHANCE.annexes))))
      digAnnexes(
        plan,
        hasRoomRound ? (x, y) => inBay(outer)(x, y) && x <= reach : () => true,
        max(manner.leastThickness, margin === 4 || !hasRoomRound ? 1 : 2),
        3,
      );
    return plan;
  },
};
