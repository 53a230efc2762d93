import { InputError } from '../base/errors.ts';
import { isRecord } from '../base/is-record.ts';
import type { DocumentKind, RawDocument } from '../model/document-kind.ts';

type Versioned = Pick<DocumentKind<unknown>, 'migrations'>;

const MOST_NAMED_FIELDS = 5;
/** It tells a text editor where the JSON Schema is, and holds no work. */
const SCHEMA_FIELD = '$schema';

export function formatVersionOf({ migrations = [] }: Versioned): number {
  return migrations.length + 1;
}

/** Brings plain JSON up to its kind's present version. A document that names no version is of the first. */
export function migrated(
  { formatVersion = 1, ...fields }: RawDocument,
  kind: Versioned,
  source: string,
): RawDocument {
  if (typeof formatVersion !== 'number' || !Number.isInteger(formatVersion) || formatVersion < 1)
    throw new InputError(`${source}: at formatVersion: this must be a whole number from 1 up.`);
  const known = formatVersionOf(kind);
  if (formatVersion > known)
    throw new InputError(
      `${source}: a newer Levelwright saved this ${String(fields.kind)} (version ${formatVersion}; this one reads up to ${known}). Update Levelwright to open it.`,
    );
  return (kind.migrations ?? []).slice(formatVersion - 1).reduce((older, step) => step(older), fields);
}

function addDroppedFields(given: unknown, kept: unknown, place: string, found: Set<string>): void {
  if (Array.isArray(given) && Array.isArray(kept)) {
    for (const [position, item] of given.entries())
      if (typeof item === 'object') addDroppedFields(item, kept[position], `${place}[]`, found);
  } else if (isRecord(given) && isRecord(kept)) {
    for (const [key, field] of Object.entries(given)) {
      if (field === undefined || key === SCHEMA_FIELD) continue;
      const inner = place ? `${place}.${key}` : key;
      if (!Object.hasOwn(kept, key)) found.add(inner);
      else if (typeof field === 'object') addDroppedFields(field, kept[key], inner, found);
    }
  }
}

/** A sentence on the fields that a schema left out, if there are any. */
export function unknownFieldsNote(given: unknown, kept: unknown): string | undefined {
  const found = new Set<string>();
  addDroppedFields(given, kept, '', found);
  if (found.size === 0) return undefined;
  const named = [...found].slice(0, MOST_NAMED_FIELDS).map((place) => `"${place.slice(0, 80)}"`);
  const more = found.size > named.length ? ` and ${found.size - named.length} more` : '';
  return found.size === 1
    ? `The field ${named[0]} is unknown to this Levelwright, and is left out.`
    : `These fields are unknown to this Levelwright, and are left out: ${named.join(', ')}${more}.`;
}
