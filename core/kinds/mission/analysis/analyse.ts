import type { Mission } from '../mission.ts';
import { rulesOf } from '../play.ts';
import { explore, type Exploration } from './explore.ts';

/** How many times the analyser may try a task before it answers "not proven". */
export const ANALYSIS_BUDGET = 20_000_000;

export interface Analysis {
  /** Some order of tasks reaches the goal. Null if the budget ran out before it was known. */
  readonly completable: boolean | null;
  /** Some order leads to where no order reaches the goal. Null likewise. */
  readonly strandable: boolean | null;
  /** The ids of tasks that no order does. There may be more unless `proven`. */
  readonly unreachable: string[];
  readonly proven: boolean;
  /** Proven completable, not strandable, and with every task reachable. */
  readonly sound: boolean;
}

export function analysisOf(mission: Mission, exploration: Exploration): Analysis {
  const { first, foundDeadEnd, reached, conceivable, complete } = exploration;
  const possible = complete ? reached : conceivable;
  const unreachable = mission.nodes.filter((_, task) => !possible[task]).map((node) => node.id);
  return {
    completable: first.alive,
    strandable: foundDeadEnd || (complete ? false : null),
    unreachable,
    proven: complete,
    sound: complete && !foundDeadEnd && unreachable.length === 0,
  };
}

/** The exact verdict on a mission. One that lacks its start or its goal is not completable. */
export function analyse(mission: Mission, budget = ANALYSIS_BUDGET): Analysis {
  return analysisOf(mission, explore(rulesOf(mission), budget));
}
