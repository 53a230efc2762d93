import { InputError } from '../base/errors.ts';
import { fingerprint } from '../base/fingerprint.ts';
import { isRecord } from '../base/is-record.ts';
import { validated } from '../base/validate.ts';
import { listed } from '../base/words.ts';
import type { DocumentKind, RawDocument } from '../model/document-kind.ts';
import type { HandWork } from '../model/hand-work.ts';
import { type Recipe, type Source } from '../model/recipe.ts';
import { referencesIn, withDocumentIds } from '../model/references.ts';
import type { TileMap } from '../model/tile-map.ts';
import { kinds } from './kinds.ts';
import { formatVersionOf, migrated, unknownFieldsNote } from './versioning.ts';

export type KindName = keyof typeof kinds;
export type BodyOf<Name extends KindName> = Name extends KindName
  ? (typeof kinds)[Name] extends DocumentKind<infer Body>
    ? Body
    : never
  : never;
export type DocumentBody = BodyOf<KindName>;

export const kindNames = Object.keys(kinds) as KindName[];

export function kindOf(body: DocumentBody): DocumentKind<DocumentBody> {
  return kinds[body.kind];
}

/**
 * Brings plain JSON up to date, and checks it against the schema of the kind that it names. `source` says where it came
 * from, for errors. `note` hears of fields that are unknown, and so left out.
 */
export function parseDocument(
  value: unknown,
  source: string,
  note?: (sentence: string) => void,
): DocumentBody {
  if (isRecord(value) && typeof value.kind === 'string' && Object.hasOwn(kinds, value.kind)) {
    const kind: DocumentKind<DocumentBody> = kinds[value.kind as KindName];
    const current = migrated(value, kind, source);
    const body = validated(kind.schema, current, source);
    const unknown = note && unknownFieldsNote(current, body);
    if (unknown) note(unknown);
    return body;
  }
  const known = listed(
    kindNames.map((name) => `"${name}"`),
    'or',
  );
  throw new InputError(`${source}: this is not a Levelwright document. Its "kind" must be ${known}.`);
}

/** A body as it is stored and exported. In memory it is always of the present version, and does not say so. */
export function withFormatVersion(body: DocumentBody): RawDocument {
  const { kind, ...fields } = body;
  return { kind, formatVersion: formatVersionOf(kindOf(body)), ...fields };
}

/** The ids of the documents that a body was made from. */
export function sourceIdsOf(body: DocumentBody): string[] {
  return referencesIn(kindOf(body).schema, body, 'document');
}

export function assetHashesOf(body: DocumentBody): string[] {
  return referencesIn(kindOf(body).schema, body, 'asset');
}

/** The same body, in which its sources go by their new ids. */
export function withSourceIds(body: DocumentBody, newIds: ReadonlyMap<string, string>): DocumentBody {
  return withDocumentIds(kindOf(body).schema, body, newIds);
}

export function expectKind<Name extends KindName>(
  body: DocumentBody,
  kind: Name,
  source: string,
): BodyOf<Name> {
  if (body.kind === kind) return body as BodyOf<Name>;
  throw new InputError(`${source}: this is a ${body.kind}, but a ${kind} is needed here.`);
}

/** None for kinds that cannot be laid flat. */
export function tileMapsOf(body: DocumentBody): TileMap[] {
  return kindOf(body).tileMaps?.(body) ?? [];
}

export function handWorkOf(body: DocumentBody): HandWork[] {
  return kindOf(body).handWork?.(body) ?? [];
}

export function recipeOf(body: DocumentBody): Recipe | undefined {
  return 'recipe' in body ? body.recipe : undefined;
}

export function fingerprintOf(body: DocumentBody): string {
  return fingerprint(kindOf(body).essence(body));
}

/** What a recipe keeps of a document that it was made from. */
export function sourceOf({ id, name, body }: { id: string; name: string; body: DocumentBody }): Source {
  return { id, kind: body.kind, name, fingerprint: fingerprintOf(body) };
}
