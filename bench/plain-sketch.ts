import { isSpecial } from '../core/base/grid/connect.ts';
import {
  codeOf,
  findCells,
  FLOOR,
  neighboursOf,
  WALL,
  withCells,
  type Grid,
  type Size,
} from '../core/base/grid/grid.ts';
import { Random } from '../core/base/random.ts';
import type { Judgement } from '../core/base/search/problem.ts';
import { twoPopulationGa } from '../core/base/search/two-population.ts';
import { copyCells, PAPER_SETTINGS, paperOperators } from '../core/kinds/sketch/search/paper-operators.ts';
import type { Genre } from '../core/model/genre.ts';
import { balanceOf } from '../core/scoring/balance.ts';
import { SAFE_ABOVE } from '../core/scoring/scorer.ts';
import { mean } from './measure.ts';

/** A flood fill as one would first write it over typed arrays. */
export function plainFlood({ width, cells }: Grid, from: number): Int32Array {
  const steps = new Int32Array(cells.length).fill(-1);
  const queue = new Int32Array(cells.length);
  let tail = 0;
  const visit = (index: number, distance: number): void => {
    if (steps[index] >= 0 || cells[index] === WALL) return;
    steps[index] = distance;
    queue[tail++] = index;
  };
  visit(from, 0);
  for (let head = 0; head < tail; head++) {
    const index = queue[head];
    if (index % width > 0) visit(index - 1, steps[index] + 1);
    if (index % width < width - 1) visit(index + 1, steps[index] + 1);
    if (index >= width) visit(index - width, steps[index] + 1);
    if (index + width < cells.length) visit(index + width, steps[index] + 1);
  }
  return steps;
}

function distancesFrom(grid: Grid, from: number): number[] {
  const steps = new Array<number>(grid.cells.length).fill(Infinity);
  const queue = [from];
  steps[from] = 0;
  for (const index of queue)
    for (const next of neighboursOf(grid, index))
      if (steps[next] === Infinity && grid.cells[next] !== WALL) {
        steps[next] = steps[index] + 1;
        queue.push(next);
      }
  return steps;
}

/** The paper's formulas as they are printed, over arrays, with one flood for each special tile. */
function plainJudgement(genre: Genre, grid: Grid): Judgement {
  const specials = findCells(grid.cells, isSpecial).map((tile) => ({
    tile,
    steps: distancesFrom(grid, tile),
  }));
  const distance = mean(
    specials.flatMap(({ steps }, i) =>
      specials.slice(0, i).map(({ tile }) => Number(steps[tile] === Infinity)),
    ),
  );
  const open = findCells(grid.cells, (code) => code !== WALL);
  const find = (symbols: string): typeof specials =>
    specials.filter(({ tile }) => symbols.includes(String.fromCharCode(grid.cells[tile])));
  let fitness = 0;
  for (const { kind, references, targets } of genre.measures.filter(({ optional }) => !optional)) {
    const owners = find(references);
    const shares = owners.map(({ steps }) => {
      const rivals = owners.filter((other) => other.steps !== steps);
      const safety = (tile: number): number =>
        rivals.reduce(
          (least, rival) =>
            Math.min(
              least,
              Math.max(0, (rival.steps[tile] - steps[tile]) / (rival.steps[tile] + steps[tile])),
            ),
          1,
        );
      if (kind === 'safety') return mean(find(targets).map(({ tile }) => safety(tile)));
      if (kind === 'area') return open.filter((tile) => safety(tile) > SAFE_ABOVE).length / open.length;
      return (
        mean(rivals.map((rival) => open.filter((tile) => steps[tile] <= steps[rival.tile]).length)) /
        open.length /
        owners.length
      );
    });
    fitness += mean(shares) * shares.length + balanceOf(Float64Array.from(shares), shares.length);
  }
  return { distance, fitness: distance > 0 ? 0 : fitness };
}

/** The best sum of scores that the paper's genetic algorithm finds, with nothing tuned. */
export function plainGa(
  genre: Genre,
  size: Size,
  counts: Record<string, [number, number]>,
  seed: number,
): number {
  const area = size.width * size.height;
  const ranges = Object.entries(counts).map(([symbol, [least, most]]) => ({
    code: codeOf(symbol),
    least,
    most,
  }));
  const problem = {
    ...paperOperators({ ...size, frozen: new Uint8Array(area), counts: ranges }),
    create: (random: Random): Uint8Array =>
      new Uint8Array(area).map(() => (random.chance(0.25) ? WALL : FLOOR)),
    copy: copyCells,
    judge: (cells: Uint8Array): Judgement => plainJudgement(genre, withCells(size, cells)),
  };
  return twoPopulationGa(problem, PAPER_SETTINGS, { random: new Random(seed), checkpoint: () => undefined })
    .fitness;
}
