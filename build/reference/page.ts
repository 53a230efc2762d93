import { join } from 'node:path';
import type { KindName } from '../../core/documents/documents.ts';
import { kinds } from '../../core/documents/kinds.ts';
import { jsonSchemaOf } from '../../core/formats/schemas.ts';
import { FieldLister, type Field, type Schema } from './fields.ts';
import { MEANINGS, SHARED_MEANINGS } from './meanings.ts';

export const REFERENCE_PATH = join(import.meta.dirname, '../../docs/reference.md');

const INTRODUCTION = `# File reference

This page lists the fields of each kind of document, as it is exported to Levelwright JSON. You need it only to read or write
such files with your own tools. \`levelwright schema KIND\` prints the same as a JSON Schema, and \`npm run reference\` makes this
page from those schemas.

In a name, \`[]\` stands for each entry of a list. "If absent" gives the default, and is blank for a field that can just be left out.`;

/** Where a field has several shapes, those that they share are listed once. */
function merged(fields: readonly Field[]): Field[] {
  return [...Map.groupBy(fields, ({ path }) => path).values()].map((same) => ({
    ...same[0],
    type: [...new Set(same.map(({ type }) => type))].join(' or '),
  }));
}

function sectionOf(kind: KindName, lister: FieldLister): string {
  const fields = merged(lister.fieldsOf(kind, jsonSchemaOf(kind) as Schema));
  const stale = Object.keys(MEANINGS[kind] ?? {}).filter(
    (path) => !fields.some((field) => field.path === path),
  );
  if (stale.length > 0) throw new Error(`meanings.ts explains what no ${kind} has: ${stale.join(', ')}`);
  const meanings = { ...SHARED_MEANINGS, ...MEANINGS[kind] };
  return [
    `## ${kind[0].toUpperCase()}${kind.slice(1)}\n`,
    '| Field | Type | If absent | Meaning |',
    '| - | - | - | - |',
    ...fields.map(
      ({ path, type, whenAbsent }) => `| \`${path}\` | ${type} | ${whenAbsent} | ${meanings[path] ?? ''} |`,
    ),
  ].join('\n');
}

export function referencePage(): string {
  const lister = new FieldLister();
  const names = Object.keys({ ...MEANINGS, ...kinds }) as KindName[];
  const sections = names.map((kind) => sectionOf(kind, lister));
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`;
}
