import { groupBy } from '../../base/group-by.ts';
import { MAX_ID_LENGTH } from '../../base/ids.ts';
import { MAX_FIELDS, type Field } from '../../model/entity.ts';
import type { EntityDefinition, FileEntityType } from '../shared/file-entity-type.ts';
import type { FileEntity, PlacedObject, SymbolGrid } from '../shared/symbol-grid.ts';
import { guessRole } from './roles.ts';

/** An object of the file, with the type that it has so far. */
export interface TypedEntity {
  readonly object: PlacedObject;
  /** Also with the values that it inherits. */
  readonly entity: FileEntity;
  type: FileEntityType;
}

export function valueIn({ fields }: FileEntity, name: string): unknown {
  return fields.find((field) => field.name === name)?.value;
}

/** The defined fields, and then those that only instances have. */
function fieldsOf(defined: readonly Field[], entities: readonly FileEntity[]): Field[] {
  const fields = new Map(defined.map((field) => [field.id, field]));
  for (const entity of entities)
    for (const { name, type } of entity.fields)
      if (!fields.has(name)) fields.set(name, { id: name, name, type });
  return [...fields.values()]
    .filter(({ id }) => id !== '' && id.length <= MAX_ID_LENGTH)
    .slice(0, MAX_FIELDS);
}

/** One type for each definition, and for each kind of object that has none, which is then described by its instances. */
export function plainTypes(grid: SymbolGrid): { types: FileEntityType[]; entities: TypedEntity[] } {
  const placed = grid.objects.flatMap((object) => (object.entity ? { object, entity: object.entity } : []));
  const byKey = groupBy(placed, ({ object }) => grid.symbols[object.symbol].key);
  const definitions = new Map<string, EntityDefinition>(grid.definitions?.map((one) => [one.key, one]));
  for (const [key, [{ object, entity }]] of byKey) {
    const { names = [], colour, art } = grid.symbols[object.symbol];
    if (!definitions.has(key))
      definitions.set(key, { key, tags: names, size: entity.size, fields: [], colour, sprite: art });
  }
  const types = new Map<string, FileEntityType>();
  for (const [key, definition] of definitions)
    types.set(key, {
      ...definition,
      id: key || 'object',
      name: key || 'Object',
      role: definition.role ?? guessRole(key, definition.tags),
      fields: fieldsOf(definition.fields, byKey.get(key)?.map(({ entity }) => entity) ?? []),
    });
  const entities = placed.flatMap((one) => {
    const type = types.get(grid.symbols[one.object.symbol].key);
    if (!type) return [];
    const { fields } = one.entity;
    const unset = type.fields.filter(({ id }) => fields.every(({ name }) => name !== id));
    const usual = unset.flatMap(({ id: name, type: kind, default: value }) =>
      value ? { name, type: kind, value } : [],
    );
    return { ...one, type, entity: { ...one.entity, fields: [...fields, ...usual] } };
  });
  return { types: [...types.values()], entities };
}
