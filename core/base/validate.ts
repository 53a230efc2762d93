import { z } from 'zod';
import { InputError, messageOf } from './errors.ts';
import { plainIssue } from './plain-issues.ts';

/** Parses `value`, or throws an error such as `map.json: at rows[2]: …`. */
export function validated<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  source: string,
): z.output<Schema> {
  const result = schema.safeParse(value, { error: plainIssue });
  if (result.success) return result.data;
  throw new InputError(`${source}: ${messageOf(result.error)}`);
}

/** For a program's entry point: schemas that are used without `validated` then speak as plainly. */
export function speakPlainly(): void {
  z.config({ customError: plainIssue });
}
