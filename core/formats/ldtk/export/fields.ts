import {
  defaultValueOf,
  fieldValuesOf,
  type Field,
  type FieldValue,
  type FieldValues,
} from '../../../model/entity.ts';
import type { Properties } from '../../../model/tile-map.ts';
import { bothValues, fieldInstance, type EntityRef } from '../field-values.ts';
import type { Identifiers } from '../naming.ts';
import { ENUM_DEFINITION, FIELD_DEFINITION } from './defaults.ts';

/** What all the fields of one project share. */
export interface FieldContext {
  readonly names: Identifiers;
  /** Each choice field adds its own. */
  readonly enums: object[];
  nextUid(): number;
  /** Null if no entity has the id. */
  refTo(id: string): EntityRef | null;
}

/** The definitions of some fields, and a way to write one owner's values. */
export interface ExportedFields<Values> {
  readonly definitions: object[];
  instances(values: Values): object[];
}

function definition(identifier: string, type: string, uid: number): object {
  return { identifier, uid, __type: type, type: `F_${type}`, ...FIELD_DEFINITION };
}

function typeOfValues(values: readonly unknown[]): string {
  if (values.every((value) => typeof value === 'boolean')) return 'Bool';
  if (!values.every((value) => typeof value === 'number')) return 'String';
  return values.every(Number.isInteger) ? 'Int' : 'Float';
}

/** A field for each property that any of these owners has. One that is named like a designer's field gives way. */
export function propertyFields(
  owners: readonly Properties[],
  { names, nextUid }: FieldContext,
  taken: readonly string[] = [],
): ExportedFields<Properties> {
  const fields = [...new Set(owners.flatMap((properties) => Object.keys(properties)))].sort().map((name) => ({
    name,
    type: typeOfValues(owners.filter((one) => Object.hasOwn(one, name)).map((one) => one[name])),
    identifier: names.of(taken.includes(name) ? `generated ${name}` : name, 'field'),
    uid: nextUid(),
  }));
  return {
    definitions: fields.map(({ identifier, type, uid }) => definition(identifier, type, uid)),
    instances: (properties) =>
      fields.map(({ name, type, identifier, uid }) => {
        const own = Object.hasOwn(properties, name) ? properties[name] : null;
        return fieldInstance(identifier, type, uid, own !== null && type === 'String' ? String(own) : own);
      }),
  };
}

/** LDtk's two names for a field's type, and what else its definition needs. */
function typeOfField(
  owner: string,
  field: Field,
  values: readonly FieldValue[],
  context: FieldContext,
): { __type: string } & Record<string, unknown> {
  if (field.type === 'link')
    return {
      __type: 'EntityRef',
      type: 'F_EntityRef',
      allowedRefs: 'Any',
      editorDisplayMode: 'RefLinkBetweenCenters',
    };
  if (!isEnum(field)) {
    const type = typeOfValues([defaultValueOf(field), ...values]);
    return { __type: type, type: `F_${type}` };
  }
  const uid = context.nextUid();
  const identifier = context.names.of(`${owner} ${field.name}`, 'Enum');
  const choices = [...new Set(field.choices)]
    .filter(Boolean)
    .map((choice) => ({ id: context.names.of(choice, 'Value'), color: 0 }));
  context.enums.push({ identifier, uid, values: choices, ...ENUM_DEFINITION });
  return { __type: `LocalEnum.${identifier}`, type: `F_Enum(${uid})` };
}

function isEnum({ type, choices }: Field): boolean {
  return type === 'choice' && (choices?.some(Boolean) ?? false);
}

/** The fields that a designer gave the type of entity named `owner`. `owners` are the values of its instances. */
export function designerFields(
  owner: string,
  fields: Field[],
  owners: readonly FieldValues[],
  context: FieldContext,
): ExportedFields<FieldValues | undefined> {
  const stored = (field: Field, value: FieldValue): unknown => {
    if (field.type === 'link') return typeof value === 'string' ? context.refTo(value) : null;
    if (!isEnum(field)) return value;
    return value === '' ? null : context.names.of(String(value), 'Value');
  };
  const used = new Set<string>();
  const typed = fields.map((field) => {
    const values = owners.map((own) => fieldValuesOf({ fields: [field] }, own)[0].value);
    const name = used.has(field.name) ? `${field.name} ${field.id}` : field.name;
    used.add(name);
    return {
      identifier: context.names.of(name, 'field'),
      uid: context.nextUid(),
      ...typeOfField(owner, field, values, context),
    };
  });
  return {
    definitions: typed.map((own, k) => {
      const usual = fields[k].type === 'link' ? null : stored(fields[k], defaultValueOf(fields[k]));
      const [defaultOverride = null] = bothValues(own.__type, usual).realEditorValues;
      return { ...definition(own.identifier, own.__type, own.uid), ...own, defaultOverride };
    }),
    instances: (values) =>
      fieldValuesOf({ fields }, values).map(({ field, value }, k) =>
        fieldInstance(typed[k].identifier, typed[k].__type, typed[k].uid, stored(field, value)),
      ),
  };
}
