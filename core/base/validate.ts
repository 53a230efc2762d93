import type { z } from 'zod';
import { InputError } from './errors.ts';

/** Parses `value`, or throws an error such as `map.json: at rows[2]: …`. */
export function validated<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  source: string,
): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const place = path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .replace(/^\./, '');
  throw new InputError(`${source}: ${place && `at ${place}: `}${message}`);
}
