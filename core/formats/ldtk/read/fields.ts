import { isRecord } from '../../../base/is-record.ts';
import { MAX_NAME_LENGTH } from '../../../base/limits.ts';
import {
  MAX_CHOICES,
  MAX_FIELD_TEXT,
  type Field,
  type FieldType,
  type FieldValue,
} from '../../../model/entity.ts';
import { listEntryName } from '../../shared/file-entity-type.ts';
import type { FileField } from '../../shared/symbol-grid.ts';
import type { LdtkDefinitions, LdtkFieldDefinition } from '../definitions.ts';
import { idOfIid } from '../naming.ts';
import type { LdtkField } from '../schema.ts';
import type { OwnExport } from './own-export.ts';

export const LINK_LIST = 'Array<EntityRef>';
const PLAIN_TYPES = new Map<string, FieldType>([
  ['Int', 'number'],
  ['Float', 'number'],
  ['Bool', 'flag'],
  ['EntityRef', 'link'],
]);

/** Lists, points and tiles have no type of field here, and are shown as their JSON. */
export function isShownAsJson(type: string): boolean {
  return /^(Array<|Point$|Tile$)/.test(type);
}

export function fieldTypeOf(type: string): FieldType {
  return PLAIN_TYPES.get(type) ?? (/^(Local|Extern)Enum\./.test(type) ? 'choice' : 'text');
}

export function enumValuesOf(
  { enums, externalEnums }: LdtkDefinitions,
  type: string,
): LdtkDefinitions['enums'][number]['values'] {
  const name = /Enum\.(\w+)/.exec(type)?.[1];
  return [...enums, ...externalEnums].find(({ identifier }) => identifier === name)?.values ?? [];
}

function linkOf(value: unknown): string | null {
  return isRecord(value) && typeof value.entityIid === 'string' ? idOfIid(value.entityIid) : null;
}

function valueOf(type: string, value: unknown, own: OwnExport): FieldValue {
  if (type === 'EntityRef') return linkOf(value);
  if (fieldTypeOf(type) === 'choice') return typeof value === 'string' ? own.nameOf(value) : '';
  if (value === null || value === undefined) return null;
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  return (typeof value === 'string' ? value : JSON.stringify(value)).slice(0, MAX_FIELD_TEXT);
}

/** A list of links becomes one link field for each entry. */
export function fileFieldsOf({ __identifier, __type, __value }: LdtkField, own: OwnExport): FileField[] {
  const name = own.nameOf(__identifier);
  if (__type === LINK_LIST && Array.isArray(__value))
    return __value.map((ref, entry) => ({
      name: listEntryName(name, entry),
      type: 'link',
      value: linkOf(ref),
    }));
  return [{ name, type: fieldTypeOf(__type), value: valueOf(__type, __value, own) }];
}

/** The `__value` of a field that nobody has set. */
export function unsetValueOf(
  { __type, canBeNull, defaultOverride }: LdtkFieldDefinition,
  defs: LdtkDefinitions,
): unknown {
  if (__type.startsWith('Array<')) return [];
  const usual = defaultOverride?.params.at(0);
  if (__type === 'Color')
    return `#${Number(usual ?? 0)
      .toString(16)
      .padStart(6, '0')
      .toUpperCase()}`;
  if (usual !== undefined && !isShownAsJson(__type)) return usual;
  if (__type === 'Bool') return false;
  if (canBeNull || isShownAsJson(__type)) return null;
  const plain = {
    number: 0,
    text: '',
    flag: false,
    link: null,
    choice: enumValuesOf(defs, __type).at(0)?.id ?? null,
  };
  return plain[fieldTypeOf(__type)];
}

/** `longest` is the most entries that an instance has in this field. There is always room for one more link. */
export function definedFields(
  definition: LdtkFieldDefinition,
  defs: LdtkDefinitions,
  longest: number,
  own: OwnExport,
): Field[] {
  const { identifier, __type, canBeNull, arrayMaxLength } = definition;
  const name = own.nameOf(identifier);
  if (__type === LINK_LIST)
    return Array.from({ length: Math.min(longest + 1, arrayMaxLength ?? Infinity) }, (_, entry) => {
      const id = listEntryName(name, entry);
      return { id, name: id, type: 'link' };
    });
  const type = fieldTypeOf(__type);
  const choices = [...(canBeNull ? [''] : []), ...enumValuesOf(defs, __type).map(({ id }) => own.nameOf(id))];
  return [
    {
      id: name,
      name,
      type,
      default: valueOf(__type, unsetValueOf(definition, defs), own),
      ...(type === 'choice' && {
        choices: choices.filter(({ length }) => length <= MAX_NAME_LENGTH).slice(0, MAX_CHOICES),
      }),
    },
  ];
}
