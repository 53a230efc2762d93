import { describe, expect, it } from 'vitest';
import {
  codeOf,
  filledGrid,
  findCells,
  FLOOR,
  neighboursOf,
  withCells,
  type Grid,
} from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import { Random } from '../../../base/random.ts';
import { genreNamed } from '../../../model/genre.ts';
import { brokenRules } from '../../../scoring/rules/broken-rules.ts';
import { longWalkOn } from './place.ts';
import { ONE_WAY_STEPS } from './stock.ts';
import { drawTopDown } from './top-down.ts';

const genre = genreNamed('adventure');
const ONE_WAYS = '<>^v';
const CASES = [
  { width: 15, height: 12, seeds: 8, enemies: 6, treasures: 4 },
  { width: 27, height: 19, seeds: 4, enemies: 14, treasures: 9 },
  { width: 60, height: 60, seeds: 3, enemies: 50, treasures: 30 },
];

/** These measures are taken from the finished tiles alone, as a player meets them. */
function playOf(grid: Grid) {
  const tilesOf = (symbols: string) =>
    findCells(grid.cells, (code) => symbols.includes(String.fromCharCode(code)));
  const walk = (from: number[], shut = '', isBarred = (_: number) => false) =>
    stepsFrom(
      grid,
      from,
      (index) => !`#${ONE_WAYS}${shut}`.includes(String.fromCharCode(grid.cells[index])) && !isBarred(index),
    );
  const reached = (shut: string) => findCells(walk(tilesOf('A'), shut), (steps) => steps >= 0);
  const order = reached('KP').includes(tilesOf('k')[0]) ? 'kp' : 'pk';
  const stages = [...order].map((symbol, stage) => ({
    key: tilesOf(symbol)[0],
    door: tilesOf(symbol.toUpperCase())[0],
    entry: tilesOf(stage === 0 ? 'A' : order[0].toUpperCase()),
    /** All that is open while its own door is still shut. */
    open: reached(order.slice(stage).toUpperCase()),
  }));
  return { grid, tilesOf, walk, stages, floor: reached('').length, far: 0.7 * longWalkOn(grid) };
}

const plays = CASES.flatMap(({ seeds, enemies, treasures, ...size }) =>
  Array.from({ length: seeds }, (_, seed) => {
    const counts = [
      ...Object.entries({ A: 1, Z: 1, k: 1, K: 1, p: 1, P: 1, E: enemies, T: treasures }).map(
        ([symbol, count]) => ({ code: codeOf(symbol), least: count, most: count }),
      ),
      ...[...ONE_WAYS].map((symbol) => ({ code: codeOf(symbol), least: 0, most: 1 })),
    ];
    const start = filledGrid(size, FLOOR).cells;
    const request = { ...size, genre, counts, start, frozen: start.map(() => 0), rules: { safeStart: 3 } };
    return playOf(withCells(size, drawTopDown(request, new Random(seed))!));
  }),
);

describe('in a lock-and-key map', () => {
  it('no two doors act as one, and each stage is a real part of the map', () => {
    for (const {
      grid,
      stages: [first, second],
      floor,
    } of plays) {
      expect(brokenRules(genre, grid, { locksMatter: true, safeStart: 3 })).toEqual([]);
      expect(first.open).not.toContain(second.key);
      expect(Math.min(first.open.length, second.open.length - first.open.length) / floor).toBeGreaterThan(
        0.12,
      );
    }
  });

  it('a door is met before its key, which lies far from it', () => {
    for (const { tilesOf, walk, stages, far } of plays)
      for (const { key, door } of stages) {
        expect(walk([door])[key]).toBeGreaterThan(far);
        const fromStart = walk(tilesOf('A'));
        expect(fromStart[door]).toBeLessThan(fromStart[key]);
      }
  });

  it('no key can be fetched without passing an enemy', () => {
    for (const { grid, tilesOf, walk, stages } of plays) {
      const toEnemy = stepsFrom(grid, tilesOf('E'), (index) => grid.cells[index] !== codeOf('#'), 2);
      for (const { key, entry } of stages)
        expect(walk(entry, '', (index) => toEnemy[index] >= 0)[key]).toBe(-1);
    }
  });

  it('every part behind a narrow way holds something worth the walk', () => {
    for (const { grid, tilesOf, walk, floor } of plays.filter(({ grid }) => grid.width < 30)) {
      const prizes = tilesOf(`AZkpT${ONE_WAYS}`).flatMap((tile) => [tile, ...neighboursOf(grid, tile)]);
      const open = findCells(walk(tilesOf('A')), (steps) => steps > 0);
      for (const neck of open) {
        const steps = walk(tilesOf('A'), '', (index) => index === neck);
        const behind = open.filter((index) => steps[index] < 0);
        if (behind.length > floor / 8) expect(behind.some((index) => prizes.includes(index))).toBe(true);
      }
    }
  });

  it('a short cut saves a long walk, and many maps have one', () => {
    const savings = plays.flatMap(({ grid, tilesOf, walk, far }) =>
      tilesOf(ONE_WAYS).map((tile) => {
        const { passage } = genre.tiles.find(({ symbol }) => codeOf(symbol) === grid.cells[tile])!;
        const step = ONE_WAY_STEPS[passage]!.x + ONE_WAY_STEPS[passage]!.y * grid.width;
        return walk([tile - step])[tile + step] / far;
      }),
    );
    expect(savings.length).toBeGreaterThan(plays.length / 3);
    expect(Math.min(...savings)).toBeGreaterThan(1);
  });

  it('the last door stands in the first stage on some maps, and in the second on others', () => {
    const isEarly = plays.map(({ grid, stages: [first, second] }) =>
      neighboursOf(grid, second.door).some((next) => first.open.includes(next)),
    );
    expect(new Set(isEarly)).toEqual(new Set([true, false]));
  });
});
