import { bestBy } from '../../../../base/best.ts';
import { indexOf, WALL } from '../../../../base/grid/grid.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import type { Random } from '../../../../base/random.ts';
import { PASSAGE, passageFrom, stepped } from './attach.ts';
import { roomsBetween, type PlanRoom, type RoomPlan } from './room-plan.ts';

interface Tunnel {
  readonly from: PlanRoom;
  readonly to: PlanRoom;
  readonly tiles: number[];
  /** The floor tiles at its two ends. */
  readonly ends: [number, number];
}

const TRIES_PER_ROOM = 26;
/** In steps: a tunnel must save a walk this much longer than itself. */
const LEAST_SAVING = 9;
/** What speaks for a tunnel, beside up to 1 by chance. */
const MERIT = { room: 0.4, roomOnMainWay: 1, endsDeadEnd: 1.2, tile: -0.15 };

/** A random passage out of a room that happens to break cleanly into another room, or into its passage. */
function tunnelFrom(plan: RoomPlan, from: PlanRoom, random: Random): Tunnel | null {
  const found = passageFrom(plan, from, 2 * PASSAGE.longest, PASSAGE.bend / 2, random);
  if (!found) return null;
  const { tiles } = found;
  const hit = tiles.findIndex(({ x, y }) => plan.isOpen(x, y));
  const met = hit > 0 ? indexOf(plan, tiles[hit]) : -1;
  const to = plan.roomAt[met] ?? plan.rooms.find(({ passage }) => passage.includes(met));
  if (!to || to === from || to.isDeadEnd || from.links.includes(to)) return null;
  const last = tiles[hit - 1];
  if (
    !plan.opensCleanly(last, stepped(tiles[hit], last, -1)) ||
    !tiles.slice(1, hit - 1).every((tile) => plan.isInRock(tile))
  )
    return null;
  const indices = tiles.map((tile) => indexOf(plan, tile));
  return { from, to, tiles: indices.slice(0, hit), ends: [2 * indices[0] - indices[1], indices[hit]] };
}

/** Marks the two ways round a loop that the main way runs along. The one with the longer walk is the safe one. */
function markWays({ from, to, tiles }: Tunnel, main: readonly PlanRoom[]): boolean {
  const loop = roomsBetween(from, to);
  const shared = loop.filter((room) => main.includes(room));
  if (shared.length < 2 || loop.length < 4) return false;
  const inner = shared.slice(1, -1);
  const other = loop.filter((room) => !main.includes(room));
  const walk = (rooms: PlanRoom[]): number =>
    rooms.reduce((sum, room) => sum + room.passage.length + Math.sqrt(room.tiles.length), 0);
  const isOtherRich = inner.length === 0 || (other.length > 0 && walk(other) + tiles.length < walk(inner));
  for (const room of inner) room.way = isOtherRich ? 'safe' : 'rich';
  for (const room of other) room.way = isOtherRich ? 'rich' : 'safe';
  return true;
}

/** Digs up to `count` tunnels that close loops, first where that gives the main way a second branch. */
export function digLoops(
  plan: RoomPlan,
  main: readonly PlanRoom[],
  count: number,
  random: Random,
): { loops: number; hasTwoWays: boolean } {
  const tunnels = plan.rooms
    .filter((room) => !room.isDeadEnd)
    .flatMap((room) =>
      Array.from({ length: TRIES_PER_ROOM }, () => tunnelFrom(plan, room, random) ?? []).flat(),
    );
  const rated = new Map(tunnels.map((tunnel) => [tunnel, roomsBetween(tunnel.from, tunnel.to)]));
  let loops = 0;
  let hasTwoWays = false;
  while (loops < count) {
    const best = bestBy(
      rated,
      ([{ from, to, tiles }, rooms]) =>
        MERIT.room * Math.min(6, rooms.length) +
        (hasTwoWays ? 0 : MERIT.roomOnMainWay * rooms.filter((room) => main.includes(room)).length) +
        MERIT.endsDeadEnd * [from, to].filter(({ links }) => links.length === 1).length +
        MERIT.tile * tiles.length +
        random.next(),
    )?.[0];
    if (!best) break;
    const { from, to, tiles, ends } = best;
    for (const other of rated.keys())
      if ([from, to].includes(other.from) && [from, to].includes(other.to)) rated.delete(other);
    const limit = tiles.length + LEAST_SAVING;
    const isNear = stepsFrom(plan, [ends[0]], (index) => plan.cells[index] !== WALL, limit)[ends[1]] >= 0;
    if (isNear) continue;
    plan.dig(tiles);
    const isTooClose = (index: number): boolean =>
      tiles.some((own) => [0, 1, plan.width - 1, plan.width, plan.width + 1].includes(Math.abs(own - index)));
    for (const other of rated.keys()) if (other.tiles.some(isTooClose)) rated.delete(other);
    from.links.push(to);
    to.links.push(from);
    loops++;
    hasTwoWays ||= markWays(best, main);
  }
  return { loops, hasTwoWays };
}
