import { entityTilesOf, entityTypeOf } from '../../model/entity-types.ts';
import {
  defaultValueOf,
  fitsField,
  MAX_ENTITIES,
  type Entity,
  type EntityType,
  type Field,
  type FieldValue,
} from '../../model/entity.ts';
import { plainIdOf } from '../../model/follow-entities.ts';
import type { Genre } from '../../model/genre.ts';
import { leftOut } from '../shared/layer-choice.ts';
import type { FileEntity, SymbolGrid } from '../shared/symbol-grid.ts';
import type { ShownObject } from './paint.ts';

/** One of the file's entities as the map has it. */
export interface ShownEntity extends ShownObject {
  readonly entity: FileEntity;
  readonly record: Entity;
}

/** A game's genre keeps the file's name as the field's id, so that the designer may rename the field. */
export function fieldNamed({ fields }: EntityType, name: string): Field | undefined {
  return fields.find(({ id }) => id === name) ?? fields.find((own) => own.name === name);
}

function recordOf(
  { box }: ShownObject,
  { id, isUnnamed, size, fields }: FileEntity,
  type: EntityType,
): Entity {
  const values = fields.flatMap(({ name, value }): [string, FieldValue][] => {
    const field = fieldNamed(type, name);
    return field && fitsField(field, value) && value !== defaultValueOf(field) ? [[field.id, value]] : [];
  });
  const hasOwnSize = size.width !== type.size.width || size.height !== type.size.height;
  return {
    id: isUnnamed ? plainIdOf({ entityType: type.id, x: box.x, y: box.y }) : id,
    entityType: type.id,
    x: box.x,
    y: box.y,
    ...(hasOwnSize && { size }),
    ...(values.length > 0 && { fields: Object.fromEntries(values) }),
  };
}

export function shownEntities(shown: readonly ShownObject[], genre: Genre): ShownEntity[] {
  const types = new Map(entityTilesOf(genre).map((tile) => [tile.symbol, entityTypeOf(genre, tile)]));
  return shown.flatMap((one) => {
    const { entity } = one.object;
    const type = types.get(one.symbol);
    return entity && type ? { ...one, entity, record: recordOf(one, entity, type) } : [];
  });
}

/** An entity that the rows already say all about needs no record. */
export function recordsOf(shown: readonly ShownEntity[]): Entity[] {
  return shown
    .map(({ record }) => record)
    .filter((record) => record.size ?? record.fields ?? record.id !== plainIdOf(record))
    .slice(0, MAX_ENTITIES);
}

/** Names the fields with a value that the genre has no place for. */
export function lostFieldNotes(grid: SymbolGrid, shown: readonly ShownEntity[], genre: Genre): string[] {
  const types = new Map(entityTilesOf(genre).map((tile) => [tile.symbol, entityTypeOf(genre, tile)]));
  const typeOf = new Map(shown.map(({ object, symbol }) => [object, types.get(symbol)]));
  const lost = grid.objects.flatMap((object) => {
    const type = typeOf.get(object);
    const own = grid.symbols[object.symbol].type;
    if (!type && genre.fileTypes) return [];
    const isKept = (name: string, value: FieldValue): boolean => {
      const field = type && fieldNamed(type, name);
      return field ? fitsField(field, value) : type?.id === own?.id && own?.values?.[name] !== undefined;
    };
    return (object.entity?.fields ?? [])
      .filter(({ name, value }) => value !== null && value !== '' && !isKept(name, value))
      .map(({ name }) => name);
  });
  return leftOut('The genre has no fields for these, so they were left out', lost);
}
