import { computed, shallowReactive, type WritableComputedRef } from 'vue';
import type { z } from 'zod';
import { api } from './connection.ts';

type Json = z.core.util.JSONType;

/** Dragging a splitter changes a preference many times a second. */
const WRITE_DELAY_MS = 150;

export const hostInfo = { desktop: false, library: '' };

const values = shallowReactive<Record<string, unknown>>({});
const waiting = new Map<string, ReturnType<typeof setTimeout>>();

export async function loadPreferences(): Promise<void> {
  const { preferences, ...info } = await api.start({});
  Object.assign(hostInfo, info);
  Object.assign(values, preferences);
}

export function readPreference<Value>(key: string, schema: z.ZodType<Value>, fallback: Value): Value {
  const stored = schema.safeParse(values[key]);
  return stored.success ? stored.data : fallback;
}

export function writePreference(key: string, value: Json): void {
  values[key] = value;
  // Losing a preference is no loss of work, and the status line already reports a lost connection.
  const send = (): void => void api.setPreference({ key, value: values[key] as Json }).catch(() => undefined);
  if (waiting.has(key)) return;
  send();
  const trailing = (): void => {
    waiting.delete(key);
    if (values[key] !== value) send();
  };
  waiting.set(key, setTimeout(trailing, WRITE_DELAY_MS));
}

/** A value that the window remembers between launches. It belongs to the user, not to a project. */
export function usePreference<Value extends Json>(
  key: string,
  schema: z.ZodType<Value>,
  fallback: Value,
): WritableComputedRef<Value> {
  return computed({
    get: () => readPreference(key, schema, fallback),
    set: (value) => writePreference(key, value),
  });
}

/** Takes in what another window has set since this one started. */
export async function refreshPreference(key: string): Promise<void> {
  const { preferences } = await api.start({});
  if (!waiting.has(key)) values[key] = preferences[key];
}
