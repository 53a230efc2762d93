import type { Job, Task } from '../../../../base/job.ts';
import { Random } from '../../../../base/random.ts';
import { isBetter, type Judged, type Judgement } from '../../../../base/search/problem.ts';
import { copyGenome, type Genome } from '../genome.ts';
import type { Objective } from '../objectives.ts';
import { resultOf, type Evolved } from '../result.ts';
import { scoresOf } from '../scorer.ts';
import { PAPER_EVALUATIONS, Searcher } from '../search.ts';
import { wantedOf } from '../wishes.ts';
import { requestSchema, setupOf, type EvolutionRequest } from './request.ts';

const PROGRESS_POINTS = 100;

/** The scores of the best mission so far, after each number of missions tried. */
export interface Progress {
  readonly tried: number[];
  readonly lines: { readonly objective: Objective; readonly scores: number[] }[];
}

export interface Evolution extends Evolved {
  readonly progress: Progress;
}

export function evolve(request: EvolutionRequest, checkpoint: () => void = () => undefined): Evolution {
  const { seed, wishes, method, afresh } = request;
  const searcher = new Searcher(setupOf(request));
  const wanted = wantedOf(wishes);
  const progress: Progress = { tried: [], lines: wanted.map((objective) => ({ objective, scores: [] })) };
  const total = method === 'paper' ? PAPER_EVALUATIONS : searcher.budget(searcher.fullSearch);
  let best: Judged<Genome> = { distance: Infinity, fitness: 0, genome: searcher.setup.first };
  let tried = 0;
  const watch = (genome: Genome, judgement: Judgement): void => {
    if (isBetter(judgement, best)) best = { ...judgement, genome: copyGenome(genome) };
    if (++tried < (progress.tried.length * total) / PROGRESS_POINTS) return;
    const now = scoresOf(searcher.setup.missionOf(best.genome), wishes);
    progress.tried.push(tried);
    for (const { objective, scores } of progress.lines) scores.push(now[objective]);
  };
  const context = { random: new Random(seed), checkpoint };
  const problem = searcher.problem(searcher.fitnessFor(), afresh ? searcher.freshStart(context) : undefined);
  const judge = (genome: Genome): Judgement => {
    const judgement = problem.judge(genome);
    watch(genome, judgement);
    return judgement;
  };
  const [{ genome, distance }] = searcher.search({ ...problem, judge }, searcher.fullSearch, context);
  if (distance > 0) throw searcher.failure(genome);
  const result = resultOf(searcher.setup, genome, afresh || undefined);
  const recipe = { generator: 'Evolution', seed, settings: { method }, sources: [] };
  return { ...result, mission: { ...result.mission, wishes, recipe }, progress };
}

const evolveTask: Task<EvolutionRequest, Evolution> = {
  name: 'mission.evolve',
  run: (request, { checkpoint }) => evolve(request, checkpoint),
};

export const evolveJob: Job<typeof requestSchema, Evolution> = {
  input: requestSchema,
  tasks: [evolveTask],
  run: async (request, { run, emit }) => emit(await run(evolveTask, request)),
};
