import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  codeOf,
  countCells,
  findCells,
  FLOOR,
  fromRows,
  neighboursOf,
  WALL,
  withCells,
  type Grid,
} from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import { Random } from '../../../base/random.ts';
import { genreNamed } from '../../../model/genre.ts';
import { evaluate } from '../../../scoring/evaluate.ts';
import { brokenRules } from '../../../scoring/rules/broken-rules.ts';
import { drawTopDown } from './top-down.ts';

const RULES = { safeStart: 3 };
const adventure = genreNamed('adventure');

/** The tiles of `start` that are not floor are locked. */
function drawn(genre: string, start: Grid, counts: Record<string, number>, seed: number): Grid | null {
  const ranges = Object.entries(counts).map(([symbol, count]) => ({
    code: codeOf(symbol),
    least: count,
    most: count,
  }));
  const frozen = start.cells.map((code) => Number(code !== FLOOR));
  const cells = drawTopDown(
    { ...start, genre: genreNamed(genre), counts: ranges, frozen, start: start.cells, rules: RULES },
    new Random(seed),
  );
  return cells && withCells(start, cells);
}

const open = (width: number, height: number) => fromRows(new Array(height).fill('.'.repeat(width)));
const tilesOf = (grid: Grid, symbol: string) => findCells(grid.cells, (code) => code === codeOf(symbol));

it('makes every lock matter and every key needed, with the counts asked for', () =>
  fc.assert(
    fc.property(
      fc.integer({ min: 22, max: 40 }),
      fc.integer({ min: 1, max: 3 }),
      fc.nat(),
      (width, doors, seed) => {
        const counts = { A: 1, Z: 1, k: 1, K: doors, p: 1, P: 1, E: 6, T: 4 };
        const grid = drawn('adventure', open(width, 20), counts, seed)!;
        expect(evaluate(adventure, grid)).toMatchObject({ playable: true, counts });
        expect(brokenRules(adventure, grid, { ...RULES, locksMatter: true })).toEqual([]);
        for (const key of 'kp') {
          const without = withCells(
            grid,
            grid.cells.map((code) => (code === codeOf(key) ? FLOOR : code)),
          );
          expect(evaluate(adventure, without).cutOff).toContain(tilesOf(grid, 'Z')[0]);
        }
      },
    ),
    { numRuns: 5 },
  ));

it('gives small dungeons two ways between the exits, and treasure in dead ends', () => {
  const maps = [1, 2, 3, 4, 5, 6].map((seed) => drawn('dungeon', open(12, 12), { X: 2, E: 8, T: 12 }, seed)!);
  const hasTwoWays = (grid: Grid) => {
    const [start, goal] = tilesOf(grid, 'X');
    const walk = (blocked: number) =>
      stepsFrom(grid, [start], (index) => grid.cells[index] !== WALL && index !== blocked)[goal];
    return [...grid.cells.keys()].some((blocked) => walk(blocked) > walk(-1) + 1);
  };
  const inDeadEnds = (grid: Grid) =>
    tilesOf(grid, 'T').filter(
      (index) => neighboursOf(grid, index).filter((next) => grid.cells[next] !== WALL).length === 1,
    );
  expect(maps.filter(hasTwoWays).length).toBeGreaterThanOrEqual(4);
  expect(maps.flatMap(inDeadEnds).length).toBeGreaterThan(0.5 * 12 * maps.length);
  expect(maps.flatMap((grid) => brokenRules(genreNamed('dungeon'), grid, RULES))).toEqual([]);
});

it('draws round locked tiles, and counts them', () => {
  const start = open(16, 16);
  start.cells.set(fromRows(['###T###']).cells, 8 * 16 + 4);
  const grid = drawn('dungeon', start, { X: 2, E: 5, T: 6 }, 1)!;
  expect(grid.cells.slice(8 * 16 + 4, 8 * 16 + 11)).toEqual(fromRows(['###T###']).cells);
  expect([countCells(grid.cells, codeOf('T')), evaluate(genreNamed('dungeon'), grid).playable]).toEqual([
    6,
    true,
  ]);
});

it('declines a door that no key opens, and a map with no room', () => {
  expect(drawn('adventure', open(20, 20), { A: 1, Z: 1, K: 1 }, 1)).toBeNull();
  expect(drawn('dungeon', open(3, 2), { X: 2, E: 8, T: 12 }, 1)).toBeNull();
});

it('gives a larger dungeon a long way that is safer than the short one', () => {
  const maps = [1, 2, 3, 4].map((seed) =>
    drawn('crawl', open(22, 22), { A: 1, Z: 1, E: 12, T: 8, H: 2 }, seed)!,
  );
  const hasSafeWay = (grid: Grid) => {
    const from = (symbol: string, isBarred = (_: number) => false) =>
      stepsFrom(grid, tilesOf(grid, symbol), (index) => grid.cells[index] !== WALL && !isBarred(index));
    const fromStart = from('A');
    const fromGoal = from('Z');
    const [goal] = tilesOf(grid, 'Z');
    // An enemy on the shortest way can be given a wide berth, at the cost of a longer walk.
    return tilesOf(grid, 'E')
      .filter((enemy) => fromStart[enemy] + fromGoal[enemy] <= fromStart[goal] + 2)
      .some((enemy) => {
        const near = stepsFrom(grid, [enemy], (index) => grid.cells[index] !== WALL, 3);
        return from('A', (index) => near[index] >= 0)[goal] > fromStart[goal];
      });
  };
  expect(maps.filter(hasSafeWay).length).toBeGreaterThanOrEqual(3);
});
