import type { Random } from '../../../base/random.ts';
import { anneal } from '../../../base/search/anneal.ts';
import { bestOf, isBetter, type Problem, type SearchContext } from '../../../base/search/problem.ts';
import { MEASURES } from '../../kit/furnishing.ts';
import { DIRECTIONS } from '../../kit/space.ts';
import {
  allowedCounts,
  allows,
  trapRange,
  type Arrangement,
  type Measures,
  type RoomToFurnish,
} from './measures.ts';

/** No measure looks at traps, so the search leaves them out. */
type Genome = Pick<Arrangement, 'enemy' | 'treasure'>;

const RUNS = 4;
const EVALUATIONS = { perChoice: 8, least: 60, most: 1500 };
/** Too little to outweigh any real difference: among equals, treasure keeps to the walls and off the path. */
const NOOK_BONUS = 1e-9;
/** Below the first roll a mutation changes the counts, and below the second it moves an object beside another. */
const MUTATION_ROLLS = { recount: 0.15, beside: 0.6 };
/** As shares of the weights' sum. */
const TEMPERATURES = { start: 0.03, end: 0.002 };
/** What each pair of enemies costs, as a share of the weights' sum, and each three on one line. */
const ROW_COSTS = { sideBySide: 0.3, sameLine: 0.08, threeInLine: 0.5 };
const MOST_KEPT_OFF_LINES = 8;
/** How much likelier a trap is on each route through a cell, and for each treasure beside it. */
const TRAP_LURES = { path: 8, treasure: 4 };

function weightSum({ furnishing }: RoomToFurnish): number {
  return MEASURES.reduce((sum, measure) => sum + Math.abs(furnishing.weights[measure]), 0.001);
}

/** The measures reward the main path, which is mostly straight, so left alone they stand enemies in a row on it. */
function rowCost(xs: Int32Array, zs: Int32Array, enemies: readonly number[]): number {
  // A crowd cannot avoid lines, and testing every three of it would be slow.
  const testsThrees = enemies.length <= MOST_KEPT_OFF_LINES;
  let cost = 0;
  for (let i = 1; i < enemies.length; i++)
    for (let j = 0; j < i; j++) {
      const x = xs[enemies[j]];
      const z = zs[enemies[j]];
      const dx = xs[enemies[i]] - x;
      const dz = zs[enemies[i]] - z;
      if (dx === 0 || dz === 0) cost += Math.abs(dx + dz) === 1 ? ROW_COSTS.sideBySide : ROW_COSTS.sameLine;
      for (let k = 0; testsThrees && k < j; k++)
        if (Math.imul(dx, zs[enemies[k]] - z) === Math.imul(dz, xs[enemies[k]] - x))
          cost += ROW_COSTS.threeInLine;
    }
  return cost;
}

/** By cell. A remainder of such large numbers is slow, so each is worked out once. */
const signatureParts: Record<keyof Genome, number[]> = { enemy: [], treasure: [] };

/** A number for an arrangement's enemies and treasures, whatever their order. */
export function signatureOf({ enemy, treasure }: Genome): number {
  let sum = 0;
  for (const cell of enemy)
    sum += signatureParts.enemy[cell + 1] ??= Math.imul(cell + 1, 0x9e3779b1) ** 2 % 1_000_003;
  for (const cell of treasure)
    sum += signatureParts.treasure[cell + 1] ??= Math.imul(cell + 1, 0x85ebca6b) ** 2 % 1_000_033;
  return sum;
}

function problemOf(room: RoomToFurnish, measures: Measures, avoid: readonly number[]): Problem<Genome> {
  const { free, shape, pinned } = room;
  const { next, cells } = shape.walkways;
  const xs = new Int32Array(cells.map((cell) => cell[0]));
  const zs = new Int32Array(cells.map((cell) => cell[2]));
  const counts = allowedCounts(room);
  const rowWeight = room.scattersEnemies ? weightSum(room) : 0;
  const isFree = new Uint8Array(cells.length);
  for (const cell of free) isFree[cell] = 1;
  const nook = measures.path.map((routes) => -routes);
  for (let side = 0; side < next.length; side++) if (next[side] < 0) nook[side >> 2]++;
  const isEmpty = ({ enemy, treasure }: Genome, cell: number): boolean =>
    isFree[cell] === 1 && !enemy.includes(cell) && !treasure.includes(cell);

  const recount = (genome: Genome, random: Random): void => {
    const enemies = genome.enemy.length + random.between(-1, 1);
    const treasures = genome.treasure.length + random.between(-1, 1);
    if (!allows(room, enemies, treasures)) return;
    const { enemy, treasure } = genome;
    if (enemy.length > enemies) enemy.splice(random.below(enemy.length), 1);
    if (treasure.length > treasures) treasure.splice(random.below(treasure.length), 1);
    while (enemy.length < enemies || treasure.length < treasures) {
      const cell = random.pick(free);
      if (isEmpty(genome, cell)) (enemy.length < enemies ? enemy : treasure).push(cell);
    }
  };

  return {
    create(random) {
      const [enemies, treasures] = random.pick(counts);
      const places = random.shuffle([...free]);
      return { enemy: places.slice(0, enemies), treasure: places.slice(enemies, enemies + treasures) };
    },
    copy: ({ enemy, treasure }) => ({ enemy: enemy.slice(), treasure: treasure.slice() }),
    mutate(genome, random) {
      const { enemy, treasure } = genome;
      const count = enemy.length + treasure.length;
      const dice = random.next();
      if (count === 0 || dice < MUTATION_ROLLS.recount) return recount(genome, random);
      const pick = random.below(count);
      const list = pick < enemy.length ? enemy : treasure;
      const rivals = list === enemy ? treasure : enemy;
      const at = list === enemy ? pick : pick - enemy.length;
      const anyone = random.below(count);
      const beside =
        next[4 * (anyone < enemy.length ? enemy[anyone] : treasure[anyone - enemy.length]) + random.below(4)];
      const cell = dice < MUTATION_ROLLS.beside && beside >= 0 ? beside : random.pick(free);
      const rival = rivals.indexOf(cell);
      if (rival >= 0) rivals[rival] = list[at];
      if (rival >= 0 || isEmpty(genome, cell)) list[at] = cell;
    },
    judge(genome) {
      let fitness = measures.score(genome.enemy, genome.treasure);
      if (rowWeight > 0)
        fitness -=
          rowWeight *
          rowCost(xs, zs, pinned.enemy.length > 0 ? pinned.enemy.concat(genome.enemy) : genome.enemy);
      for (let i = 0; i < genome.treasure.length; i++) fitness += NOOK_BONUS * nook[genome.treasure[i]];
      return { fitness, distance: Number(avoid.length > 0 && avoid.includes(signatureOf(genome))) };
    },
  };
}

/** Moves each object to its best cell in turn, until none gains or the evaluations run out. */
function polish(
  genome: Genome,
  problem: Problem<Genome>,
  free: readonly number[],
  evaluations: number,
): void {
  let best = problem.judge(genome);
  for (let left = evaluations, gained = true; gained;) {
    gained = false;
    for (const list of [genome.enemy, genome.treasure])
      for (let at = 0; at < list.length; at++)
        for (const cell of free) {
          if (left-- <= 0) return;
          if (genome.enemy.includes(cell) || genome.treasure.includes(cell)) continue;
          const before = list[at];
          list[at] = cell;
          const judgement = problem.judge(genome);
          if (!isBetter(judgement, best)) list[at] = before;
          else {
            best = judgement;
            gained = true;
          }
        }
  }
}

/** Lays traps on cells that are left, most likely where the player walks. */
function layTraps(
  room: RoomToFurnish,
  measures: Measures,
  { enemy, treasure }: Genome,
  random: Random,
): number[] {
  const { next } = room.shape.walkways;
  const left = room.free.filter((cell) => !enemy.includes(cell) && !treasure.includes(cell));
  const lure = (cell: number): number =>
    1 +
    TRAP_LURES.path * measures.path[cell] +
    TRAP_LURES.treasure *
      DIRECTIONS.filter((direction) => treasure.includes(next[4 * cell + direction])).length;
  const count = random.between(...trapRange(room, enemy.length, treasure.length));
  return Array.from({ length: count }, () => left.splice(random.weighted(left.map(lure)), 1)[0]);
}

/** The new objects for a room whose counts can be met. It keeps off the signatures in `avoid` where it can. */
export function arrange(
  room: RoomToFurnish,
  measures: Measures,
  avoid: readonly number[],
  context: SearchContext,
): Arrangement {
  const { free, furnishing } = room;
  const problem = problemOf(room, measures, avoid);
  const choices = free.length * (furnishing.counts.enemy[1] + furnishing.counts.treasure[1]);
  const evaluations = Math.min(
    EVALUATIONS.most,
    Math.max(EVALUATIONS.least, EVALUATIONS.perChoice * choices),
  );
  const scale = weightSum(room);
  const runs = Array.from({ length: RUNS }, () => {
    const { genome } = anneal(
      problem,
      { evaluations, startTemperature: TEMPERATURES.start * scale, endTemperature: TEMPERATURES.end * scale },
      context,
    );
    polish(genome, problem, free, evaluations);
    return { genome, ...problem.judge(genome) };
  });
  const { genome } = bestOf(runs);
  return { ...genome, trap: layTraps(room, measures, genome, context.random) };
}
