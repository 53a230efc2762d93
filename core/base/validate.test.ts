import { expect, test } from 'vitest';
import { z } from 'zod';
import { validated } from './validate.ts';

test.each([
  [z.array(z.int()).max(2), [1, 2, 3], 'this must have at most 2 entries'],
  [z.string().min(1), '', 'this must not be empty'],
  [z.int().max(5_000), 6_000, 'this must be at most 5,000'],
  [z.number().positive(), 0, 'this must be more than 0'],
  [z.int(), 1.5, 'this must be a whole number'],
  [z.string(), undefined, 'this is missing'],
  [z.enum(['a', 'b']), 'c', 'this must be "a" or "b"'],
  [z.tuple([z.int()]), 'x', 'this must be a list'],
  [z.union([z.int(), z.string()]), null, 'this has none of the forms that are allowed here'],
  [z.string().regex(/a/, 'a name needs an a'), 'b', 'a name needs an a'],
])('a refusal is in plain words: case %#', (schema, value, words) => {
  expect(() => validated(z.object({ field: schema }), { field: value }, 'map.json')).toThrow(
    `map.json: at field: ${words}`,
  );
});

test('the kinds of a union are listed', () => {
  const schema = z.discriminatedUnion('is', [
    z.object({ is: z.literal('a') }),
    z.object({ is: z.literal('b') }),
  ]);
  expect(() => validated(schema, { is: 'c' }, 'map.json')).toThrow(
    'map.json: at is: this must be "a" or "b"',
  );
});
