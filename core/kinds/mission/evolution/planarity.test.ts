import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { isPlanar } from './planarity.ts';

type Edges = { from: number; to: number }[];
const upTo = (count: number): number[] => Array.from({ length: count }, (_, at) => at);
const complete = (size: number): Edges => upTo(size).flatMap((to) => upTo(to).map((from) => ({ from, to })));
const utilities: Edges = upTo(9).map((at) => ({ from: at % 3, to: 3 + Math.floor(at / 3) }));
const shuffled = <Item>(items: Item[]) => fc.shuffledSubarray(items, { minLength: items.length });
const renamed = (edges: Edges, names: number[]): Edges =>
  edges.map(({ from, to }) => ({ from: names[from], to: names[to] }));

it('accepts any part of a triangulated grid, in any order', async () => {
  const grid = upTo(25).flatMap((at) =>
    [at % 5 < 4 && 1, 5, at % 5 < 4 && 6].flatMap((step) =>
      step && at + step < 25 ? [{ from: at, to: at + step }] : [],
    ),
  );
  await fc.assert(
    fc.property(fc.shuffledSubarray(grid, { minLength: 30 }), shuffled(upTo(25)), (edges, names) =>
      isPlanar(25, renamed(edges, names)),
    ),
    { numRuns: 300 },
  );
});

it('refuses whatever holds a stretched K5 or K3,3, and accepts them with an edge less', async () => {
  for (const core of [complete(5), utilities])
    await fc.assert(
      fc.property(
        shuffled(core),
        fc.nat(6),
        fc.shuffledSubarray(complete(12), { maxLength: 6 }),
        shuffled(upTo(12)),
        (edges, splits, extra, names) => {
          const stretched = edges.flatMap((edge, at) =>
            at < splits
              ? [
                  { ...edge, to: 6 + at },
                  { ...edge, from: 6 + at },
                ]
              : [edge],
          );
          expect(isPlanar(12, renamed([...extra, ...stretched], names))).toBe(false);
          expect(isPlanar(12, renamed(stretched.slice(1), names))).toBe(true);
        },
      ),
      { numRuns: 200 },
    );
});
