import type { Point, Rect } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import { tileRect, type Dungeon } from '../../dungeon.ts';
import type { CarvedStyle } from '../../style-names.ts';
import type { Coordinate } from './axis.ts';
import { randomAt, STREAM } from './chance.ts';
import type { Character, Look } from './character.ts';
import type { PlannedWay, RoutePlan } from './route-plan.ts';
import { hasExit, hasRole, isLandmark, type RoomSite } from './sites.ts';

/** Where and how a way is meant to cross from one site to the next. Passages run to it, and other ways lie near it. */
export interface Gate {
  readonly way: PlannedWay;
  /** The coordinate that changes as one crosses it. */
  readonly crossing: Coordinate;
  /** Its middle, between two lines of tiles. */
  readonly at: Point;
  readonly width: number;
  readonly isArcade?: boolean;
}

/** What a site is to become. */
export interface SiteBrief {
  readonly site: RoomSite;
  /** Its segments, in tiles. */
  readonly ground: Rect;
  readonly look: Look;
  readonly style: CarvedStyle;
  readonly form: 'passage' | 'formal' | 'loose' | 'parted';
  readonly isClimax: boolean;
  readonly isRolled: boolean;
  /** The ways into it. */
  readonly ways: readonly PlannedWay[];
  /** The one by which the player first comes in is the first. */
  readonly gates: Gate[];
  readonly random: Random;
}

/** What a site's role adds to the chance that its room is symmetrical. */
const FORMAL_BONUS = { onAxis: 0.4, climax: 0.55, exit: 0.6, hoard: 0.2, byHall: 0.35 };
/** In segments. */
const LARGEST_WHOLE_CAVE = 6;

/** Every second roll of a room may take forms that its dungeon leaves out, so that the designer has a real choice. */
const OPEN_MINDED = {
  formal: 0.6,
  passages: 0,
  round: 0.3,
  turned: 0.2,
  angular: 0.4,
  chapels: 0.4,
  galleries: 0.25,
  niches: 0.2,
  cells: 0.1,
};

export function briefOf(
  dungeon: Dungeon,
  character: Character,
  plan: RoutePlan,
  site: RoomSite,
  ways: readonly PlannedWay[],
): SiteBrief {
  const { roll } = dungeon.segments[site.segments[0]];
  const random = randomAt(dungeon, STREAM.shape, site.place, roll);
  const look = { ...character.lookAt(site.place), ...(roll > 0 && roll % 2 === 0 && OPEN_MINDED) };
  const isClimax = site === plan.climax;
  const asked = site.types.find((type) => type.style)?.style ?? dungeon.style;
  const isCave = !(character.hasShrine && isClimax) && character.hardnessAt(site.place) < look.natural;
  const style =
    asked === 'mix' || asked === 'pure'
      ? isCave
        ? 'caves'
        : 'rooms'
      : asked === 'maze' && hasExit(site)
        ? 'rooms'
        : asked;

  const isRun = !isLandmark(site) && site.segments.length > 1;
  const mayBePassage =
    ways.length > 1 &&
    !isClimax &&
    !hasExit(site) &&
    !hasRole(site, isRun ? 'CRr' : 'CcRr') &&
    !plan.locks.some(({ key }) => key === site);
  const isBare = site.types.filter(({ role }) => role !== '.').length <= 1;
  const passageChance = !isLandmark(site)
    ? look.passages + 0.25
    : isBare && ways.length === 2
      ? Math.min(0.95, 0.25 + look.passages)
      : look.passages / 4;
  // A room beside a greater one mostly takes its shape from that.
  const isByHall = [...site.neighbours].some(
    (next) => isLandmark(next) && next.segments.length > site.segments.length,
  );
  const formalChance =
    look.formal -
    FORMAL_BONUS.byHall * Number(isByHall) +
    FORMAL_BONUS.onAxis * Number(site.side === 0) +
    FORMAL_BONUS.climax * Number(isClimax) +
    FORMAL_BONUS.exit * Number(hasExit(site)) +
    FORMAL_BONUS.hoard * Number(hasRole(site, 'R'));
  const options = [
    ['passage', random.chance(passageChance) && mayBePassage && style !== 'maze'],
    ['formal', style === 'halls' || (random.chance(formalChance) && style === 'rooms')],
    [
      'parted',
      random.chance(look.parted) &&
        site.segments.length > (style === 'caves' ? LARGEST_WHOLE_CAVE : 1) &&
        hasRole(site, 'SCcRr') &&
        !isClimax &&
        style !== 'maze',
    ],
  ] as const;
  const form = options.find(([, isDrawn]) => isDrawn)?.[0] ?? 'loose';
  return {
    site,
    ground: tileRect(dungeon, site.rect),
    look,
    style,
    form,
    isClimax,
    isRolled: roll > 0,
    ways,
    gates: [],
    random,
  };
}
