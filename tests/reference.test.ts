import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { FieldLister } from '../build/reference/fields.ts';
import { REFERENCE_PATH, referencePage } from '../build/reference/page.ts';

test('the reference agrees with the schemas, as it does after `npm run reference`', () => {
  expect(readFileSync(REFERENCE_PATH, 'utf8').split(/\r?\n/)).toEqual(referencePage().split('\n'));
});

test('the reference lists nested fields with their ranges and defaults, and a shared shape once', () => {
  const place = z.object({ x: z.int().min(0), y: z.int().max(9).default(1), pinned: z.boolean().optional() });
  const schema = z.toJSONSchema(z.object({ rooms: z.array(place).max(5), start: place }), { io: 'input' });
  expect(new FieldLister().fieldsOf('level', schema).map(Object.values)).toEqual([
    ['rooms', 'list of up to 5', 'Required'],
    ['rooms[].x', 'whole number from 0', 'Required'],
    ['rooms[].y', 'whole number up to 9', '`1`'],
    ['rooms[].pinned', 'true or false', ''],
    ['start', 'object, as `rooms[]` of a [level](#level)', 'Required'],
  ]);
});
