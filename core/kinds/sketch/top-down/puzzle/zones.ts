import { bestBy } from '../../../../base/best.ts';
import type { Random } from '../../../../base/random.ts';
import { beyond, DEAREST_DOORWAY, type Doorway } from '../plans/doorways.ts';
import type { Room } from '../plans/site.ts';
import { within } from '../plans/style.ts';
import type { Puzzle } from './brief.ts';
import { Route, type Gate } from './route.ts';

/** How much chance weighs beside a doorway's cost. */
const WHIM = 2;
/** Of the floor: the most that lies behind the last door. */
const FINALE_SHARE = 0.22;

function pickEnds({ rooms, heart, heartUse, doorwaysOf }: Puzzle, random: Random): [Room, Room] {
  const chambers = rooms.filter((room) => room.kind !== 'passage' && doorwaysOf[room.id].length > 0);
  const choices = chambers.length > 2 ? chambers : rooms;
  const larger = (a: Room, b: Room): Room => (a.tiles.length >= b.tiles.length ? a : b);
  const goal = heartUse === 'goal' ? heart : larger(random.pick(choices), random.pick(choices));
  const porches = choices.filter(({ part }) => part === 'porch');
  const outermost = (a: Room, b: Room): Room => (doorwaysOf[a.id].length <= doorwaysOf[b.id].length ? a : b);
  const start =
    porches.length > 0 && random.chance(porches[0].isJoined ? 0.85 : 0.5)
      ? random.pick(porches)
      : outermost(random.pick(choices), random.pick(choices));
  return [start, goal];
}

/** Moves a door from the far end of a branch to its mouth, where it is seen by one who passes. */
function drawnForward(route: Route, zone: number, gate: Gate, random: Random): Gate {
  const { before } = gate;
  const others = route.ways[before.id].filter((way) => way !== gate.doorway);
  const [doorway] = others;
  const isBranch =
    others.length === 1 &&
    before !== route.start &&
    doorway.neck !== undefined &&
    !route.fittings.has(doorway);
  if (!isBranch || !random.chance(before.kind === 'passage' && before.isJoined ? 0.85 : 0.3)) return gate;
  route.zoneOf[before.id] = zone;
  return drawnForward(route, zone, { doorway, before: beyond(doorway, before) }, random);
}

/**
 * Shares the rooms out among the zones of the quest. Each zone grows from one room through the doorways that suit the
 * plan best, and then gets its door. Null if a zone does not touch the one that it opens from.
 */
export function growZones(puzzle: Puzzle, random: Random): Route | null {
  const { rooms, doorways, doorwaysOf, heart, heartUse, floor } = puzzle;
  const { zones } = puzzle.quest;
  const last = zones.length - 1;
  const [start, goal] = pickEnds(puzzle, random);
  const seeds = zones.map((_, zone) => (zone === 0 ? start : zone === last ? goal : random.pick(rooms)));
  if (start === goal || new Set(seeds).size < seeds.length) return null;
  const route = new Route(rooms, start, goal);
  // Mirrored doorways share their luck, so they tend to open together.
  const luck = doorways.map(() => WHIM * random.next());
  const costOf = ({ id, twin, cost, isJoint, from, to }: Doorway): number =>
    (isJoint ? 2 : 1) * cost +
    luck[Math.min(id, twin?.id ?? id)] -
    Number(heartUse === 'hub' && (from === heart || to === heart));
  const growth = zones.map((_, zone) => ({
    zone,
    area: 0,
    pace: within(0.6, 1.4, random),
    edge: [] as Doorway[],
  }));
  const claim = (room: Room, zone: number): void => {
    route.zoneOf[room.id] = zone;
    growth[zone].area += room.tiles.length;
    // The goal's room leads nowhere, if that can be helped.
    growth[zone].edge.push(...(room === goal && last === 0 ? [] : doorwaysOf[room.id]));
  };
  const isNew = ({ from, to }: Doorway): boolean => route.zoneOf[from.id] < 0 || route.zoneOf[to.id] < 0;
  const extend = (zone: number, doorway: Doorway): void => {
    route.open(doorway);
    claim(route.zoneOf[doorway.from.id] < 0 ? doorway.from : doorway.to, zone);
  };
  seeds.forEach(claim);
  const finale = last === 0 ? Infinity : FINALE_SHARE * floor * random.next();
  // Tunnels through thick rock are only for the rooms that no zone reaches otherwise.
  for (const dearest of [DEAREST_DOORWAY, Infinity])
    for (let growing = growth; ;) {
      const next = bestBy(growing, ({ zone, area, pace }) =>
        zone === last && area > finale ? -2 * floor : -area / pace,
      );
      if (!next) break;
      next.edge = next.edge.filter(isNew);
      const doorway = bestBy(next.edge, (one) => (one.cost <= dearest ? -costOf(one) : -Infinity));
      if (doorway) extend(next.zone, doorway);
      else growing = growing.filter((other) => other !== next);
    }
  if (route.zoneOf[goal.id] < 0) return null;
  for (const doorway of doorways) {
    const zone = route.zoneOf[doorway.from.id];
    if (doorway.isJoint && zone >= 0 && zone === route.zoneOf[doorway.to.id] && !route.isOpen(doorway))
      route.open(doorway);
  }

  for (const [zone, { parent, door }] of zones.entries()) {
    if (!door) continue;
    const doorway = bestBy(doorways, (one) => {
      const a = route.zoneOf[one.from.id];
      const b = route.zoneOf[one.to.id];
      const fits = Math.min(a, b) === parent && Math.max(a, b) === zone && one.neck !== undefined;
      return fits ? 1.5 * WHIM * random.next() - one.cost - (one.isJoint ? one.span / 3 : 0) : -Infinity;
    });
    if (!doorway) return null;
    route.open(doorway);

    const before = route.zoneOf[doorway.from.id] === parent ? doorway.from : doorway.to;
    route.gates[zone] = drawnForward(route, zone, { doorway, before }, random);
    route.fittings.set(route.gates[zone].doorway, door.code);
  }
  return route;
}
