import type { z } from 'zod';
import type { Size } from '../../../base/grid/grid.ts';
import type { Job } from '../../../base/job.ts';
import { validated } from '../../../base/validate.ts';
import type { Kit } from '../../../kinds/kit/kit.ts';
import type { Combat } from '../../../model/combat.ts';
import type { Role } from '../../../model/entity.ts';
import { MAX_SPAWN_TIERS, spawnWeight, type SpawnTable } from '../../../model/spawn-table.ts';
import { meanDamageOf } from '../../difficulty/encounters/arena.ts';
import { resultsOf, type Runner } from '../../difficulty/jobs/steering.ts';

/** How a new level differs from its model. */
export interface Variation {
  readonly seed: number;
  /** How many times as wide it is. */
  readonly scale: number;
  /** From 0 to 1: how far the enemy types have come in, and how far the elements. Without it they are as in the model. */
  readonly enemies?: number;
  readonly elements?: number;
  readonly kit?: Kit;
}

export async function firstOf<Schema extends z.ZodType, Result>(
  job: Job<Schema, Result>,
  input: z.input<Schema>,
  runner: Runner,
): Promise<Result> {
  return (await resultsOf(job, validated(job.input, input, 'The model'), runner))[0];
}

export function scaled({ width, height }: Size, scale: number, most: number): Size {
  return {
    width: Math.min(most, Math.round(width * scale)),
    height: Math.min(most, Math.round(height * scale)),
  };
}

/** The enemy types that are still to come. The weakest is there from the start, and all are by the end. */
export function laterEnemies<Type extends { readonly combat?: Combat }>(
  types: readonly Type[],
  progress = 1,
): Type[] {
  const weakestFirst = types.toSorted((a, b) => meanDamageOf(a) - meanDamageOf(b));
  return weakestFirst.slice(1 + Math.floor(progress * types.length));
}

/** The elements that are still to come. None is there at the start, and all are by the end. */
export function laterElements<Item>(items: readonly Item[], progress = 1): Item[] {
  return items.slice(Math.floor(progress * (items.length + 1)));
}

/** The table with no weight for the enemies and hazards that are still to come. */
export function spawnsSoFar(
  table: SpawnTable | undefined,
  { enemies, elements }: Variation,
): SpawnTable | undefined {
  if (!table) return undefined;
  const tiers = Array.from({ length: MAX_SPAWN_TIERS }, (_, at) => at + 1);
  const placed = (role: Role): SpawnTable['types'] =>
    table.types.filter(
      (type) => type.role === role && tiers.some((tier) => spawnWeight(table, type.id, tier) > 0),
    );
  const later = [...laterEnemies(placed('enemy'), enemies), ...laterElements(placed('hazard'), elements)];
  const weights = { ...table.weights, ...Object.fromEntries(later.map(({ id }) => [id, [0]])) };
  // A tier that has lost all its enemies would get plain ones, which do no damage.
  const first = placed('enemy').find((type) => !later.includes(type));
  const isBare = (tier: number): boolean =>
    placed('enemy').every((type) => later.includes(type) || spawnWeight(table, type.id, tier) === 0);
  if (first && later.length > 0 && tiers.some(isBare))
    weights[first.id] = tiers.map((tier) => (isBare(tier) ? 1 : spawnWeight(table, first.id, tier)));
  return { ...table, weights };
}
