import type { z } from 'zod';
import { inOrder, type Job, type Task } from '../../../base/job.ts';
import { deriveSeed } from '../../../base/random.ts';
import { clamp } from '../../../kinds/stage/element.ts';
import { fillingOf, fillJob as plainFillJob, type Filling } from '../../../kinds/stage/fill-job.ts';
import { gameOf } from '../../../kinds/stage/games.ts';
import type { Stage } from '../../../kinds/stage/stage.ts';
import { playGoalsOf, playGoalsSchema, withPlayGoals } from '../../../model/play-goals.ts';
import { targetsOf } from '../advice.ts';
import { steerTask, type Played, type Steered } from '../steer.ts';
import { resultsOf, shortfallOf, steered, type Runner } from './steering.ts';

/** How many stages are composed at most. */
const COMPOSITIONS = 5;
/** Below this demand hardly any run is lost. */
const LEAST_DEMAND = 0.15;
/** A composition that misses by no more than this is worth editing. */
const WITHIN_EDITS = 0.1;

const reviewTask: Task<Stage, Filling> = { name: 'stage.review', run: fillingOf };

type Request = z.output<typeof plainFillJob.input>;

/** A composer is told how much to demand, and told again if the players show that it was too much or too little. */
async function filled(request: Request, runner: Runner): Promise<Steered<Stage>> {
  const { stage, seed, stretch, drawn, method } = request;
  const { difficulty: wanted } = targetsOf(stage);
  const isComposed = drawn && method === 'default' && gameOf(stage).isSideView;
  let demand = request.demand ?? (wanted && LEAST_DEMAND + (1 - LEAST_DEMAND) * wanted);
  const tried: { result: Steered<Stage>; miss: number; isEdited: boolean }[] = [];
  for (let attempt = 0; attempt < (isComposed ? COMPOSITIONS : 1); attempt++) {
    const [{ elements, broken }] = await resultsOf(
      plainFillJob,
      { ...request, demand, seed: deriveSeed(seed, attempt) },
      runner,
    );
    const level = { ...stage, elements };
    const plain = await steered({ level, seed, leavesAlone: true }, runner);
    const isEdited = broken.length === 0 && shortfallOf(plain) <= WITHIN_EDITS;
    const result =
      isEdited && shortfallOf(plain) > 0 ? await steered({ level, seed, stretch }, runner) : plain;
    if (isEdited && !result.advice) return result;
    tried.push({ result, miss: broken.length + Math.min(1, shortfallOf(result)), isEdited });
    if (plain.played && demand !== undefined && wanted !== undefined)
      demand = clamp(demand + (wanted - plain.played.difficulty) / (1 + attempt / 2), [0, 1]);
  }
  const [{ result, isEdited }] = tried.sort((a, b) => a.miss - b.miss);
  return isEdited ? result : steered({ level: result.level, seed, stretch }, runner);
}

const fillSchema = plainFillJob.input.extend(playGoalsSchema.shape);

export const fillJob: Job<typeof fillSchema, Filling & Played> = {
  input: fillSchema,
  tasks: [...plainFillJob.tasks, steerTask, reviewTask],
  async run({ difficulty, routesDiffer, beyondCounts, ...request }, context) {
    const goals = playGoalsOf(request.stage.playGoals, { difficulty, routesDiffer, beyondCounts });
    if (!goals) return plainFillJob.run(request, context);
    const { count } = request;
    const pending = Array.from({ length: count }, async (_, k) => {
      const seed = deriveSeed(request.seed, k);
      const { level, ...played } = await filled(
        { ...request, stage: withPlayGoals(request.stage, goals), count: 1, seed },
        context,
      );
      return { ...(await context.run(reviewTask, level)), ...played };
    });
    await inOrder(pending, (filling, position) => {
      context.emit(filling);
      context.progress(position + 1, count);
    });
  },
};
