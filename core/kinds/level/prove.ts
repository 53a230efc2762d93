import type { Action } from '../../play/simulation.ts';
import { DIRECTIONS, plus, type Cell } from '../kit/space.ts';
import { taskNames } from '../mission/mission.ts';
import { levelFitFaults } from './furnish/fit-faults.ts';
import { isFurnishing, type Level } from './level.ts';
import { LevelSimulation } from './simulation.ts';
import { siteOf, toShape, type Site } from './site.ts';
import { orderTo } from './walk.ts';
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

function overlaps(level: Level, site: Site): LevelFault[] {
  return site.rooms.flatMap(({ pose, at }, room) => {
    const other = pose.solid.map((cell) => site.roomAt(plus(cell, at))).find((owner) => owner !== room);
    return other === undefined
      ? []
      : [
          {
            message: `Rooms ${level.rooms[room].id} and ${level.rooms[other].id} overlap.`,
            rooms: [room, other],
          },
        ];
  });
}

/** Floods the cells themselves, so that a gap in a wall or a blocked doorway shows whatever the list of doors says. */
function wayFaults(level: Level, site: Site): LevelFault[] {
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
    area[first] = first;
    for (const cell of queue)
      for (const direction of DIRECTIONS) {
        const to = walkways.next[4 * cell + direction];
        if (to >= 0 && tasks[roomOf[to]] !== task) touched.add(tasks[roomOf[to]]);
        else if (to >= 0 && area[to] < 0) area[queue[queue.push(to) - 1]] = first;
      }
    // An alcove that its plug walls off is scenery.
    if (
      touched.size === 0 &&
      site.rooms[room].pose.shape.walkways.numberOf(toShape(site.rooms[room], walkways.cells[first])) < 0
    )
      continue;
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

function objectFaults(level: Level, site: Site): LevelFault[] {
  const taken = new Set<number>();
  const free = new Map<number, Set<number>>();
  return level.objects.flatMap(({ type, room: id, cell }) => {
    const room = site.roomIndex.get(id) ?? 0;
    const { shape } = site.rooms[room].pose;
    if (!free.has(room)) free.set(room, new Set(shape.freeCells(site.markersInUse(room))));
    const fits =
      free.get(room)?.has(shape.walkways.numberOf(toShape(site.rooms[room], cell))) &&
      !taken.has(site.walkways.numberOf(cell));
    taken.add(site.walkways.numberOf(cell));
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

/** Plays the level step by step. The mission only suggests where to head next. */
function walkThrough(level: Level, site: Site): Proof {
  const { walkways, rules, tasks } = site;
  if (rules.start < 0 || rules.goal < 0 || walkways.cells.length === 0)
    return { route: [], actions: [], faults: [{ message: 'The level has no start or no goal.', rooms: [] }] };
  const simulation = new LevelSimulation(level);
  let state = simulation.start;
  const route = [state.walk.cell];
  const actions: Action[] = [];
  const taskAt = (cell: number): number => tasks[site.roomAt(walkways.cells[cell])];
  const stepTo = (cell: number): boolean => {
    const action = simulation.actionBetween(state.walk.at, cell);
    ({ state } = simulation.step(state, action));
    if (state.walk.at !== cell) return false;
    route.push(state.walk.cell);
    actions.push(action);
    return true;
  };
  const goTo = (task: number, isEnd: (cell: number) => boolean): boolean => {
    const { walk } = state;
    const cells = walkways.route(walk.at, isEnd, (from, to) => {
      if (taskAt(to) < 0 || walk.play.done[taskAt(to)]) return true;
      const direction = DIRECTIONS.find((one) => walkways.next[4 * from + one] === to) ?? 0;
      const door = site.doorAt(from, direction);
      return taskAt(to) === task && (door < 0 || !walk.refusal(door, site.roomAt(walkways.cells[to])));
    });
    return cells?.slice(1).every(stepTo) ?? false;
  };
  const stuck = (orderTo(rules, rules.goal) ?? [rules.goal]).find((task) => {
    const entered = state.walk.play.done[task] === 1 || goTo(task, (cell) => taskAt(cell) === task);
    const spot = state.walk.spotOf(task);
    return !entered || (spot !== undefined && !goTo(task, (cell) => cell === spot));
  });
  if (simulation.isWon(state)) return { route, actions, faults: [] };
  const task = stuck ?? rules.goal;
  return {
    route,
    actions,
    faults: [
      {
        message: `The player cannot get to ${taskNames(level.mission)[task]}.`,
        rooms: [tasks.indexOf(task)].filter((room) => room >= 0),
      },
    ],
  };
}

/** Whether the level is exactly its mission, found by walking its cells. */
export function prove(level: Level): Proof {
  const site = siteOf(level);
  const { route, actions, faults } = walkThrough(level, site);
  return {
    route,
    actions,
    faults: [
      ...overlaps(level, site),
      ...wayFaults(level, site),
      ...faults,
      ...objectFaults(level, site),
      ...levelFitFaults(level),
    ],
  };
}
