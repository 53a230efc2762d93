import { bestBy } from '../../../../base/best.ts';
import type { Rect } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import type { SearchContext } from '../../../../base/search/problem.ts';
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

/** In usual rooms: the longest side of one plan, and the way from one link between districts to the next. */
const DISTRICT = { built: 11, delved: 15, linkEvery: 9, stretch: 3.2 };

/** In the order of `PLANS`. A small map has no rock to spare, and a large one too little to put in rooms all over it. */
const PLAN_WEIGHTS = [
  { upTo: 25, weights: [6, 1.5, 1.3, 0, 0] },
  { upTo: 33, weights: [5, 3, 2, 0, 0.8] },
  { upTo: 56, weights: [3.5, 2.5, 1, 3.5, 2] },
  { upTo: Infinity, weights: [0.7, 0.8, 0, 6, 4] },
];

/** Whether a plan is cut into solid rock, and so has few rooms for its size. */
export function isDelved(name: PlanName): boolean {
  return name === 'galleries' || name === 'caves';
}

export function pickPlan(side: number, random: Random, wallShare?: number): PlanName {
  const names = Object.keys(PLANS) as PlanName[];
  const rockiness = wallShare === undefined ? 1 : (wallShare / 0.5) ** 8;
  const [{ weights }] = PLAN_WEIGHTS.filter(({ upTo }) => side <= upTo);
  return names[random.weighted(weights.map((weight, k) => (isDelved(names[k]) ? rockiness : 1) * weight))];
}

/** Passages across the line between two districts, each where the rock between them is thinnest. */
function linkDistricts(
  site: Site,
  bounds: Rect,
  isAcross: boolean,
  line: number,
  { grain, passage }: Style,
): void {
  const [from, length, first, depth] = isAcross
    ? [bounds.y, bounds.height, bounds.x, bounds.width]
    : [bounds.x, bounds.width, bounds.y, bounds.height];
  const roomFrom = (place: number, step: number): number => {
    let at = line;
    while (at >= first && at < first + depth && !(isAcross ? site.isOpen(at, place) : site.isOpen(place, at)))
      at += step;
    return at >= first && at < first + depth ? at : step * Infinity;
  };
  const count = Math.ceil(length / (DISTRICT.linkEvery * grain));
  const stretch = Math.floor(length / count);
  for (let k = 0; k < count; k++) {
    const gaps = Array.from({ length: stretch - passage }, (_, offset) => {
      const place = from + k * stretch + offset;
      const rims = [place, place + passage - 1];
      return {
        place,
        start: Math.min(...rims.map((rim) => roomFrom(rim, -1))),
        end: Math.max(...rims.map((rim) => roomFrom(rim, 1))),
      };
    });
    const gap = bestBy(gaps, ({ start, end }) => start - end);
    // Across thin rock an ordinary doorway will do.
    if (!gap || gap.end - gap.start < 2 * site.wall + 3) continue;
    const along = gap.end - gap.start + 1;
    const box = isAcross
      ? { x: gap.start, y: gap.place, width: along, height: passage }
      : { x: gap.place, y: gap.start, width: passage, height: along };
    site.draw(box, { kind: 'passage', isJoined: true });
  }
}

/** A site too large or too long for one plan is parted into districts, each with a plan of its own. */
export function drawPlan(
  site: Site,
  bounds: Rect,
  name: PlanName,
  style: Style,
  context: SearchContext,
): void {
  const { random, checkpoint } = context;
  const long = Math.max(bounds.width, bounds.height);
  const short = Math.min(bounds.width, bounds.height);
  const longest = isDelved(name)
    ? DISTRICT.delved * style.grain
    : Math.min(DISTRICT.built * style.grain, Math.max(4 * style.grain, DISTRICT.stretch * short));
  checkpoint();
  const isMixed =
    site.rooms.length === 0 &&
    name === 'galleries' &&
    long > DISTRICT.built * style.grain &&
    random.chance(0.05);
  if (long <= longest && !isMixed) return PLANS[name](site, bounds, style, random);
  const isAcross = bounds.width === long;
  const length = Math.round(within(0.4, 0.6, random) * long);
  for (const part of (isAcross ? splitAcross : splitDown)(bounds, length, site.wall))
    drawPlan(
      site,
      part,
      isMixed
        ? site.rooms.length === 0
          ? name
          : 'caves'
        : random.chance(0.5)
          ? name
          : pickPlan(short, random),
      style,
      context,
    );
  linkDistricts(site, bounds, isAcross, (isAcross ? bounds.x : bounds.y) + length, style);
  site.axis = undefined;
}
