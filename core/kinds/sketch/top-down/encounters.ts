import { CLIMAX_FORMATIONS, FORMATIONS } from '../../../base/building/formations.ts';
import type { Random } from '../../../base/random.ts';
import type { RoomScale } from './footprints.ts';
import { contentsOf } from './furnishing.ts';
import { digNook } from './nooks.ts';
import { type PlanRoom, type RoomPlan } from './room-plan.ts';
import type { RoomStocker } from './stocking.ts';

/** Of the enemies, the share that is kept for fights on the way, however much treasure there is to guard. */
const FIGHTS_SHARE = { warren: 0.25, rooms: 0.5 };
const TILES_PER_ENEMY = 4;
const LARGEST_GROUP = 3;
const TILES_PER_EXTRA_ENEMY = 25;
const TILES_PER_PRIZE = 3;
const NOOK_LENGTHS = [1, 2, 3, 3, 4, 5];
const PRIZES_PER_HOARD = 4;
const REST_SHARE = 0.34;
const CLIMAX = { share: 0.3, most: 9 };
/** How a key is kept. One that is listed twice is twice as likely. */
const KEEPING = ['doorway', 'inside', 'inside', 'before'] as const;
/** More would stop being a surprise. */
const MOST_ALCOVES = 2;
const RICH_FIGHTS = 2;
const MOST_MISSES = 4;

/** In how many places the prizes lie. Outside a warren, a few heaps are more of a find than one chest in every corner. */
export function hoardCount(prizes: number, { isWarren }: RoomScale): number {
  return isWarren ? prizes : Math.min(prizes, Math.ceil(prizes / PRIZES_PER_HOARD) + 1);
}

/** How many prizes are held back for rooms that would otherwise be bare. */
export function restCount(prizes: number, { isWarren }: RoomScale): number {
  return isWarren ? 0 : Math.floor(REST_SHARE * prizes);
}

/** One prize in each bare room, the smallest first, since a large one can have a landmark. The rest go to other rooms. False if there is no room for it. */
export function placeRests(
  plan: RoomPlan,
  stocker: RoomStocker,
  prizes: readonly number[],
  stores: readonly PlanRoom[],
): boolean {
  const left = [...prizes];
  const bare = plan.rooms
    .filter((room) => contentsOf(plan, room).length === 0)
    .sort((a, b) => a.tiles.length - b.tiles.length);
  const others = plan.rooms.filter(
    (room) =>
      room.parent &&
      !room.isClimax &&
      room.links.length > 1 &&
      !bare.includes(room) &&
      !stores.includes(room),
  );
  for (const room of [...bare, ...others, ...stores, ...plan.rooms.toReversed()])
    if (left.length > 0 && stocker.placePrize(room, left[left.length - 1]) !== undefined) left.pop();
  return left.length === 0;
}

/** Puts the prizes in dead ends and new alcoves, and gives those. Null if there is no room for them all. */
export function placePrizes(
  plan: RoomPlan,
  stocker: RoomStocker,
  prizes: readonly number[],
  stores: readonly PlanRoom[],
  scale: RoomScale,
  random: Random,
): PlanRoom[] | null {
  const left = [...prizes];
  const used: PlanRoom[] = [];
  const store = (room: PlanRoom, count: number): void => {
    for (let k = 0; k < count && left.length > 0; k++)
      if (stocker.placePrize(room, left[left.length - 1]) !== undefined) left.pop();
  };
  for (const room of stores) store(room, 1);

  used.push(...stores);
  const hosts = plan.rooms.filter((room) => room.parent && !room.isDeadEnd && !stores.includes(room));
  for (
    let misses = 0;
    left.length > 0 &&
    misses < MOST_MISSES &&
    (scale.isWarren ||
      used.length < Math.min(hoardCount(prizes.length, scale), stores.length + MOST_ALCOVES));
  ) {
    const alcove = scale.isWarren
      ? digNook(plan, hosts, used, random.pick(NOOK_LENGTHS), random)
      : stocker.digAlcove(hosts, scale);
    if (!alcove) misses++;
    else store(used[used.push(alcove) - 1], Math.min(2, Math.ceil(alcove.tiles.length * random.next())));
  }
  const rich = hosts.filter(({ way }) => way === 'rich');
  if (!scale.isWarren)
    for (const room of [
      ...rich.slice(0, 1),
      ...used,
      ...random.shuffle(hosts.filter(({ way }) => way !== 'safe')),
    ])
      store(
        room,
        Math.min(random.between(2, PRIZES_PER_HOARD + 2), Math.floor(room.tiles.length / TILES_PER_PRIZE)),
      );
  for (const room of [...stores, ...rich]) store(room, Number(room.tiles.length > TILES_PER_PRIZE));
  for (const room of random.shuffle(hosts.filter(({ way }) => way !== 'safe'))) store(room, 1);
  for (const room of [...used, ...hosts]) store(room, room.tiles.length >> 1);
  return left.length === 0 ? used : null;
}

/**
 * Guards what matters most first, then makes the rich way a fight, and puts the rest in groups with a quiet room between
 * any two. The safe way stays empty for as long as there is room elsewhere. False if there is no room for them all.
 */
export function placeEnemies(
  plan: RoomPlan,
  stocker: RoomStocker,
  enemies: readonly number[],
  vital: readonly PlanRoom[],
  stores: readonly PlanRoom[],
  { isWarren }: RoomScale,
  random: Random,
): boolean {
  const left = [...enemies];
  const fights = new Set<PlanRoom>();
  const post = (room: PlanRoom, isBlocked: boolean): boolean => {
    const code = left.at(-1);
    const isPlaced =
      code !== undefined &&
      ((isBlocked && stocker.placeGuard(room, code)) ||
        (room.tiles.length > 2 && stocker.placeEnemy(room, code)));
    if (isPlaced) left.pop();
    return isPlaced;
  };
  const group = (room: PlanRoom, most: number, formations = FORMATIONS): void => {
    const before = left.length;
    const size = Math.min(most, Math.ceil(room.tiles.length / TILES_PER_ENEMY));
    if (isWarren) for (let k = 0; k < size; k++) post(room, true);
    else if (room.tiles.length > 2) stocker.placeFormation(room, left, size, random.pick(formations));
    if (left.length < before) fights.add(room);
  };
  const climax = plan.rooms.find(({ isClimax }) => isClimax);
  if (climax)
    group(climax, Math.min(CLIMAX.most, Math.ceil(CLIMAX.share * enemies.length)), CLIMAX_FORMATIONS);
  const keeping = random.shuffle([...KEEPING]);
  for (const [k, room] of vital.filter(({ isForGoal }) => !isForGoal).entries()) {
    const drawn = isWarren ? 'doorway' : keeping[k % keeping.length];
    const way = drawn === 'before' && !room.parent?.parent ? 'inside' : drawn;
    const size = random.between(2, LARGEST_GROUP);
    if (way === 'doorway' && post(room, true)) fights.add(room);
    if (way === 'inside') group(room, size);
    if (way === 'before' && room.parent?.parent && !fights.has(room.parent)) group(room.parent, size);
  }
  const rich = plan.rooms.filter(({ way }) => way === 'rich');
  const gate = rich.find(({ parent }) => parent?.way !== 'safe');
  if (gate && isWarren && post(gate, true)) fights.add(gate);
  const reserve = Math.floor((isWarren ? FIGHTS_SHARE.warren : FIGHTS_SHARE.rooms) * enemies.length);
  for (const room of stores) if (left.length > reserve && (isWarren || random.chance(0.7))) post(room, true);

  // A safe way through half of the map would leave that half empty.
  const isSafeWayShort =
    3 * plan.rooms.filter(({ way }) => way === 'safe').length <= plan.rooms.length || isWarren;
  const through = random.shuffle(
    plan.rooms.filter(
      (room) => room.parent && (room.way !== 'safe' || !isSafeWayShort) && room.links.length > 1,
    ),
  );
  const bySize = through.toSorted((a, b) => b.tiles.length - a.tiles.length);

  for (const room of rich.slice(0, RICH_FIGHTS))
    if (isWarren || !fights.has(room)) group(room, isWarren ? 1 : LARGEST_GROUP - 1);
  for (const room of bySize)
    if (!fights.has(room) && !room.links.some((next) => fights.has(next) && next.links.length > 1))
      group(
        room,
        isWarren
          ? 1
          : random.between(2, LARGEST_GROUP + Math.floor(room.tiles.length / TILES_PER_EXTRA_ENEMY)),
      );
  for (const room of isWarren ? [...through, ...fights] : bySize)
    if (isWarren || !fights.has(room)) group(room, isWarren ? 1 : LARGEST_GROUP + 1);
  for (const room of isWarren ? [] : bySize) group(room, LARGEST_GROUP + 1);
  for (const room of plan.rooms) group(room, Infinity);
  return left.length === 0;
}
