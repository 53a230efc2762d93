import { z } from 'zod';
import { isRecord } from '../base/is-record.ts';

/** What a string in a document may stand for: another document's id, or an asset's hash. */
export type ReferenceTarget = 'document' | 'asset';

type Schema = z.core.$ZodType;
type Visit = (target: ReferenceTarget, value: string) => string;
/** Gives the value itself unless `visit` changed a reference in it. */
type Walk = (value: unknown, visit: Visit) => unknown;

const marks = z.registry<{ target: ReferenceTarget }>();

/** A kind declares its references by using marked schemas, so no field that holds one can be overlooked. */
export function referenceTo(target: ReferenceTarget, schema: z.ZodString): z.ZodString {
  marks.add(schema, { target });
  return schema;
}

function listWalk(walkAt: (position: number) => Walk | null): Walk {
  return (value, visit) => {
    if (!Array.isArray(value)) return value;
    const items = value.map((item: unknown, position) => walkAt(position)?.(item, visit) ?? item);
    return items.some((item, position) => item !== value[position]) ? items : value;
  };
}

function fieldsWalk(walkAt: (key: string) => Walk | null): Walk {
  return (value, visit) => {
    if (!isRecord(value)) return value;
    const fields = Object.entries(value).map(
      ([key, field]) => [key, walkAt(key)?.(field, visit) ?? field] as const,
    );
    return fields.some(([key, field]) => field !== value[key]) ? Object.fromEntries(fields) : value;
  };
}

function objectWalk(shape: z.core.$ZodShape, rest: Schema | undefined): Walk | null {
  const fields = new Map(Object.entries(shape).map(([key, field]) => [key, walkOf(field)]));
  const others = rest ? walkOf(rest) : null;
  if (!others && ![...fields.values()].some(Boolean)) return null;
  return fieldsWalk((key) => (fields.has(key) ? (fields.get(key) ?? null) : others));
}

function unionWalk(options: readonly Schema[]): Walk | null {
  if (!options.some((option) => walkOf(option))) return null;
  return (value, visit) => {
    const chosen = options.find((option) => z.safeParse(option, value).success);
    return (chosen && walkOf(chosen)?.(value, visit)) ?? value;
  };
}

function newWalk(schema: Schema): Walk | null {
  const target = marks.get(schema)?.target;
  if (target) return (value, visit) => (typeof value === 'string' ? visit(target, value) : value);
  const { def } = (schema as z.core.$ZodTypes)._zod;
  switch (def.type) {
    case 'object':
      return objectWalk(def.shape, def.catchall);
    case 'record':
      return objectWalk({}, def.valueType);
    case 'array': {
      const walk = walkOf(def.element);
      return walk && listWalk(() => walk);
    }
    case 'tuple': {
      const walks = def.items.map(walkOf);
      const rest = def.rest && walkOf(def.rest);
      return rest || walks.some(Boolean) ? listWalk((at) => (at < walks.length ? walks[at] : rest)) : null;
    }
    case 'union':
      return unionWalk(def.options);
    case 'intersection': {
      const walks = [def.left, def.right].flatMap((side) => walkOf(side) ?? []);
      return (value, visit) => walks.reduce((walked, walk) => walk(walked, visit), value);
    }
    case 'pipe':
      return walkOf(def.out) ?? walkOf(def.in);
    case 'lazy':
      return walkOf(def.getter());
    default:
      return 'innerType' in def ? walkOf(def.innerType) : null;
  }
}

const walks = new WeakMap<Schema, Walk | null>();

/** Null where no reference can lie, so that a map's rows and cells are never looked at. */
function walkOf(schema: Schema): Walk | null {
  if (!walks.has(schema)) {
    // Ends the descent into a schema that holds itself, as that of plain JSON does.
    walks.set(schema, null);
    walks.set(schema, newWalk(schema));
  }
  return walks.get(schema) ?? null;
}

/** Each once, in the order in which they stand. */
export function referencesIn(schema: Schema, value: unknown, wanted: ReferenceTarget): string[] {
  const found = new Set<string>();
  walkOf(schema)?.(value, (target, reference) => {
    if (target === wanted) found.add(reference);
    return reference;
  });
  return [...found];
}

/** The same value, in which documents go by their new ids. */
export function withDocumentIds<Value>(
  schema: Schema,
  value: Value,
  newIds: ReadonlyMap<string, string>,
): Value {
  const rename: Visit = (target, id) => (target === 'document' ? (newIds.get(id) ?? id) : id);
  return (walkOf(schema)?.(value, rename) ?? value) as Value;
}
