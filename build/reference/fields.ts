import type { z } from 'zod';
import { kinds } from '../../core/documents/kinds.ts';

export type Schema = z.core.JSONSchema.JSONSchema;

export interface Field {
  /** Such as `volumes[].name`. */
  readonly path: string;
  readonly type: string;
  /** "Required", the default, or nothing for a field that may simply be left out. */
  readonly whenAbsent: string;
}

/** Shapes with fewer fields are quicker to read again than to look up. */
const LEAST_SHARED_FIELDS = 3;
const LONGEST_DEFAULT = 40;
const PATTERNS = new Map([
  ['^#[0-9a-fA-F]{6}$', 'colour, as `#rrggbb`'],
  ['^[0-9a-f]{64}$', 'SHA-256 hash'],
]);

const code = (value: unknown): string => `\`${JSON.stringify(value)}\``;
const schemasIn = (...parts: unknown[]): Schema[] =>
  parts.flat().filter((part): part is Schema => typeof part === 'object' && part !== null);
const choicesOf = (schema: Schema): Schema[] => schemasIn(schema.anyOf, schema.oneOf);

function rangeOf(schema: Schema): string {
  const isStated = (bound: unknown) => typeof bound === 'number' && Math.abs(bound) < Number.MAX_SAFE_INTEGER;
  const { minimum, exclusiveMinimum, maximum } = schema;
  return [
    isStated(minimum) ? ` from ${minimum}` : '',
    isStated(exclusiveMinimum) ? ` above ${exclusiveMinimum}` : '',
    isStated(maximum) ? ` up to ${maximum}` : '',
  ].join('');
}

function listTypeOf(schema: Schema): string {
  if (schema.prefixItems) {
    const types = schemasIn(schema.prefixItems).map(typeOf);
    return new Set(types).size === 1 ? `${types.length} × ${types[0]}` : `[${types.join('; ')}]`;
  }
  const list = schema.maxItems === undefined ? 'list' : `list of up to ${schema.maxItems}`;
  const [item] = schemasIn(schema.items);
  return !item || item.properties ? list : `${list}: ${typeOf(item)}`;
}

/** The kind of document that a schema stands for, if it does. */
function kindOf(schema: Schema): string | undefined {
  const [kind] = schemasIn(schema.properties?.kind);
  return typeof kind?.const === 'string' && Object.hasOwn(kinds, kind.const) ? kind.const : undefined;
}

function typeOf(schema: Schema): string {
  const kind = kindOf(schema);
  if (kind) return `a [${kind}](#${kind})`;
  if (schema.const !== undefined) return code(schema.const);
  if (schema.enum) return schema.enum.map(code).join(', ');
  if (choicesOf(schema).length > 0) return [...new Set(choicesOf(schema).map(typeOf))].join(' or ');
  switch (schema.type) {
    case 'string':
      return PATTERNS.get(schema.pattern ?? '') ?? 'text';
    case 'integer':
      return `whole number${rangeOf(schema)}`;
    case 'number':
      return `number${rangeOf(schema)}`;
    case 'boolean':
      return 'true or false';
    case 'null':
      return code(null);
    case 'array':
      return listTypeOf(schema);
    case 'object':
      return schema.properties ? 'object' : 'values by name';
    default:
      return 'any JSON';
  }
}

function defaultOf(schema: Schema): string {
  if (schema.default === undefined) return '';
  const text = code(schema.default);
  return text.length > LONGEST_DEFAULT ? 'Built in' : text;
}

/** The objects that a field holds, each with what leads to it from the field's name. */
function objectsIn(schema: Schema, suffix = ''): { suffix: string; object: Schema }[] {
  if (kindOf(schema)) return [];
  if (schema.properties) return [{ suffix, object: schema }];
  return [
    ...choicesOf(schema).flatMap((choice) => objectsIn(choice, suffix)),
    ...schemasIn(schema.items).flatMap((item) => objectsIn(item, `${suffix}[]`)),
    ...schemasIn(schema.additionalProperties).flatMap((value) => objectsIn(value, `${suffix}.NAME`)),
  ];
}

/** Lists fields at every depth. A shape that was listed before, for any kind, is only pointed to. */
export class FieldLister {
  readonly #listed = new Map<string, string>();

  fieldsOf(kind: string, schema: Schema, prefix = ''): Field[] {
    return Object.entries(schema.properties ?? {}).flatMap(([name, value]) => {
      const [field = {}] = schemasIn(value);
      const path = prefix + name;
      const types = [typeOf(field)];
      const inner = objectsIn(field).flatMap(({ suffix, object }) => {
        const shape = JSON.stringify(object.properties);
        const earlier = this.#listed.get(shape);
        if (earlier) {
          types.push(`as ${earlier}`);
          return [];
        }
        if (Object.keys(object.properties ?? {}).length >= LEAST_SHARED_FIELDS)
          this.#listed.set(shape, `\`${path}${suffix}\` of a [${kind}](#${kind})`);
        return this.fieldsOf(kind, object, `${path}${suffix}.`);
      });
      const whenAbsent = schema.required?.includes(name) ? 'Required' : defaultOf(field);
      return [{ path, type: types.join(', '), whenAbsent }, ...inner];
    });
  }
}
