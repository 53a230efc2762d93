import { z } from 'zod';
import type { Job, Task } from '../../../base/job.ts';
import { counted, listed } from '../../../base/words.ts';
import { missingEnds, missionSchema, taskNames, type Mission } from '../mission.ts';
import { rulesOf, type Rules } from '../play.ts';
import { symbolNamed } from '../symbols.ts';
import { ANALYSIS_BUDGET, analysisOf, type Analysis } from './analyse.ts';
import { explore, type Exploration } from './explore.ts';
import { namedList, whyBehindGoal, whyBlocked, whyStranded, whyUnreachable, type Reason } from './reasons.ts';
import { strandingOrder, winningOrder } from './witness.ts';

const MOST_FAULTS = 8;
/** Finding a cause by testing takes several analyses. */
const MOST_TESTED = 3;

export interface MissionFault {
  readonly message: string;
  /** The ids of the tasks to mark. The first is the one at fault. */
  readonly nodes: readonly string[];
}

/** An order of tasks, by id, that shows the verdict. */
export interface Witness {
  readonly outcome: 'wins' | 'strands';
  readonly order: readonly string[];
  /** Proven that no shorter order strands the player. */
  readonly shortest: boolean;
}

export interface MissionReport extends Analysis {
  /** The verdict in a sentence. */
  readonly headline: string;
  readonly faults: readonly MissionFault[];
  readonly witness: Witness | null;
  /** The ids of tasks whose symbols a grammar has yet to rewrite. */
  readonly unfinished: readonly string[];
}

function headlineOf({ completable, strandable, unreachable, proven }: Analysis): string {
  if (completable === false) return 'Not completable: no order of tasks reaches the goal.';
  if (strandable) return 'The player can be stranded.';
  if (unreachable.length > 0) return `${counted(unreachable.length, 'task')} can never be done.`;
  if (!proven)
    return `Not proven: ${completable ? 'the goal can be reached, but ' : ''}there are too many orders of locks and closing edges to try them all.`;
  return 'Sound: always completable, with every task in reach.';
}

function unreachableReasons(
  mission: Mission,
  rules: Rules,
  exploration: Exploration,
  names: readonly string[],
): Reason[] {
  const { conceivable, complete, reached, first } = exploration;
  const possible = complete ? reached : conceivable;
  const stuck = [...rules.tasks.keys()].filter((task) => !possible[task]);
  const isNextToReach = (task: number): boolean => {
    const { weak, strong } = rules.tasks[task];
    return strong.every((one) => possible[one]) && (weak.length === 0 || weak.some((one) => possible[one]));
  };
  // While the goal is out of reach, other tasks may be so only for the same cause.
  const blocked = stuck
    .filter(
      (task) => conceivable[task] && (first.alive === false ? task === rules.goal : isNextToReach(task)),
    )
    .slice(0, MOST_TESTED);
  const reasons = blocked.map(
    (task): Reason =>
      whyBlocked(mission, task, names) ??
      whyBehindGoal(rules, task, possible, names) ?? {
        message: `No order of tasks reaches ${names[task]}.`,
        tasks: [task],
      },
  );
  for (const task of stuck.filter((one) => !conceivable[one])) {
    const reason = reasons.length < MOST_FAULTS && whyUnreachable(rules, task, conceivable, names);
    if (reason) reasons.push(reason);
  }
  if (reasons.length > 0 || stuck.length === 0) return reasons;
  return [{ message: `No way leads from the start to ${namedList(stuck, names)}.`, tasks: stuck }];
}

/** The verdict on a mission, with its reasons in words and an order of tasks that shows it. */
export function reportOn(
  mission: Mission,
  budget = ANALYSIS_BUDGET,
  names = taskNames(mission),
): MissionReport {
  const rules = rulesOf(mission);
  const exploration = explore(rules, budget);
  const analysis = analysisOf(mission, exploration);
  const unfinished = mission.nodes
    .filter(({ symbol }) => !symbolNamed(mission.symbols ?? [], symbol).terminal)
    .map(({ id }) => id);
  const missing = missingEnds(mission);
  if (missing.length > 0) {
    const headline = `The mission has no ${listed(missing, 'and no')}.`;
    return { ...analysis, headline, faults: [], witness: null, unfinished };
  }

  const ids = (tasks: readonly number[]): string[] => tasks.map((task) => mission.nodes[task].id);
  const reasons = unreachableReasons(mission, rules, exploration, names);
  let witness: Witness | null = null;
  if (analysis.completable && analysis.strandable) {
    const { order, shortest } = strandingOrder(rules, exploration);
    reasons.unshift(whyStranded(mission, order, names));
    witness = { outcome: 'strands', order: ids(order), shortest };
  } else if (analysis.completable)
    witness = { outcome: 'wins', order: ids(winningOrder(rules, exploration)), shortest: false };
  const faults = reasons.map(({ message, tasks }) => ({ message, nodes: ids(tasks) }));
  return { ...analysis, headline: headlineOf(analysis), faults, witness, unfinished };
}

const reportTask: Task<Mission, MissionReport> = {
  name: 'mission.report',
  run: (mission) => reportOn(mission),
};
const reportInput = z.object({ mission: missionSchema });

/** For missions too large to analyse between two frames. */
export const reportJob: Job<typeof reportInput, MissionReport> = {
  input: reportInput,
  tasks: [reportTask],
  run: async ({ mission }, { run, emit }) => emit(await run(reportTask, mission)),
};
