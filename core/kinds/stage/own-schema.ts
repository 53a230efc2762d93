import { z } from 'zod';
import { idSchema } from '../../base/ids.ts';
import { MAX_NAME_LENGTH } from '../../base/limits.ts';
import { entityTypeSchema, type EntityType, type Role } from '../../model/entity.ts';

export const MAX_OWN_ELEMENTS = 48;
export const MAX_OWN_SIDE = 64;
export const MAX_WEIGHT = 20;
export const USUAL_WEIGHT = 2;
/** A tile of an element that leaves the stage as it is. */
export const UNPAINTED = ' ';
/** The roles that a stage's proof can account for. */
export const ELEMENT_ROLES: readonly Role[] = ['enemy', 'treasure', 'healing', 'hazard', 'scenery'];

const linesSchema = z
  .array(
    z
      .int()
      .min(0)
      .max(MAX_OWN_SIDE - 1),
  )
  .max(MAX_OWN_SIDE)
  .default([]);

/** An element that a designer painted, or one of their entity types. */
export const ownElementSchema = z.object({
  id: idSchema,
  name: z.string().min(1).max(MAX_NAME_LENGTH),
  /** About how many a stage of the usual size has. */
  weight: z.int().min(0).max(MAX_WEIGHT).default(USUAL_WEIGHT),
  /** In the symbols of the game's tiles. An entity has none. */
  rows: z.array(z.string().min(1).max(MAX_OWN_SIDE)).max(MAX_OWN_SIDE).default([]),
  /** The columns and rows that repeat when it is made larger. */
  stretchColumns: linesSchema,
  stretchRows: linesSchema,
  /** In a side view: how many of its lowest rows lie in the ground. */
  sunk: z.int().min(0).max(MAX_OWN_SIDE).default(0),
  /** A copy, so that the stage stands without the genre that it came from. */
  entityType: entityTypeSchema.optional(),
});

export type OwnElement = z.output<typeof ownElementSchema>;

export function entityElement(entityType: EntityType): OwnElement {
  const { id, name } = entityType;
  return ownElementSchema.parse({ id: `entity-${id}`.slice(0, 128), name: name || 'Entity', entityType });
}
