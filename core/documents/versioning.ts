import { droppedFields } from '../base/dropped-fields.ts';
import { InputError } from '../base/errors.ts';
import type { DocumentKind, RawDocument } from '../model/document-kind.ts';

type Versioned = Pick<DocumentKind<unknown>, 'migrations'>;

const MOST_NAMED_FIELDS = 5;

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

/** A sentence on the fields that a schema left out, if there are any. */
export function unknownFieldsNote(given: unknown, kept: unknown): string | undefined {
  const found = droppedFields(given, kept);
  if (found.length === 0) return undefined;
  const named = found.slice(0, MOST_NAMED_FIELDS).map((place) => `"${place.slice(0, 80)}"`);
  const more = found.length > named.length ? ` and ${found.length - named.length} more` : '';
  return found.length === 1
    ? `The field ${named[0]} is unknown to this Levelwright, and is left out.`
    : `These fields are unknown to this Levelwright, and are left out: ${named.join(', ')}${more}.`;
}
