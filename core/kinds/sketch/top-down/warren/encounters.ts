import type { Random } from '../../../../base/random.ts';
import { digNook } from './nooks.ts';
import type { PlanRoom, RoomPlan } from './room-plan.ts';
import type { RoomStocker } from './stocking.ts';

/** Of the enemies, the share that is kept for fights on the way, however much treasure there is to guard. */
const FIGHTS_SHARE = 0.25;
const TILES_PER_ENEMY = 4;
const TILES_PER_PRIZE = 3;
const NOOK_LENGTHS = [1, 2, 3, 3, 4, 5];
const RICH_FIGHTS = 2;
const MOST_MISSES = 4;

/** Puts the prizes in dead ends and new nooks, and gives those. Null if there is no room for them all. */
export function placePrizes(
  plan: RoomPlan,
  stocker: RoomStocker,
  prizes: readonly number[],
  stores: readonly PlanRoom[],
  random: Random,
): PlanRoom[] | null {
  const left = [...prizes];
  const store = (room: PlanRoom, count: number): void => {
    for (let k = 0; k < count && left.length > 0; k++)
      if (stocker.placePrize(room, left[left.length - 1]) !== undefined) left.pop();
  };
  for (const room of stores) store(room, 1);

  const used = [...stores];
  const hosts = plan.rooms.filter((room) => room.parent && !room.isDeadEnd && !stores.includes(room));
  for (let misses = 0; left.length > 0 && misses < MOST_MISSES;) {
    const nook = digNook(plan, hosts, used, random.pick(NOOK_LENGTHS), random);
    if (!nook) misses++;
    else store(used[used.push(nook) - 1], Math.min(2, Math.ceil(nook.tiles.length * random.next())));
  }
  const rich = hosts.filter(({ way }) => way === 'rich');
  for (const room of [...stores, ...rich]) store(room, Number(room.tiles.length > TILES_PER_PRIZE));
  for (const room of random.shuffle(hosts.filter(({ way }) => way !== 'safe'))) store(room, 1);
  for (const room of [...used, ...hosts]) store(room, room.tiles.length >> 1);
  return left.length === 0 ? used : null;
}

/**
 * Guards the goal and the treasure, then makes the rich way a fight, and puts the rest with a quiet room between any
 * two. The safe way stays empty for as long as there is room elsewhere. False if there is no room for them all.
 */
export function placeEnemies(
  plan: RoomPlan,
  stocker: RoomStocker,
  enemies: readonly number[],
  goal: PlanRoom,
  stores: readonly PlanRoom[],
  random: Random,
): boolean {
  const left = [...enemies];
  const fights = new Set<PlanRoom>();
  const post = (room: PlanRoom): boolean => {
    const code = left.at(-1);
    const isPlaced =
      code !== undefined &&
      (stocker.placeGuard(room, code) || (room.tiles.length > 2 && stocker.placeEnemy(room, code)));
    if (isPlaced) left.pop();
    return isPlaced;
  };
  const fight = (room: PlanRoom): void => {
    if (post(room)) fights.add(room);
  };
  fight(goal);
  const rich = plan.rooms.filter(({ way }) => way === 'rich');
  const gate = rich.find(({ parent }) => parent?.way !== 'safe');
  if (gate) fight(gate);
  for (const room of stores) if (left.length > Math.floor(FIGHTS_SHARE * enemies.length)) post(room);

  const through = random.shuffle(
    plan.rooms.filter((room) => room.parent && room.way !== 'safe' && room.links.length > 1),
  );
  rich.slice(0, RICH_FIGHTS).forEach(fight);
  for (const room of through.toSorted((a, b) => b.tiles.length - a.tiles.length))
    if (!fights.has(room) && !room.links.some((next) => fights.has(next) && next.links.length > 1))
      fight(room);
  [...through, ...fights].forEach(fight);
  for (const room of plan.rooms) for (let k = 0; k < room.tiles.length / TILES_PER_ENEMY; k++) post(room);
  return left.length === 0;
}
