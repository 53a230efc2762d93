import { fromRows } from '../../../base/grid/grid.ts';
import type { Job, Task } from '../../../base/job.ts';
import { deriveSeed } from '../../../base/random.ts';
import { redrawn } from '../../../kinds/sketch/editing/redraw.ts';
import { allGoalsOf, foundMap } from '../../../kinds/sketch/problem/results.ts';
import { setupTask } from '../../../kinds/sketch/problem/setup-task.ts';
import type { SketchSetup } from '../../../kinds/sketch/problem/setup.ts';
import { APPROACHES } from '../../../kinds/sketch/suggest/intents.ts';
import { suggestJob as plainSuggestJob } from '../../../kinds/sketch/suggest/job.ts';
import { describeSuggestion, type Suggestion } from '../../../kinds/sketch/suggest/suggestion.ts';
import { playGoalsOf, playGoalsSchema, withPlayGoals } from '../../../model/play-goals.ts';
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
