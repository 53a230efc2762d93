import type { Point } from '../base/grid/grid.ts';
import { forEachInRect } from '../base/grid/shapes.ts';
import { groupBy } from '../base/group-by.ts';
import { derivedId } from '../base/ids.ts';
import { entityTilesOf, entityTypeOf, fillsItsBox, typeIdOf } from './entity-types.ts';
import { hasFields, type Entity } from './entity.ts';
import type { Genre } from './genre-schema.ts';
import type { MapObject } from './tile-map.ts';

/** Rows, and the records of those of their entities that have an id of their own, fields or links. */
export interface MapWithEntities {
  readonly rows: readonly string[];
  readonly entities?: readonly Entity[];
}

/** A type with more entities than this is more like ground. Only those of them that have a record are followed. */
const MOST_FOLLOWED = 2_000;

const keyOf = ({ x, y }: Point): string => `${x},${y}`;

/** The id of an entity that has no record. */
export function plainIdOf({ entityType, x, y }: Pick<Entity, 'entityType' | 'x' | 'y'>): string {
  return derivedId(entityType, x, y);
}

/** In reading order, and no more than `most`. */
export function placesOf(rows: readonly string[], symbol: string, most = Infinity): Point[] {
  const places: Point[] = [];
  for (const [y, row] of rows.entries())
    for (let x = row.indexOf(symbol); x >= 0 && places.length < most; x = row.indexOf(symbol, x + 1))
      places.push({ x, y });
  return places;
}

/** Pairs the nearest first. For each of `from` it gives a position in `to`, or -1 if none is left. */
export function pairByDistance(from: readonly Point[], to: readonly Point[]): number[] {
  const pairs = from.map(() => -1);
  const free = new Map(to.map((place, position) => [position, place]));
  const atPlace = new Map(to.map((place, position) => [keyOf(place), position]));
  for (const [i, place] of from.entries()) {
    const same = atPlace.get(keyOf(place));
    if (same !== undefined && free.delete(same)) pairs[i] = same;
  }
  const offerFor = (i: number): { i: number; position: number; distance: number } => {
    const offer = { i, position: -1, distance: Infinity };
    for (const [position, { x, y }] of free) {
      const distance = Math.abs(x - from[i].x) + Math.abs(y - from[i].y);
      if (distance < offer.distance) Object.assign(offer, { position, distance });
    }
    return offer;
  };
  const farthestFirst = (a: { distance: number; i: number }, b: typeof a): number =>
    b.distance - a.distance || b.i - a.i;
  const offers = pairs.flatMap((paired, i) => (paired < 0 ? [offerFor(i)] : [])).sort(farthestFirst);
  for (let offer = offers.pop(); offer && free.size > 0; offer = offers.pop()) {
    if (free.delete(offer.position)) pairs[offer.i] = offer.position;
    else {
      const next = offerFor(offer.i);
      offers.splice(offers.findLastIndex((other) => farthestFirst(other, next) < 0) + 1, 0, next);
    }
  }
  return pairs;
}

/** The entities that edits follow, type by type, with a record or without. */
export function followedEntitiesOf(genre: Pick<Genre, 'tiles'>, map: MapWithEntities): Entity[] {
  return entityTilesOf(genre).flatMap((tile) => {
    const entityType = typeIdOf(tile);
    const records = (map.entities ?? []).filter(
      (one) => one.entityType === entityType && map.rows[one.y]?.[one.x] === tile.symbol,
    );
    const places = placesOf(map.rows, tile.symbol, MOST_FOLLOWED + 1);
    if (places.length > MOST_FOLLOWED) return records;
    const recordAt = new Map(records.map((one) => [keyOf(one), one]));
    return places.map(
      (place) =>
        recordAt.get(keyOf(place)) ?? { id: plainIdOf({ entityType, ...place }), entityType, ...place },
    );
  });
}

/**
 * The entities of `rows`. `expected` are those of the map before, each where it is thought to be now. One whose tile
 * is not there has moved to the nearest new tile of its type, or is gone. `idFor` names those that are new.
 */
export function followEntities(
  genre: Pick<Genre, 'tiles'>,
  rows: readonly string[],
  expected: readonly Entity[],
  idFor: (entity: Omit<Entity, 'id'>) => string = plainIdOf,
): Entity[] {
  return entityTilesOf(genre).flatMap((tile) => {
    const entityType = typeIdOf(tile);
    const own = expected.filter((one) => one.entityType === entityType);
    const places = placesOf(rows, tile.symbol, MOST_FOLLOWED + 1);
    if (places.length > MOST_FOLLOWED) return own.filter(({ x, y }) => rows[y]?.[x] === tile.symbol);
    const pairs = pairByDistance(own, places);
    // Where there are fewer than before, one with fields takes over from the nearest that has none.
    for (const [i, entity] of own.entries()) {
      if (pairs[i] >= 0 || !hasFields(entity)) continue;
      const moved = [...own.keys()].filter(
        (j) => pairs[j] >= 0 && !hasFields(own[j]) && keyOf(own[j]) !== keyOf(places[pairs[j]]),
      );
      const [nearest] = pairByDistance(
        [entity],
        moved.map((j) => places[pairs[j]]),
      );
      if (nearest < 0) continue;
      pairs[i] = pairs[moved[nearest]];
      pairs[moved[nearest]] = -1;
    }
    const entityFor = new Map(pairs.map((position, i) => [position, own[i]]));
    return places.map((place, position) => ({
      ...(entityFor.get(position) ?? { id: idFor({ entityType, ...place }), entityType }),
      ...place,
    }));
  });
}

/** Every entity of a map, in reading order. One without a record has no fields, and an id made from its place. */
export function entityObjects(
  genre: Pick<Genre, 'tiles' | 'start' | 'goal'>,
  { rows, entities = [] }: MapWithEntities,
): MapObject[] {
  const types = new Map(entityTilesOf(genre).map((tile) => [tile.symbol, entityTypeOf(genre, tile)]));
  const wide = new Set(genre.tiles.filter(fillsItsBox).map(({ symbol }) => symbol));
  const width = rows[0]?.length ?? 0;
  const recordsAt = groupBy(entities, ({ x, y }) => y * width + x);
  const objects: MapObject[] = [];
  // A wide door has its symbol on every tile that it shuts.
  const covered = new Set<number>();
  const places = [...types].flatMap(([symbol, entityType]) =>
    placesOf(rows, symbol).map(({ x, y }) => ({ x, y, symbol, entityType })),
  );
  for (const { x, y, symbol, entityType } of places.sort((a, b) => a.y - b.y || a.x - b.x)) {
    const record = recordsAt.get(y * width + x)?.findLast((one) => one.entityType === entityType.id);
    if (!record && covered.has(y * width + x)) continue;
    const size = record?.size ?? entityType.size;
    if (record && wide.has(symbol))
      forEachInRect(
        { width, height: rows.length },
        { x, y, width: Math.round(size.width) || 1, height: Math.round(size.height) || 1 },
        (cell, atX, atY) => rows[atY][atX] === symbol && covered.add(cell),
      );
    const id = record?.id ?? plainIdOf({ entityType: entityType.id, x, y });
    const object = { type: entityType.name, x, y, id, entityType };
    const isOneTile = size.width === 1 && size.height === 1;
    objects.push(
      isOneTile && !record?.fields
        ? object
        : { ...object, ...(!isOneTile && size), ...(record?.fields && { fields: record.fields }) },
    );
  }
  return objects;
}
