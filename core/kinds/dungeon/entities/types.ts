import { fingerprint } from '../../../base/fingerprint.ts';
import { Random } from '../../../base/random.ts';
import { entityTypeOf } from '../../../model/entity-types.ts';
import { hasFields, type EntityType, type Role } from '../../../model/entity.ts';
import { pickType } from '../../../model/spawn-table.ts';
import type { Dungeon, DungeonEntity } from '../dungeon.ts';
import { isEntrance, unedited } from './entities.ts';
import { LOCKED_DUNGEON_GENRE, symbolOf } from './logic.ts';

/**
 * The roles in which a dungeon places the designer's types. The entrance is the start, and other exits are goals.
 * A potion stands for a treasure, and is placed only to reach a difficulty.
 */
export const SPAWNED_ROLES: readonly Role[] = [
  'enemy',
  'treasure',
  'healing',
  'start',
  'goal',
  'key',
  'door',
];

/** A genre that began as a copy of the dungeon genre has that one's ids, so the plain types need others. */
export function plainTypeId(symbol: string): string {
  return `dungeon-${symbol}`;
}

const PLAIN_TYPES: Readonly<Record<string, EntityType>> = Object.fromEntries(
  LOCKED_DUNGEON_GENRE.tiles.map((tile) => [
    tile.symbol,

    { ...entityTypeOf(LOCKED_DUNGEON_GENRE, tile), id: plainTypeId(tile.symbol) },
  ]),
);

function spawnRoleOf(dungeon: Dungeon, entity: DungeonEntity): Role {
  const hasStart = dungeon.spawns?.types.some(({ role }) => role === 'start');
  return hasStart && isEntrance(dungeon, entity) ? 'start' : entity.role;
}

export function designersTypeOf({ spawns }: Dungeon, { entityType }: DungeonEntity): EntityType | undefined {
  return spawns?.types.find(({ id }) => id === entityType);
}

/** The designer's type, or else the plain one of its role. */
export function typeOfEntity(dungeon: Dungeon, entity: DungeonEntity): EntityType {
  return designersTypeOf(dungeon, entity) ?? PLAIN_TYPES[symbolOf(entity)];
}

/** The designer's types that an entity can be given. */
export function typesFor(dungeon: Dungeon, entity: DungeonEntity): EntityType[] {
  const own = spawnRoleOf(dungeon, entity);
  return dungeon.spawns?.types.filter(({ id, role }) => role === own || id === entity.entityType) ?? [];
}

/** "Goblin at 4, 12". */
export function entityLabel(dungeon: Dungeon, entity: DungeonEntity): string {
  return `${typeOfEntity(dungeon, entity).name} at ${entity.x}, ${entity.y}`;
}

/** Draws a type by the weights, unless the designer has settled it. The draw depends on the entity's id alone. */
export function withSpawnedType(dungeon: Dungeon, entity: DungeonEntity, tier: number): DungeonEntity {
  const { spawns } = dungeon;
  const isSettled = entity.isTypeChosen || entity.isTypeSteered || hasFields(entity);
  if (isSettled && designersTypeOf(dungeon, entity)) return entity;
  if (!spawns) return unedited(entity);
  // Keys and doors go in the order of their types, so that the first key opens the first door.
  const type =
    entity.lock === undefined
      ? pickType(
          spawns,
          spawnRoleOf(dungeon, entity),
          tier,
          new Random(parseInt(fingerprint(entity.id).slice(0, 8), 16)),
        )
      : spawns.types.filter(({ role }) => role === entity.role).at(entity.lock);
  return { ...unedited(entity), ...(type && { entityType: type.id }) };
}
