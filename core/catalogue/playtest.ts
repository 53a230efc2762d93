import { z } from 'zod';
import { UnmetError } from '../base/errors.ts';
import { inOrder, seedSchema, type Job, type Task } from '../base/job.ts';
import { genreOf } from '../kinds/sketch/sketch.ts';
import { MapSimulation } from '../play/map-simulation.ts';
import type { Player } from '../play/playtest/legs.ts';
import { walkableMap } from '../play/playtest/map-difficulty.ts';
import { HABITS, PERSONAS, type Persona } from '../play/playtest/personas.ts';
import { runsOf } from '../play/playtest/runs.ts';
import { summarise, type PersonaResult } from '../play/playtest/summary.ts';
import { walkingPlayer } from '../play/playtest/walker.ts';
import type { Simulation } from '../play/simulation.ts';
import { playableSchema, simulationOf, solve, type Playable } from './playable.ts';

export const MAX_PLAYTEST_RUNS = 100_000;

const inputSchema = z.object({
  document: playableSchema,
  /** For each persona. */
  runs: z.int().min(1).max(MAX_PLAYTEST_RUNS).default(200),
  seed: seedSchema,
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
  if (simulation instanceof MapSimulation && simulation.course.goals.size === 0)
    throw new UnmetError('This map has no goal to play to.');
}

export function playerFor(
  body: Playable,
  simulation: Simulation,
  persona: Persona,
  checkpoint: () => void,
): Player {
  if (simulation instanceof MapSimulation)
    return walkingPlayer(walkableMap(simulation), HABITS[persona], checkpoint);
  if (body.kind !== 'level') throw new UnmetError('Simulated players cannot jump in a side view.');
  return walkingPlayer(
    { simulation, canStrand: false, solution: solve(body, checkpoint) },
    HABITS[persona],
    checkpoint,
  );
}

const playtestTask: Task<Request & { persona: Persona }, PersonaResult> = {
  name: 'play.test',
  run({ document, persona, runs, seed }, { checkpoint }) {
    const simulation = simulationOf(document);
    expectEnds(document, simulation);
    const play = runsOf(simulation, playerFor(document, simulation, persona, checkpoint), seed);
    return summarise(
      simulation,
      persona,
      Array.from({ length: runs }, (_, run) => play(run)),
    );
  },
};

/** One result for each persona. */
export const playtestJob: Job<typeof inputSchema, PersonaResult> = {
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
