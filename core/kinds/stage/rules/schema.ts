import { z } from 'zod';

export const MAX_ELEMENTS = 10_000;

const typesSchema = z.array(z.string()).max(64);

export const ruleSchema = z.discriminatedUnion('rule', [
  z.object({
    rule: z.enum(['exactly', 'atLeast', 'atMost']),
    type: z.string(),
    count: z.int().min(0).max(MAX_ELEMENTS),
  }),
  z.object({ rule: z.literal('noOverlap'), types: typesSchema }),
  /** Each element of `type` overlaps one of `types`. */
  z.object({ rule: z.literal('overlap'), type: z.string(), types: typesSchema }),
  z.object({ rule: z.enum(['traversable', 'connected']) }),
]);

export type Rule = z.output<typeof ruleSchema>;
export type CountRule = Extract<Rule, { count: number }>;
