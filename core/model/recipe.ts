import { z } from 'zod';
import { MAX_SEED } from '../base/random.ts';
import { referenceTo } from './references.ts';

/** A document that another was made from, as it was at the time. */
export const sourceSchema = z.object({
  id: referenceTo('document', z.string()),
  kind: z.string(),
  name: z.string(),
  fingerprint: z.string(),
});

/** How a generated document came to be. It is kept beside the result, which never depends on it. */
export const recipeSchema = z.object({
  /** In the designer's words, such as "Add detail". */
  generator: z.string(),
  seed: z.int().min(0).max(MAX_SEED),
  settings: z.record(z.string(), z.json()).default({}),
  sources: z.array(sourceSchema).default([]),
});

export type Source = z.output<typeof sourceSchema>;
export type Recipe = z.output<typeof recipeSchema>;
