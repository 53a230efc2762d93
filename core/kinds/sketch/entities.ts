import type { Point } from '../../base/grid/grid.ts';
import { entityTilesOf, typeIdOf } from '../../model/entity-types.ts';
import { hasFields, type Entity, type Field, type FieldValue } from '../../model/entity.ts';
import { followedEntitiesOf, followEntities, plainIdOf } from '../../model/follow-entities.ts';
import { genreOf, type Sketch } from './sketch.ts';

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
  return followedEntitiesOf(genreOf(sketch), sketch);
}

/** Stores those that their tile alone does not describe. Records keep their order, so that an edit differs little. */
export function withEntities({ entities: stored = [], ...sketch }: Sketch, all: readonly Entity[]): Sketch {
  const position = new Map(stored.map(({ id }, at) => [id, at]));
  const entities = all
    .filter((one) => position.has(one.id) || hasFields(one) || one.size || one.id !== plainIdOf(one))
    .sort((a, b) => (position.get(a.id) ?? stored.length) - (position.get(b.id) ?? stored.length));
  return entities.length > 0 ? { ...sketch, entities } : sketch;
}

/** The sketch with other rows, and its entities following as `followEntities` has them. */
export function withFollowedRows(
  sketch: Sketch,
  rows: readonly string[],
  expected: readonly Entity[],
  idFor: (entity: Omit<Entity, 'id'>) => string,
): Sketch {
  return withEntities({ ...sketch, rows: [...rows] }, followEntities(genreOf(sketch), rows, expected, idFor));
}

/** The sketch with one field of one of its entities set. */
export function withField(sketch: Sketch, entity: Entity, field: Field, value: FieldValue): Sketch {
  const changed = { ...entity, fields: { ...entity.fields, [field.id]: value } };
  const stored = sketch.entities ?? [];
  const at = stored.findIndex(({ id }) => id === entity.id);
  return { ...sketch, entities: at < 0 ? [...stored, changed] : stored.with(at, changed) };
}
