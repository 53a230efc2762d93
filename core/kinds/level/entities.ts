import palette from '../../../assets/tiles/palette.json' with { type: 'json' };
import { derivedId } from '../../base/ids.ts';
import type { EntityType, Role } from '../../model/entity.ts';
import type { MapObject, TileLook } from '../../model/tile-map.ts';
import { isFurnishing, type Level, type LevelObject, type ObjectType } from './level.ts';

/** How each object is named and drawn on a plan. */
export const OBJECT_LOOKS: Readonly<Record<ObjectType, TileLook>> = {
  enemy: { symbol: 'E', name: 'Enemy', colour: '#d2393f', icon: 'skull' },
  treasure: { symbol: 'T', name: 'Treasure', colour: '#b87708', icon: 'chest' },
  trap: { symbol: 'x', name: 'Trap', colour: '#4d5566', icon: 'fang' },
  start: { symbol: 'A', name: 'Start', colour: '#1a8f55', icon: 'arch' },
  goal: { symbol: 'Z', name: 'Goal', colour: palette.owners[0], icon: 'flag' },
  key: { symbol: 'K', name: 'Key', colour: '#d9590b', icon: 'gem' },
  boss: { symbol: 'B', name: 'Boss', colour: '#5b1a73', icon: 'skull' },
  altar: { symbol: 'a', name: 'Altar', colour: '#5a48c9', icon: 'castle' },
  potion: { symbol: 'p', name: 'Potion', colour: '#d63570', icon: 'cross' },
  card: { symbol: 'c', name: 'Card', colour: palette.owners[0], icon: 'dot' },
  item: { symbol: 'i', name: 'Item', colour: '#0b8797', icon: 'gem' },
  lever: { symbol: 'l', name: 'Lever', colour: '#7a4a1e', icon: 'crosshair' },
  merchant: { symbol: 'm', name: 'Merchant', colour: '#1a8f55', icon: 'coin' },
};

export const OBJECT_ROLES: Readonly<Record<ObjectType, Role>> = {
  enemy: 'enemy',
  treasure: 'treasure',
  trap: 'hazard',
  start: 'start',
  goal: 'goal',
  key: 'key',
  boss: 'enemy',
  altar: 'scenery',
  potion: 'healing',
  card: 'treasure',
  item: 'treasure',
  lever: 'scenery',
  merchant: 'scenery',
};

function plainType(type: ObjectType): EntityType {
  const { name, icon = '', colour } = OBJECT_LOOKS[type];
  return {
    id: `level-${type}`,
    name,
    role: OBJECT_ROLES[type],
    size: { width: 1, height: 1 },
    icon,
    colour,
    fields: [],
  };
}

/** The designer's type, or the plain one if the object has none or the level no longer knows it. */
export function objectTypeOf(
  { spawns }: Pick<Level, 'spawns'>,
  object: Pick<LevelObject, 'type' | 'entityType'>,
): EntityType {
  return spawns?.types.find(({ id }) => id === object.entityType) ?? plainType(object.type);
}

/** The designer's types that an object could be given in place of its own. */
export function typesFor({ spawns }: Pick<Level, 'spawns'>, type: ObjectType): EntityType[] {
  return spawns?.types.filter(({ role }) => role === OBJECT_ROLES[type]) ?? [];
}

/** An object that was stored without an id goes by its place, and gets that id for good when it is first edited. */
export function objectIdOf({ id, type, room, cell }: LevelObject): string {
  return id ?? (isFurnishing(type) ? derivedId(room, type, ...cell) : derivedId('task', room));
}

/** The objects, with an id for each that was just generated from `seed`. The one that marks a task always has the same. */
export function withObjectIds(objects: readonly LevelObject[], seed: number): LevelObject[] {
  const taken = new Set(objects.map(({ id }) => id));
  return objects.map((object) => {
    if (object.id !== undefined) return object;
    let id =
      isFurnishing(object.type) && !object.pinned ? derivedId(objectIdOf(object), seed) : objectIdOf(object);
    while (taken.has(id)) id = derivedId(id);
    taken.add(id);
    return { id, ...object };
  });
}

/** What the exports write of an object's entity. */
export function entityOf(
  level: Level,
  object: LevelObject,
): Pick<MapObject, 'type' | 'fields'> & { id: string; entityType: EntityType } {
  const entityType = objectTypeOf(level, object);
  return {
    type: entityType.name,
    id: objectIdOf(object),
    entityType,
    ...(object.fields && { fields: object.fields }),
  };
}

/** The level with the types that its objects had in `previous`, where the kit has dropped them. None is placed anew. */
export function withTypesInUse(level: Level, previous: Level | undefined): Level {
  const { types = [], weights = {} } = level.spawns ?? {};
  const missing = new Set(level.objects.map(({ entityType }) => entityType));
  for (const { id } of types) missing.delete(id);
  const dropped = previous?.spawns?.types.filter(({ id }) => missing.has(id)) ?? [];
  if (dropped.length === 0) return level;
  const unused = Object.fromEntries(dropped.map(({ id }) => [id, [0]]));
  return {
    ...level,
    spawns: { ...level.spawns, types: [...types, ...dropped], weights: { ...weights, ...unused } },
  };
}
