import { z } from 'zod';
import { fingerprint, fingerprintOfText } from './fingerprint.ts';

/** Long enough for the ids that other editors give, such as LDtk's UUIDs. */
export const MAX_ID_LENGTH = 128;

export const idSchema = z.string().min(1).max(MAX_ID_LENGTH);

/** For what a designer makes. It is random, so that neither undo nor a second window can give an id out twice. */
export function newId(): string {
  return fingerprint([...crypto.getRandomValues(new Uint32Array(3))]);
}

/** For what a generator makes, so that one seed gives one result. The parts must tell the thing from all others. */
export function derivedId(...parts: readonly (string | number)[]): string {
  return fingerprintOfText(JSON.stringify(parts));
}
