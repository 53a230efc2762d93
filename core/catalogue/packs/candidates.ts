import { UnmetError } from '../../base/errors.ts';
import { deriveSeed } from '../../base/random.ts';
import type { Playable } from '../../kinds/pack/pack.ts';
import { canBeLost } from '../difficulty/advice.ts';
import { createJob } from '../difficulty/jobs/dungeons.ts';
import { buildJob } from '../difficulty/jobs/levels.ts';
import { generateJob } from '../difficulty/jobs/sketches.ts';
import { fillJob } from '../difficulty/jobs/stages.ts';
import { shortfallOf, type Runner } from '../difficulty/jobs/steering.ts';
import type { Steered } from '../difficulty/steer.ts';
import { dungeonLike } from './like/dungeon.ts';
import { levelLike } from './like/level.ts';
import { sketchLike } from './like/sketch.ts';
import { stageLike } from './like/stage.ts';
import type { Variation } from './like/variation.ts';

/** Some layouts cannot be brought to a difficulty, such as one with no narrow place to guard. */
const LAYOUTS = 3;

export const candidateTasks = [generateJob, createJob, fillJob, buildJob].flatMap(({ tasks }) => tasks);

/** A new level of the model's kind, from that kind's own generator, steered to the model's play goals. */
function candidateLike(model: Playable, variation: Variation, runner: Runner): Promise<Steered> {
  if (model.kind === 'sketch') return sketchLike(model, variation, runner);
  if (model.kind === 'dungeon') return dungeonLike(model, variation, runner);
  return model.kind === 'stage' ? stageLike(model, variation, runner) : levelLike(model, variation, runner);
}

/** The first candidate that meets the goals, or else the nearest of a few. */
export async function nearestLike(model: Playable, variation: Variation, runner: Runner): Promise<Steered> {
  let best: Steered | undefined;
  let refusal: unknown;
  for (let attempt = 0; attempt < LAYOUTS; attempt++) {
    try {
      const found = await candidateLike(
        model,
        { ...variation, seed: deriveSeed(variation.seed, attempt) },
        runner,
      );
      if (!found.advice) return found;
      if (!best || shortfallOf(found) < shortfallOf(best)) best = found;
      if (found.played && !canBeLost(found.level) && !model.playGoals?.routesDiffer) break;
    } catch (error) {
      if (!(error instanceof UnmetError)) throw error;
      refusal = error;
    }
  }
  if (!best) throw refusal;
  return best;
}
