import { indexOf, pointOf, toRows, WALL } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import { genreNamed } from '../../../model/genre.ts';
import { shapeWalls } from '../../../scoring/rules/shape-walls.ts';
import { overviewSize, tileRect, type Dungeon, type SegmentState } from '../dungeon.ts';
import type { EntityPlace } from '../entities/entities.ts';
import { digCloset } from './closets.ts';
import { placeLocks } from './doors.ts';
import { middleOf, startExcavation, type DugRoom, type Excavation } from './excavation.ts';
import type { FoundWay } from './find-way.ts';
import type { PlannedWay } from './plan/passages.ts';
import { planRoutes, type RoutePlan } from './plan/route-plan.ts';
import { hasRole, isLandmark, randomAt, sitesOf, STREAM, type RoomSite } from './plan/sites.ts';
import { EXIT, RoomFurnisher, TREASURE } from './populate.ts';
import { digRooms, styleOfSite } from './rooms.ts';
import { sanctum } from './shapes/landmarks.ts';
import { digWay, joinAllFloor } from './ways.ts';

export interface Composition {
  /** Its entities, tiers and names are not yet up to date. */
  readonly dungeon: Dungeon;
  readonly locks: EntityPlace[];
}

/** A room with what the types of its segments ask for between them. The climax gets the most that they allow. */
interface StockedRoom {
  readonly room: DugRoom;
  readonly furnisher: RoomFurnisher;
  readonly monsters: number;
  readonly treasures: number;
  /** The tile that its prizes and enemies gather round, in a room that is built round one. */
  readonly centre?: number;
  readonly closet: readonly number[];
}

const CLOSET_CHANCE = 0.8;

function stocked(dungeon: Dungeon, map: Excavation, room: DugRoom, isClimax: boolean): StockedRoom {
  const { site } = room;
  const { roll } = dungeon.segments[site.segments[0]];
  const counts = randomAt(dungeon, STREAM.counts, site.rect, roll);
  const total = (kind: 'monsters' | 'treasures'): number =>
    site.isHeld
      ? 0
      : site.types.reduce((sum, type) => sum + (isClimax ? type[kind][1] : counts.between(...type[kind])), 0);
  const monsters = total('monsters');
  const treasures = total('treasures');
  const random = randomAt(dungeon, STREAM.objects, site.rect, roll);
  const isCentred = isClimax || room.name === sanctum.name;
  const hidesTreasure =
    treasures > 0 && !isCentred && (isLandmark(site) || !hasRole(site, 'R')) && random.chance(CLOSET_CHANCE);
  const closet = hidesTreasure ? digCloset(map, room, tileRect(dungeon, site.rect), random) : [];
  return {
    room,
    centre: isCentred ? indexOf(map, middleOf(room.rect)) : undefined,
    monsters,
    treasures,
    closet,
    furnisher: new RoomFurnisher(map, room, random),
  };
}

function segmentStates(
  dungeon: Dungeon,
  sites: readonly RoomSite[],
  rooms: ReadonlyMap<RoomSite, DugRoom>,
  { climax }: RoutePlan,
): SegmentState[] {
  const states = dungeon.segments.map(({ roll }): SegmentState => ({ style: null, roll, hold: 'free' }));
  for (const site of sites)
    for (const index of site.segments) {
      const { x, y } = pointOf(overviewSize(dungeon), index);
      const before = dungeon.segments[index];
      const name = rooms.get(site)?.name ?? 'Passage';
      const room = {
        ...site.rect,
        x: site.rect.x - x,
        y: site.rect.y - y,
        name,
        ...(site === climax && { isClimax: true }),
      };
      states[index] = { ...before, style: site.isHeld ? before.style : styleOfSite(dungeon, site), room };
    }
  return states;
}

/** Lays a dungeon out as a whole, round its held segments: first how it is played, then rooms and ways, then objects. */
export function compose(dungeon: Dungeon, checkpoint: () => void): Composition {
  const { rules = {} } = dungeon;
  const sites = sitesOf(dungeon);
  const plan = planRoutes(dungeon, sites);
  const map = startExcavation(dungeon, sites);
  const dug = digRooms(dungeon, map, sites, plan);
  const ways = new Map<PlannedWay, FoundWay>();
  for (const way of plan.ways) {
    checkpoint();
    const found = digWay(dungeon, map, dug, way);
    if (found) ways.set(way, found);
  }
  // Pillars and niches that the rules forbid go, where widening them would break through walls.
  shapeWalls(genreNamed('dungeon'), map, rules, { frozen: map.frozen, approach: 'remove', checkpoint });
  joinAllFloor(map);

  const rooms = new Map(
    [...dug].map(([site, room]) => [site, stocked(dungeon, map, room, site === plan.climax)]),
  );
  for (const [site, { furnisher }] of rooms)
    if (!site.isHeld)
      furnisher.placePrizes(
        EXIT,
        site.types.reduce((sum, { exits }) => sum + exits, 0),
      );
  shapeWalls(genreNamed('dungeon'), map, rules, { frozen: map.frozen, checkpoint });
  const start = plan.entrance && dug.get(plan.entrance)?.tiles.find((index) => map.cells[index] === EXIT);
  const locks = start === undefined ? [] : placeLocks(map, plan, ways, rooms, start);
  const fromEntrance = stepsFrom(
    map,
    start === undefined ? [] : [start],
    (index) => map.cells[index] !== WALL,
  );
  for (const { room, furnisher, monsters, treasures, closet, centre } of rooms.values()) {
    checkpoint();
    const hoard = furnisher.placePrizes(TREASURE, treasures, closet.length > 0 ? closet : undefined, centre);
    furnisher.placeEnemies(
      room.site === plan.entrance ? 0 : monsters,
      fromEntrance,
      rules.safeStart ?? 0,
      hoard ?? centre,
    );
  }
  const entrance = start === undefined ? dungeon.entrance : pointOf(map, start);
  return {
    dungeon: { ...dungeon, rows: toRows(map), entrance, segments: segmentStates(dungeon, sites, dug, plan) },
    locks,
  };
}
