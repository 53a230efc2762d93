import { isRecord } from './is-record.ts';

/** The difference between two JSON values. Undo steps and stored versions hold these, so the shape must not change. */
export type Delta =
  | { readonly set: unknown }
  | { readonly text: readonly [at: number, removed: number, added: string] }
  /** Null removes the key. */
  | { readonly keys: readonly (readonly [key: string, change: Delta | null])[] }
  /** The items change first, and then the splice is made. */
  | {
      readonly items: readonly (readonly [index: number, change: Delta])[];
      readonly splice: readonly [at: number, removed: number, added: readonly unknown[]];
    };

type Fields = Readonly<Record<string, unknown>>;

/** Shorter strings are cheaper to store whole. */
const LEAST_SPLICED_TEXT = 32;

const definedFields = (fields: Fields): Map<string, unknown> =>
  new Map(Object.entries(fields).filter(([, value]) => value !== undefined));

/** How many items at the start, and how many more at the end, are the same in both. */
function commonEnds<Item>(from: ArrayLike<Item>, to: ArrayLike<Item>): [head: number, tail: number] {
  const shorter = Math.min(from.length, to.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && !deltaBetween(from[head], to[head])) head++;
  while (head + tail < shorter && !deltaBetween(from[from.length - 1 - tail], to[to.length - 1 - tail]))
    tail++;
  return [head, tail];
}

function listDelta(from: readonly unknown[], to: readonly unknown[]): Delta | null {
  const [head, tail] = from.length === to.length ? [0, 0] : commonEnds(from, to);
  const paired = Math.min(from.length, to.length) - tail;
  const items: [number, Delta][] = [];
  for (let index = head; index < paired; index++) {
    const change = deltaBetween(from[index], to[index]);
    if (change) items.push([index, change]);
  }
  if (items.length === 0 && from.length === to.length) return null;
  return { items, splice: [paired, from.length - tail - paired, to.slice(paired, to.length - tail)] };
}

function fieldsDelta(from: Fields, to: Fields): Delta | null {
  const before = definedFields(from);
  const after = definedFields(to);
  const keys: [string, Delta | null][] = [...before.keys()]
    .filter((key) => !after.has(key))
    .map((key) => [key, null]);
  for (const [key, value] of after) {
    const change = deltaBetween(before.get(key), value);
    if (change) keys.push([key, change]);
  }
  return keys.length > 0 ? { keys } : null;
}

/** Null if the two are equal as JSON. */
export function deltaBetween(from: unknown, to: unknown): Delta | null {
  if (from === to) return null;
  if (Array.isArray(from) && Array.isArray(to)) return listDelta(from, to);
  if (isRecord(from) && isRecord(to)) return fieldsDelta(from, to);
  if (typeof from !== 'string' || typeof to !== 'string' || to.length < LEAST_SPLICED_TEXT)
    return { set: to };
  const [head, tail] = commonEnds(from, to);
  return { text: [head, from.length - head - tail, to.slice(head, to.length - tail)] };
}

/** Changes nothing in place. What the delta leaves alone is shared with `value`. */
export function applyDelta<Value>(value: Value, delta: Delta | null): Value {
  if (!delta) return value;
  if ('set' in delta) return delta.set as Value;
  if ('text' in delta) {
    const [at, removed, added] = delta.text;
    return ((value as string).slice(0, at) + added + (value as string).slice(at + removed)) as Value;
  }
  if ('keys' in delta) {
    const fields = definedFields(value as Fields);
    for (const [key, change] of delta.keys)
      if (change) fields.set(key, applyDelta(fields.get(key), change));
      else fields.delete(key);
    return Object.fromEntries(fields) as Value;
  }
  const list = [...(value as unknown[])];
  for (const [index, change] of delta.items) list[index] = applyDelta(list[index], change);
  const [at, removed, added] = delta.splice;
  return [...list.slice(0, at), ...added, ...list.slice(at + removed)] as Value;
}
