import { isRecord } from '../../../base/is-record.ts';
import type { FieldValue } from '../../../model/entity.ts';
import { listNameOf } from '../../shared/file-entity-type.ts';
import type { LdtkDefinitions, LdtkFieldDefinition } from '../definitions.ts';
import { bothValues, itemTypeOf, type EntityRef } from '../field-values.ts';
import { listIn, sameOr, textIn, type Json } from '../open/json.ts';
import { enumValuesOf, fieldTypeOf, isShownAsJson, LINK_LIST } from '../read/fields.ts';
import type { OwnExport } from '../read/own-export.ts';

export interface FieldWriting {
  readonly defs: LdtkDefinitions;
  readonly own: OwnExport;
  refTo(id: FieldValue): EntityRef | null;
  /** Hears of a value that the field cannot hold. */
  refuse(field: string, cause: string): void;
}

function parsedOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** What a value should have been, if LDtk could not load it. */
function faultOf(
  type: string,
  value: unknown,
  { min, max }: Partial<LdtkFieldDefinition>,
  defs: LdtkDefinitions,
): string | undefined {
  const hasWhole = (...keys: string[]): boolean =>
    isRecord(value) && keys.every((key) => Number.isInteger(value[key]));
  if (value === null) return undefined;
  if (type === 'Int' || type === 'Float') {
    if (typeof value !== 'number' || (type === 'Int' && !Number.isInteger(value)))
      return type === 'Int' ? 'a whole number' : 'a number';
    return value < (min ?? -Infinity)
      ? `at least ${min}`
      : value > (max ?? Infinity)
        ? `at most ${max}`
        : undefined;
  }
  if (type === 'Bool') return typeof value === 'boolean' ? undefined : 'true or false';
  if (type === 'Color') return /^#[\da-f]{6}$/i.test(String(value)) ? undefined : 'a colour such as #FF8800';
  if (type === 'Point') return hasWhole('cx', 'cy') ? undefined : 'a point such as {"cx":3,"cy":4}';
  if (type === 'Tile')
    return hasWhole('tilesetUid', 'x', 'y', 'w', 'h') ? undefined : 'a tile, which is best chosen in LDtk';
  const choices = enumValuesOf(defs, type);
  if (choices.length > 0 && choices.every(({ id }) => id !== value))
    return `one of the values of ${type.split('.').at(-1)}`;
  return typeof value === 'string' ? undefined : 'a text';
}

function storedValue(
  field: Json,
  changes: ReadonlyMap<string, FieldValue>,
  name: string,
  writing: FieldWriting,
): unknown {
  const type = textIn(field, '__type');
  const value = changes.get(name) ?? null;
  if (type === LINK_LIST) {
    const refs: unknown[] = Array.isArray(field.__value) ? [...field.__value] : [];
    for (const [entry, id] of changes)
      if (entry !== name && listNameOf(entry) === name)
        refs[Number(entry.slice(name.length + 2)) - 1] = writing.refTo(id);
    return refs.filter(Boolean);
  }
  if (type === 'EntityRef') return writing.refTo(value);
  if (fieldTypeOf(type) === 'choice') return value ? writing.own.identifierOf(String(value)) : null;
  if (!isShownAsJson(type)) return value;
  return String(value ?? '').trim() === ''
    ? type === itemTypeOf(type)
      ? null
      : []
    : parsedOrText(String(value));
}

/** A field instance with another value. It shows a choice's picture if the definition says so. */
export function withValue(
  field: Json,
  value: unknown,
  definition: Partial<LdtkFieldDefinition>,
  defs: LdtkDefinitions,
): Json {
  const type = textIn(field, '__type');
  const tile = enumValuesOf(defs, type).find(({ id }) => id === [value].flat()[0])?.tileRect ?? null;
  const isPicture = definition.editorDisplayMode === 'EntityTile' && type.includes('Enum.');
  return { ...field, ...bothValues(type, value), ...(isPicture && { __tile: tile }) };
}

/** An entity's field instances with the `changes`, which go by the names that the fields were read with. */
export function changedFields(
  entity: Json,
  definitions: readonly LdtkFieldDefinition[],
  changes: ReadonlyMap<string, FieldValue>,
  writing: FieldWriting,
): readonly Json[] {
  const before = listIn(entity, 'fieldInstances');
  const names = new Set([...changes.keys()].map(listNameOf));
  const after = before.map((field) => {
    const name = writing.own.nameOf(textIn(field, '__identifier'));
    if (!names.has(name) && !changes.has(name)) return field;
    const type = textIn(field, '__type');
    const definition: Partial<LdtkFieldDefinition> =
      definitions.find(({ uid }) => uid === field.defUid) ?? {};
    const value = storedValue(field, changes, name, writing);
    const isList = type !== itemTypeOf(type);
    const items = isList && Array.isArray(value) ? value : [value];
    const faults = [
      isList && !Array.isArray(value) ? 'a list in square brackets' : undefined,
      items.length > (definition.arrayMaxLength ?? Infinity) && isList
        ? `a list of at most ${definition.arrayMaxLength}`
        : undefined,
      ...(type.includes('EntityRef')
        ? []
        : items.map((item) => faultOf(itemTypeOf(type), item, definition, writing.defs))),
    ];
    const fault = faults.find(Boolean);
    if (fault) writing.refuse(name, fault);
    return fault ? field : withValue(field, value, definition, writing.defs);
  });
  return sameOr(before, after);
}
