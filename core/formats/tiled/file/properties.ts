import { freeName } from '../../../base/words.ts';
import { fieldValuesOf, type FieldType, type FieldValue } from '../../../model/entity.ts';
import type { MapObject, Properties } from '../../../model/tile-map.ts';

/** A custom property as Tiled's JSON has it. */
export interface WrittenProperty {
  readonly name: string;
  readonly type: string;
  readonly value: string | number | boolean;
}

/** Tiled numbers its objects itself, so an export keeps each entity's own id and role under these names. */
export const ID_PROPERTY = 'entityId';
export const ROLE_PROPERTY = 'entityRole';

export function plainProperty(name: string, value: WrittenProperty['value']): WrittenProperty {
  if (typeof value === 'number') return { name, type: value === (value | 0) ? 'int' : 'float', value };
  return { name, type: typeof value === 'string' ? 'string' : 'bool', value };
}

/** A link becomes a reference to the object that `numberOf` gives, and 0 is none. */
export function fieldProperty(
  { name, type }: { readonly name: string; readonly type: FieldType },
  value: FieldValue,
  numberOf: (id: string) => number | undefined,
): WrittenProperty {
  if (type !== 'link') return plainProperty(name, value ?? '');
  return { name, type: 'object', value: (typeof value === 'string' && numberOf(value)) || 0 };
}

function sorted(list: WrittenProperty[]): WrittenProperty[] | undefined {
  return list.length > 0 ? list.sort((a, b) => (a.name < b.name ? -1 : 1)) : undefined;
}

export function propertiesOf(properties: Properties = {}): WrittenProperty[] | undefined {
  return sorted(Object.entries(properties).map(([name, value]) => plainProperty(name, value)));
}

/**
 * What the generator knows of an object, and every field of its type. A field wins where both have one name.
 * `known` says what goes without saying: a role that the object's tile has, or an id that its place gives.
 */
export function objectProperties(
  { properties, id, entityType, fields }: MapObject,
  numberOf: (id: string) => number | undefined,
  known: { readonly role?: string; readonly id?: string } = {},
): WrittenProperty[] | undefined {
  const own = new Map<string, WrittenProperty>();
  if (id !== undefined && id !== known.id) own.set(ID_PROPERTY, plainProperty(ID_PROPERTY, id));
  if (entityType && entityType.role !== known.role)
    own.set(ROLE_PROPERTY, plainProperty(ROLE_PROPERTY, entityType.role));
  for (const { field, value } of entityType ? fieldValuesOf(entityType, fields) : []) {
    const name = freeName(
      field.name,
      (taken) => own.has(taken) || taken === ID_PROPERTY || taken === ROLE_PROPERTY,
    );
    own.set(name, fieldProperty({ ...field, name }, value, numberOf));
  }
  if (!properties) return sorted([...own.values()]);
  return sorted([...(propertiesOf(properties) ?? []).filter(({ name }) => !own.has(name)), ...own.values()]);
}
