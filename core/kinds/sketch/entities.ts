import type { Point } from '../../base/grid/grid.ts';
import { entityTilesOf, typeIdOf } from '../../model/entity-types.ts';
import { hasFields, type Entity, type Field, type FieldValue } from '../../model/entity.ts';
import { pairByDistance, placesOf, plainIdOf } from '../../model/follow-entities.ts';
import { genreOf, type Sketch } from './sketch.ts';

/** A type with more entities than this is more like ground. Only those of them that have a record are followed. */
const MOST_FOLLOWED = 2_000;

const keyOf = ({ x, y }: Point): string => `${x},${y}`;

/** The entity on a tile, whether it has a record or not. */
export function entityAt(sketch: Sketch, { x, y }: Point): Entity | null {
  const tile = entityTilesOf(genreOf(sketch)).find(({ symbol }) => symbol === sketch.rows[y]?.[x]);
  if (!tile) return null;
  const place = { entityType: typeIdOf(tile), x, y };
  const isHere = (one: Entity): boolean => one.x === x && one.y === y && one.entityType === place.entityType;
  return sketch.entities?.find(isHere) ?? { id: plainIdOf(place), ...place };
}

/** The entities that edits follow, type by type. */
export function entitiesOf(sketch: Sketch): Entity[] {
  return entityTilesOf(genreOf(sketch)).flatMap((tile) => {
    const entityType = typeIdOf(tile);
    const records = (sketch.entities ?? []).filter(
      (one) => one.entityType === entityType && sketch.rows[one.y]?.[one.x] === tile.symbol,
    );
    const places = placesOf(sketch.rows, tile.symbol, MOST_FOLLOWED + 1);
    if (places.length > MOST_FOLLOWED) return records;
    const recordAt = new Map(records.map((one) => [keyOf(one), one]));
    return places.map(
      (place) =>
        recordAt.get(keyOf(place)) ?? { id: plainIdOf({ entityType, ...place }), entityType, ...place },
    );
  });
}

/** Stores those that their tile alone does not describe. Records keep their order, so that an edit differs little. */
export function withEntities({ entities: stored = [], ...sketch }: Sketch, all: readonly Entity[]): Sketch {
  const position = new Map(stored.map(({ id }, at) => [id, at]));
  const entities = all
    .filter((one) => position.has(one.id) || hasFields(one) || one.size || one.id !== plainIdOf(one))
    .sort((a, b) => (position.get(a.id) ?? stored.length) - (position.get(b.id) ?? stored.length));
  return entities.length > 0 ? { ...sketch, entities } : sketch;
}

/**
 * The sketch with other rows. `expected` are its entities, each where it is thought to be now. One whose tile is not
 * there has moved to the nearest new tile of its type, or is gone. `idFor` names those that are new.
 */
export function withFollowedRows(
  sketch: Sketch,
  rows: readonly string[],
  expected: readonly Entity[],
  idFor: (entity: Omit<Entity, 'id'>) => string,
): Sketch {
  const entities = entityTilesOf(genreOf(sketch)).flatMap((tile) => {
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
  return withEntities({ ...sketch, rows: [...rows] }, entities);
}

/** The sketch with one field of one of its entities set. */
export function withField(sketch: Sketch, entity: Entity, field: Field, value: FieldValue): Sketch {
  const changed = { ...entity, fields: { ...entity.fields, [field.id]: value } };
  const stored = sketch.entities ?? [];
  const at = stored.findIndex(({ id }) => id === entity.id);
  return { ...sketch, entities: at < 0 ? [...stored, changed] : stored.with(at, changed) };
}
