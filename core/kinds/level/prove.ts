import type { Action } from '../../play/simulation.ts';
import { DIRECTIONS } from '../kit/space.ts';
import { taskNames } from '../mission/mission.ts';
import { floorplanOf } from './floorplan-of.ts';
import type { Floorplan } from './floorplan.ts';
import { levelFitFaults } from './furnish/fit-faults.ts';
import { isFlat, type Level } from './level.ts';
import { proveSideView } from './side/side-proof.ts';
import { LevelSimulation } from './simulation.ts';
import { orderTo } from './walk.ts';
import { buildingFaults, objectFaults, type Proof } from './way-faults.ts';

/** Plays the level step by step. The mission only suggests where to head next. */
export function walkThrough(level: Level, site: Floorplan): Proof {
  const { walkways, rules, tasks } = site;
  if (rules.start < 0 || rules.goal < 0 || walkways.cells.length === 0)
    return { route: [], actions: [], faults: [{ message: 'The level has no start or no goal.', rooms: [] }] };
  if (isFlat(level) && level.tiles.genre.jump > 0) return proveSideView(level);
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
  const site = floorplanOf(level);
  const { route, actions, faults } = walkThrough(level, site);
  return {
    route,
    actions,
    faults: [
      ...buildingFaults(level, site),
      ...faults,
      ...objectFaults(level, site),
      ...(isFlat(level) ? [] : levelFitFaults(level)),
    ],
  };
}
