import type { z } from 'zod';
import { fromRows } from '../../../base/grid/grid.ts';
import type { Job, Task } from '../../../base/job.ts';
import { deriveSeed } from '../../../base/random.ts';
import { derivedFrom } from '../../../kinds/sketch/editing/redraw.ts';
import { generateJob as plainGenerateJob, type Generated } from '../../../kinds/sketch/generate/job.ts';
import { isScenery } from '../../../kinds/sketch/problem/count-ranges.ts';
import { allScoresOf, type FoundMap } from '../../../kinds/sketch/problem/results.ts';
import { rulesFor } from '../../../kinds/sketch/problem/setup.ts';
import { genreOf, steeringOf, type Sketch } from '../../../kinds/sketch/sketch.ts';
import { likenessGoalOf } from '../../../kinds/sketch/steering.ts';
import { playGoalsOf, playGoalsSchema, withPlayGoals } from '../../../model/play-goals.ts';
import { evaluate } from '../../../scoring/evaluate.ts';
import { goalsFor, shareMet } from '../../../scoring/goals.ts';
import { likenessOf, mannerOf } from '../../../scoring/likeness.ts';
import { isSideView } from '../advice.ts';
import { steerTask, type Played } from '../steer.ts';
import { finishEach, resultsOf, shortfallOf, steered, type Runner } from './steering.ts';

/** How many side views are composed at most for one that single edits can bring to the goals. */
const COMPOSITIONS = 3;

type Request = z.output<typeof plainGenerateJob.input>;

const rescoreTask: Task<
  { sketch: Sketch; examples?: string[][] },
  Omit<FoundMap, 'breaks'> & { merit: number }
> = {
  name: 'sketch.rescore',
  run({ sketch, examples }, { checkpoint }) {
    const grid = fromRows(sketch.rows);
    const { scores } = evaluate(genreOf(sketch), grid, checkpoint);
    const found = {
      scores,
      ...(examples && { likeness: likenessOf(mannerOf(examples.map(fromRows)), grid) }),
    };
    const steering = steeringOf(sketch);
    const goals = [
      ...goalsFor(genreOf(sketch), steering.goals),
      ...(examples ? [likenessGoalOf(steering)] : []),
    ];
    return { ...found, rows: sketch.rows, merit: shareMet(goals, allScoresOf(found)) };
  },
};

/** A side view gets hard by its ledges and hazards, of which the usual counts allow none. */
function countsFor({ sketch, counts }: Request): Request['counts'] {
  const scenery = isSideView(sketch)
    ? genreOf(sketch).tiles.filter((tile) => isScenery(tile) && tile.role !== 'enemy')
    : [];
  const unasked = scenery.filter((tile) => counts.every(({ symbol }) => symbol !== tile.symbol));
  return [...counts, ...unasked.map(({ symbol, count }) => ({ symbol, count }))];
}

async function finished(request: Request, first: Generated, runner: Runner): Promise<Generated & Played> {
  const { sketch, counts, examples } = request;
  const attempt = async (found: Generated, seed: number) => {
    const level = derivedFrom(sketch, found.rows);
    return { found, ...(await steered({ level, seed, counts, rules: rulesFor(sketch, request) }, runner)) };
  };
  let best = await attempt(first, deriveSeed(request.seed, first.position));
  for (let tries = 1; tries < COMPOSITIONS && best.advice && isSideView(sketch) && request.drawn; tries++) {
    const seed = deriveSeed(request.seed, first.position, tries);
    const [found] = await resultsOf(plainGenerateJob, { ...request, seed, maps: 1, watched: false }, runner);
    const next = found.breaks.length <= first.breaks.length ? await attempt(found, seed) : best;
    if (shortfallOf(next) < shortfallOf(best)) best = next;
  }
  const { found, level, ...played } = best;
  const scored = await runner.run(rescoreTask, {
    sketch: level,
    examples: found.likeness === undefined ? undefined : examples,
  });
  return { ...found, position: first.position, ...scored, ...played };
}

const generateSchema = plainGenerateJob.input.extend(playGoalsSchema.shape);

export const generateJob: Job<typeof generateSchema, Generated & Played> = {
  input: generateSchema,
  tasks: [...plainGenerateJob.tasks, steerTask, rescoreTask],
  run({ difficulty, routesDiffer, beyondCounts, ...asked }, context) {
    const goals = playGoalsOf(asked.sketch.playGoals, { difficulty, routesDiffer, beyondCounts });
    if (!goals) return plainGenerateJob.run(asked, context);
    const request = { ...asked, sketch: withPlayGoals(asked.sketch, goals), counts: countsFor(asked) };
    return finishEach(
      (inner) => plainGenerateJob.run(request, inner),
      context,
      (found: Generated) => (found.final ? finished(request, found, context) : found),
    );
  },
};
