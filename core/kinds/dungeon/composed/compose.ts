import { connect } from '../../../base/grid/connect.ts';
import { indexOf, pointOf, toRows, WALL } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import type { Random } from '../../../base/random.ts';
import { genreNamed } from '../../../model/genre.ts';
import { shapeWalls } from '../../../scoring/rules/shape-walls.ts';
import { overviewSize, segmentAt, type Dungeon, type SegmentState } from '../dungeon.ts';
import { standingLocks, type EntityPlace } from '../entities/entities.ts';
import { placeLocks } from './doors.ts';
import { placeEnemies } from './enemies.ts';
import { startExcavation, type DugRoom, type Excavation } from './excavation.ts';
import { gateOf, type Gate } from './gates.ts';
import { mannerOf, styleOfSite } from './manner.ts';
import { randomAt, STREAM } from './plan/chance.ts';
import { planRoutes, type RoutePlan } from './plan/route-plan.ts';
import { sitesOf, type RoomSite } from './plan/sites.ts';
import { EXIT, placeExit, placeTreasure } from './prizes.ts';
import { RoomFloor } from './room-floor.ts';
import { digRoom } from './rooms.ts';

export interface Composition {
  /** Its entities, tiers and names are not yet up to date. */
  readonly dungeon: Dungeon;
  readonly locks: EntityPlace[];
}

/** A room with what the types of its segments ask for between them. The climax gets the most that they allow. */
interface StockedRoom {
  readonly floor: RoomFloor;
  readonly random: Random;
  readonly monsters: number;
  readonly treasures: number;
}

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
  return { floor: new RoomFloor(map, room), random, monsters, treasures };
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
      const name = rooms.get(site)?.name ?? '';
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
  const manner = mannerOf(dungeon);
  const gates = plan.ways.flatMap((way) => gateOf(dungeon, manner, plan, way));
  const gatesAt = new Map(sites.map((site): [RoomSite, Gate[]] => [site, []]));
  for (const gate of gates) for (const site of gate.way.sites) gatesAt.get(site)?.push(gate);
  const dug = new Map<RoomSite, DugRoom>();
  for (const [site, own] of gatesAt) {
    checkpoint();
    dug.set(site, digRoom(dungeon, map, { site, gates: own, plan, manner }));
  }
  // Pillars and niches that the rules forbid go, where widening them would break through walls.
  shapeWalls(genreNamed('dungeon'), map, rules, { frozen: map.outsidePlots, approach: 'remove', checkpoint });
  // Held rooms may leave no planned way to some floor.
  if (!connect(map, map.outsidePlots, () => true)) connect(map, map.frozen, () => true);

  const rooms = new Map(
    [...dug].map(([site, room]) => [site, stocked(dungeon, map, room, site === plan.climax)]),
  );
  for (const [site, { floor, random }] of rooms)
    site.types.forEach(({ exits }, k) => {
      for (let left = site.isHeld ? 0 : exits; left > 0; left--)
        placeExit(
          floor,
          floor.room.tiles.filter((index) => segmentAt(dungeon, pointOf(map, index)) === site.segments[k]),
          random,
        );
    });
  shapeWalls(genreNamed('dungeon'), map, rules, { frozen: map.outsidePlots, checkpoint });
  const start = plan.entrance && dug.get(plan.entrance)?.tiles.find((index) => map.cells[index] === EXIT);
  const oldKeys = standingLocks(dungeon).flatMap((one) => (one.role === 'key' ? indexOf(map, one) : []));
  const locks = start === undefined ? [] : placeLocks(map, plan, gates, rooms, start, oldKeys);
  const fromEntrance = stepsFrom(
    map,
    start === undefined ? [] : [start],
    (index) => map.cells[index] !== WALL,
  );
  for (const [site, { floor, random, monsters, treasures }] of rooms) {
    checkpoint();
    const isClimax = site === plan.climax;
    placeTreasure(floor, treasures, random);
    placeEnemies(
      floor,
      {
        count: site === plan.entrance ? 0 : monsters,
        isClimax,
        fromEntrance,
        safeSteps: rules.safeStart ?? 0,
      },
      random,
    );
  }
  const entrance = start === undefined ? dungeon.entrance : pointOf(map, start);
  return {
    dungeon: { ...dungeon, rows: toRows(map), entrance, segments: segmentStates(dungeon, sites, dug, plan) },
    locks,
  };
}
