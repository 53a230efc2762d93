import { z } from 'zod';
import { SYMMETRIES } from '../../base/grid/symmetry.ts';
import { MAX_MEASURES } from '../../model/genre-schema.ts';
import { goalSchema, type Goal } from '../../model/goal-schema.ts';
import { sourceSchema } from '../../model/recipe.ts';

export const MAX_EXAMPLES = 12;
export const LIKENESS_SCORE = {
  id: 'likeness',
  name: 'Likeness',
  meaning:
    'High when walls, passages, rooms and the places of objects are like those of the maps that you chose.',
};

/** What the designer asks of suggestions. */
export const steeringSchema = z.object({
  goals: z
    .array(goalSchema)
    .max(2 * MAX_MEASURES)
    .default([]),
  /** From 0 (roam) to 1 (stay close). */
  closeness: z.number().min(0).max(1).default(0.7),
  /** From 0 (only the scores count) to 1. */
  tidiness: z.number().min(0).max(1).default(0.7),
  /** Painting keeps it too. */
  symmetry: z.enum(SYMMETRIES).default('none'),
  /** The sketches whose manner new maps follow, and what is wanted of the likeness to them. */
  examples: z.array(sourceSchema).max(MAX_EXAMPLES).optional(),
  likeness: goalSchema.optional(),
});

export type Steering = z.output<typeof steeringSchema>;

export const DEFAULT_STEERING: Steering = steeringSchema.parse({});

export function likenessGoalOf({ likeness }: Steering): Goal {
  return likeness ?? goalSchema.parse({ score: LIKENESS_SCORE.id });
}
