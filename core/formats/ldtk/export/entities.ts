import { groupBy } from '../../../base/group-by.ts';
import type { Properties, TileType } from '../../../model/tile-map.ts';
import type { LaidObject } from '../../shared/layout.ts';
import { idOfIid, iidOf, iidOfId } from '../naming.ts';
import { ID_FIELD } from '../schema.ts';
import { ENTITY_DEFINITION, TILESET_UID } from './defaults.ts';
import { designerFields, propertyFields, type FieldContext } from './fields.ts';

const AREA_COLOUR = '#94a3b8';
const AS_TILE = { renderMode: 'Tile', tilesetId: TILESET_UID, hollow: false, lineOpacity: 0 };
const AS_AREA = { renderMode: 'Rectangle', tilesetId: null, hollow: true, lineOpacity: 1 };

export type IdentifiedObject = LaidObject & { readonly iid: string };

export interface ExportedEntities {
  readonly definitions: object[];
  instanceOf(object: IdentifiedObject): object;
}

/** The part of our tileset that shows the tile at this position. */
export function tileRectOf(tile: number, side: number): object {
  return { tilesetUid: TILESET_UID, x: tile * side, y: 0, w: side, h: side };
}

/** The objects of each map with their iids. One whose id is missing or taken goes by its map and place. */
export function withIids(maps: readonly (readonly LaidObject[])[]): IdentifiedObject[][] {
  const taken = new Set<string>();
  return maps.map((objects, depth) =>
    objects.map((object) => {
      let iid = object.id === undefined ? '' : iidOfId(object.id);
      for (let n = 1; iid === '' || taken.has(iid); n++)
        iid = iidOf(depth, `${object.type} ${object.x} ${object.y}`, n);
      taken.add(iid);
      return { ...object, iid };
    }),
  );
}

function dataOf({ id, name, properties }: LaidObject): Properties {
  const fitsIid = id === undefined || idOfIid(iidOfId(id)) === id;
  return { ...(name && { name }), ...properties, ...(!fitsIid && { [ID_FIELD]: id }) };
}

/** A definition for each tile with an icon, each of the designer's types and each kind of area. */
export function exportedEntities(
  objects: readonly IdentifiedObject[],
  tiles: readonly TileType[],
  side: number,
  context: FieldContext,
): ExportedEntities {
  const nameOf = ({ type, tile, entityType }: LaidObject): string => {
    if (entityType) return entityType.name;
    if (tile !== undefined) return tiles[tile].name;
    return tiles.some(({ name }) => name === type) ? `${type} area` : type;
  };
  const byName = groupBy(objects, nameOf);
  const names = new Set([...tiles.filter(({ icon }) => icon).map(({ name }) => name), ...byName.keys()]);
  const describe = (name: string) => {
    const own = byName.get(name) ?? [];
    const type = own.find(({ entityType }) => entityType)?.entityType;
    const tile = own.at(0)?.tile ?? tiles.findIndex((one) => one.icon && one.name === name);
    const { width = 1, height = 1 } = type?.size ?? {};
    const isResized =
      tile < 0 || own.some((one) => (one.width ?? 1) !== width || (one.height ?? 1) !== height);
    const fields = type?.fields ?? [];
    const definition = {
      identifier: context.names.of(name, 'Entity'),
      uid: context.nextUid(),
      color: type?.colour ?? (tile < 0 ? AREA_COLOUR : tiles[tile].colour),
      tileRect: tile < 0 ? null : tileRectOf(tile, side),
      width: Math.round(width * side),
      height: Math.round(height * side),
      ...(tile < 0 ? AS_AREA : AS_TILE),
      resizableX: isResized,
      resizableY: isResized,
      ...ENTITY_DEFINITION,
      tags: type ? [type.role] : [],
    };
    return {
      definition,
      fields: designerFields(
        name,
        fields,
        own.map((one) => one.fields ?? {}),
        context,
      ),
      properties: propertyFields(
        own.map(dataOf),
        context,
        fields.map((field) => field.name),
      ),
    };
  };
  const types = new Map([...names].map((name) => [name, describe(name)]));
  return {
    definitions: [...types.values()].map(({ definition, fields, properties }) => ({
      ...definition,
      fieldDefs: [...fields.definitions, ...properties.definitions],
    })),
    instanceOf(object) {
      const { definition, fields, properties } = types.get(nameOf(object)) ?? describe(nameOf(object));
      const { x, y, width = 1, height = 1 } = object;
      return {
        __identifier: definition.identifier,
        __grid: [Math.floor(x), Math.floor(y)],
        __pivot: [0, 0],
        __tags: definition.tags,
        __tile: definition.tileRect,
        __smartColor: definition.color,
        iid: object.iid,
        defUid: definition.uid,
        px: [Math.round(x * side), Math.round(y * side)],
        width: Math.round(width * side),
        height: Math.round(height * side),
        fieldInstances: [...fields.instances(object.fields), ...properties.instances(dataOf(object))],
      };
    },
  };
}
