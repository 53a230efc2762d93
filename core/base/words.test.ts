import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { freeName } from './words.ts';

test('a name is numbered only when it is taken', () => {
  const taken = ['Keep', 'Keep 2'];
  expect(['Cave', 'Keep'].map((name) => freeName(name, (one) => taken.includes(one), 4))).toEqual([
    'Cave',
    'Ke 2',
  ]);
  expect(freeName('Keep', (one) => taken.includes(one))).toBe('Keep 3');
});

test('copies of a name differ, keep within the limit and hold only whole characters', async () => {
  await fc.assert(
    fc.property(fc.string({ unit: 'grapheme', minLength: 1, maxLength: 12 }), (wanted) => {
      const names = new Set<string>();
      for (let copy = 0; copy < 12; copy++) names.add(freeName(wanted, (one) => names.has(one), 8));
      expect(names.size).toBe(12);
      expect([...names].filter((name) => name.length > 8 || !name.isWellFormed())).toEqual([]);
    }),
  );
});
