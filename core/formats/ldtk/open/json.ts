import { isRecord } from '../../../base/is-record.ts';

/** An object as the file has it, with the fields that we know nothing of. */
export type Json = Readonly<Record<string, unknown>>;

export const numberIn = (json: Json, key: string): number => (typeof json[key] === 'number' ? json[key] : 0);
export const textIn = (json: Json, key: string): string => (typeof json[key] === 'string' ? json[key] : '');

export function listIn(json: Json, key: string): readonly Json[] {
  const list = json[key];
  return Array.isArray(list) && list.every(isRecord) ? list : [];
}

/** Sets only the keys that it has, since versions of LDtk differ in theirs. With no change it is the same object. */
export function withKnown(json: Json, values: Json): Json {
  const changed = Object.entries(values).filter(
    ([key, value]) => json[key] !== undefined && json[key] !== null && json[key] !== value,
  );
  return changed.length > 0 ? { ...json, ...Object.fromEntries(changed) } : json;
}

/** `before` itself if `after` holds the same items. */
export function sameOr<Item>(before: readonly Item[], after: readonly Item[]): readonly Item[] {
  return before.length === after.length && before.every((item, k) => item === after[k]) ? before : after;
}
