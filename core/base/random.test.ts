import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { deriveSeed, MAX_SEED, Random, seedAfter } from './random.ts';

const seed = fc.integer({ min: 0, max: MAX_SEED });
const draw = (random: Random, count: number) => Array.from({ length: count }, () => random.next());

test('one seed gives one stream, and the next seed another', async () => {
  await fc.assert(
    fc.property(seed, (one) => {
      expect(draw(new Random(one), 5)).toEqual(draw(new Random(one), 5));
      expect(draw(new Random(one), 5)).not.toEqual(draw(new Random(one + 1), 5));
    }),
  );
});

test('stepping through seeds reaches the last one, and then starts again', () => {
  expect([0, 1, 2, 3].map((steps) => seedAfter(MAX_SEED - 1, steps))).toEqual([MAX_SEED - 1, MAX_SEED, 0, 1]);
});

test('parts of one piece of work get different seeds', () => {
  const seeds = [1, 2].flatMap((root) =>
    Array.from({ length: 900 }, (_, i) => deriveSeed(root, i % 30, Math.floor(i / 30))),
  );
  expect(new Set(seeds).size).toBe(seeds.length);
});

test('whole numbers cover their range evenly, ends included', () => {
  const random = new Random(1);
  const tally = Object.groupBy(
    Array.from({ length: 8_000 }, () => random.between(-1, 2)),
    String,
  );
  expect(Object.keys(tally).sort()).toEqual(['-1', '0', '1', '2']);
  for (const drawn of Object.values(tally)) expect(Math.abs(drawn!.length - 2_000)).toBeLessThan(150);
});

test('a weighted draw follows the weights, and never takes a weight of zero', () => {
  const random = new Random(1);
  const tally = [0, 0, 0];
  for (let i = 0; i < 4_000; i++) tally[random.weighted([1, 0, 3])]++;
  expect(tally[1]).toBe(0);
  expect(Math.abs(tally[2] - 3_000)).toBeLessThan(120);
});

test('shuffling keeps the items, and reaches every order', () => {
  const random = new Random(1);
  const orders = new Set(Array.from({ length: 100 }, () => random.shuffle([...'abc']).join('')));
  expect([...orders].sort()).toEqual(['abc', 'acb', 'bac', 'bca', 'cab', 'cba']);
});
