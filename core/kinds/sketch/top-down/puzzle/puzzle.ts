import { bestBy } from '../../../../base/best.ts';
import type { SearchContext } from '../../../../base/search/problem.ts';
import { findDoorways, type Doorway } from '../plans/doorways.ts';
import type { Site } from '../plans/site.ts';
import type { PuzzleBrief } from './brief.ts';
import { fillDeadEnds, openLoops, openShortCuts, placeKeys, placeVaults } from './detours.ts';
import { flawsOf } from './flaws.ts';
import { meritOf } from './merit.ts';
import type { Route } from './route.ts';
import { tourOf, type Fork } from './tour.ts';
import { growZones } from './zones.ts';

export interface FoundRoute {
  readonly route: Route;
  readonly flaws: number;
  readonly merit: number;
  /** By room: how often the shortest play passes through it. */
  readonly visits: Uint8Array;
  readonly fork?: Fork;
}

const FLAW_COST = 8;
/** The routes to choose among: fewer where there are many rooms, since each then takes longer and few are bad. */
const ROUTES = { most: 120, least: 8, rooms: 3_000, trial: 25, fewRooms: 12 };

/** The best of many ways to lay a quest over the rooms of a site. Null if there is none. */
export function findRoute(
  site: Site,
  brief: PuzzleBrief,
  { random, checkpoint }: SearchContext,
): FoundRoute | null {
  const { rooms } = site;
  const heart = bestBy(rooms, ({ kind, tiles }) => (kind === 'passage' ? 0 : tiles.length));
  if (!heart) return null;
  const doorways = findDoorways(site, brief.style, checkpoint);
  const doorwaysOf = rooms.map((): Doorway[] => []);
  for (const doorway of doorways)
    for (const { id } of [doorway.from, doorway.to]) doorwaysOf[id].push(doorway);
  const floor = rooms.reduce((sum, { tiles }) => sum + tiles.length, 0);
  const puzzle = { ...brief, rooms, doorways, doorwaysOf, heart, floor };
  const wanted = Math.max(ROUTES.least, Math.min(ROUTES.most, ROUTES.rooms / rooms.length));
  let best: FoundRoute | null = null;
  for (let tries = 0, found = 0; found < wanted && tries < 4 * wanted; tries++) {
    checkpoint();
    const route = growZones(puzzle, random);
    if (!route || !placeKeys(route, puzzle, random) || !placeVaults(route, puzzle, random)) continue;
    openLoops(route, puzzle, random);
    openShortCuts(route, puzzle);
    fillDeadEnds(route, puzzle);
    found++;
    const tour = tourOf(route, brief.quest.zones.length);
    const flaws = flawsOf(route, tour, puzzle);
    const merit = meritOf(route, tour, puzzle) - FLAW_COST * flaws;
    if (!best || merit > best.merit) best = { route, flaws, merit, visits: tour.visits, fork: tour.fork };
    // A small plan that has shown no flawless route by now is better drawn again.
    if (found >= ROUTES.trial && best.flaws > 0 && rooms.length < ROUTES.fewRooms) break;
  }
  return best;
}
