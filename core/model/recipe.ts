import { z } from 'zod';
import { MAX_SEED } from '../base/random.ts';

/** A document that another was made from, as it was at the time. */
export const sourceSchema = z.object({
  id: z.string(),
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

/** The ids of the documents that a body names as sources, in its recipe or anywhere else. */
export function sourceIdsIn(value: unknown, found = new Set<string>()): Set<string> {
  if (typeof value !== 'object' || value === null) return found;
  if ('fingerprint' in value && 'id' in value && typeof value.id === 'string') return found.add(value.id);
  for (const part of Array.isArray(value) ? value : Object.values(value)) sourceIdsIn(part, found);
  return found;
}

/** A copy in which sources go by their new ids. */
export function withSourceIds<Body>(body: Body, newIds: ReadonlyMap<string, string>): Body {
  return JSON.parse(JSON.stringify(body), function (this: object, key, value: unknown) {
    return key === 'id' && 'fingerprint' in this ? (newIds.get(String(value)) ?? value) : value;
  }) as Body;
}
