import * as fc from 'fast-check';
import {
  codeOf,
  findCells,
  FLOOR,
  indexOf,
  pointOf,
  WALL,
  withCells,
  type Grid,
} from '../../core/base/grid/grid.ts';
import { Random } from '../../core/base/random.ts';
import { genreFromDocument, genreKind } from '../../core/kinds/genre/kind.ts';
import { sketchExamples } from '../../core/kinds/sketch/examples.ts';
import { sketchOf, type Sketch } from '../../core/kinds/sketch/sketch.ts';
import { genreNamed, genres, type Genre } from '../../core/model/genre.ts';
import { movementOf, movesFrom, walkerAt } from '../../core/play/movement.ts';

export const heist = genreFromDocument(
  genreKind.schema.parse(sketchExamples.find(({ name }) => name === 'Heist')!.body),
);
/** Keys, doors and one-way tiles under gravity, with no start. */
const climbing: Genre = { ...genreNamed('adventure'), id: 'custom', jump: 2, start: '' };
export const allGenres = [...genres, heist, climbing];

export function templateOf(id: string, more: Partial<Sketch> = {}): Sketch {
  return { ...sketchOf(genreNamed(id), genreNamed(id).template), ...more };
}

export function randomMap(genre: Genre, width: number, height: number, seed: number): Grid {
  const random = new Random(seed);
  const walls = 0.45 * random.next();
  const cells = new Uint8Array(width * height).map(() => (random.chance(walls) ? WALL : FLOOR));
  for (let left = random.below(14); left > 0; left--)
    cells[random.below(cells.length)] = codeOf(random.pick(genre.tiles).symbol);
  return withCells({ width, height }, cells);
}

export function anyMap(among: readonly Genre[] = allGenres, side = 10) {
  const length = fc.integer({ min: 1, max: side });
  return fc
    .tuple(
      fc.constantFrom(...among.keys()),
      fc.oneof({ arbitrary: length, weight: 6 }, fc.constantFrom(32, 33)),
      length,
      fc.nat(),
    )
    .map(([at, width, height, seed]) => ({
      genre: among[at],
      grid: randomMap(among[at], width, height, seed),
      seed,
    }));
}

/** Steps to every tile, by trying every state that the rules of movement allow. */
export function plainDistances(genre: Genre, grid: Grid, from: number): number[] {
  const movement = movementOf(genre);
  const distances = new Array<number>(grid.cells.length).fill(Infinity);
  const queue = [{ walker: walkerAt(movement, grid, pointOf(grid, from)), steps: 0 }];
  const seen = new Set<string>();
  for (const { walker, steps } of queue) {
    const key = `${walker.x} ${walker.y} ${walker.keys} ${walker.rise} ${walker.drift}`;
    if (seen.has(key)) continue;
    seen.add(key);
    distances[indexOf(grid, walker)] = Math.min(distances[indexOf(grid, walker)], steps);
    for (const { to } of movesFrom(movement, grid, walker)) queue.push({ walker: to, steps: steps + 1 });
  }
  return distances;
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]) => (values.length > 0 ? sum(values) / values.length : 0);

function balance(values: number[]): number {
  const gaps = values.flatMap((a, i) =>
    values.slice(0, i).map((b) => (a === b ? 0 : Math.abs(a - b) / Math.max(a, b))),
  );
  return 1 - mean(gaps);
}

/** The formulas as they are written, with one flood for each special tile. Sight is left out. */
export function plainEvaluation(genre: Genre, grid: Grid) {
  const { solid, directed } = movementOf(genre);
  const open = findCells(grid.cells, (code) => !solid[code]);
  const find = (symbols: string) =>
    open.filter((index) => symbols.includes(String.fromCharCode(grid.cells[index])));
  const floods = new Map(
    find(genre.tiles.map(({ symbol }) => symbol).join('')).map((from) => [
      from,
      plainDistances(genre, grid, from),
    ]),
  );
  const steps = (from: number, to: number) => floods.get(from)![to];

  const scores: Record<string, number> = {};
  for (const { kind, references, targets, score, balance: evenness } of genre.measures) {
    if (kind === 'sight') continue;
    const owners = find(references);
    const rivalsOf = (own: number) => owners.filter((other) => other !== own);
    const safety = (own: number, tile: number) => {
      const near = steps(own, tile);
      const margins = rivalsOf(own)
        .map((rival) => steps(rival, tile))
        .map((far) => (far === Infinity ? 1 : (far - near) / (far + near)));
      return near === Infinity ? 0 : Math.max(0, Math.min(...margins));
    };
    const covered = (own: number, to: number) =>
      open.filter((tile) => steps(own, tile) < Infinity && steps(own, tile) <= steps(own, to)).length;
    const shares = (owners.length < 2 ? [] : owners).map((own) => {
      if (kind === 'safety') return mean(find(targets).map((tile) => safety(own, tile)));
      if (kind === 'area') return open.filter((tile) => safety(own, tile) > 0.35).length / open.length;
      return mean(rivalsOf(own).map((to) => covered(own, to))) / open.length / owners.length;
    });
    scores[score.id] = sum(shares);
    scores[evenness.id] = balance(shares);
  }
  const wanted = find(
    genre.tiles.flatMap(({ symbol, mustConnect }) => (mustConnect ? [symbol] : [])).join(''),
  );
  const sources = directed && find(genre.start).length > 0 ? find(genre.start) : wanted;
  return { scores, playable: sources.every((from) => wanted.every((to) => steps(from, to) < Infinity)) };
}
