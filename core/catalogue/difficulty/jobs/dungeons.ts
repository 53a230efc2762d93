import type { Job, JobContext } from '../../../base/job.ts';
import type { Dungeon } from '../../../kinds/dungeon/dungeon.ts';
import { createJob as plainCreateJob, regrowJob as plainRegrowJob } from '../../../kinds/dungeon/jobs.ts';
import { hasPlayGoals, playGoalsOf, playGoalsSchema, withPlayGoals } from '../../../model/play-goals.ts';
import { steerTask, type Played } from '../steer.ts';
import { finishEach, steered } from './steering.ts';

const createSchema = plainCreateJob.input.extend(playGoalsSchema.shape);

/** With a play goal, the result has its figures beside the fields of a dungeon. */
export const createJob: Job<typeof createSchema, Dungeon & Played> = {
  input: createSchema,
  tasks: [...plainCreateJob.tasks, steerTask],
  run({ difficulty, routesDiffer, beyondCounts, ...request }, context) {
    const goals = playGoalsOf({ difficulty, routesDiffer, beyondCounts });
    const grow = (inner: JobContext<Dungeon>): Promise<void> => plainCreateJob.run(request, inner);
    if (!goals) return grow(context);
    return finishEach(grow, context, async (grown) => {
      const { level, ...played } = await steered(
        { level: withPlayGoals(grown, goals), seed: grown.seed },
        context,
      );
      return { ...level, ...played };
    });
  },
};

export const regrowJob: typeof plainRegrowJob = {
  input: plainRegrowJob.input,
  tasks: createJob.tasks,
  run: (request, context) =>
    finishEach(
      (inner) => plainRegrowJob.run(request, inner),
      context,
      async (level: Dungeon) =>
        hasPlayGoals(level.playGoals) ? (await steered({ level, seed: level.seed }, context)).level : level,
    ),
};
