import type { Manner } from '../../../base/building/manner.ts';
import type { Point } from '../../../base/grid/grid.ts';
import { tileRect, type Dungeon } from '../dungeon.ts';
import { styleOfSite } from './manner.ts';
import { OTHER, SPAN } from './plan/axis.ts';
import { borderOf, tileOn, type Border } from './plan/borders.ts';
import { randomBetween, STREAM } from './plan/chance.ts';
import type { PlannedWay, RoutePlan } from './plan/route-plan.ts';
import { hasRole, isLandmark, type RoomSite } from './plan/sites.ts';

/** The opening by which a way crosses from one site to the next. Each site is built to suit its gates. */
export interface Gate extends Border {
  readonly way: PlannedWay;
}

const WALL_BESIDE_GATE = 2;
const LEAST_BORDER_TO_WIDEN = 24;

/** Its tiles on one line of the map. */
export function tilesAcross(gate: Gate, line: number): Point[] {
  return Array.from({ length: gate.to - gate.from + 1 }, (_, k) => tileOn(gate, line, gate.from + k));
}

/** Ways along the axis are the widest, and those into small side rooms the narrowest. */
function widthOf(dungeon: Dungeon, manner: Manner, plan: RoutePlan, { sites }: PlannedWay): number {
  const random = randomBetween(dungeon, STREAM.gate, sites[0].place, sites[1].place);
  const styles = sites.map((site) => styleOfSite(dungeon, site));
  if (styles.includes('maze')) return 1;
  const hasSmallRoom = sites.some(
    (site) => !plan.corridors.has(site) && !isLandmark(site) && site.side !== 0,
  );
  // A corridor as wide as a small room's wall would run into it with no door to be seen.
  if (sites.some((site) => plan.corridors.has(site)))
    return manner.corridorWidth === 3 && hasSmallRoom && !styles.includes('caves') ? 1 : manner.corridorWidth;
  if (styles.every((style) => style === 'caves')) return random.between(3, 5);
  if (sites.every(({ side }) => side === 0)) return sites.every(isLandmark) ? 3 : random.pick([1, 2]);
  if (sites.some((site) => hasRole(site, 'R') && !isLandmark(site))) return 1;
  return sites.every(isLandmark) ? 3 : random.pick([1, 1, 2]);
}

/** A gate lies on the axis of the larger room if it can, or else on that of the smaller. */
export function gateOf(dungeon: Dungeon, manner: Manner, plan: RoutePlan, way: PlannedWay): Gate[] {
  const { sites } = way;
  const border = borderOf(dungeon, ...sites);
  if (!border) return [];
  if (sites.some(({ isHeld }) => isHeld)) return [{ ...border, way }];
  const along = OTHER[border.crossing];
  const shared = border.to - border.from + 1;
  const widest = Math.max(1, shared - 2 * WALL_BESIDE_GATE);
  const wanted = Math.min(
    shared - 2,
    Math.max(manner.leastWidth, Math.min(widest, widthOf(dungeon, manner, plan, way))),
  );
  const rank = (site: RoomSite): number => (plan.corridors.has(site) ? 0 : site.segments.length);
  const margin = wanted / 2 + 1;
  const middle =
    sites
      .toSorted((a, b) => rank(b) - rank(a))
      .map(({ rect }) => tileRect(dungeon, rect))
      .map((rect) => rect[along] + (rect[SPAN[along]] - 1) / 2)
      .find((at) => at - margin >= border.from && at + margin <= border.to) ?? (border.from + border.to) / 2;

  // A gate that cannot be centred at its width gets wider or narrower. In a corridor it keeps its width, and moves away from the axis.
  const first = middle - (wanted - 1) / 2;
  const isBesideAxis = sites[0].axis?.across === along;
  const side = isBesideAxis ? Math.sign(sites[0].side + sites[1].side) : 1;
  if (side === 0 || !sites.some((site) => plan.corridors.has(site))) {
    const narrows = wanted > Math.max(2, manner.leastWidth) && shared < LEAST_BORDER_TO_WIDEN;
    const from = narrows ? Math.ceil(first) : Math.floor(first);
    return [{ ...border, way, from, to: 2 * middle - from }];
  }
  const from = side > 0 ? Math.ceil(first) : Math.floor(first);
  return [{ ...border, way, from, to: from + wanted - 1 }];
}
