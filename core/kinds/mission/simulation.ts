import { NO_EVENTS, type PlayEvent, type Simulation } from '../../play/simulation.ts';
import { ANALYSIS_BUDGET } from './analysis/analyse.ts';
import { explore } from './analysis/explore.ts';
import { winningOrder } from './analysis/witness.ts';
import { taskNames, type Mission } from './mission.ts';
import { Play, rulesOf } from './play.ts';

/** A mission without a map. An action is a task, by its position in `nodes`, and a place's `x` is the task last done. */
export function missionSimulation(mission: Mission): Simulation<Play> {
  const rules = rulesOf(mission);
  const names = taskNames(mission);
  const isOpen = (play: Play, task: number): boolean => !play.won && task in rules.tasks && play.canDo(task);
  return {
    start: new Play(rules),
    entities: [],
    actions: (play) => [...rules.tasks.keys()].filter((task) => isOpen(play, task)),
    step(play, task) {
      if (!isOpen(play, task)) return { state: play, events: NO_EVENTS };
      const state = play.after(task);
      const done: PlayEvent = { type: 'task', task, name: names[task] };
      return { state, events: state.won ? [done, { type: 'won' }] : [done] };
    },
    isWon: (play) => play.won,
    placeOf: (play) => ({ x: play.order.at(-1) ?? 0, y: 0, z: 0 }),
    keyOf: (play) => play.done.join(''),
  };
}

/** The tasks to do after the start to reach the goal, or none if no order does. */
export function solveMission(mission: Mission): number[] {
  const rules = rulesOf(mission);
  const exploration = explore(rules, ANALYSIS_BUDGET);
  return exploration.first.alive ? winningOrder(rules, exploration).slice(1) : [];
}
