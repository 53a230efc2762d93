import type { Manner } from '../../../base/building/manner.ts';
import type { Point } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { tileRect, type Dungeon } from '../dungeon.ts';
import { isFormal, isParted, styleOfSite } from './manner.ts';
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
const CHANCE = { openSide: 0.7, secret: 0.3, alcove: 0.55 };
/** Of a landmark's side. */
const OPEN_SHARE = 0.34;
const LEAST_BORDER_TO_WIDEN = 24;

/** Its tiles on one line of the map. */
export function tilesAcross(gate: Gate, line: number): Point[] {
  return Array.from({ length: gate.to - gate.from + 1 }, (_, k) => tileOn(gate, line, gate.from + k));
}

/** Ways along the axis are wide, and one to a hoard may be a mere slit. */
function widthOf(
  dungeon: Dungeon,
  { corridorWidth }: Manner,
  plan: RoutePlan,
  { sites, lock }: PlannedWay,
  random: Random,
): number {
  const isSecret = random.chance(CHANCE.secret);
  const isAlcove = random.chance(CHANCE.alcove) && !lock;
  if (sites.some((site) => styleOfSite(dungeon, site) === 'maze')) return 1;
  if (sites.some((site) => plan.corridors.has(site))) return corridorWidth;
  if (sites.some((site) => isParted(dungeon, site))) return 2;
  // A small room that stands wide open to a large one is a part of it, and not one more box on a stalk.
  if (isAlcove && sites.some(isLandmark) && sites.some(({ segments }) => segments.length === 1)) return 5;
  if (sites.every(({ side }) => side === 0)) return 3;
  if (isSecret && sites.some((site) => hasRole(site, 'R') && !isLandmark(site))) return 1;
  return sites.every(isLandmark) ? 3 : random.pick([2, 2, corridorWidth]);
}

/** A side left open at a landmark's corner, through which a lopsided neighbour runs on up to the landmark's own wall. */
function openSide(
  dungeon: Dungeon,
  plan: RoutePlan,
  border: Border,
  { sites, lock }: PlannedWay,
  margin: number,
): Border | undefined {
  const along = OTHER[border.crossing];
  const [host, guest] = sites.toSorted((a, b) => b.segments.length - a.segments.length);
  const isLoose = (site: RoomSite): boolean =>
    !plan.corridors.has(site) && styleOfSite(dungeon, site) !== 'maze' && !isFormal(dungeon, site);
  const isRoomy = Math.min(host.rect.width, host.rect.height) >= (isLoose(host) ? 2 : 3);
  if (
    lock ||
    !isRoomy ||
    !isLoose(guest) ||
    guest.side === 0 ||
    plan.corridors.has(host) ||
    sites.some((site) => isParted(dungeon, site))
  )
    return undefined;
  const rect = tileRect(dungeon, host.rect);
  const width = Math.min(
    border.to - border.from + 1 - 2 * margin,
    Math.round(OPEN_SHARE * rect[SPAN[along]]),
  );
  if (border.from === rect[along])
    return { ...border, from: border.from + margin, to: border.from + margin + width - 1 };
  const isAtEnd = border.to === rect[along] + rect[SPAN[along]] - 1;
  return isAtEnd ? { ...border, from: border.to - margin - width + 1, to: border.to - margin } : undefined;
}

/** A gate lies on the axis of the larger formal room if it can, or else on that of the smaller. Between other rooms it lies anywhere. */
export function gateOf(dungeon: Dungeon, manner: Manner, plan: RoutePlan, way: PlannedWay): Gate[] {
  const { sites } = way;
  const border = borderOf(dungeon, ...sites);
  if (!border) return [];
  if (sites.some(({ isHeld }) => isHeld)) return [{ ...border, way }];
  const random = randomBetween(dungeon, STREAM.gate, sites[0].place, sites[1].place);
  const along = OTHER[border.crossing];
  const shared = border.to - border.from + 1;
  const halfWall = Math.ceil(manner.leastThickness / 2);
  const open = random.chance(CHANCE.openSide) && openSide(dungeon, plan, border, way, halfWall);
  if (open && open.to - open.from >= manner.leastWidth) return [{ ...open, way }];
  const slide = random.pick([0, 0.5, 0.5, 1]);
  const fitting = Math.min(shared - 2 * WALL_BESIDE_GATE, widthOf(dungeon, manner, plan, way, random));
  const width = Math.min(shared - 2, Math.max(manner.leastWidth, fitting));
  const formal = sites.filter(
    (site) => site.side === 0 || (!plan.corridors.has(site) && isFormal(dungeon, site)),
  );
  const middle = formal
    .toSorted((a, b) => b.segments.length - a.segments.length)
    .map(({ rect }) => tileRect(dungeon, rect))
    .map((rect) => rect[along] + (rect[SPAN[along]] - 1) / 2)
    .find((at) => at - width / 2 - 1 >= border.from && at + width / 2 + 1 <= border.to);
  if (middle === undefined) {
    const margin = Math.min(Math.max(halfWall, Math.floor(shared / 5)), (shared - width) >> 1);
    const offset = margin + Math.floor((formal.length > 0 ? 0.5 : slide) * (shared - width - 2 * margin));
    const isMirrored = sites[0].axis?.across === along && sites[0].side + sites[1].side > 0;
    const from = isMirrored ? border.to - offset - width + 1 : border.from + offset;
    return [{ ...border, way, from, to: from + width - 1 }];
  }
  // A gate that cannot be centred at its width gets wider, or in a short wall narrower.
  const first = middle - (width - 1) / 2;
  const narrows = width > Math.max(2, manner.leastWidth) && shared < LEAST_BORDER_TO_WIDEN;
  const from = narrows ? Math.ceil(first) : Math.floor(first);
  return [{ ...border, way, from, to: 2 * middle - from }];
}
