import type { Action } from '../../play/simulation.ts';
import { DIRECTIONS, type Cell } from '../kit/space.ts';
import { taskNames } from '../mission/mission.ts';
import type { Floorplan } from './floorplan.ts';
import { isFurnishing, type Level } from './level.ts';
import { entriesOf, pairKey } from './ways.ts';

export interface LevelFault {
  /** A sentence. */
  readonly message: string;
  /** Indices of the rooms at fault. */
  readonly rooms: readonly number[];
}

export interface Proof {
  readonly faults: readonly LevelFault[];
  /** From the start to the goal, one step at a time, by way of what the goal takes. It stops short if the walk fails. */
  readonly route: readonly Cell[];
  /** What walks the route in the level's simulation. */
  readonly actions: readonly Action[];
}

/** Floods the cells themselves, so that a gap in a wall or a blocked doorway shows whatever the list of doors says. */
function wayFaults(level: Level, site: Floorplan): LevelFault[] {
  const { walkways, rules } = site;
  // A corridor between two rooms of one task is part of that task.
  const tasks = site.tasks.map((task, room) => {
    const [from = -1, to] = site.doors[site.doorsOf[room][0]]?.ends ?? [];
    return task < 0 && from === to ? from : task;
  });
  const names = taskNames(level.mission);
  const roomOf = walkways.cells.map((cell) => site.roomAt(cell));
  const area = new Int32Array(roomOf.length).fill(-1);
  const faults: LevelFault[] = [];
  const built = new Map<string, number[]>();
  const areas = new Int32Array(rules.tasks.length);
  const roomsOf = (...wanted: number[]): number[] =>
    [...tasks.keys()].filter((room) => wanted.includes(tasks[room]));

  for (const [first, room] of roomOf.entries()) {
    if (area[first] >= 0) continue;
    const task = tasks[room];
    const queue = [first];
    const touched = new Set<number>();
    // No step from its own room ends on a teleporter, so it is found after the floor round it.
    let isJoined = false;
    area[first] = first;
    for (const cell of queue)
      for (const direction of DIRECTIONS) {
        const to = walkways.next[4 * cell + direction];
        if (to >= 0 && tasks[roomOf[to]] !== task) touched.add(tasks[roomOf[to]]);
        else if (to >= 0 && area[to] < 0) area[queue[queue.push(to) - 1]] = first;
        else if (to >= 0 && area[to] !== first) isJoined = true;
      }
    if (isJoined || (touched.size === 0 && site.isScenery(room, walkways.cells[first]))) continue;
    if (task >= 0) areas[task]++;
    else if (touched.size !== 2)
      faults.push({ message: `${level.rooms[room].id} does not join two tasks.`, rooms: [room] });
    const pairs = task >= 0 ? [...touched].map((other) => [task, other]) : [[...touched]];
    for (const [a, b] of pairs) if (a >= 0 && b >= 0) built.set(pairKey(a, b), [a, b]);
  }

  for (const [task, { weak }] of rules.tasks.entries()) {
    if (areas[task] !== 1)
      faults.push({
        message: `${names[task]} ${areas[task] ? 'is in parts that are not joined' : 'has no room'}.`,
        rooms: roomsOf(task),
      });
    for (const from of weak)
      if (from !== task && !built.has(pairKey(from, task)))
        faults.push({
          message: `No way can be walked from ${names[from]} to ${names[task]}.`,
          rooms: roomsOf(from, task),
        });
  }
  for (const [a, b] of built.values())
    if (!entriesOf(rules, a).includes(b) && !entriesOf(rules, b).includes(a))
      faults.push({ message: `A short cut joins ${names[a]} and ${names[b]}.`, rooms: roomsOf(a, b) });
  return faults;
}

export function objectFaults(level: Level, site: Floorplan): LevelFault[] {
  const taken = new Set<number>();
  const free = new Map<number, Set<number>>();
  const numberOf = (cell: Cell): number => site.walkways.numberOf(cell);
  return level.objects.flatMap(({ type, room: id, cell }) => {
    const room = site.roomIndex.get(id) ?? 0;
    if (!free.has(room)) free.set(room, new Set(site.freeCellsOf(room).map(numberOf)));
    const fits = free.get(room)?.has(numberOf(cell)) && !taken.has(numberOf(cell));
    taken.add(numberOf(cell));
    if (!isFurnishing(type) && site.tasks[room] < 0)
      return [{ message: `The ${type} at ${cell.join(', ')} stands in a corridor.`, rooms: [room] }];
    return fits
      ? []
      : [
          {
            message: `The ${type} at ${cell.join(', ')} does not stand on a free floor of its room.`,
            rooms: [room],
          },
        ];
  });
}

/** What is wrong with a level's rooms and ways, whoever plays it. */
export function buildingFaults(level: Level, site: Floorplan): LevelFault[] {
  const overlaps = site.overlaps().map((rooms) => ({
    message: `Rooms ${level.rooms[rooms[0]].id} and ${level.rooms[rooms[1]].id} overlap.`,
    rooms,
  }));
  return [...overlaps, ...wayFaults(level, site)];
}
