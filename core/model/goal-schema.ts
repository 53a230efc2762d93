import { z } from 'zod';

export const MAX_WEIGHT = 5;
export const AIMS = ['raise', 'lower', 'hold', 'ignore'] as const;

export const scoreIdSchema = z
  .string()
  .regex(/^[a-z][a-z0-9]{0,63}$/i, 'an id is a letter followed by letters and digits');

/** What the designer wants of one score. */
export const goalSchema = z.object({
  score: scoreIdSchema,
  aim: z.enum(AIMS).default('raise'),
  /** What a held score stays near. */
  value: z.number().min(0).max(1).default(0.5),
  weight: z.number().min(0).max(MAX_WEIGHT).default(1),
});

export type Goal = z.output<typeof goalSchema>;
