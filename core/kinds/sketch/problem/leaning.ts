import { z } from 'zod';
import type { Scores } from '../../../scoring/evaluate.ts';
import { attainment, goalsFor, isSteered } from '../../../scoring/goals.ts';
import { redrawn } from '../editing/redraw.ts';
import { genreOf, steeringOf, type Sketch } from '../sketch.ts';

/** Each pick keeps this much of what earlier ones taught. */
const MEMORY = 0.8;
const LEAN_PER_GAIN = 1.5;
const LEAST_LEAN = 0.02;

const leaningSchema = z.array(z.object({ score: z.string(), by: z.number().min(0).max(1) }));

/** By score id, from 0 to 1: how much the designer's picks have favoured it. It is kept in the recipe. */
export function leaningOf({ recipe }: Sketch): Map<string, number> {
  return new Map(leaningSchema.safeParse(recipe?.settings.leaning).data?.map(({ score, by }) => [score, by]));
}

/** How many times its own weight a score has under a leaning. */
export function weightFactor(by = 0): number {
  return 1 + 2 * by;
}

export function withoutLeaning(sketch: Sketch): Sketch {
  const { recipe } = sketch;
  return recipe
    ? { ...sketch, recipe: { ...recipe, settings: { ...recipe.settings, leaning: [] } } }
    : sketch;
}

export interface PickedMap {
  readonly rows: readonly string[];
  readonly scores: Scores;
  /** How it was found, for the recipe. */
  readonly generator: string;
  readonly seed: number;
}

/** The sketch with a picked map in place of its own, leaning toward the scores that this improves on `before`. */
export function withPick(
  sketch: Sketch,
  before: Scores,
  { rows, scores, generator, seed }: PickedMap,
): Sketch {
  const steering = steeringOf(sketch);
  const learnt = leaningOf(sketch);
  const leaning = goalsFor(genreOf(sketch), steering.goals)
    .filter(isSteered)
    .map((goal) => {
      const gain = attainment(goal, scores[goal.score]) - attainment(goal, before[goal.score]);
      const by = Math.min(1, MEMORY * (learnt.get(goal.score) ?? 0) + LEAN_PER_GAIN * gain);
      return { score: goal.score, by: Math.round(100 * by) / 100 };
    })
    .filter(({ by }) => by >= LEAST_LEAN);
  // A map made from another document goes on saying so.
  const recipe = sketch.recipe?.sources.length
    ? sketch.recipe
    : { generator, seed, settings: steering, sources: [] };
  return { ...redrawn(sketch, rows), recipe: { ...recipe, settings: { ...recipe.settings, leaning } } };
}
