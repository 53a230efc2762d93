import { bestBy } from '../../../../base/best.ts';
import type { SearchContext } from '../../../../base/search/problem.ts';
import { findDoorways, type Doorway } from '../plans/doorways.ts';
import type { Room, Site } from '../plans/site.ts';
import type { Style } from '../plans/style.ts';
import type { TileStock } from '../stock.ts';
import { fillDeadEnds, openLoops, openShortCuts, placeKeys, placeVaults } from './detours.ts';
import { judgeRoute, type Verdict } from './merit.ts';
import type { Quest } from './quest.ts';
import type { Route } from './route.ts';
import { growZones } from './zones.ts';

/** What the largest room is for: the goal, the last fight before it, a key, or to be crossed again and again. */
export const HEART_USES = ['goal', 'goal', 'goal', 'goal', 'approach', 'hub', 'hub', 'key'] as const;

export interface PuzzleBrief {
  readonly style: Style;
  readonly stock: TileStock;
  readonly quest: Quest;
  readonly heartUse: (typeof HEART_USES)[number];
  readonly wantsShortCut: boolean;
  /** In steps: what counts as a long walk on this map. */
  readonly far: number;
  /** The code of the one-way tile for a step on the site, given as a difference of indices. */
  oneWayFor(stride: number): number | undefined;
}

export interface Puzzle extends PuzzleBrief {
  readonly rooms: readonly Room[];
  readonly doorways: readonly Doorway[];
  /** By room. */
  readonly doorwaysOf: readonly Doorway[][];
  /** The largest room, and the tiles of all. */
  readonly heart: Room;
  readonly floor: number;
}

/** The routes to choose among: fewer where there are many rooms, since each then takes longer and few are bad. */
const ROUTES = { most: 120, least: 6, rooms: 2_000 };

/** The best of many ways to lay a quest over the rooms of a site. Null if there is none. */
export function findRoute(
  site: Site,
  brief: PuzzleBrief,
  { random, checkpoint }: SearchContext,
): (Verdict & { route: Route }) | null {
  const { rooms } = site;
  const heart = bestBy(rooms, ({ kind, tiles }) => (kind === 'passage' ? 0 : tiles.length));
  if (!heart) return null;
  const doorways = findDoorways(site, brief.style);
  const doorwaysOf = rooms.map((): Doorway[] => []);
  for (const doorway of doorways)
    for (const { id } of [doorway.from, doorway.to]) doorwaysOf[id].push(doorway);
  const floor = rooms.reduce((sum, { tiles }) => sum + tiles.length, 0);
  const puzzle = { ...brief, rooms, doorways, doorwaysOf, heart, floor };
  const wanted = Math.max(ROUTES.least, Math.min(ROUTES.most, ROUTES.rooms / rooms.length));
  let best: (Verdict & { route: Route }) | null = null;
  for (let tries = 0, found = 0; found < wanted && tries < 3 * wanted; tries++) {
    checkpoint();
    const route = growZones(puzzle, random);
    if (!route || !placeKeys(route, puzzle, random) || !placeVaults(route, puzzle, random)) continue;
    openLoops(route, puzzle, random);
    openShortCuts(route, puzzle);
    fillDeadEnds(route, puzzle);
    found++;
    const verdict = judgeRoute(route, puzzle);
    if (!best || verdict.merit > best.merit) best = { ...verdict, route };
  }
  return best;
}
