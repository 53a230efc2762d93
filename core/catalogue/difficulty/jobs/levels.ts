import type { Job } from '../../../base/job.ts';
import { starterKit } from '../../../kinds/kit/starter-kit.ts';
import {
  buildJob as plainBuildJob,
  furnishJob as plainFurnishJob,
  type LevelOutcome,
} from '../../../kinds/level/jobs.ts';
import { playGoalsOf, playGoalsSchema, withPlayGoals, type PlayGoals } from '../../../model/play-goals.ts';
import { steerTask, type Played } from '../steer.ts';
import { finishEach, steered, type Runner } from './steering.ts';

async function finished(
  outcome: LevelOutcome,
  goals: PlayGoals | undefined,
  request: { seed: number; rooms?: string[] },
  runner: Runner,
): Promise<LevelOutcome & Played> {
  if (!outcome.level || !goals) return outcome;
  return {
    ...outcome,
    ...(await steered({ ...request, level: withPlayGoals(outcome.level, goals) }, runner)),
  };
}

const buildSchema = plainBuildJob.input.extend(playGoalsSchema.shape);

/** A level that is built again keeps the goals of the one before it. */
export const buildJob: Job<typeof buildSchema, LevelOutcome & Played> = {
  input: buildSchema,
  tasks: [...plainBuildJob.tasks, steerTask],
  run({ difficulty, routesDiffer, beyondCounts, ...request }, context) {
    const goals = playGoalsOf(request.previous?.playGoals, { difficulty, routesDiffer, beyondCounts });
    // Its damage numbers may be its own, and without them it could not hold a difficulty.
    const spawns = goals && !request.kit?.spawns && request.previous?.spawns;
    const kit = spawns ? { ...(request.kit ?? starterKit()), spawns } : request.kit;
    return finishEach(
      (inner) => plainBuildJob.run({ ...request, kit }, inner),
      context,
      (outcome: LevelOutcome) =>
        finished(outcome, goals, { seed: outcome.level?.recipe?.seed ?? request.seed }, context),
    );
  },
};

export const furnishJob: Job<typeof plainFurnishJob.input, LevelOutcome & Played> = {
  input: plainFurnishJob.input,
  tasks: [...plainFurnishJob.tasks, steerTask],
  run: (request, context) =>
    finishEach(
      (inner) => plainFurnishJob.run(request, inner),
      context,
      (outcome: LevelOutcome) =>
        finished(
          outcome,
          playGoalsOf(request.level.playGoals),
          { seed: request.seed, rooms: request.rooms },
          context,
        ),
    ),
};
