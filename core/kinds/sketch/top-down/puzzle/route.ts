import type { Point } from '../../../../base/grid/grid.ts';
import { beyond, type Doorway } from '../plans/doorways.ts';
import type { Room } from '../plans/site.ts';

/** The shortest walks from one place. All are by room id. */
export interface Walks {
  /** To the doorway by which a room is entered. Infinity where there is no way. */
  readonly steps: Float64Array;
  readonly via: (Doorway | undefined)[];
  /** Where the room is entered. */
  readonly entries: Point[];
}

/** The door into a zone, and the room before it. */
export interface Gate {
  readonly doorway: Doorway;
  readonly before: Room;
}

function gapBetween(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

/** How the rooms of a plan are joined, and what each is for. */
export class Route {
  readonly rooms: readonly Room[];
  readonly start: Room;
  readonly goal: Room;
  /** By room: its zone of the quest, or -1 if it is left as rock. */
  readonly zoneOf: Int8Array;
  /** By room: the doorways that can be passed both ways, doors included. */
  readonly ways: Doorway[][];
  /** By zone. The first has none. */
  readonly gates: Gate[] = [];
  /** The code of each door and one-way tile. */
  readonly fittings = new Map<Doorway, number>();
  readonly shortCuts: { doorway: Doorway; from: Room; saving: number }[] = [];
  readonly keys: { room: Room; code: number }[] = [];
  readonly vaults: Room[] = [];

  constructor(rooms: readonly Room[], start: Room, goal: Room) {
    this.rooms = rooms;
    this.start = start;
    this.goal = goal;
    this.zoneOf = new Int8Array(rooms.length).fill(-1);
    this.ways = rooms.map(() => []);
  }

  open(doorway: Doorway): void {
    this.ways[doorway.from.id].push(doorway);
    this.ways[doorway.to.id].push(doorway);
  }

  isOpen(doorway: Doorway): boolean {
    return this.ways[doorway.from.id].includes(doorway);
  }

  /** Only for a dead end. */
  fillIn(room: Room): void {
    for (const doorway of this.ways[room.id].splice(0)) {
      const ways = this.ways[beyond(doorway, room).id];
      ways.splice(ways.indexOf(doorway), 1);
    }
    this.zoneOf[room.id] = -1;
  }

  /** In tiles: of all the rooms that are not left as rock, or of some. */
  areaOf(isCounted = (room: Room): boolean => this.zoneOf[room.id] >= 0): number {
    return this.rooms.reduce((sum, room) => sum + (isCounted(room) ? room.tiles.length : 0), 0);
  }

  hasKey(room: Room): boolean {
    return this.keys.some((key) => key.room === room);
  }

  /** Whether the quest needs what is in it. */
  isVital(room: Room): boolean {
    return room === this.start || room === this.goal || this.hasKey(room);
  }

  /** The dead ends that only treasure can make worth the walk. */
  sideRooms(): Room[] {
    return this.rooms.filter(
      (room) =>
        this.ways[room.id].length === 1 &&
        !this.isVital(room) &&
        !this.shortCuts.some(({ doorway }) => doorway.from === room || doorway.to === room),
    );
  }

  /** Roughly how many tiles of a passage lie beyond its last doorways. */
  blindPartOf({ id, kind, isJoined, box, tiles }: Room): number {
    if (kind !== 'passage' || isJoined || this.ways[id].length === 0) return 0;
    const places = this.ways[id].map(({ at }) => at);
    const spread = (along: 'x' | 'y'): number =>
      Math.max(...places.map((at) => at[along])) - Math.min(...places.map((at) => at[along]));
    const length = box.width + box.height;
    const breadth = Math.min(box.width, box.height, 3);
    return tiles.length * Math.max(0, 1 - (spread('x') + spread('y') + breadth + 3) / length);
  }

  /** Without short cuts, and through the zones up to `lastZone`. */
  walksFrom(room: Room, at: Point, lastZone = Infinity): Walks {
    const steps = new Float64Array(this.rooms.length).fill(Infinity);
    const walks: Walks = { steps, via: [], entries: [] };
    steps[room.id] = 0;
    walks.entries[room.id] = at;
    const queue = [room];
    for (const here of queue)
      for (const doorway of this.ways[here.id]) {
        const next = beyond(doorway, here);
        const walk = steps[here.id] + gapBetween(walks.entries[here.id], doorway.at);
        if (walk >= steps[next.id] || this.zoneOf[next.id] > lastZone) continue;
        steps[next.id] = walk;
        walks.via[next.id] = doorway;
        walks.entries[next.id] = doorway.at;
        queue.push(next);
      }
    return walks;
  }
}

export function stepsTo({ steps, entries }: Walks, room: Room, at = room.middle): number {
  return steps[room.id] === Infinity ? Infinity : steps[room.id] + gapBetween(entries[room.id], at);
}

/** The rooms on the walk to a room, from that room backwards. */
export function roomsTo({ via }: Walks, room: Room): Room[] {
  const rooms = [room];
  for (let doorway = via[room.id]; doorway; doorway = via[room.id])
    rooms.push((room = beyond(doorway, room)));
  return rooms;
}
