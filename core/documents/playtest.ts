import { z } from 'zod';
import { UnmetError } from '../base/errors.ts';
import { seedSchema, type Job, type Task } from '../base/job.ts';
import { validated } from '../base/validate.ts';
import { floorplanOf } from '../kinds/level/floorplan-of.ts';
import { levelTestbed } from '../kinds/level/testbed.ts';
import { genreOf, type Sketch } from '../kinds/sketch/sketch.ts';
import type { Buttons } from '../play/buttons.ts';
import { fullHealthOf } from '../play/health.ts';
import { MapSimulation } from '../play/map-simulation.ts';
import type { Finding, TracedResult } from '../play/playtest/finding.ts';
import { findingsOf } from '../play/playtest/findings.ts';
import { unvisitedOf, type Ground, type Strip } from '../play/playtest/ground.ts';
import { USUAL_RUNS, type PlayMeasures } from '../play/playtest/measure.ts';
import { HABITS, PERSONAS, USUAL_SKILL, type Persona } from '../play/playtest/personas.ts';
import { routeDifferenceOf } from '../play/playtest/routes.ts';
import { runsOf, type PlayedRun } from '../play/playtest/runs.ts';
import { difficultyOf, summarise } from '../play/playtest/summary.ts';
import { mapTestbed, sideTestbed, type Testbed } from '../play/playtest/testbed.ts';
import { replayOf, tracesOf } from '../play/playtest/traces.ts';
import type { SideSimulation } from '../play/side/simulation.ts';
import { pressesFor, Stepper } from '../play/stepper.ts';
import { beginRun, playableSchema, simulationOf, type Playable } from './playable.ts';

export const MAX_PLAYTEST_RUNS = 100_000;
/** In rows: ground this far below a jump counts as visited. */
const SEEN_BELOW = 4;

const inputSchema = z.object({
  document: playableSchema,
  /** For each persona. */
  runs: z.int().min(1).max(MAX_PLAYTEST_RUNS).default(USUAL_RUNS),
  seed: seedSchema,
  /** In a side view: from 0 to 1, at which no jump is mistimed. */
  skill: z.number().min(0).max(1).default(USUAL_SKILL),
});
type Request = z.output<typeof inputSchema>;
export type PlaytestOptions = Omit<z.input<typeof inputSchema>, 'document'>;

export interface Playtest extends PlayMeasures {
  readonly personas: TracedResult[];
  readonly findings: Finding[];
  /** The ground that none of the personas comes near. */
  readonly unvisited: Strip[];
  /** Where the level's plan lies among the places that are given here. */
  readonly plan: Ground['plan'];
  readonly isSideView: boolean;
  /** What the hero starts with. Nothing in a game where no fight costs anything. */
  readonly health?: number;
}

function expectStart(sketch: Sketch): void {
  const { start, tiles } = genreOf(sketch);
  const name = tiles.find(({ symbol }) => symbol === start)?.name.toLowerCase();
  if (start && !sketch.rows.some((row) => row.includes(start)))
    throw new UnmetError(`This map has no ${name} to play from.`);
}

/** Refuses a level that has no start or no goal. */
export function testbedOf(document: Playable): Testbed {
  if (document.kind === 'level') {
    const { walkways, rules } = floorplanOf(document);
    if (walkways.cells.length === 0 || rules.start < 0)
      throw new UnmetError('This level has no start to play from.');
    if (rules.goal < 0) throw new UnmetError('This level has no goal to play to.');
    return levelTestbed(document);
  }
  if (document.kind === 'sketch') expectStart(document);
  const simulation = simulationOf(document) as MapSimulation | SideSimulation;
  if ([...simulation.course.goals].length === 0) throw new UnmetError('This map has no goal to play to.');
  return simulation instanceof MapSimulation ? mapTestbed(simulation) : sideTestbed(simulation);
}

const runsBy = (testbed: Testbed, persona: Persona, { skill, seed }: Request, checkpoint: () => void) =>
  runsOf(testbed.simulation, testbed.playerFor(HABITS[persona], skill, checkpoint), seed);

function runPlaytest(request: Request, checkpoint: () => void): Playtest {
  const testbed = testbedOf(request.document);
  const { simulation, isSideView } = testbed;
  const personas = PERSONAS.map((persona) => {
    const play = runsBy(testbed, persona, request, checkpoint);
    const runs = Array.from({ length: request.runs }, (_, run) => play(run));
    return { ...summarise(simulation, persona, runs), traces: tracesOf(simulation, runs) };
  });
  const ways = personas.map(({ traces }) => traces.walked);
  const ground = testbed.ground();
  return {
    personas,
    difficulty: difficultyOf(personas),
    length: personas.reduce((sum, { steps }) => sum + steps, 0) / personas.length,
    routeDifference: routeDifferenceOf(ways),
    findings: findingsOf(testbed, personas, checkpoint),
    unvisited: unvisitedOf(ground, ways.flat(), isSideView ? SEEN_BELOW : 0),
    plan: ground.plan,
    isSideView,
    health: fullHealthOf(simulation),
  };
}

/** Lets the four personas play a level, on the calling thread. */
export function playtest(
  document: Playable,
  options: PlaytestOptions = {},
  checkpoint = (): void => undefined,
): Playtest {
  return runPlaytest(validated(inputSchema, { ...options, document }, 'The playtest'), checkpoint);
}

/** One task for all four personas, since they share what they find out about a level. */
const playtestTask: Task<Request, Playtest> = {
  name: 'play.test',
  run: (request, { checkpoint }) => runPlaytest(request, checkpoint),
};

export const playtestJob: Job<typeof inputSchema, Playtest> = {
  input: inputSchema,
  tasks: [playtestTask],
  run: async (request, { run, emit }) => emit(await run(playtestTask, request)),
};

const watchSchema = inputSchema.extend({ persona: z.enum(PERSONAS), run: z.int().min(0) });

/** One run of a playtest, as what to hold at each tick of play. */
export interface WatchedRun {
  readonly persona: Persona;
  /** From 0. */
  readonly run: number;
  readonly presses: Buttons[];
  readonly dice: number;
  readonly result: PlayedRun['result'];
}

const watchTask: Task<z.output<typeof watchSchema>, WatchedRun> = {
  name: 'play.watch',
  run(request, { checkpoint }) {
    const { document, persona, run } = request;
    const { actions, dice, result } = replayOf(
      runsBy(testbedOf(document), persona, request, checkpoint)(run),
    );
    const attempt = Object.assign(beginRun(document), { dice });
    const presses = attempt instanceof Stepper ? pressesFor(attempt, actions) : actions;
    return { persona, run, presses, dice, result };
  },
};

export const watchJob: Job<typeof watchSchema, WatchedRun> = {
  input: watchSchema,
  tasks: [watchTask],
  run: async (request, { run, emit }) => emit(await run(watchTask, request)),
};
