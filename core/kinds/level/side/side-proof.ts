import type { Point } from '../../../base/grid/grid.ts';
import { DOWN } from '../../../play/buttons.ts';
import { LedgeGraph, trapsOf, type Arrivals } from '../../../play/side/graph.ts';
import type { Ledge } from '../../../play/side/ledges.ts';
import { approachOf, arrivalsFrom, routeTo } from '../../../play/side/reach.ts';
import { follow } from '../../../play/side/solve.ts';
import type { SideMap } from '../../../play/side/terrain.ts';
import type { Action } from '../../../play/simulation.ts';
import { sameCell, type Cell } from '../../kit/space.ts';
import { taskNames } from '../../mission/mission.ts';
import { flatSiteOf } from '../flat/flat-site.ts';
import type { FlatLevel } from '../level.ts';
import { orderTo, type Walk } from '../walk.ts';
import type { LevelFault, Proof } from '../way-faults.ts';
import { SideLevelSimulation, sideMapWith } from './side-level.ts';

function pointOf(level: FlatLevel, [x, , z]: Cell): Point {
  const { area } = flatSiteOf(level);
  return { x: x - area.x, y: z - area.y };
}

/** The first ledge that the player can get to and not back from. */
function strandingFaults(level: FlatLevel, arrivals: Arrivals): LevelFault[] {
  const site = flatSiteOf(level);
  const [first] = arrivals.keys();
  const isHome = ({ y, from }: Ledge): boolean => y === first.y && from === first.from;
  const trap = trapsOf(arrivals, [...arrivals.keys()].filter(isHome)).at(0);
  if (!trap) return [];
  const room = site.roomAt([trap.from + site.area.x, 0, trap.y + site.area.y]);
  const name = taskNames(level.mission)[site.tasks[room]] ?? 'a corridor';
  return [{ message: `The player can be stranded in ${name}, at ${trap.from}, ${trap.y}.`, rooms: [room] }];
}

/** Where the player is to go for a task: its object, or else the middle of its room. */
function aimFor(level: FlatLevel, walk: Walk, task: number): Cell | undefined {
  const site = flatSiteOf(level);
  const spot = walk.spotOf(task);
  const isEmpty = (cell: Cell): boolean => level.objects.every((object) => !sameCell(object.cell, cell));
  return spot === undefined
    ? site.markSpot(site.tasks.indexOf(task), 'item', isEmpty)
    : site.walkways.cells[spot];
}

/** The map with all doors shut but those to finished tasks and to this one, and the tile to make for. */
export function chapterOf(level: FlatLevel, walk: Walk, task: number): { map: SideMap; aims: Point[] } {
  const { doors, tasks } = flatSiteOf(level);
  const isOpen = (other: number): boolean => other === task || walk.play.done[other] === 1;
  const isBarred = (door: number): boolean =>
    doors[door].rooms.some(
      (room) => tasks[room] >= 0 && (!isOpen(tasks[room]) || walk.refusal(door, room) !== null),
    );
  const aim = aimFor(level, walk, task);
  return {
    map: sideMapWith(level, [...doors.keys()].filter(isBarred)),
    aims: aim ? [pointOf(level, aim)] : [],
  };
}

/** The stairs and teleporters by which the player may go on to a task, or to one that is done. The task's own come first. */
function padsFor(level: FlatLevel, walk: Walk, task: number): { door: number; pad: Point }[] {
  const { doors } = flatSiteOf(level);
  return doors
    .flatMap(({ jump, cells, rooms, ends }, door) =>
      (jump ? [0, 1] : [])
        .filter(
          (end) =>
            (ends[1 - end] === task || walk.play.done[ends[1 - end]]) &&
            walk.refusal(door, rooms[1 - end]) === null,
        )
        .map((end) => ({ door, pad: pointOf(level, cells[end]), isOwn: ends[1 - end] === task })),
    )
    .sort((a, b) => Number(b.isOwn) - Number(a.isOwn));
}

/** With every door open: each task's room can be reached, and nobody is stranded. */
function reachFaults(level: FlatLevel, walk: Walk): LevelFault[] {
  const { tasks, rules } = flatSiteOf(level);
  const arrivals = arrivalsFrom(new LedgeGraph(sideMapWith(level, [])), pointOf(level, walk.cell));
  const lost = [...rules.tasks.keys()].find((task) => {
    const aim = aimFor(level, walk, task);
    return !aim || !approachOf(arrivals, pointOf(level, aim));
  });
  if (lost === undefined) return strandingFaults(level, arrivals);
  return [
    { message: `The player cannot get to ${taskNames(level.mission)[lost]}.`, rooms: [tasks.indexOf(lost)] },
  ];
}

/** Plays a side view with the genre's physics, task by task. On the way, nobody can be stranded behind a shut door. */
export function proveSideView(level: FlatLevel): Proof {
  const { rules, tasks } = flatSiteOf(level);
  const simulation = new SideLevelSimulation(level);
  let state = simulation.start;
  const route = [state.walk.cell];
  const actions: Action[] = [];
  const faults = reachFaults(level, state.walk);

  const play = (presses: Iterable<Action>): void => {
    for (const action of presses) {
      ({ state } = simulation.step(state, action));
      actions.push(action);
      if (state.walk.cell !== route.at(-1)) route.push(state.walk.cell);
    }
  };
  /** Goes as far as it can, and gives the ledges that could be reached on the last stretch. `used` are the stairs behind it. */
  const makeFor = (task: number, used: readonly number[]): Arrivals => {
    const { map, aims } = chapterOf(level, state.walk, task);
    const arrivals = arrivalsFrom(new LedgeGraph(map), pointOf(level, state.walk.cell));
    const goTo = (aim: Point): boolean => {
      const approach = approachOf(arrivals, aim);
      if (approach) play(follow(simulation, routeTo(arrivals, approach), state));
      return Boolean(approach);
    };
    if (aims.some(goTo)) return arrivals;
    const taken = padsFor(level, state.walk, task).find(({ door, pad }) => !used.includes(door) && goTo(pad));
    if (!taken) return arrivals;
    play([0, DOWN]);
    return makeFor(task, [...used, taken.door]);
  };

  for (const task of (orderTo(rules, rules.goal) ?? []).slice(1)) {
    if (faults.length > 0) break;
    const arrivals = makeFor(task, []);
    if (state.walk.play.done[task] && state.walk.spotOf(task) === undefined)
      faults.push(...strandingFaults(level, arrivals));
    else
      faults.push({
        message: `The player cannot get to ${taskNames(level.mission)[task]}.`,
        rooms: [tasks.indexOf(task)],
      });
  }
  return { route, actions, faults };
}
