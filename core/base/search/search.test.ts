import { describe, expect, test } from 'vitest';
import { CancelledError } from '../errors.ts';
import { Random } from '../random.ts';
import { anneal } from './anneal.ts';
import { mapElites } from './map-elites.ts';
import { mostDifferent, noveltySearch } from './novelty.ts';
import type { BreedingProblem, SearchContext } from './problem.ts';
import { twoPopulationGa } from './two-population.ts';

const LENGTH = 24;
const ones = (bits: readonly number[]) => bits.filter(Boolean).length;
const difference = (a: readonly number[], b: readonly number[]) => a.filter((bit, i) => bit !== b[i]).length;

/** As many ones as can be, but the first four bits must be 0, which no first genome has. */
const problem: BreedingProblem<number[]> = {
  create: (random) => Array.from({ length: LENGTH }, (_, i) => (i === 0 ? 1 : random.below(2))),
  copy: (bits, spare = []) => Object.assign(spare, bits),
  mutate: (bits, random) => void (bits[random.below(LENGTH)] ^= 1),
  judge: (bits) => ({ distance: ones(bits.slice(0, 4)) / 5, fitness: ones(bits) }),
  crossover: (mother, father, random) => mother.map((bit, i) => (random.chance(0.5) ? bit : father[i])),
  repair: () => undefined,
};
const cellOf = (bits: number[]) => ones(bits.slice(4, 8));
const elites = (on: typeof problem, context: SearchContext, known = new Map()) =>
  mapElites(on, known, { evaluations: 2_000, freshRate: 0.1, lineLength: 40, tolerance: 0, cellOf }, context);
const breeding = { population: 40, generations: 49, mutationRate: 0.6 };

const optimisers: Record<string, (on: typeof problem, context: SearchContext) => number[][]> = {
  annealing: (on, context) => [
    anneal(on, { evaluations: 2_000, startTemperature: 1, endTemperature: 0.05 }, context).genome,
  ],
  'two populations': (on, context) => [twoPopulationGa(on, breeding, context).genome],
  'two populations with a boost': (on, context) => [
    twoPopulationGa(on, { ...breeding, offspringBoost: true, cloneRate: 0.1 }, context).genome,
  ],
  'MAP-Elites': (on, context) => [...elites(on, context).values()].map(({ genome }) => genome),
};
const searches: typeof optimisers = {
  ...optimisers,
  novelty: (on, context) =>
    noveltySearch(
      on,
      { population: 40, generations: 40, neighbours: 3, count: 4, known: [], difference },
      context,
    ),
};
const seeded = (seed: number, checkpoint = () => undefined): SearchContext => ({
  random: new Random(seed),
  checkpoint,
});

describe.each(Object.entries(searches))('%s', (_, search) => {
  test('returns only feasible genomes, from an infeasible start', () => {
    for (const seed of [1, 2, 3]) {
      const found = search(problem, seeded(seed));
      expect(found.length).toBeGreaterThan(0);
      for (const bits of found) expect(bits.slice(0, 4)).toEqual([0, 0, 0, 0]);
    }
  });

  test('judges the same genomes for one seed, and keeps to its budget', () => {
    const trace = (seed: number) => {
      const seen: string[] = [];
      search({ ...problem, judge: (bits) => (seen.push(bits.join('')), problem.judge(bits)) }, seeded(seed));
      return seen;
    };
    expect(trace(1)).toEqual(trace(1));
    expect(trace(1)).not.toEqual(trace(2));
    expect(trace(1).length).toBeLessThanOrEqual(2_000);
  });

  test('stops at a checkpoint', () => {
    let calls = 0;
    const checkpoint = () => {
      if (++calls === 50) throw new CancelledError();
      return undefined;
    };
    expect(() => search(problem, seeded(1, checkpoint))).toThrow(CancelledError);
  });
});

test.each(Object.entries(optimisers))(
  '%s returns the best that it saw, which is near the optimum',
  (_, search) => {
    let best = 0;
    const judge: typeof problem.judge = (bits) => {
      if (problem.judge(bits).distance === 0) best = Math.max(best, ones(bits));
      return problem.judge(bits);
    };
    expect(Math.max(...search({ ...problem, judge }, seeded(1)).map(ones))).toBe(best);
    expect(best).toBeGreaterThanOrEqual(LENGTH - 4 - 3);
  },
);

test('MAP-Elites keeps each genome in its own cell, and reports only what it betters', () => {
  const first = elites(problem, seeded(1));
  expect(first.size).toBe(5);
  for (const [cell, { genome }] of first) expect(cellOf(genome)).toBe(cell);
  for (const [cell, { fitness }] of elites(problem, seeded(2), first))
    expect(fitness).toBeGreaterThan(first.get(cell)!.fitness);
});

test('the most different are picked first, and duplicates never', () => {
  const gap = (a: number, b: number) => Math.abs(a - b);
  expect(mostDifferent([1, 0, 10, 4, 10], { count: 5, known: [0], difference: gap })).toEqual([10, 4, 1]);
});
