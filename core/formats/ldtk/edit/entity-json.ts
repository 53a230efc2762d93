import type { Point, Size } from '../../../base/grid/grid.ts';
import { isRecord } from '../../../base/is-record.ts';
import { tilesAlong, type NewEntity } from '../../entities/new-entity.ts';
import type { LdtkDefinitions, LdtkEntityDefinition } from '../definitions.ts';
import { bothValues, fieldInstance } from '../field-values.ts';
import { listIn, numberIn, sameOr, textIn, withKnown, type Json } from '../open/json.ts';
import { unsetValueOf } from '../read/fields.ts';
import type { LdtkLayer } from '../schema.ts';
import { withValue } from './entity-fields.ts';

export function pairIn(json: Json, key: string): Point {
  const [x = 0, y = 0] = Array.isArray(json[key]) ? json[key].map(Number) : [];
  return { x, y };
}

/** As in LDtk, a pivot on the far side of a cell is still in that cell. */
function gridCellOf(px: Point, pivot: Point, { __gridSize: side }: LdtkLayer): Point {
  return {
    x: Math.trunc((px.x - Number(pivot.x === 1)) / side),
    y: Math.trunc((px.y - Number(pivot.y === 1)) / side),
  };
}

/** `by` is in pixels, and `levelBy` is how far the level itself moves in the world. */
export function movedEntity(
  entity: Json,
  layer: LdtkLayer,
  by: Point,
  levelBy: Point = { x: 0, y: 0 },
): Json {
  if (by.x === 0 && by.y === 0) return entity;
  const from = pairIn(entity, 'px');
  const to = { x: Math.round(from.x + by.x), y: Math.round(from.y + by.y) };
  const [before, after] = [from, to].map((px) => gridCellOf(px, pairIn(entity, '__pivot'), layer));
  const cell = pairIn(entity, '__grid');
  return withKnown(entity, {
    px: [to.x, to.y],
    __grid: [cell.x + after.x - before.x, cell.y + after.y - before.y],
    __worldX: numberIn(entity, '__worldX') + to.x - from.x + levelBy.x,
    __worldY: numberIn(entity, '__worldY') + to.y - from.y + levelBy.y,
  });
}

/** Points, such as those of a patrol, are counted from the level's corner. `by` is in the cells of the entity's layer. */
export function withPointsMoved(owner: Json, by: Point): Json {
  if (by.x === 0 && by.y === 0) return owner;
  const moved = (point: unknown): unknown =>
    isRecord(point) ? { ...point, cx: Number(point.cx) + by.x, cy: Number(point.cy) + by.y } : point;
  const before = listIn(owner, 'fieldInstances');
  const after = before.map((field) => {
    const type = textIn(field, '__type');
    if (!/^(Array<)?Point\b/.test(type) || !field.__value) return field;
    return {
      ...field,
      ...bothValues(type, Array.isArray(field.__value) ? field.__value.map(moved) : moved(field.__value)),
    };
  });
  return withKnown(owner, { fieldInstances: sameOr(before, after) });
}

/** An entity shows the picture of its first field that has one. */
export function withFields(entity: Json, fields: readonly Json[], definition?: LdtkEntityDefinition): Json {
  const pictureIn = (some: readonly Json[]): unknown => some.find(({ __tile }) => __tile)?.__tile;
  const isSame = pictureIn(fields) === pictureIn(listIn(entity, 'fieldInstances'));
  return {
    ...entity,
    fieldInstances: fields,
    ...(!isSame && { __tile: pictureIn(fields) ?? definition?.tileRect ?? null }),
  };
}

/** The top left corner of a new entity's box, in tiles, from which it is read as being on its cell. */
export function cornerOf({ cell, size, fills }: NewEntity, pivot: Point, stands: boolean): Point {
  const within = (length: number, at: number): number => (tilesAlong(length) - length) * at;
  if (fills) return { x: cell.x + within(size.width, pivot.x), y: cell.y + within(size.height, pivot.y) };
  const middled = (length: number, at: number): number =>
    at === 0.5 ? 0.5 - length / 2 : within(length, at) - (tilesAlong(length) >> 1);
  const isOnFeet = pivot.y === 1 || (stands && tilesAlong(size.height) > 1);
  return {
    x: cell.x + middled(size.width, pivot.x),
    y: cell.y + (isOnFeet ? 1 - size.height : middled(size.height, pivot.y)),
  };
}

/** `px` is the place of its pivot in its layer, and `world` that of the layer in the world, if levels have places there. */
export function newEntity(
  definition: LdtkEntityDefinition,
  defs: LdtkDefinitions,
  layer: LdtkLayer,
  iid: string,
  px: Point,
  size: Size,
  world?: Point,
): Json {
  const pivot = { x: definition.pivotX, y: definition.pivotY };
  const cell = gridCellOf(px, pivot, layer);
  const fields = definition.fieldDefs.map((field) => ({
    ...withValue(
      { ...fieldInstance(field.identifier, field.__type, field.uid, null) },
      unsetValueOf(field, defs),
      field,
      defs,
    ),
    realEditorValues: [],
  }));
  const entity = {
    __identifier: definition.identifier,
    __grid: [cell.x, cell.y],
    __pivot: [pivot.x, pivot.y],
    __tags: definition.tags,
    __tile: definition.tileRect ?? null,
    __smartColor: definition.color ?? '#94D9B3',
    iid,
    ...size,
    defUid: definition.uid,
    px: [px.x, px.y],
    fieldInstances: [],
    ...(world && { __worldX: world.x + px.x, __worldY: world.y + px.y }),
  };
  return withFields(entity, fields, definition);
}
