import type { Rect, Size } from '../../../base/grid/grid.ts';
import { groundByWords } from '../../import/guess.ts';
import { blocksTheWay, type Legend } from '../../import/legend.ts';
import { legendValue } from '../../import/mapping.ts';
import { stemOf } from '../../shared/file-names.ts';
import { MAX_UNPACKED_CELLS, overLimit } from '../../shared/limits.ts';
import type { FileField, FileSymbol, GridBuilder } from '../../shared/symbol-grid.ts';
import type { Layer } from '../file/layers.ts';
import { ID_PROPERTY, ROLE_PROPERTY } from '../file/properties.ts';
import type { TiledObject, TiledProperties } from '../file/schema.ts';
import { ID_BITS } from '../file/tile-data.ts';
import type { CollisionData } from './collision-data.ts';
import { collidesBy, typeNamesOf, valueOf } from './collision.ts';
import { boxOf, cellsOfObject } from './geometry.ts';
import type { LevelObject, TiledLevel } from './level.ts';

/** An object that is ground: a wall, a ladder, a ledge or water. */
export interface GroundObject extends LevelObject {
  readonly symbol: FileSymbol;
  readonly cells: readonly number[];
}

/** An upright box that is no taller than this many tiles is a figure, and any other an area. */
const TALLEST_FIGURE = 4;

/** Which of its tiles an object of this size, in tiles, is on. */
export function anchorOf(
  { gid }: TiledObject,
  { width, height }: Size,
  isOurs: boolean,
): 'middle' | 'feet' | 'corner' {
  if (isOurs) return 'corner';
  return gid || (height >= width && height <= TALLEST_FIGURE && width < 2) ? 'feet' : 'middle';
}

function describeObject({ layer, object, info }: LevelObject): FileSymbol {
  const type = object.type || object.class;
  const id = object.gid && !object.template ? String(object.gid & ID_BITS) : '';
  const [key, ...names] = new Set(
    [type, ...typeNamesOf(info.tile), id, type ? '' : object.name, stemOf(object.template)].filter(Boolean),
  );
  const collides = collidesBy(info.tile?.properties);
  return {
    key: key ?? (layer.name || 'object'),
    names,
    aliases: [object.name, layer.name].filter(Boolean),
    art: info.art,
    declared: valueOf(info.tile?.properties, /^symbol$/),
    likely: collides === undefined ? groundByWords(layer.path) : collides ? '#' : '.',
    isObject: true,
  };
}

/** By layer, since a layer's objects are mostly alike, and reading their words is slow. */
const described = new WeakMap<Layer, Map<string, FileSymbol>>();

export function symbolOfObject(entry: LevelObject): FileSymbol {
  const { layer, object } = entry;
  if (object.template) return describeObject(entry);
  const known = described.get(layer) ?? new Map<string, FileSymbol>();
  const likeness = `${object.type || object.class}\0${object.name}\0${object.gid}`;
  const symbol = known.get(likeness) ?? describeObject(entry);
  described.set(layer, known.set(likeness, symbol));
  return symbol;
}

/** The objects that the legend or the collision data makes ground, with walls last, since they win. */
export function groundObjectsOf(
  level: TiledLevel,
  collision: CollisionData,
  legend?: Legend,
): GroundObject[] {
  let covered = 0;
  const found = level.objects.flatMap((entry): GroundObject[] => {
    const own = symbolOfObject(entry);
    const value = legendValue(own, legend);
    const verdict = value === undefined ? collision.ofObject(entry) : blocksTheWay(value) && 'solid';
    if (!verdict || verdict === 'open' || entry.object.text) return [];
    const cells = cellsOfObject(level.map, level.area, entry.layer, entry.object, entry.info);
    if ((covered += cells.length) > MAX_UNPACKED_CELLS)
      throw overLimit(level.file.name, MAX_UNPACKED_CELLS, 'tiles under objects');
    // In a genre without water, water that is listed among the collision still blocks the way.
    const likely = verdict === 'water' && collision.solidLayers.has(entry.layer) ? '#' : '.';
    const ground = verdict === 'solid' ? { likely: '#' } : { likely, passage: verdict };
    return [{ ...entry, cells, symbol: { ...own, ...ground, isObject: false, isCertain: true } }];
  });
  return found.sort((a, b) => Number(a.symbol.likely === '#') - Number(b.symbol.likely === '#'));
}

export function fieldsIn(list: TiledProperties, idOf: ReadonlyMap<number, string>): FileField[] {
  if (list.length === 0) return [];
  const properties = new Map(list.map((property) => [property.name, property]));
  return [...properties.values()].flatMap(({ name, type, value }): FileField[] => {
    if (
      name === ID_PROPERTY ||
      name === ROLE_PROPERTY ||
      type === 'class' ||
      type === 'list' ||
      typeof value === 'object'
    )
      return [];
    if (type === 'object') return [{ name, type: 'link', value: idOf.get(Number(value)) ?? null }];
    if (type === 'bool' || typeof value === 'boolean')
      return [{ name, type: 'flag', value: String(value) === 'true' }];
    const isNumber =
      (type === 'int' || type === 'float' || typeof value === 'number') && Number.isFinite(Number(value));
    return [
      isNumber
        ? { name, type: 'number', value: Number(value) }
        : { name, type: 'text', value: String(value ?? '') },
    ];
  });
}

/** From the numbers that Tiled gives objects to their ids. */
export function idsByNumber({ objects }: TiledLevel): Map<number, string> {
  return new Map(objects.filter(({ object }) => object.id > 0).map(({ object, id }) => [object.id, id]));
}

/** The numbers of the objects that others refer to. */
function linkedNumbers({ objects }: TiledLevel): Set<number> {
  const numbers = new Set<number>();
  for (const { object } of objects)
    for (const { type, value } of object.properties) if (type === 'object') numbers.add(Number(value));
  return numbers;
}

interface Placing {
  readonly isCertain: boolean;
  /** Whether Tiled's numbers are worth keeping as ids. */
  readonly keepsNumbers: boolean;
  isWall(x: number, y: number): boolean;
}

/** Adds the objects that are not ground, and gives the number of those that have no box. */
export function placeObjects(
  builder: GridBuilder,
  level: TiledLevel,
  objects: readonly LevelObject[],
  { isCertain, keepsNumbers, isWall }: Placing,
): number {
  const { map, area, isOurs } = level;
  const idOf = idsByNumber(level);
  const linked = linkedNumbers(level);
  const boxed = objects.filter(({ object }) => !(object.polygon || object.polyline || object.text));
  for (const entry of boxed) {
    const { id, layer, object, info } = entry;
    const { x, y, width, height } = boxOf(map, layer, object, info);
    const box: Rect = { x: x - area.x, y: y - area.y, width, height };
    // A point that is snapped to the top of the ground stands on it.
    const column = Math.floor(box.x);
    const isOnGround =
      height === 0 &&
      Number.isInteger(box.y) &&
      isWall(column, box.y) &&
      box.y > 0 &&
      !isWall(column, box.y - 1);
    const symbol = symbolOfObject(entry);
    const properties = isOurs ? object.properties : [...(info.tile?.properties ?? []), ...object.properties];
    builder.addObject(
      isCertain ? { ...symbol, likely: '.', isCertain } : symbol,
      isOnGround ? { ...box, y: box.y - 1 } : box,
      {
        entity: {
          id,
          isUnnamed: !keepsNumbers && id === String(object.id) && !linked.has(object.id),
          fields: fieldsIn(properties, idOf),
        },
        anchor: anchorOf(object, box, isOurs),
      },
    );
  }
  return objects.length - boxed.length;
}
