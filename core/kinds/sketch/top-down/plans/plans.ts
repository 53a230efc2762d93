import type { Rect } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import { drawBuilding } from './building.ts';
import { drawCaves } from './caves.ts';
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
  caves: drawCaves,
} as const satisfies Record<string, Plan>;
export type PlanName = keyof typeof PLANS;

/** In usual rooms: the longest side of one plan, and the most that it may be longer than it is broad. */
const DISTRICT = { side: 11, stretch: 2.6 };

export function pickPlan(side: number, random: Random): PlanName {
  const names = Object.keys(PLANS) as PlanName[];
  return names[random.weighted(side < 18 ? [6, 2, 2, 1] : [5, 3, 2, 2])];
}

/** A site too large or too long for one plan is parted into districts, each with a plan of its own. */
export function drawPlan(site: Site, bounds: Rect, name: PlanName, style: Style, random: Random): void {
  const [long, short] = [Math.max(bounds.width, bounds.height), Math.min(bounds.width, bounds.height)];
  if (long <= Math.min(DISTRICT.side * style.grain, Math.max(4 * style.grain, DISTRICT.stretch * short)))
    return PLANS[name](site, bounds, style, random);
  const split = bounds.width === long ? splitAcross : splitDown;
  for (const part of split(bounds, Math.round(within(0.4, 0.6, random) * long), site.wall))
    drawPlan(site, part, random.chance(0.6) ? name : pickPlan(short, random), style, random);
  site.axis = undefined;
}
