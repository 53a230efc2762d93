import { z } from 'zod';
import { idSchema } from '../../base/ids.ts';
import { MAX_NAME_LENGTH } from '../../base/limits.ts';
import { entityTilesOf, entityTypeOf, typeIdOf } from '../../model/entity-types.ts';
import { entityTypeSchema, type EntityType, type Role } from '../../model/entity.ts';
import { MAX_KEY_TYPES, type Genre } from '../../model/genre-schema.ts';

export const MAX_OWN_ELEMENTS = 48;
export const MAX_OWN_SIDE = 64;
export const MAX_WEIGHT = 20;
export const USUAL_WEIGHT = 2;
/** A tile of an element that leaves the stage as it is. */
export const UNPAINTED = ' ';
/** The roles that a stage's proof can account for. */
const ELEMENT_ROLES: readonly Role[] = ['enemy', 'treasure', 'healing', 'hazard', 'key', 'door', 'scenery'];
/** A stage seen from above has no tile that kills, and no locks. */
const SIDE_VIEW_ROLES: readonly Role[] = ['hazard', 'key', 'door'];

export function elementRolesOf(isSideView: boolean): Role[] {
  return ELEMENT_ROLES.filter((role) => isSideView || !SIDE_VIEW_ROLES.includes(role));
}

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
  /** For a door: the id of the element that is its key. Without one it stays shut. */
  key: idSchema.optional(),
});

export type OwnElement = z.output<typeof ownElementSchema>;

const elementIdFor = (typeId: string): string => `entity-${typeId}`.slice(0, 128);

export function entityElement(entityType: EntityType): OwnElement {
  const { id, name, role } = entityType;
  // A door can be made as tall as its doorway.
  const lock = role === 'door' ? { weight: 1, stretchRows: [0] } : role === 'key' ? { weight: 1 } : {};
  return ownElementSchema.parse({ id: elementIdFor(id), name: name || 'Entity', entityType, ...lock });
}

/** Those of a genre's entity types that a stage can use, each door with its key. */
export function elementsOfGenre(
  genre: Pick<Genre, 'tiles' | 'start' | 'goal'>,
  isSideView: boolean,
): OwnElement[] {
  return entityTilesOf(genre).flatMap((tile) => {
    const type = entityTypeOf(genre, tile);
    const key = genre.tiles.find(({ symbol }) => symbol === tile.key);
    const isLocked = tile.passage === 'door' && key !== undefined;
    const isPlain = tile.passage === 'open' && type.role !== 'door' && !tile.terrain && !tile.ability;
    if (!elementRolesOf(isSideView).includes(type.role) || !(isLocked || isPlain)) return [];
    return [{ ...entityElement(type), ...(isLocked && { key: elementIdFor(typeIdOf(key)) }) }];
  });
}

/** Which of a stage's locks a key or a door belongs to, or -1 for none. */
export function lockOf(owns: readonly OwnElement[], { id, key }: OwnElement): number {
  const keys = owns.filter(
    (own) => own.entityType?.role === 'key' && owns.some((door) => door.key === own.id),
  );
  return keys.slice(0, MAX_KEY_TYPES).findIndex((own) => own.id === (key ?? id));
}
