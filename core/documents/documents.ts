import { InputError } from '../base/errors.ts';
import { fingerprint } from '../base/fingerprint.ts';
import { validated } from '../base/validate.ts';
import { listed } from '../base/words.ts';
import type { DocumentKind } from '../model/document-kind.ts';
import type { HandWork } from '../model/hand-work.ts';
import { type Recipe, type Source } from '../model/recipe.ts';
import type { TileMap } from '../model/tile-map.ts';
import { kinds } from './kinds.ts';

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

/** Checks plain JSON against the schema of the kind that it names. `source` says where it came from, for errors. */
export function parseDocument(value: unknown, source: string): DocumentBody {
  const kind = typeof value === 'object' && value !== null && 'kind' in value ? value.kind : undefined;
  if (typeof kind === 'string' && Object.hasOwn(kinds, kind)) {
    const { schema }: DocumentKind<DocumentBody> = kinds[kind as KindName];
    return validated(schema, value, source);
  }
  const known = listed(
    kindNames.map((name) => `"${name}"`),
    'or',
  );
  throw new InputError(`${source}: this is not a Levelwright document. Its "kind" must be ${known}.`);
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
