import { bestBy } from '../../../../base/best.ts';
import type { Random } from '../../../../base/random.ts';
import { beyond } from '../plans/doorways.ts';
import type { Room } from '../plans/site.ts';
import type { PuzzleBrief } from '../puzzle/brief.ts';
import { roomsTo, type Route, type Walks } from '../puzzle/route.ts';
import type { Fork } from '../puzzle/tour.ts';

export interface Stocking extends PuzzleBrief {
  readonly route: Route;
  /** By room: how often the shortest play passes through it. */
  readonly visits: Uint8Array;
  readonly fork?: Fork;
  /** In steps from the start: where no enemy stands. */
  readonly quiet: number;
  /** Whether the rules allow walls and gaps of one tile. */
  readonly allowsSlits: boolean;
  /** The codes of the doors that there are enough tiles of to make them wide. */
  readonly wideDoors: readonly number[];
}

/** The larger `opening` is, the fewer rooms get any. A room is full at one for `tilesForEach`, while others have space. */
const HEAPS = { opening: 2, tilesForEach: 3.5 };
const SINGLES = { opening: 0.1, tilesForEach: 6 };
const FIGHTS = { opening: 0.65, tilesForEach: 6 };
/** A heap or a fight seldom grows past this. */
const LARGEST_GROUP = 6;
const VAULT_CLAIM = 4;
const RICH_CLAIM = 1.8;
const LEAST_CLAIM = 0.5;
/** In tiles: the end of a passage that needs a treasure to be worth the walk. */
const LEAST_BLIND_END = 3;

/** Shares out `total` by room id, in proportion to the claims. The rooms that come `first` get one each before that. */
function shared(
  total: number,
  all: readonly Room[],
  first: readonly Room[],
  claims: ReadonlyMap<Room, number>,
  { opening, tilesForEach }: typeof HEAPS,
  isWorthless = (_left: number, _claim: number): boolean => false,
): Uint16Array {
  const counts = new Uint16Array(all.length);
  const served = [...new Set(first)].slice(0, total);
  for (const { id } of served) counts[id]++;
  for (let left = total - served.length; left > 0; left--) {
    const next = bestBy(claims, ([{ id, tiles }, claim]) =>
      tilesForEach * (counts[id] + 1) > tiles.length
        ? -counts[id] / tiles.length
        : claim /
          (counts[id] > 0 ? counts[id] + 0.7 : opening) /
          (counts[id] < LARGEST_GROUP + tiles.length / 60 ? 1 : 3),
    );
    if (!next || isWorthless(left, next[1])) break;
    counts[next[0].id]++;
  }
  return counts;
}

/** Every side room is paid for, and more the farther it lies from the way. So are rooms on a way that need not be taken. */
export function sharePrizes(
  { route, visits, stock, fork }: Stocking,
  rooms: readonly Room[],
  marked: ReadonlySet<Room>,
  walks: Walks,
  random: Random,
): Uint16Array {
  const sides = route.sideRooms().filter((room) => !marked.has(room));
  // Treasure that would only lie about on the way is left out, as far as the counts allow.
  const surplus = stock.surplus.filter((code) => stock.prizes.includes(code)).length;
  const farthest = rooms.reduce((most, { id }) => Math.max(most, walks.steps[id]), 1);
  const claims = new Map<Room, number>();
  for (const room of rooms) {
    const detour = roomsTo(walks, room).findIndex(({ id }) => visits[id] > 0);
    const isSide = sides.includes(room);
    const claim = isSide
      ? 1 + 0.7 * Math.min(4, detour)
      : room.kind === 'passage'
        ? 0.1
        : marked.has(room)
          ? 0.3 * Math.min(1, room.tiles.length / 80)
          : detour > 0
            ? 1.5
            : 0.4;
    const progress = 0.6 + (0.7 * walks.steps[room.id]) / farthest;
    if (room !== route.start)
      claims.set(room, route.vaults.includes(room) ? VAULT_CLAIM : claim * progress * (0.5 + random.next()));
  }
  for (const room of fork?.safe ?? []) claims.delete(room);
  for (const room of fork?.rich ?? []) if (room.kind !== 'passage') claims.set(room, RICH_CLAIM);
  return shared(
    stock.prizes.length,
    route.rooms,
    [...route.vaults, ...sides, ...rooms.filter((room) => route.blindPartOf(room) >= LEAST_BLIND_END)],
    claims,
    HEAPS,
    (left, claim) => left <= surplus && claim < LEAST_CLAIM,
  );
}

/** Keys are guarded first, then the last fight and the treasure. Other fights have a quiet room between them. */
export function shareEnemies(
  { route, visits, stock, fork }: Stocking,
  rooms: readonly Room[],

  prizes: Uint16Array,
  random: Random,
): Uint16Array {
  const climax = route.goal;
  const keyRooms = route.keys.map(({ room }) => room);
  const hoards = rooms
    .filter((room) => prizes[room.id] > 1 && !route.vaults.includes(room))
    .sort((a, b) => prizes[b.id] - prizes[a.id]);
  const usual = rooms.reduce((sum, { tiles }) => sum + tiles.length, 0) / rooms.length;
  const claims = new Map<Room, number>([[climax, 2.4 + Math.min(3.5, stock.enemies.length / 8)]]);
  for (const room of keyRooms)
    claims.set(room, (route.zoneOf[room.id] > 0 ? 2 : 0.9) + stock.enemies.length / 40);
  const others = random.shuffle(rooms.filter((room) => !claims.has(room)));
  for (const room of others.sort((a, b) => visits[b.id] - visits[a.id])) {
    const isBesideFight = route.ways[room.id].some((way) => (claims.get(beyond(way, room)) ?? 0) > 1.2);
    const size = Math.sqrt(room.tiles.length / usual);
    let claim = (isBesideFight ? 0.8 : 1.4) * size * (0.8 + 0.15 * route.zoneOf[room.id]);
    if (room.kind === 'passage') claim *= 0.7;
    // Danger off the way must pay, and a vault's door is guard enough.
    if (visits[room.id] === 0)
      claim = prizes[room.id] > 0 ? 0.6 + 0.2 * Math.min(5, prizes[room.id]) : 0.8 * claim;
    else if (prizes[room.id] > 0) claim += 0.5;
    if (route.vaults.includes(room)) claim /= 2;
    claims.set(room, room === route.start ? 0 : claim);
  }
  for (const room of fork?.safe ?? []) claims.delete(room);
  for (const room of fork?.rich ?? []) claims.set(room, Math.max(claims.get(room) ?? 0, RICH_CLAIM));
  return shared(
    stock.enemies.length,
    route.rooms,
    [...keyRooms, climax, ...hoards.slice(0, stock.enemies.length / 3)],
    claims,
    FIGHTS,
  );
}

/** Potions lie one by one, in the quiet rooms beside the hardest fights. */
export function shareCures(
  { route, stock }: Stocking,
  rooms: readonly Room[],
  enemies: Uint16Array,
  random: Random,
): Uint16Array {
  const claims = rooms.map((room): [Room, number] => {
    const hardest = Math.max(...route.ways[room.id].map((way) => enemies[beyond(way, room).id]));
    const isFit = room !== route.start && room !== route.goal;
    return [room, Number(isFit) * ((1 + hardest) / (1 + enemies[room.id]) + random.next())];
  });
  return shared(stock.cures.length, route.rooms, [], new Map(claims), SINGLES);
}
