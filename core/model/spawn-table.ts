import { z } from 'zod';
import { idSchema } from '../base/ids.ts';
import type { Random } from '../base/random.ts';
import { entityTypeSchema, type EntityType, type Role } from './entity.ts';
import { sourceSchema } from './recipe.ts';

export const MAX_SPAWN_WEIGHT = 100;
export const MAX_SPAWN_TIERS = 9;
const MAX_SPAWN_TYPES = 256;

/** Which of the designer's entity types a generator places, and how often in each tier. */
export const spawnTableSchema = z.object({
  /** Copies, so that the document stands without the genre that they came from. */
  types: z.array(entityTypeSchema).max(MAX_SPAWN_TYPES),
  /** By type id, one weight for each tier from the first. The last also serves any tier above it. */
  weights: z.record(idSchema, z.array(z.number().min(0).max(MAX_SPAWN_WEIGHT)).max(MAX_SPAWN_TIERS)),
  source: sourceSchema.optional(),
});

export type SpawnTable = z.output<typeof spawnTableSchema>;

/** Tiers count from 1. A type that was given no weights has the weight 1. */
export function spawnWeight({ weights }: SpawnTable, typeId: string, tier: number): number {
  const own = Object.hasOwn(weights, typeId) ? weights[typeId] : [];
  return own.at(Math.min(tier, own.length) - 1) ?? 1;
}

/** Changes one tier of `tiers`, and leaves the others as they were. */
export function withSpawnWeight(
  table: SpawnTable,
  typeId: string,
  tier: number,
  tiers: number,
  weight: number,
): SpawnTable {
  const own = Array.from({ length: tiers }, (_, at) =>
    at + 1 === tier ? weight : spawnWeight(table, typeId, at + 1),
  );
  return { ...table, weights: { ...table.weights, [typeId]: own } };
}

/**
 * Nothing if no type of that role has a weight in that tier: the entity is then the plain one of its role.
 * Give it a stream of its own, so that a change of weights moves nothing on the map.
 */
export function pickType(
  table: SpawnTable | undefined,
  role: Role,
  tier: number,
  random: Random,
): EntityType | undefined {
  if (!table) return undefined;
  const types = table.types.filter((type) => type.role === role && spawnWeight(table, type.id, tier) > 0);
  if (types.length === 0) return undefined;
  return types[random.weighted(types.map(({ id }) => spawnWeight(table, id, tier)))];
}
