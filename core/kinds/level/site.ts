import { SLOT, VoxelPlan } from '../kit/plan.ts';
import { boxOf, type Doorway, type Placed } from '../kit/shape.ts';
import {
  directionBetween,
  DIRECTIONS,
  minus,
  plus,
  sameCell,
  stepped,
  turnedCell,
  type Box,
  type Cell,
} from '../kit/space.ts';
import { Walkways } from '../kit/walkways.ts';
import { rulesOf, type Rules } from '../mission/play.ts';
import { placer, type Level, type Room } from './level.ts';
import { entriesOf } from './ways.ts';

/** What stands in a doorway until the player first passes it. */
export type Gate = 'open' | 'lock' | 'breakable' | 'portcullis';

export interface SiteDoor {
  /** Indices into the level's rooms. */
  readonly rooms: readonly [number, number];
  readonly cells: readonly [Cell, Cell];
  /** From the first cell to the second. */
  readonly direction: number;
  /** The task at each end of the way that the door is on, corridors followed. -1 where they lead to none. */
  readonly ends: readonly [number, number];
  readonly gate: Gate;
  /** The tasks, by index, whose own doorway this is and which may be entered by it. */
  readonly guards: readonly number[];
}

/** Voxels put together, and whose each is. It is all that drawing needs. */
export interface Building {
  /** The plan's place among the level's cells. */
  readonly box: Box;
  readonly plan: VoxelPlan;
  /** By `plan.voxelIndex`: the index of the room that takes it up, or -1. A plug belongs to its room. */
  readonly owners: Int32Array;
  readonly rooms: readonly Placed[];
}

/** The cell of a level that a cell of a room's shape becomes. */
export function toLevel({ pose, at }: Placed, cell: Cell): Cell {
  return plus(turnedCell(cell, pose.shape.plan, pose.turns), at);
}

export function toShape({ pose, at }: Placed, cell: Cell): Cell {
  return turnedCell(minus(cell, at), pose.plan, -pose.turns & 3);
}

export function cellsOf(room: Placed): Cell[] {
  return room.pose.shape.walkways.cells.map((cell) => toLevel(room, cell));
}

/** The index of the room's marker that leads from `from` to `to`, or -1. */
export function markerBetween({ pose, at }: Placed, from: Cell, to: Cell): number {
  return pose.doorways.findIndex(
    ({ cell, direction }) => sameCell(plus(cell, at), from) && sameCell(stepped(from, direction), to),
  );
}

function assemble(level: Level): Building {
  const place = placer(level.volumes);
  const rooms = level.rooms.map(place);
  const plugs = level.plugs.map(place);
  const indexOf = new Map(level.rooms.map(({ id }, index) => [id, index]));
  const box = boxOf([...rooms, ...plugs]);
  const plan = new VoxelPlan(box);
  const owners = new Int32Array(box.width * box.height * box.depth).fill(-1);
  const local = (cell: Cell): Cell => minus(cell, box.at);
  const setDoorway = (at: Cell, { cell, direction }: Doorway, slot: number): void =>
    plan.setSide(local(plus(cell, at)), direction, slot);
  const pieces = [
    ...rooms.entries(),
    ...plugs.map((plug, i) => [indexOf.get(level.plugs[i].room) ?? 0, plug] as const),
  ];

  for (const [owner, { pose, at }] of pieces) {
    plan.stamp(pose.plan, local(at));
    for (const cell of pose.solid) owners[plan.voxelIndex(local(plus(cell, at)))] = owner;
  }
  // Rooms that touch are walled apart, whatever their volumes hold there. Only doors and plugs open them again.
  for (const [owner, { pose, at }] of pieces) {
    for (const cell of pose.solid.map((own) => local(plus(own, at))))
      for (const direction of DIRECTIONS) {
        const other = owners[plan.voxelIndex(stepped(cell, direction))] ?? -1;
        if (other >= 0 && other !== owner) plan.setSide(cell, direction, SLOT.wall);
      }
    for (const doorway of pose.doorways) setDoorway(at, doorway, SLOT.wall);
  }
  for (const { pose, at } of plugs)
    for (const doorway of pose.doorways)
      if (pose.plan.centre(doorway.cell) === SLOT.floor)
        setDoorway(at, doorway, pose.plan.side(doorway.cell, doorway.direction));
  for (const { cells } of level.doors) plan.setSide(local(cells[0]), directionBetween(...cells), SLOT.door);
  return { box, plan, owners, rooms };
}

/** A level put together: its voxels, where one can walk, and what each door holds. */
export class Site implements Building {
  readonly box: Box;
  readonly plan: VoxelPlan;
  readonly owners: Int32Array;
  readonly rooms: readonly Placed[];
  readonly rules: Rules;
  readonly walkways: Walkways;
  /** By room: its task's index in the mission, or -1 for a corridor piece. */
  readonly tasks: readonly number[];
  readonly roomIndex: ReadonlyMap<string, number>;
  /** In the order of the level's doors. */
  readonly doors: readonly SiteDoor[];
  /** By room: the indices of its doors. */
  readonly doorsOf: readonly number[][];
  readonly #doorAt = new Map<number, number>();

  constructor(level: Level) {
    ({ box: this.box, plan: this.plan, owners: this.owners, rooms: this.rooms } = assemble(level));
    this.rules = rulesOf(level.mission);
    this.walkways = new Walkways(this.plan, this.box.at);
    this.tasks = level.rooms.map(({ node }) => (node === null ? -1 : (this.rules.index.get(node) ?? -1)));
    this.roomIndex = new Map(level.rooms.map(({ id }, index) => [id, index]));
    const joined = level.doors.map(
      ({ rooms: [a, b] }) => [this.roomIndex.get(a) ?? 0, this.roomIndex.get(b) ?? 0] as const,
    );
    this.doorsOf = level.rooms.map(() => []);
    joined.forEach((rooms, door) => rooms.forEach((room) => this.doorsOf[room].push(door)));
    this.doors = level.doors.map(({ cells }, door) => {
      const rooms = joined[door];
      const direction = directionBetween(...cells);
      const ends = [this.#endOf(joined, door, rooms[0]), this.#endOf(joined, door, rooms[1])] as const;
      this.#doorAt.set(4 * this.walkways.numberOf(cells[0]) + direction, door);
      this.#doorAt.set(4 * this.walkways.numberOf(cells[1]) + ((direction + 2) & 3), door);
      const guards = ends.filter(
        (task, end) =>
          this.tasks[rooms[end]] >= 0 &&
          task !== this.rules.start &&
          task !== ends[1 - end] &&
          entriesOf(this.rules, task).includes(ends[1 - end]),
      );
      return { rooms, cells, direction, ends, guards, gate: this.#gateOf(rooms, cells, ends, guards) };
    });
  }

  /** The index of the room that takes up a cell, or -1. */
  roomAt(cell: Cell): number {
    return this.owners[this.plan.voxelIndex(minus(cell, this.box.at))] ?? -1;
  }

  /** The index of the door that a step passes, or -1. `cell` is a number of the walkways. */
  doorAt(cell: number, direction: number): number {
    return this.#doorAt.get(4 * cell + direction) ?? -1;
  }

  /** The markers of a room that its doors use, in the order of `doorsOf`. */
  markersInUse(room: number): number[] {
    return this.doorsOf[room].flatMap((door) => {
      const { rooms, cells } = this.doors[door];
      const end = rooms.indexOf(room);
      const marker = markerBetween(this.rooms[room], cells[end], cells[1 - end]);
      return marker < 0 ? [] : [marker];
    });
  }

  #endOf(joined: readonly (readonly [number, number])[], firstDoor: number, firstRoom: number): number {
    let door = firstDoor;
    let room = firstRoom;
    for (
      let steps = 0;
      this.tasks[room] < 0 && this.doorsOf[room].length === 2 && steps < joined.length;
      steps++
    ) {
      door = this.doorsOf[room][this.doorsOf[room][0] === door ? 1 : 0];
      room = joined[door][joined[door][0] === room ? 1 : 0];
    }
    return this.tasks[room];
  }

  #gateOf(
    rooms: readonly number[],
    cells: readonly Cell[],
    ends: readonly number[],
    guards: readonly number[],
  ): Gate {
    if (ends[0] === ends[1]) return 'open';
    const types = rooms.map(
      (room, end) =>
        this.rooms[room].pose.doorways[markerBetween(this.rooms[room], cells[end], cells[1 - end])]?.type,
    );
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

const sites = new WeakMap<Level['doors'], { level: Level; site: Site }>();

function isSameBuilding(a: Level, b: Level): boolean {
  const fields = ['id', 'node', 'volume', 'at', 'turns'] as const;
  const isSameRoom = (room: Room, index: number): boolean =>
    fields.every((field) => room[field] === b.rooms[index][field]);
  if (a.mission !== b.mission || a.volumes !== b.volumes || a.plugs !== b.plugs) return false;
  return a.rooms === b.rooms || (a.rooms.length === b.rooms.length && a.rooms.every(isSameRoom));
}

/** Levels are never changed in place, so a site is kept for as long as only objects, pins and furnishing change. */
export function siteOf(level: Level): Site {
  const known = sites.get(level.doors);
  const site = known && isSameBuilding(known.level, level) ? known.site : new Site(level);
  if (known?.level !== level) sites.set(level.doors, { level, site });
  return site;
}
