import { UnmetError } from '../../../../base/errors.ts';
import { inOrder, type Job, type Task } from '../../../../base/job.ts';
import { deriveSeed, Random } from '../../../../base/random.ts';
import { resultOf, type Evolved } from '../result.ts';
import { Searcher } from '../search.ts';
import { requestSchema, setupOf, type EvolutionRequest } from './request.ts';

const BATCHES = 8;
/** The default makes many short runs. One run of the paper's search gives a whole generation. */
const RUNS_PER_BATCH = { default: 25, paper: 1 };
const EVALUATIONS = 1500;

const batchTask: Task<EvolutionRequest, { found: Evolved[]; excuse: string }> = {
  name: 'mission.range',
  run(request, { checkpoint }) {
    const searcher = new Searcher(setupOf(request));

    const context = { random: new Random(request.seed), checkpoint };
    const problem = searcher.problem(searcher.fitnessFor(), searcher.freshStart(context));
    const all = Array.from({ length: RUNS_PER_BATCH[request.method] }).flatMap(() =>
      searcher.search(problem, EVALUATIONS, context),
    );
    const found = all
      .filter(({ distance }) => distance === 0)
      .map(({ genome }) => resultOf(searcher.setup, genome, true));
    return { found, excuse: found.length > 0 ? '' : searcher.failure(all[0].genome).message };
  },
};

/** Many missions to the same wishes, in batches, to show what the search tends to make. */
export const rangeJob: Job<typeof requestSchema, Evolved[]> = {
  input: requestSchema,
  tasks: [batchTask],
  async run(request, { run, emit, progress }) {
    const pending = Array.from({ length: BATCHES }, (_, at) =>
      run(batchTask, { ...request, seed: deriveSeed(request.seed, at) }),
    );
    const excuses: string[] = [];
    await inOrder(pending, ({ found, excuse }, at) => {
      if (excuse) excuses.push(excuse);
      else emit(found);
      progress(at + 1, BATCHES);
    });
    if (excuses.length === BATCHES) throw new UnmetError(excuses[0]);
  },
};
