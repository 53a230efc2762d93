import { z } from 'zod';
import { UnmetError } from '../base/errors.ts';
import { inOrder, seedSchema, type Job, type Task } from '../base/job.ts';
import { validated } from '../base/validate.ts';
import { levelTestbed } from '../kinds/level/testbed.ts';
import { genreOf } from '../kinds/sketch/sketch.ts';
import type { Buttons } from '../play/buttons.ts';
import { MapSimulation } from '../play/map-simulation.ts';
import type { TracedResult } from '../play/playtest/findings.ts';
import type { PlayMeasures } from '../play/playtest/measure.ts';
import { HABITS, PERSONAS, USUAL_SKILL, type Persona } from '../play/playtest/personas.ts';
import { routeDifferenceOf } from '../play/playtest/routes.ts';
import { runsOf, type PlayedRun } from '../play/playtest/runs.ts';
import { difficultyOf, summarise } from '../play/playtest/summary.ts';
import { mapTestbed, sideTestbed, type Testbed } from '../play/playtest/testbed.ts';
import { replayOf, tracesOf } from '../play/playtest/traces.ts';
import { SideSimulation } from '../play/side/simulation.ts';
import type { Simulation } from '../play/simulation.ts';
import { pressesFor, Stepper } from '../play/stepper.ts';
import { beginRun, playableSchema, simulationOf, type Playable } from './playable.ts';

export const MAX_PLAYTEST_RUNS = 100_000;

const inputSchema = z.object({
  document: playableSchema,
  /** For each persona. */
  runs: z.int().min(1).max(MAX_PLAYTEST_RUNS).default(200),
  seed: seedSchema,
  /** In a side view: from 0 to 1, at which no jump is mistimed. */
  skill: z.number().min(0).max(1).default(USUAL_SKILL),
});
type Request = z.output<typeof inputSchema>;

function expectEnds(body: Playable, simulation: Simulation): void {
  if (body.kind === 'sketch') {
    const { start, tiles } = genreOf(body);
    if (start && !body.rows.some((row) => row.includes(start)))
      throw new UnmetError(
        `This map has no ${tiles.find(({ symbol }) => symbol === start)?.name.toLowerCase()} to play from.`,
      );
  }
  if (body.kind === 'level') return;
  const hasCourse = simulation instanceof MapSimulation || simulation instanceof SideSimulation;
  if (hasCourse && [...simulation.course.goals].length === 0)
    throw new UnmetError('This map has no goal to play to.');
}

/** Refuses a level that has no start or no goal. */
export function testbedOf(document: Playable): Testbed {
  const simulation = simulationOf(document);
  expectEnds(document, simulation);
  if (document.kind === 'level') return levelTestbed(document);
  if (simulation instanceof MapSimulation) return mapTestbed(simulation);
  return sideTestbed(simulation as SideSimulation);
}

function begin(
  request: Request,
  persona: Persona,
  checkpoint: () => void,
): [Simulation, (run: number) => PlayedRun] {
  const testbed = testbedOf(request.document);
  const player = testbed.playerFor(HABITS[persona], request.skill, checkpoint);
  return [testbed.simulation, runsOf(testbed.simulation, player, request.seed)];
}

function testPersona(request: Request, persona: Persona, checkpoint: () => void): TracedResult {
  const [simulation, play] = begin(request, persona, checkpoint);
  const runs = Array.from({ length: request.runs }, (_, run) => play(run));
  return { ...summarise(simulation, persona, runs), traces: tracesOf(simulation, runs) };
}

export type PlaytestOptions = Omit<z.input<typeof inputSchema>, 'document'>;

export interface Playtest extends PlayMeasures {
  readonly personas: TracedResult[];
}

export function playtestOf(personas: TracedResult[]): Playtest {
  const length = personas.reduce((sum, { steps }) => sum + steps, 0) / personas.length;
  const routeDifference = routeDifferenceOf(personas.map(({ traces }) => traces.walked));
  return { personas, difficulty: difficultyOf(personas), length, routeDifference };
}

/** Lets the four personas play a level, on the calling thread. */
export function playtest(
  document: Playable,
  options: PlaytestOptions = {},
  checkpoint = (): void => undefined,
): Playtest {
  const request = validated(inputSchema, { ...options, document }, 'The playtest');
  return playtestOf(PERSONAS.map((persona) => testPersona(request, persona, checkpoint)));
}

const playtestTask: Task<Request & { persona: Persona }, TracedResult> = {
  name: 'play.test',
  run: (request, { checkpoint }) => testPersona(request, request.persona, checkpoint),
};

const watchSchema = inputSchema.extend({ persona: z.enum(PERSONAS), run: z.int().min(0) });

/** One run of a playtest, as what to hold at each tick of play. */
export interface WatchedRun {
  readonly presses: Buttons[];
  readonly dice: number;
  readonly result: PlayedRun['result'];
}

const watchTask: Task<z.output<typeof watchSchema>, WatchedRun> = {
  name: 'play.watch',
  run(request, { checkpoint }) {
    const { actions, dice, result } = replayOf(begin(request, request.persona, checkpoint)[1](request.run));
    const run = Object.assign(beginRun(request.document), { dice });
    return { presses: run instanceof Stepper ? pressesFor(run, actions) : actions, dice, result };
  },
};

export const watchJob: Job<typeof watchSchema, WatchedRun> = {
  input: watchSchema,
  tasks: [watchTask],
  run: async (request, { run, emit }) => emit(await run(watchTask, request)),
};

/** One result for each persona. */
export const playtestJob: Job<typeof inputSchema, TracedResult> = {
  input: inputSchema,
  tasks: [playtestTask],
  run: (request, { run, emit, progress }) =>
    inOrder(
      PERSONAS.map((persona) => run(playtestTask, { ...request, persona })),
      (result, done) => {
        emit(result);
        progress(done + 1, PERSONAS.length);
      },
    ),
};
