import { fromRows } from '../../../base/grid/grid.ts';
import type { Job, Task } from '../../../base/job.ts';
import { deriveSeed } from '../../../base/random.ts';
import { derivedFrom, redrawn } from '../../../kinds/sketch/editing/redraw.ts';
import { generateJob as plainGenerateJob, type Generated } from '../../../kinds/sketch/generate/job.ts';
import { allGoalsOf, allScoresOf, foundMap, type FoundMap } from '../../../kinds/sketch/problem/results.ts';
import { setupTask } from '../../../kinds/sketch/problem/setup-task.ts';
import { rulesFor, type SketchSetup } from '../../../kinds/sketch/problem/setup.ts';
import { genreOf, steeringOf, type Sketch } from '../../../kinds/sketch/sketch.ts';
import { likenessGoalOf } from '../../../kinds/sketch/steering.ts';
import { APPROACHES } from '../../../kinds/sketch/suggest/improve.ts';
import { suggestJob as plainSuggestJob } from '../../../kinds/sketch/suggest/job.ts';
import { describeSuggestion, type Suggestion } from '../../../kinds/sketch/suggest/suggestion.ts';
import { playGoalsOf, playGoalsSchema, withPlayGoals } from '../../../model/play-goals.ts';
import { evaluate } from '../../../scoring/evaluate.ts';
import { goalsFor, shareMet } from '../../../scoring/goals.ts';
import { likenessOf, mannerOf } from '../../../scoring/likeness.ts';
import { steerTask, type Played } from '../steer.ts';
import { finishEach, steered } from './steering.ts';

const isSame = (a: readonly string[], b: readonly string[]): boolean => a.every((row, y) => row === b[y]);

const describeTask: Task<{ setup: SketchSetup; before: Suggestion; rows: string[] }, Suggestion> = {
  name: 'sketch.describe',
  run({ setup, before: { title, raises, breaks }, rows }, { checkpoint }) {
    const { cells } = fromRows(rows);
    const score = allGoalsOf(setup).findIndex((goal) => goal.score === raises?.score);
    const intent =
      title === 'Something new'
        ? null
        : ([...APPROACHES, 'Repair' as const].find((one) => one === title) ?? score);
    return describeSuggestion(setup, cells, foundMap(setup, cells, breaks, checkpoint), intent);
  },
};

const suggestSchema = plainSuggestJob.input.extend(playGoalsSchema.shape);

export const suggestJob: Job<typeof suggestSchema, Suggestion & Played> = {
  input: suggestSchema,
  tasks: [...plainSuggestJob.tasks, steerTask, describeTask],
  async run({ difficulty, routesDiffer, beyondCounts, ...request }, context) {
    const goals = playGoalsOf(request.sketch.playGoals, { difficulty, routesDiffer, beyondCounts });
    if (!goals) return plainSuggestJob.run(request, context);
    const sketch = withPlayGoals(request.sketch, goals);
    const { within, drawn, rules, examples } = request;
    const setup = await context.run(setupTask, { sketch, within, drawn, rules, examples });
    const shown: string[][] = [sketch.rows];
    let position = 0;
    await finishEach(
      (inner) => plainSuggestJob.run({ ...request, sketch }, inner),
      {
        ...context,
        emit(suggestion: Suggestion & Played) {
          if (!shown.some((rows) => isSame(rows, suggestion.rows))) context.emit(suggestion);
          shown.push(suggestion.rows);
        },
      },
      async (before: Suggestion) => {
        const seed = deriveSeed(request.seed, position++);
        const asked = { level: redrawn(sketch, before.rows), seed, within, rules: setup.rules };
        const { level, ...played } = await steered(asked, context);
        const { rows } = level;
        return {
          ...(isSame(rows, before.rows) ? before : await context.run(describeTask, { setup, before, rows })),
          ...played,
        };
      },
    );
  },
};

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

const generateSchema = plainGenerateJob.input.extend(playGoalsSchema.shape);

export const generateJob: Job<typeof generateSchema, Generated & Played> = {
  input: generateSchema,
  tasks: [...plainGenerateJob.tasks, steerTask, rescoreTask],
  async run({ difficulty, routesDiffer, beyondCounts, ...request }, context) {
    const goals = playGoalsOf(request.sketch.playGoals, { difficulty, routesDiffer, beyondCounts });
    if (!goals) return plainGenerateJob.run(request, context);
    const sketch = withPlayGoals(request.sketch, goals);
    const { counts, seed, examples } = request;
    await finishEach(
      (inner) => plainGenerateJob.run({ ...request, sketch }, inner),
      context,
      async (found: Generated) => {
        if (!found.final) return found;
        const asked = { level: derivedFrom(sketch, found.rows), counts, rules: rulesFor(sketch, request) };
        const { level, ...played } = await steered(
          { ...asked, seed: deriveSeed(seed, found.position) },
          context,
        );
        const followed = found.likeness === undefined ? undefined : examples;
        const scored = isSame(level.rows, found.rows)
          ? {}
          : await context.run(rescoreTask, { sketch: level, examples: followed });
        return { ...found, ...scored, ...played };
      },
    );
  },
};
