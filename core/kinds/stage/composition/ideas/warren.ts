import { shareFor } from '../motifs/challenge.ts';
import { stand } from '../motifs/motif.ts';
import { coinRow, hoard } from '../piece/coins.ts';
import type { Piece } from '../piece/piece.ts';
import { perilFor, type Idea, type Means, type Turn } from './idea.ts';

// A mass of rock or brick with rooms cut into it. Its bays have floors at different heights, with shafts between them.

interface Design {
  readonly shaft: number;
  /** The rows from one floor to the next. */
  readonly pitch: number;
  /** What a room's width and the thickness of its floor are drawn from. */
  readonly widths: readonly number[];
  readonly floors: readonly number[];
  /** The share of the rooms off the way that are cut, and the chance that one gets a second way in. */
  readonly fullness: number;
  readonly openness: number;
}

interface Room {
  readonly bay: number;
  readonly x: number;
  readonly width: number;
  readonly floor: number;
  readonly headroom: number;
}

/** All the rooms that there is space for. The first bay and the last have only the way in and the way out. */
function roomsOf(piece: Piece, design: Design, columns: number): Room[] {
  const { random, level, ceiling, passage } = piece;
  const rooms: Room[] = [{ bay: 0, x: piece.x, width: 2, floor: 0, headroom: passage + 2 }];
  const end = piece.x + columns;
  let x = piece.x + 2 + design.shaft;
  let bay = 1;
  for (; x + 5 + design.shaft <= end || bay < 3; bay++) {
    const width = Math.max(3, Math.min(end - x - design.shaft - 2, piece.about(random.pick(design.widths))));
    // Each bay's floors lie half a storey above those of the last, so that every room is a small jump from four others.
    for (
      let floor = (bay % 2) * ((design.pitch + random.below(2)) >> 1) - level;
      floor + passage + 1 < ceiling && floor <= piece.room + 1;
      floor += design.pitch
    ) {
      const headroom = Math.min(
        Math.max(passage + 1, design.pitch - random.pick(design.floors)),
        ceiling - floor - 1,
      );
      if (floor >= -2 * design.pitch) rooms.push({ bay, x, width, floor, headroom });
    }
    x += width + design.shaft;
  }
  const exits = rooms.filter((room) => room.bay === bay - 1);
  const { floor } = random.pick(exits.filter((room, k) => k === 0 || room.floor < piece.room - 2));
  return [...rooms, { bay, x, width: 2, floor, headroom: Math.min(passage + 2, ceiling - floor - 1) }];
}

function neighboursOf({ profile }: Piece, rooms: readonly Room[], room: Room): Room[] {
  const climb = Math.max(Math.min(3, profile.height), profile.height - 1);
  return rooms.filter(
    ({ bay, floor }) => Math.abs(bay - room.bay) === 1 && Math.abs(floor - room.floor) <= climb,
  );
}

/** A winding way from the last of `way` to the last room. No room in `tried` is entered again. */
function wayOn(piece: Piece, rooms: readonly Room[], way: Room[], tried: Set<Room>): Room[] | undefined {
  const here = way[way.length - 1];
  if (here === rooms.at(-1)) return way;
  tried.add(here);
  for (const next of piece.random.shuffle(neighboursOf(piece, rooms, here))) {
    const found = !tried.has(next) && wayOn(piece, rooms, [...way, next], tried);
    if (found) return found;
  }
  return undefined;
}

function join(piece: Piece, one: Room, other: Room): void {
  const [left, right] = one.bay < other.bay ? [one, other] : [other, one];
  const top = Math.max(...[one, other].map(({ floor, headroom }) => floor + headroom));
  piece.carve(left.x + left.width, right.x - left.x - left.width, Math.min(one.floor, other.floor) + 1, top);
}

/** A room on the way has a pit or a guard, and one beside it a few coins. */
function furnish(piece: Piece, { x, width, floor }: Room, isOnWay: boolean, turn: Turn): void {
  const { coins, pack } = piece.manner;
  const gap = Math.min(width - 2, piece.across(shareFor(piece, turn) - 0.15));
  if (
    piece.level + floor < piece.passage + 2 &&
    gap > 1 &&
    piece.chance(0.5) &&
    perilFor(piece, turn, 'hole')
  )
    piece.openHole(x + ((width - gap) >> 1), gap, floor);
  else if (width > 3 && piece.chance(isOnWay ? 0.6 + 0.4 * turn.stakes : 0.45))
    piece.guard(x, width, piece.enemiesFor(Math.min(2, pack.size)), floor);
  else if (width > 3 && piece.chance(coins.hints + (isOnWay ? -0.2 : 0.3)))
    coinRow(piece, x + 1, width - 2, floor + Math.min(1, coins.lift));
}

function layWarren(piece: Piece, design: Design, turn: Turn): void {
  const rooms = roomsOf(piece, design, turn.columns);
  const way = wayOn(piece, rooms, [rooms[0]], new Set());
  if (!way) return;
  const exit = way[way.length - 1];
  const width = exit.x + exit.width - piece.x;
  const foot = piece.material === 'brick' ? -piece.level : 0;
  piece.wall(piece.walk(width, foot), width, foot, piece.ceiling);
  const cut = [...way];
  const doors = way.slice(1).map((room, k) => [way[k], room]);
  while (cut.length - way.length < design.fullness * (rooms.length - way.length)) {
    const onward = cut.flatMap((from) =>
      neighboursOf(piece, rooms, from).flatMap((to) => (cut.includes(to) ? [] : [[from, to]])),
    );
    if (onward.length === 0) break;
    const door = piece.random.pick(piece.chance(0.6) ? onward.slice(-2) : onward);
    doors.push(door);
    cut.push(door[1]);
  }
  const doorsOf = (room: Room): Room[][] => doors.filter((door) => door.includes(room));
  for (const room of cut.slice(way.length)) {
    const [other] = neighboursOf(piece, cut, room).filter((one) =>
      doorsOf(room).every((door) => !door.includes(one)),
    );
    if (other && piece.chance(design.openness)) doors.push([room, other]);
  }
  // A room with both its doors on one side is only a landing in a shaft, unless it has something to fetch.
  const isDeadEnd = (room: Room): boolean =>
    new Set(
      doorsOf(room)
        .flat()
        .map(({ bay }) => bay),
    ).size < 3;
  const vaults = cut
    .slice(way.length)
    .filter(isDeadEnd)
    .slice(turn.stakes > 0.2 ? -3 : -1);
  // Any other dead end would lead to nothing, and stays rock.
  for (const room of cut.slice(way.length).toReversed()) {
    if (doorsOf(room).length > 1 || vaults.includes(room)) continue;
    cut.splice(cut.indexOf(room), 1);
    doors.splice(doors.indexOf(doorsOf(room)[0]), 1);
  }
  for (const room of cut) piece.carve(room.x, room.width, room.floor + 1, room.floor + room.headroom);
  for (const [one, other] of doors) join(piece, one, other);
  for (const room of cut.filter((one) => one !== way[0] && one !== exit)) {
    const { coins } = piece.manner;
    const length = Math.min(coins.width + 1, room.width - 2);
    const isFar = doorsOf(room)
      .flat()
      .some(({ bay }) => bay < room.bay);
    if (!isDeadEnd(room)) furnish(piece, room, way.includes(room), turn);
    else if (way.includes(room) || !vaults.includes(room))
      piece.guard(room.x, room.width, piece.enemiesFor(1), room.floor);
    else
      hoard(
        piece,
        isFar ? room.x + room.width - length - 1 : room.x + 1,
        length,
        room.floor,
        Math.min(Math.max(coins.rows, 5 - length), room.headroom - 1),
      );
  }
  piece.level += exit.floor;
}

export function inventWarren({ random, manner, profile }: Means): Idea {
  const { narrow, broad, material } = manner;
  const low = profile.bodyHeight + 2;
  const design: Design = {
    shaft: random.between(2, 3),
    widths: [narrow + 2, broad, broad + random.between(0, 6)],
    pitch: low + random.between(2, 3),
    floors: material === 'rock' ? [1, 2, 2, 3] : [2],
    fullness: random.pick([0.6, 0.75, 0.9]),
    openness: random.pick([0, 0.3, 0.6]),
  };
  return {
    motif: [{ ...stand({ ...manner.ground, material, run: 0 }, broad, manner.storey), accent: 'cellar' }],
    lay(piece, turn) {
      const { guest, columns } = turn;
      const share = Math.round(0.3 * columns);
      guest?.lay(piece, { ...turn, guest: undefined, columns: share });
      layWarren(piece, design, guest ? { ...turn, columns: columns - share } : turn);
    },
  };
}
