import type { Rect } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import { drawBuilding } from './building.ts';
import { drawCaves } from './caves.ts';
import { drawGalleries } from './galleries.ts';
import { drawRings } from './rings.ts';
import { drawScreens } from './screens.ts';
import type { Site } from './site.ts';
import { within, type Style } from './style.ts';
import { splitAcross, splitDown } from './wings.ts';

/** It draws rooms in a rectangle of the site. Its front is at the bottom. */
export type Plan = (site: Site, bounds: Rect, style: Style, random: Random) => void;

export const PLANS = {
  building: drawBuilding,
  screens: drawScreens,
  rings: drawRings,
  galleries: drawGalleries,
  caves: drawCaves,
} as const satisfies Record<string, Plan>;
export type PlanName = keyof typeof PLANS;

/** In usual rooms: the longest side of one plan, and the most that it may be longer than it is broad. */
const DISTRICT = { side: 14, stretch: 2.6 };

/** In the order of `PLANS`. A small map has no rock to spare, and a large one too little to put in rooms all over it. */
const PLAN_WEIGHTS = [
  { upTo: 18, weights: [6, 2, 2, 0, 0] },
  { upTo: 32, weights: [5, 3, 2, 2, 1.5] },
  { upTo: 56, weights: [3, 2.5, 1.5, 4, 2.5] },
  { upTo: Infinity, weights: [1, 1, 0.4, 6, 4] },
];

/** Whether a plan is cut into solid rock, and so has few rooms for its size. */
export function isDelved(name: PlanName): boolean {
  return name === 'galleries' || name === 'caves';
}

export function pickPlan(side: number, random: Random): PlanName {
  const names = Object.keys(PLANS) as PlanName[];
  const [{ weights }] = PLAN_WEIGHTS.filter(({ upTo }) => side <= upTo);
  return names[random.weighted(weights)];
}

/** A site too large or too long for one plan is parted into districts, each with a plan of its own. */
export function drawPlan(site: Site, bounds: Rect, name: PlanName, style: Style, random: Random): void {
  const long = Math.max(bounds.width, bounds.height);
  const short = Math.min(bounds.width, bounds.height);
  if (long <= Math.min(DISTRICT.side * style.grain, Math.max(4 * style.grain, DISTRICT.stretch * short)))
    return PLANS[name](site, bounds, style, random);
  const split = bounds.width === long ? splitAcross : splitDown;
  for (const part of split(bounds, Math.round(within(0.4, 0.6, random) * long), site.wall))
    drawPlan(site, part, random.chance(0.6) ? name : pickPlan(short, random), style, random);
  site.axis = undefined;
}
