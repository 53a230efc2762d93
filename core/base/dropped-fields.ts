import { isRecord } from './is-record.ts';

/** It tells a text editor where the JSON Schema is, and holds no work. */
const SCHEMA_FIELD = '$schema';

function addDropped(given: unknown, kept: unknown, place: string, found: Set<string>): void {
  if (Array.isArray(given) && Array.isArray(kept)) {
    for (const [position, item] of given.entries())
      if (typeof item === 'object') addDropped(item, kept[position], `${place}[]`, found);
  } else if (isRecord(given) && isRecord(kept)) {
    for (const [key, field] of Object.entries(given)) {
      if (field === undefined || key === SCHEMA_FIELD) continue;
      const inner = place ? `${place}.${key}` : key;
      if (!Object.hasOwn(kept, key)) found.add(inner);
      else if (typeof field === 'object') addDropped(field, kept[key], inner, found);
    }
  }
}

/** The places, such as `size.hieght` or `nodes[].colour`, of what was given and a schema did not keep. */
export function droppedFields(given: unknown, kept: unknown): string[] {
  const found = new Set<string>();
  addDropped(given, kept, '', found);
  return [...found];
}
