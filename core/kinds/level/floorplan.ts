import type { Furnishing } from '../kit/furnishing.ts';
import { directionBetween, minus, opposite, STEP_X, STEP_Z, type Box, type Cell } from '../kit/space.ts';
import type { MarkerType } from '../kit/volume.ts';
import type { Walkways } from '../kit/walkways.ts';
import { rulesOf, type Rules } from '../mission/play.ts';
import type { Door, Level, ObjectType } from './level.ts';
import { entriesOf } from './ways.ts';

/** What stands in a doorway until the player first passes it. */
export type Gate = 'open' | 'lock' | 'breakable' | 'portcullis';

export interface FloorplanDoor extends Omit<Door, 'rooms'> {
  /** Indices into the level's rooms. */
  readonly rooms: readonly [number, number];
  /** From the first cell to the second. */
  readonly direction: number;
  /** The task at each end of the way that the door is on, corridors followed. -1 where they lead to none. */
  readonly ends: readonly [number, number];
  readonly gate: Gate;
  /** The tasks, by index, whose own doorway this is and which may be entered by it. */
  readonly guards: readonly number[];
}

export type WalkableCells = Pick<Walkways, 'cells' | 'next' | 'rise' | 'numberOf' | 'route'>;

export interface LevelGeometry {
  readonly box: Box;
  /** By cell of the box, lowest storey and northern row first: the index of the room that takes it up, or -1. */
  readonly owners: Int32Array;
  readonly walkways: WalkableCells;
  /** The type of the marker by which a room's door leads from one cell to the next. */
  readonly markerType?: (room: number, from: Cell, to: Cell) => MarkerType | undefined;
}

/** The cells of a door on the side of one of its rooms. */
export function doorCells(
  { cells, direction, width = 1 }: Pick<FloorplanDoor, 'cells' | 'direction' | 'width'>,
  end: number,
): Cell[] {
  const [x, y, z] = cells[end];
  const across = Math.abs(STEP_Z[direction]);
  const down = Math.abs(STEP_X[direction]);
  return Array.from({ length: width }, (_, along) => [x + along * across, y, z + along * down]);
}

export function nearestToMiddle(candidates: readonly Cell[], floor: readonly Cell[]): Cell | undefined {
  const [x, z] = [0, 2].map((axis) => floor.reduce((sum, cell) => sum + cell[axis], 0) / floor.length);
  const away = (cell: Cell): number => (cell[0] - x) ** 2 + (cell[2] - z) ** 2;
  return candidates.reduce((best, cell) => (away(cell) < away(best) ? cell : best), candidates[0]);
}

/** A level put together, be it of volumes or of tile rooms: whose each cell is, where one can walk, and what each door holds. */
export abstract class Floorplan {
  readonly box: Box;
  readonly owners: Int32Array;
  readonly walkways: WalkableCells;
  readonly rules: Rules;
  /** By room: its task's index in the mission, or -1 for a corridor piece. */
  readonly tasks: readonly number[];
  readonly roomIndex: ReadonlyMap<string, number>;
  /** In the order of the level's doors. */
  readonly doors: readonly FloorplanDoor[];
  /** By room: the indices of its doors. */
  readonly doorsOf: readonly number[][];
  readonly #joined: readonly (readonly [number, number])[];
  readonly #doorAt = new Map<number, number>();

  constructor(level: Level, { box, owners, walkways, markerType }: LevelGeometry) {
    this.box = box;
    this.owners = owners;
    this.walkways = walkways;
    this.rules = rulesOf(level.mission);
    this.tasks = level.rooms.map(({ node }) => (node === null ? -1 : (this.rules.index.get(node) ?? -1)));
    this.roomIndex = new Map(level.rooms.map(({ id }, index) => [id, index]));
    this.#joined = level.doors.map(({ rooms: [a, b] }) => [
      this.roomIndex.get(a) ?? 0,
      this.roomIndex.get(b) ?? 0,
    ]);
    this.doorsOf = level.rooms.map(() => []);
    this.#joined.forEach((rooms, door) => rooms.forEach((room) => this.doorsOf[room].push(door)));
    this.doors = level.doors.map((stored, door) => {
      const { cells } = stored;
      const rooms = this.#joined[door];
      const ends = [this.#taskBeyond(rooms[1], door), this.#taskBeyond(rooms[0], door)] as const;
      const guards = ends.filter(
        (task, end) =>
          this.tasks[rooms[end]] >= 0 &&
          task !== this.rules.start &&
          task !== ends[1 - end] &&
          entriesOf(this.rules, task).includes(ends[1 - end]),
      );
      const types = rooms.map((room, end) => markerType?.(room, cells[end], cells[1 - end]));
      const gate = this.#gateOf(types, ends, guards);
      return { ...stored, rooms, direction: directionBetween(...cells), ends, guards, gate };
    });
    this.doors.forEach((door, index) => this.#noteSteps(door, index));
  }

  /** The cells of a room that can be walked on. */
  abstract cellsOf(room: number): Cell[];
  /** Those on which an object may stand. */
  abstract freeCellsOf(room: number): Cell[];
  /** Why nothing may stand on a cell that can be walked on, as a sentence. */
  abstract whyNotFree(cell: Cell): string;
  /** Where the object that marks a room's task belongs, among the free cells for which `isEmpty` holds. */
  abstract markSpot(room: number, type: ObjectType, isEmpty: (cell: Cell) => boolean): Cell | undefined;
  /** The cell of a room's volume or tile room, as it was drawn, that a cell of the level is. */
  abstract toDrawn(room: number, cell: Cell): Cell;
  /** The volume or tile room that a room is built from. */
  abstract sourceOf(room: number): {
    readonly id?: string;
    readonly name: string;
    readonly furnishing: Furnishing;
  };
  /** Whether a cell of a room is only there to be seen, so that no way need lead to it. */
  abstract isScenery(room: number, cell: Cell): boolean;
  /** The pairs of rooms that share a cell. */
  abstract overlaps(): [number, number][];

  /** The index of the room that takes up a cell, or -1. */
  roomAt(cell: Cell): number {
    const { at, width, height, depth } = this.box;
    const [x, y, z] = minus(cell, at);
    const isInside = x >= 0 && y >= 0 && z >= 0 && x < width && y < height && z < depth;
    return isInside ? this.owners[(y * depth + z) * width + x] : -1;
  }

  /** The index of the door that a step passes, or -1. `cell` is a number of the walkways. */
  doorAt(cell: number, direction: number): number {
    return this.#doorAt.get(4 * cell + direction) ?? -1;
  }

  /** The rooms entered and the doors passed from a room, through one of its doors, until a task's room. */
  corridorFrom(room: number, door: number): { rooms: number[]; doors: number[] } {
    const rooms: number[] = [];
    const doors: number[] = [];
    for (let here = room, next = door; doors.length <= this.#joined.length;) {
      here = this.#joined[next][this.#joined[next][0] === here ? 1 : 0];
      rooms.push(here);
      doors.push(next);
      if (this.tasks[here] >= 0 || this.doorsOf[here].length !== 2) break;
      next = this.doorsOf[here][this.doorsOf[here][0] === next ? 1 : 0];
    }
    return { rooms, doors };
  }

  #taskBeyond(room: number, door: number): number {
    return this.tasks[this.corridorFrom(room, door).rooms.at(-1) ?? room];
  }

  #noteSteps(door: FloorplanDoor, index: number): void {
    const { walkways } = this;
    for (const end of [0, 1]) {
      const out = end === 0 ? door.direction : opposite(door.direction);
      if (!door.jump) {
        for (const cell of doorCells(door, end)) this.#doorAt.set(4 * walkways.numberOf(cell) + out, index);
        continue;
      }
      const twin = walkways.numberOf(door.cells[1 - end]);
      const [x, y, z] = door.cells[end];
      STEP_X.forEach((dx, direction) => {
        for (const from of [door.cells[end], [x - dx, y, z - STEP_Z[direction]] as const]) {
          const step = 4 * walkways.numberOf(from) + direction;
          if (walkways.next[step] === twin) this.#doorAt.set(step, index);
        }
      });
    }
  }

  #gateOf(
    types: readonly (MarkerType | undefined)[],
    ends: readonly number[],
    guards: readonly number[],
  ): Gate {
    if (ends[0] === ends[1]) return 'open';
    const guarded = guards.map((task) => this.rules.tasks[task]);
    if (types.includes('breakable')) return 'breakable';
    if (guarded.some(({ requires }) => requires.length > 0)) return 'lock';
    const waits = guarded.some(
      ({ strong, weak, inhibit }) => strong.length > (weak.length > 0 ? 0 : 1) || inhibit.length > 0,
    );
    // Where the far side can be reached by another way, a way that leads only one way must hold.
    const oneWay =
      guards.length === 1 &&
      guarded[0].weak.some((source) => !ends.includes(source) && !guarded[0].out.weak.includes(source));
    return waits || oneWay || types.includes('lock') ? 'portcullis' : 'open';
  }
}

function isSameBuilding(a: Level, b: Level): boolean {
  const fields = ['id', 'node', 'volume', 'at', 'turns', 'mirrored'] as const;
  const parts = ['mission', 'volumes', 'tiles', 'plugs'] as const;
  return (
    parts.every((part) => a[part] === b[part]) &&
    (a.rooms === b.rooms ||
      (a.rooms.length === b.rooms.length &&
        a.rooms.every((room, index) => fields.every((field) => room[field] === b.rooms[index][field]))))
  );
}

/** Levels are never changed in place, so what `make` gives is kept for as long as only objects, pins and furnishing change. */
export function perBuilding<Some extends Level, Made>(make: (level: Some) => Made): (level: Some) => Made {
  const cache = new WeakMap<Level['doors'], { level: Level; made: Made }>();
  return (level) => {
    const known = cache.get(level.doors);
    const made = known && isSameBuilding(known.level, level) ? known.made : make(level);
    if (known?.level !== level) cache.set(level.doors, { level, made });
    return made;
  };
}
