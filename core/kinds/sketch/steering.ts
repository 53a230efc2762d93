import { z } from 'zod';
import { SYMMETRIES } from '../../base/grid/symmetry.ts';
import { MAX_MEASURES } from '../../model/genre-schema.ts';
import { goalSchema } from '../../model/goal-schema.ts';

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
});

export type Steering = z.output<typeof steeringSchema>;

export const DEFAULT_STEERING: Steering = steeringSchema.parse({});
