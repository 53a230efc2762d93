import { MAX_SIDE, type Size } from '../../../base/grid/grid.ts';
import { groupBy } from '../../../base/group-by.ts';
import { MAX_NAME_LENGTH } from '../../../base/limits.ts';
import { MAX_CHOICES, ROLES, type Field } from '../../../model/entity.ts';
import { namesARole } from '../../import/guess.ts';
import type { EntityDefinition } from '../../shared/file-entity-type.ts';
import { classesNear, type TiledClass } from '../file/classes.ts';
import { artOf, type TileInfo } from '../file/companions.ts';
import { ROLE_PROPERTY } from '../file/properties.ts';
import { objectSchema, type TiledProperties } from '../file/schema.ts';
import { valueOf } from './collision.ts';
import { boxOf } from './geometry.ts';
import type { LevelObject, TiledLevel } from './level.ts';
import { fieldsIn, symbolOfObject } from './objects.ts';

const ROLE_NAME = new RegExp(`^${ROLE_PROPERTY}$`);

function asDefaults(properties: TiledProperties = []): Field[] {
  return fieldsIn(properties, new Map()).map(({ name, type, value }) => ({
    id: name,
    name,
    type,
    default: value,
  }));
}

function membersOf({ members, properties }: TiledClass, all: readonly TiledClass[]): Field[] {
  return (members ?? properties).flatMap(({ propertyType, ...member }) => {
    const kind = all.find(({ name, type }) => type === 'enum' && name === propertyType);
    const isChoice = kind?.storageType === 'string' && !kind.valuesAsFlags;
    const choices = [...new Set([String(member.value ?? ''), ...(kind?.values ?? [])])].filter(
      ({ length }) => length <= MAX_NAME_LENGTH,
    );
    return asDefaults([member]).map((field): Field =>
      isChoice ? { ...field, type: 'choice', choices: choices.slice(0, MAX_CHOICES) } : field,
    );
  });
}

/** As in Tiled, a tile's values count over its class's, and a template's over both. */
function inherited(layers: readonly (readonly Field[])[]): Field[] {
  const fields = new Map<string, Field>();
  for (const field of layers.flat())
    fields.set(field.id, { ...(fields.get(field.id) ?? field), default: field.default });
  return [...fields.values()];
}

/** The types of a map's objects, the classes of its project, and the tiles whose class names a role. */
export function definitionsOf(
  level: TiledLevel,
  objects: readonly LevelObject[],
  notes: string[],
): EntityDefinition[] {
  const { map, companions, isOurs } = level;
  const all = isOurs ? [] : classesNear(level.file, notes);
  const parts = new Set(all.flatMap(({ members = [] }) => members.map(({ propertyType }) => propertyType)));
  const classes = new Map(
    all
      .filter(({ name, type, useAs }) => type === 'class' && useAs.includes('object') && !parts.has(name))
      .map((one) => [one.name, one]),
  );
  const tiles = new Map<string, TileInfo>();
  for (const tileset of isOurs ? [] : companions.tilesets)
    for (const tile of tileset.byId.values()) {
      const key = tile.type || tile.class;
      if (namesARole(key) && !tiles.has(key)) tiles.set(key, { tile, art: artOf(tileset, tile.id) });
    }
  const byKey = groupBy(
    objects.filter(({ object }) => !(object.polygon || object.polyline || object.text)),
    (entry) => symbolOfObject(entry).key,
  );
  const tidy = (length: number): number =>
    Math.min(MAX_SIDE, Math.max(0, Math.round(length * 1000) / 1000) || 1);

  return [...new Set([...byKey.keys(), ...classes.keys(), ...tiles.keys()])].map((key) => {
    const first = byKey.get(key)?.at(0);
    const own = classes.get(key);
    const { tile, art } = first?.info.art ? first.info : (tiles.get(key) ?? {});
    const box: Size = first
      ? boxOf(map, first.layer, first.object, first.info)
      : { width: (art?.width ?? 0) / map.tilewidth, height: (art?.height ?? 0) / map.tileheight };
    const template = first?.object.template
      ? companions.resolve(objectSchema.parse({ template: first.object.template }))[0]
      : undefined;
    // A new object is a copy of the first, and so inherits only what that one does.
    const ofTile = isOurs || (first && !first.info.tile) ? [] : asDefaults(tile?.properties);
    const role = valueOf(first?.object.properties, ROLE_NAME) ?? valueOf(tile?.properties, ROLE_NAME);
    return {
      key,
      tags: first ? (symbolOfObject(first).names ?? []) : [],
      role: ROLES.find((one) => one === role),
      size: { width: tidy(box.width), height: tidy(box.height) },
      colour: own?.color
        ?.match(/^#(?:[\da-f]{2})?([\da-f]{6})$/i)?.[1]
        .toLowerCase()
        .padStart(7, '#'),
      sprite: art,
      fields: inherited([own ? membersOf(own, all) : [], ofTile, asDefaults(template?.properties)]),
    };
  });
}
