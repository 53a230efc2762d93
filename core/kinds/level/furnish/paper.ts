import type { Random } from '../../../base/random.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { FURNISHING_TYPES, MEASURES } from '../../kit/furnishing.ts';
import { allowedCounts, trapRange, type Arrangement, type Measures, type RoomToFurnish } from './measures.ts';

const GA = {
  population: 100,
  generations: 100,
  crossover: 0.8,
  mutation: 0.1,
  leastChanged: 0.05,
  mostChanged: 0.2,
};
/** A gene is empty, or one more than an index into `FURNISHING_TYPES`. */
const GENES = FURNISHING_TYPES.length + 1;

function decoded(genes: Uint8Array, free: readonly number[]): Arrangement {
  const arrangement: Arrangement = { enemy: [], treasure: [], trap: [] };
  genes.forEach((gene, at) => gene > 0 && arrangement[FURNISHING_TYPES[gene - 1]].push(free[at]));
  return arrangement;
}

/** Each measure is divided by its largest value in the generation. */
function fitnesses(population: readonly Uint8Array[], room: RoomToFurnish, measures: Measures): number[] {
  const arrangements = population.map((genes) => decoded(genes, room.free));
  const sums = arrangements.map(({ enemy, treasure }) => [...measures.sums(enemy, treasure)]);
  const largest = MEASURES.map((_, measure) => Math.max(...sums.map((one) => one[measure])));
  return arrangements.map(({ enemy, treasure, trap }, at) => {
    const [least, most] = trapRange(room, enemy.length, treasure.length);
    return (
      measures.weigh(sums[at], largest) +
      room.furnishing.weights.density * Number(trap.length >= least && trap.length <= most)
    );
  });
}

function child(mother: Uint8Array, father: Uint8Array, random: Random): Uint8Array {
  const genes = mother.slice();
  const [from, to] = [random.below(genes.length + 1), random.below(genes.length + 1)].sort((a, b) => a - b);
  if (random.chance(GA.crossover)) genes.set(father.subarray(from, to), from);
  if (!random.chance(GA.mutation)) return genes;
  const share = GA.leastChanged + (GA.mostChanged - GA.leastChanged) * random.next();
  for (let left = Math.ceil(share * genes.length); left > 0; left--)
    genes[random.below(genes.length)] = random.below(GENES);
  return genes;
}

/** Takes objects away or adds them at random, as few as will bring the counts into range. */
function intoRange(arrangement: Arrangement, room: RoomToFurnish, random: Random): Arrangement {
  const gap = ([enemies, treasures]: readonly number[]): number =>
    Math.abs(enemies - arrangement.enemy.length) + Math.abs(treasures - arrangement.treasure.length);
  const [enemy, treasure] = allowedCounts(room).reduce((best, pair) => (gap(pair) < gap(best) ? pair : best));
  const [least, most] = trapRange(room, enemy, treasure);
  const wanted = { enemy, treasure, trap: Math.min(most, Math.max(least, arrangement.trap.length)) };
  for (const type of FURNISHING_TYPES) random.shuffle(arrangement[type]).splice(wanted[type]);
  const left = random.shuffle(room.free.filter((cell) => !Object.values(arrangement).flat().includes(cell)));
  for (const type of FURNISHING_TYPES)
    arrangement[type].push(...left.splice(0, wanted[type] - arrangement[type].length));
  return arrangement;
}

/** Wang's genetic algorithm, for a room whose counts can be met. */
export function arrangeAsInPaper(
  room: RoomToFurnish,
  measures: Measures,
  { random, checkpoint }: SearchContext,
): Arrangement {
  const { free, furnishing } = room;
  const [least, most] = furnishing.counts.total.map((count) => Math.min(count, free.length));
  // Starting with about as many objects as are wanted gives density something to hold on to.
  const filled = (least + most) / 2 / Math.max(1, free.length);
  let population: Uint8Array[] = Array.from({ length: GA.population }, () =>
    Uint8Array.from(free, () => (random.chance(filled) ? random.between(1, GENES - 1) : 0)),
  );
  for (let generation = 1; ; generation++) {
    checkpoint();
    const parents = population;
    const fitness = fitnesses(population, room, measures);
    const best = parents[fitness.indexOf(Math.max(...fitness))];
    if (generation === GA.generations) return intoRange(decoded(best, free), room, random);
    const lowest = Math.min(0, ...fitness);
    const shares = fitness.map((value) => value - lowest);
    population = parents.map((_, at) =>
      at === 0 ? best : child(parents[random.weighted(shares)], parents[random.weighted(shares)], random),
    );
  }
}
