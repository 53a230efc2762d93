import type { z } from 'zod';
import { isRecord } from './is-record.ts';

/** Input that cannot be used. The message is for the user, and names the file, place and cause. */
export class InputError extends Error {
  override name = 'InputError';
}

/** A project file that SQLite cannot read whole. Part of it, or a backup, may still be recovered. */
export class DamagedProjectError extends InputError {
  override name = 'DamagedProjectError';
}

/** A well-formed request that no result can satisfy. The message says what stands in the way. */
export class UnmetError extends Error {
  override name = 'UnmetError';
}

/** Work that was stopped on request. */
export class CancelledError extends Error {
  override name = 'CancelledError';
}

/** A schema's own message is a dump of all its findings. The first one, with its place, is what a user needs. */
function firstFinding({ issues: [{ path, message }] }: z.core.$ZodError): string {
  const place = path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .replace(/^\./, '');
  return `${place && `at ${place}: `}${message}`;
}

export function messageOf(error: unknown): string {
  if (isRecord(error) && Array.isArray(error.issues))
    return firstFinding(error as unknown as z.core.$ZodError);
  return error instanceof Error ? error.message : String(error);
}

/** An error as plain data, to cross between threads or processes. */
export interface ErrorData {
  readonly name: string;
  readonly message: string;
}

export function toErrorData(error: unknown): ErrorData {
  return { name: error instanceof Error ? error.name : 'Error', message: messageOf(error) };
}

export function fromErrorData({ name, message }: ErrorData): Error {
  const known = [InputError, DamagedProjectError, UnmetError, CancelledError].map(
    (Kind) => new Kind(message),
  );
  return known.find((error) => error.name === name) ?? Object.assign(new Error(message), { name });
}
