import { bestBy } from '../../../../base/best.ts';
import { beyond } from '../plans/doorways.ts';
import type { Room } from '../plans/site.ts';
import { walksInto } from './detours.ts';
import { roomsTo, stepsTo, type Route, type Walks } from './route.ts';

/** The fetching of one key. Lengths are in steps. */
export interface Errand {
  readonly zone: number;
  /** The rooms from the zone's door to the key. */
  readonly rooms: number;
  /** How much sooner its door is met than the key. It is negative if the door's room is not passed first. */
  readonly lead: number;
  readonly keyToDoor: number;
  /** From the door before. Infinity unless the two open and close one zone. */
  readonly doorToDoor: number;
}

/** The rooms of two ways to the goal, where they differ. The longer is the safe one, and the shorter has fights and treasure. */
export interface Fork {
  readonly safe: readonly Room[];
  readonly rich: readonly Room[];
}

const FORKS_TRIED = 4;

/** The shortest play of a route: to each key, back to its door, and on to the goal. */
export interface Tour {
  readonly errands: readonly Errand[];
  readonly fromStart: Walks;
  /** By room: how often play passes through it. */
  readonly visits: Uint8Array;
  /** In steps: the ways out to the keys and the goal, and the ways back through rooms that are already cleared. */
  readonly walk: number;
  readonly retraced: number;
  readonly hasTwoWays: boolean;
  /** Only on a map without doors. */
  readonly fork?: Fork;
}

/** Whether a room on a way can also be entered from a room off it. */
function hasSecondWay(route: Route, way: readonly Room[], { via }: Walks): boolean {
  return way.some((room) =>
    route.ways[room.id].some((other) => {
      const next = beyond(other, room);
      return (
        !way.includes(next) && via[next.id] !== other && route.zoneOf[next.id] === route.zoneOf[way[0].id]
      );
    }),
  );
}

/** Shuts a few rooms of the way in turn, to see whether the goal can still be reached. */
function forkOf(route: Route, way: readonly Room[]): Fork | undefined {
  const inner = way.slice(1, -1);
  const forks = inner
    .filter((_, k) => k % Math.ceil(inner.length / FORKS_TRIED) === 0)
    .flatMap(({ id }) => {
      route.zoneOf[id] = 1;
      const other = roomsTo(route.walksFrom(route.start, route.start.middle, 0), route.goal);
      route.zoneOf[id] = 0;
      const safe = other.filter((room) => !way.includes(room));
      return safe.length > 0 ? { safe, rich: way.filter((room) => !other.includes(room)) } : [];
    });
  return bestBy(forks, ({ rich }) => rich.length);
}

export function tourOf(route: Route, zones: number): Tour {
  const { start, goal, gates, zoneOf } = route;
  const tour = {
    errands: [] as Errand[],
    fromStart: route.walksFrom(start, start.middle),
    visits: new Uint8Array(route.rooms.length),
    walk: 0,
    retraced: 0,
    hasTwoWays: false,
  };
  const { fromStart, visits } = tour;
  for (let zone = 0; zone < zones; zone++) {
    const fromEntry = walksInto(route, zone);
    const key = zone + 1 < zones ? route.keys.find(({ room }) => zoneOf[room.id] === zone)?.room : undefined;
    const way = roomsTo(fromEntry, key ?? goal).slice(0, zone > 0 ? -1 : undefined);
    for (const { id } of way) visits[id]++;
    tour.walk += stepsTo(fromEntry, key ?? goal);
    tour.hasTwoWays ||= hasSecondWay(route, way, fromEntry);
    if (zones === 1) return { ...tour, fork: forkOf(route, way) };
    if (!key) break;
    const { before, doorway } = gates[zone + 1];
    const fromDoor = walksInto(route, zone + 1, zone);
    const isPassed = visits[before.id] > 0 && before !== key;
    tour.errands.push({
      zone,
      rooms: way.length,
      lead: isPassed ? stepsTo(fromStart, key) - stepsTo(fromStart, before, doorway.at) : -1,
      keyToDoor: stepsTo(fromDoor, key),
      doorToDoor: zone > 0 && zoneOf[before.id] === zone ? stepsTo(fromEntry, before, doorway.at) : Infinity,
    });
    const shortCut = route.shortCuts.find(({ from }) => zoneOf[from.id] === zone);
    const back = roomsTo(fromDoor, shortCut ? beyond(shortCut.doorway, shortCut.from) : key);
    const cleared = back.filter((room) => room !== key && visits[room.id] > 0).length / back.length;
    tour.retraced += cleared * (stepsTo(fromDoor, key) - (shortCut?.saving ?? 0));
    for (const { id } of back) visits[id]++;
  }
  return tour;
}
