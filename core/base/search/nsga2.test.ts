import { describe, expect, it } from 'vitest';
import { Random } from '../random.ts';
import { mutationOnlyGa } from './mutation-only.ts';
import { nsga2 } from './nsga2.ts';

const BITS = 10;
const context = () => ({ random: new Random(1), checkpoint: () => undefined });
const bits = {
  create: () => new Array<number>(BITS).fill(0),
  copy: (genome: number[]) => [...genome],
  mutate: (genome: number[], random: Random) => void (genome[random.below(BITS)] ^= 1),
};
const leading = (genome: number[], bit: number): number => [...genome, 1 - bit].indexOf(1 - bit);

describe('nsga2', () => {
  it('finds the whole feasible front of leading ones against trailing zeros', () => {
    const score = (genome: number[]) => ({
      distance: Math.max(0, 2 - leading(genome, 1)),
      objectives: [leading(genome, 1), leading(genome.toReversed(), 0)],
    });
    const front = nsga2({ ...bits, score }, { population: 20, generations: 150 }, context());
    expect(front.map(({ objectives }) => objectives).sort(([a], [b]) => a - b)).toEqual(
      Array.from({ length: BITS - 1 }, (_, at) => [at + 2, BITS - at - 2]),
    );
  });
});

describe('mutationOnlyGa', () => {
  it('never loses its best, and spends an evaluation on offspring only', () => {
    const seen: number[] = [];
    const judge = (genome: number[]) => ({ distance: 0, fitness: seen[seen.push(leading(genome, 1)) - 1] });
    const last = mutationOnlyGa(
      { ...bits, judge },
      { population: 20, generations: 60, elitism: 0.1 },
      context(),
    );
    expect([last.length, seen.length]).toEqual([20, 20 + 60 * 18]);
    expect([last[0].fitness, Math.max(...seen)]).toEqual([BITS, BITS]);
  });
});
