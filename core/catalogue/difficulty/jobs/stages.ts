import type { z } from 'zod';
import { inOrder, type Job, type Task } from '../../../base/job.ts';
import { deriveSeed } from '../../../base/random.ts';
import { clamp } from '../../../kinds/stage/element.ts';
import { fillingOf, fillJob as plainFillJob, type Filling } from '../../../kinds/stage/fill-job.ts';
import { gameOf } from '../../../kinds/stage/games.ts';
import type { Stage } from '../../../kinds/stage/stage.ts';
import { playGoalsOf, playGoalsSchema, withPlayGoals } from '../../../model/play-goals.ts';
import { targetsOf } from '../advice.ts';
import { missOf } from '../miss.ts';
import { steerTask, type Played, type Steered } from '../steer.ts';
import { resultsOf, steered, type Runner } from './steering.ts';

const COMPOSITIONS = 3;
/** Below this demand hardly any run is lost. */
const LEAST_DEMAND = 0.15;
/** A composition that misses by no more than this is left to single edits. */
const WITHIN_EDITS = 0.1;

const reviewTask: Task<Stage, Filling> = { name: 'stage.review', run: fillingOf };

type Request = z.output<typeof plainFillJob.input>;

/** A composer is told how much to demand, and told again if the players show that it was too much or too little. */
async function composed(request: Request, runner: Runner): Promise<Stage> {
  const { stage, seed, drawn, method } = request;
  const goals = targetsOf(stage);
  const fill = async (demand?: number, attempt = 0): Promise<[Stage, Filling]> => {
    const [filling] = await resultsOf(
      plainFillJob,
      { ...request, demand, seed: deriveSeed(seed, attempt) },
      runner,
    );
    return [{ ...stage, elements: filling.elements }, filling];
  };
  if (!drawn || method !== 'default' || !gameOf(stage).isSideView) return (await fill(request.demand))[0];
  let demand = request.demand ?? (goals.difficulty && LEAST_DEMAND + (1 - LEAST_DEMAND) * goals.difficulty);
  let best: { level: Stage; miss: number } | undefined;
  for (let attempt = 0; attempt < COMPOSITIONS; attempt++) {
    const [level, { broken }] = await fill(demand, attempt);
    const { played } = await steered({ level, seed, leavesAlone: true }, runner);
    const miss = broken.length + (played ? missOf(goals, played) : 1);
    if (!best || miss < best.miss) best = { level, miss };
    if (miss <= (goals.routeDifference ? 0 : WITHIN_EDITS)) break;
    if (played && demand !== undefined)
      demand = clamp(demand + (goals.difficulty ?? played.difficulty) - played.difficulty, [0, 1]);
  }
  return best?.level ?? stage;
}

const fillSchema = plainFillJob.input.extend(playGoalsSchema.shape);

export const fillJob: Job<typeof fillSchema, Filling & Played> = {
  input: fillSchema,
  tasks: [...plainFillJob.tasks, steerTask, reviewTask],
  async run({ difficulty, routesDiffer, beyondCounts, ...request }, context) {
    const goals = playGoalsOf(request.stage.playGoals, { difficulty, routesDiffer, beyondCounts });
    if (!goals) return plainFillJob.run(request, context);
    const { count, stretch } = request;
    const pending = Array.from({ length: count }, async (_, k) => {
      const seed = deriveSeed(request.seed, k);
      const first = await composed(
        { ...request, stage: withPlayGoals(request.stage, goals), count: 1, seed },
        context,
      );
      const { level, ...played }: Steered<Stage> = await steered({ level: first, seed, stretch }, context);
      return { ...(await context.run(reviewTask, level)), ...played };
    });
    await inOrder(pending, (filling, position) => {
      context.emit(filling);
      context.progress(position + 1, count);
    });
  },
};
