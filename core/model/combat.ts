import { z } from 'zod';

export const MAX_HEALTH = 100_000;
/** For a game whose enemies do damage, and whose start says nothing of health. */
export const USUAL_HEALTH = 40;

const pointsSchema = z.int().min(0).max(MAX_HEALTH);

/** What an entity type means for the hero's health. */
export const combatSchema = z.object({
  /** On the start: what the hero begins with, and can be healed up to. */
  health: pointsSchema.min(1).optional(),
  /** What the first touch costs, at least and at most. Every number between is as likely. */
  damage: z
    .tuple([pointsSchema, pointsSchema])
    .refine(([least, most]) => least <= most, 'the least damage is above the most')
    .optional(),
  healing: pointsSchema.optional(),
});

export type Combat = z.output<typeof combatSchema>;

/** What the hero starts with, if any of these types says. */
export function statedHealthOf(types: readonly { combat?: Combat }[] = []): number | undefined {
  return types.find(({ combat }) => combat?.health)?.combat?.health;
}
