import { z } from 'zod';
import type { Job, Task } from '../../../../base/job.ts';
import { Random } from '../../../../base/random.ts';
import { nsga2 } from '../../../../base/search/nsga2.ts';
import type { Genome } from '../genome.ts';
import { OBJECTIVE_IDS } from '../objectives.ts';
import { resultOf, type Evolved } from '../result.ts';
import { Searcher, type MissionFitness } from '../search.ts';
import { requestSchema, setupOf } from './request.ts';

const POPULATION = 48;
const GENERATIONS = 300;
/** Each of the first generation is annealed this long, toward a mix of its own. */
const HEAD_START = 900;

const frontInput = requestSchema
  .omit({ method: true })
  .extend({ axes: z.tuple([z.enum(OBJECTIVE_IDS), z.enum(OBJECTIVE_IDS)]) });

export interface TradeOff extends Evolved {
  /** The weighted mean of the wanted objectives that are not plotted. */
  readonly others: number;
}

/** The rest of the wishes are a third objective, or the front would hold missions that are good for two things only. */
const frontTask: Task<z.output<typeof frontInput>, TradeOff[]> = {
  name: 'mission.front',
  run({ axes: [x, y], ...request }, { checkpoint }) {
    const searcher = new Searcher(setupOf({ ...request, method: 'default' }), OBJECTIVE_IDS);
    const rest = searcher.fitnessFor({ ...request.wishes.weights, [x]: 0, [y]: 0 });
    const context = { random: new Random(request.seed), checkpoint };
    let latest = searcher.setup.first;
    const create = (random: Random): Genome => {
      const lean = random.next();
      const care = random.next();
      const mix: MissionFitness = (scores) => lean * scores[x] + (1 - lean) * scores[y] + care * rest(scores);
      // Half go on from the one before, and so get further than a head start alone would take them.
      const problem = searcher.problem(mix, random.chance(0.5) ? undefined : latest);
      return (latest = searcher.search(problem, HEAD_START, context)[0].genome);
    };
    const score = (genome: Genome): { distance: number; objectives: number[] } => ({
      distance: searcher.measure(genome),
      objectives: [searcher.scores[x], searcher.scores[y], rest(searcher.scores)].map((value) =>
        Math.round(100 * value),
      ),
    });
    const settings = { population: POPULATION, generations: searcher.budget(GENERATIONS) };
    const front = nsga2({ ...searcher.problem(rest), create, score }, settings, context);
    if (front.length === 0) throw searcher.failure(latest);
    return front.map(({ genome }) => {
      const result = resultOf(searcher.setup, genome);
      return { ...result, others: rest(result.scores) };
    });
  },
};

export const frontJob: Job<typeof frontInput, TradeOff[]> = {
  input: frontInput,
  tasks: [frontTask],
  run: async (request, { run, emit }) => emit(await run(frontTask, request)),
};
