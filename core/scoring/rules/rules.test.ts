import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyMap, plainDistances } from '../../../tests/support/sketches.ts';
import {
  codeOf,
  filledGrid,
  findCells,
  FLOOR,
  fromRows,
  pointOf,
  toRows,
  WALL,
  type Grid,
} from '../../base/grid/grid.ts';
import { hasHookedCross } from '../../base/grid/hooked-cross.ts';
import { fillRect } from '../../base/grid/shapes.ts';
import { hasSwirl } from '../../base/grid/swirl.ts';
import { flipped } from '../../base/grid/transform.ts';
import { withRule, type DesignRules } from '../../model/design-rules.ts';
import { genreNamed, genres } from '../../model/genre.ts';
import { evaluate } from '../evaluate.ts';
import { brokenRules } from './broken-rules.ts';
import { shapeWalls } from './shape-walls.ts';

const strategy = genreNamed('strategy');

function faultsOf(genre: string, rows: string[], rules: DesignRules, before?: string[]) {
  const grid = fromRows(rows);
  return brokenRules(genreNamed(genre), grid, rules, { before: before && fromRows(before).cells })
    .flatMap(({ tiles }) => tiles)
    .map((index) => Object.values(pointOf(grid, index)).join());
}

test('every genre ships with rules that its template keeps', () => {
  for (const genre of genres) {
    expect(Object.keys(genre.rules!).length).toBeGreaterThan(0);
    expect(brokenRules(genre, fromRows(genre.template), genre.rules!)).toEqual([]);
  }
});

test('a door must shut something off, and the goal must lie behind one', () => {
  const rules = { locksMatter: true };
  expect(faultsOf('adventure', ['Ak.K.Z'], rules)).toEqual([]);
  expect(faultsOf('adventure', ['Ak.K.Z', '...K..'], rules)).toEqual([]);
  expect(faultsOf('adventure', ['.PAkpK.Z'], rules)).toEqual(['1,0']);
  expect(faultsOf('adventure', ['TKAk.Z'], rules)).toEqual(['5,0']);
  expect(faultsOf('adventure', ['AkK.Z', '.p#..', '..P..'], rules)).toEqual(['2,0', '2,2']);
});

test('the start is safe by steps, not as the crow flies', () => {
  expect(faultsOf('adventure', ['A#E', '.#.', '..E'], { safeStart: 4 })).toEqual(['2,2']);
  expect(faultsOf('adventure', ['A#E', '.#.', '..E'], { safeStart: 3 })).toEqual([]);
});

test('squares that only touch corners leave no way for a wide unit', () => {
  expect(faultsOf('strategy', ['B.#', '...', '#.R'], { width: 2 })).toEqual(['2,2']);
});

test('a kept tile is at fault where it went from, and where it came to', () => {
  expect(faultsOf('dungeon', ['X.TE'], { keep: 'T' }, ['XTE.'])).toEqual(['1,0', '2,0']);
});

function liesInSquare({ width, height, cells }: Grid, index: number, side: number, ofWall: boolean) {
  const offsets = Array.from({ length: side * side }, (_, k) => [k % side, Math.floor(k / side)]);
  const isWall = (x: number, y: number) =>
    x < 0 || y < 0 || x >= width || y >= height || cells[y * width + x] === WALL;
  const { x, y } = pointOf({ width, height }, index);
  return offsets.some(([i, j]) => offsets.every(([a, b]) => isWall(x - i + a, y - j + b) === ofWall));
}

test('width and thickness mark the tiles that their definitions do', async () => {
  await fc.assert(
    fc.property(anyMap([strategy]), fc.integer({ min: 1, max: 4 }), ({ grid }, side) => {
      const bare = fromRows(toRows(grid).map((row) => row.replace(/[BR]/g, '.')));
      for (const rule of ['width', 'thickness']) {
        const ofWall = rule === 'thickness';
        expect(brokenRules(strategy, bare, { [rule]: side }).flatMap(({ tiles }) => tiles)).toEqual(
          findCells(
            bare.cells,
            (code, at) => (code === WALL) === ofWall && !liesInSquare(bare, at, side, ofWall),
          ),
        );
      }
    }),
  );
});

test('contested marks the tiles that are safe for a spawn', async () => {
  const shooter = genreNamed('shooter');
  await fc.assert(
    fc.property(anyMap([shooter]), ({ grid }) => {
      const find = (symbol: string) => findCells(grid.cells, (code) => code === codeOf(symbol));
      const floods = find('P').map((from) => plainDistances(shooter, grid, from));
      const safe = find('W').filter((tile) => {
        const [near = Infinity, far = Infinity] = floods.map((steps) => steps[tile]).sort((a, b) => a - b);
        return near < Infinity && (far === Infinity || (far - near) / (far + near) > 0.35);
      });
      expect(brokenRules(shooter, grid, { contested: 'W' }).flatMap(({ tiles }) => tiles)).toEqual(safe);
    }),
  );
});

test('shaping gives any map its width and thickness, and moves no special tile', async () => {
  const side = fc.integer({ min: 1, max: 3 });
  const approach = fc.constantFrom('grow' as const, 'remove' as const);
  await fc.assert(
    fc.property(anyMap([strategy], 16), side, side, approach, ({ grid }, width, thickness, chosen) => {
      fc.pre(Math.min(grid.width, grid.height) >= width && width * thickness > 1);
      const specials = () => toRows(grid).map((row) => row.replaceAll('#', '.'));
      const before = specials();
      shapeWalls(strategy, grid, { width, thickness }, { approach: chosen });
      expect(brokenRules(strategy, grid, { width, thickness })).toEqual([]);
      expect(evaluate(strategy, grid).playable).toBe(true);
      expect(specials()).toEqual(before);
    }),
  );
});

test('rules are read as the command line spells them', () => {
  const texts = ['locks-matter', 'safe-start=8', 'keep=X=', 'keep=XT', 'width=2', 'width=3'];
  expect(texts.reduce(withRule, {})).toEqual({ locksMatter: true, safeStart: 8, keep: 'X=T', width: 3 });
  for (const text of ['wide=3', 'width', 'width=0', 'width=2.5', 'keep=', 'locks-matter=1'])
    expect(() => withRule({}, text)).toThrow(/rule/);
});

test('four loose arms that bend one way count as a hooked cross, and straight or mirrored ones do not', () => {
  const arms = (side: number, twist: number, isMirrored = false): Grid => {
    const grid = filledGrid({ width: side, height: side }, FLOOR);
    grid.cells.forEach((_, index) => {
      const { x, y } = pointOf(grid, index);
      const [dx, dy] = [x, y].map((at) => (2 * at + 1) / side - 1);
      const reach = Math.hypot(dx, dy);
      const isOn = (hand: number) => Math.cos(4 * (Math.atan2(dy, dx) + hand * twist * reach)) > 0.6;
      if (reach > 0.25 && reach < 0.9 && (isOn(1) || (isMirrored && isOn(-1)))) grid.cells[index] = WALL;
    });
    return grid;
  };
  for (const side of [20, 33, 128]) {
    for (const twist of [0.7, -1, 2]) expect(hasHookedCross(arms(side, twist))).toBe(true);
    expect([hasHookedCross(arms(side, 0)), hasHookedCross(arms(side, 1, true))]).toEqual([false, false]);
  }
});

test('so do four hooked ways under a half turn, for the stricter test of new maps', () => {
  const grid = filledGrid({ width: 30, height: 30 }, WALL);
  const dig = (x: number, y: number, width: number, height: number) => {
    fillRect(grid, { x, y, width, height }, FLOOR);
    fillRect(grid, { x: 30 - x - width, y: 30 - y - height, width, height }, FLOOR);
  };
  dig(14, 2, 2, 13);
  dig(6, 14, 9, 2);
  expect(hasSwirl(grid, 2)).toBe(false);
  dig(14, 2, 11, 3);
  expect(hasSwirl(grid, 2)).toBe(false);
  dig(6, 5, 3, 10);
  expect(hasSwirl(grid, 2)).toBe(true);
});

test('a hooked cross is found in walls and in floor, at any size and of either hand', () => {
  const quarter = ['#.###', '#.#..', '#####', '..#.#', '###.#'];
  for (const scale of [1, 2, 3, 7])
    for (const margin of [0, 3]) {
      const blank = '.'.repeat(5 * scale + 2 * margin);
      const edge = '.'.repeat(margin);
      const body = quarter.flatMap((row) =>
        Array<string>(scale).fill(edge + row.replace(/./g, (tile) => tile.repeat(scale)) + edge),
      );
      const rows = [...Array<string>(margin).fill(blank), ...body, ...Array<string>(margin).fill(blank)];
      const inverse = rows.map((row) => row.replace(/./g, (tile) => (tile === '#' ? '.' : '#')));
      for (const grid of [fromRows(rows), fromRows(inverse), flipped(fromRows(rows), 'x')])
        expect(hasHookedCross(grid)).toBe(true);
    }
  const pinwheel = filledGrid({ width: 24, height: 24 }, FLOOR);
  for (const [x, y, width, height] of [
    [7, 0, 2, 13],
    [11, 7, 13, 2],
    [15, 11, 2, 13],
    [0, 15, 13, 2],
  ])
    fillRect(pinwheel, { x, y, width, height }, WALL);
  expect(hasHookedCross(pinwheel)).toBe(true);
  expect(hasHookedCross(fromRows(['..#..', '..#..', '#####', '..#..', '..#..']))).toBe(false);
  for (const { template } of genres) expect(hasHookedCross(fromRows(template))).toBe(false);
});
