import { expect, test } from 'vitest';
import { Random } from '../../../base/random.ts';
import { searchBroadly } from './broad-search.ts';

/** An edit sets one tile, for good, and is worth that tile's entry in `worths`. */
function search(worths: number[], seed: number, isNew = (cells: Uint8Array) => cells.length > 0) {
  const problem = {
    create: () => new Uint8Array(worths.length),
    copy: (cells: Uint8Array) => cells.slice(),
    mutate: (cells: Uint8Array, random: Random) => void (cells[random.below(cells.length)] = 1),
    judge: (cells: Uint8Array) => ({
      distance: 0,
      fitness: worths.reduce((sum, worth, at) => sum + worth * cells[at], 0),
    }),
  };
  const context = { random: new Random(seed), checkpoint: () => undefined };
  return [...searchBroadly(problem, { evaluations: 80, isNew }, context)];
}

test.each([1, 2, 3, 4, 5])('keeps only the edits that pay (seed %i)', (seed) => {
  expect(search([-1, 1, -1, -1, 2], seed)).toEqual([0, 1, 0, 0, 1]);
});

test('gives the least harmful new edit where none pays', () => {
  expect(search([-3, -1, -2], 1)).toEqual([0, 1, 0]);
  expect(search([-3, -1, -2], 1, (cells) => cells[1] === 0)).toEqual([0, 0, 1]);
});
