import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyDelta, deltaBetween } from './delta.ts';

const viaJson = (value) => JSON.parse(JSON.stringify(value));

// Few keys and letters, so that two values often have much in common.
const { value: alike } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 0, 1, 'a'),
    fc.string({ unit: fc.constantFrom('.', '.', '.', '#', '😀', '😁'), minLength: 30, maxLength: 40 }),
    fc.array(tie('value'), { maxLength: 5 }),
    fc.dictionary(fc.constantFrom('a', 'b', '__proto__', 'constructor', 'set'), tie('value')),
  ),
}));

test('a stored delta turns one value into the other, and leaves the first as it was', async () => {
  await fc.assert(
    fc.property(alike.map(viaJson), alike.map(viaJson), (from, to) => {
      const before = JSON.stringify(from);
      const result = applyDelta(from, viaJson(deltaBetween(from, to)));
      expect(Object.entries({ result })).toEqual(Object.entries({ result: to }));
      expect(JSON.stringify(from)).toBe(before);
      expect(deltaBetween(result, to)).toBeNull();
    }),
    { numRuns: 2000 },
  );
});

test('a stroke down a large map costs about its own length', () => {
  const rows = Array(500).fill('.'.repeat(500));
  const drawn = rows.map((row) => `${row.slice(0, 250)}#${row.slice(251)}`);
  expect(JSON.stringify(deltaBetween({ rows }, { rows: drawn })).length).toBeLessThan(500 * 30);
});

test('removing one item from a list stores none of the others', () => {
  const nodes = Array.from({ length: 100 }, (_, id) => ({ id }));
  expect(deltaBetween(nodes, nodes.toSpliced(3, 1))).toEqual({ items: [], splice: [3, 1, []] });
});
