import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyMap } from '../../../tests/support/sketches.ts';
import { genreNamed } from '../../model/genre.ts';
import { Scorer } from '../../scoring/scorer.ts';
import { Random } from '../random.ts';
import { BitFlood } from './bit-flood.ts';
import { DistanceFlood, Terrain } from './floods.ts';
import {
  copyGrid,
  filledGrid,
  findCells,
  FLOOR,
  fromRows,
  pointOf,
  toRows,
  WALL,
  type Grid,
} from './grid.ts';
import { OwnershipFlood } from './ownership.ts';
import { labelRegions, linePoints, regionAt } from './shapes.ts';
import { isSymmetric, makeSymmetric, SYMMETRIES, twinLinks } from './symmetry.ts';
import { crop, flipped, resizeWindow } from './transform.ts';

const shooter = genreNamed('shooter');
const grids = anyMap([shooter]).map(({ grid }) => grid);
const point = fc.record({ x: fc.integer({ min: -20, max: 20 }), y: fc.integer({ min: -20, max: 20 }) });

test('a line joins its ends by side steps, with none to spare', async () => {
  await fc.assert(
    fc.property(point, point, (from, to) => {
      const points = linePoints(from, to);
      expect([points[0], points.at(-1)]).toEqual([from, to]);
      expect(points.length).toBe(1 + Math.abs(from.x - to.x) + Math.abs(from.y - to.y));
      points
        .slice(1)
        .forEach(({ x, y }, i) => expect(Math.abs(x - points[i].x) + Math.abs(y - points[i].y)).toBe(1));
    }),
  );
});

test('rows, flips and growing and shrinking back lose nothing', async () => {
  const anchor = fc.record({ x: fc.constantFrom(0, 0.5, 1), y: fc.constantFrom(0, 0.5, 1) });
  await fc.assert(
    fc.property(grids, fc.nat(5), anchor, (grid, more, at) => {
      expect(fromRows(toRows(grid))).toEqual(grid);
      expect(toRows(flipped(grid, 'y'))).toEqual(toRows(grid).reverse());
      expect(flipped(flipped(grid, 'x'), 'x')).toEqual(grid);
      const grown = crop(
        grid,
        resizeWindow(grid, { width: grid.width + more, height: grid.height + 3 }, at),
        FLOOR,
      );
      expect(crop(grown, resizeWindow(grown, grid, at), FLOOR)).toEqual(grid);
    }),
  );
});

/** Wide enough for several words a row, and from open to broken up. */
const caves = fc
  .record({
    width: fc.integer({ min: 1, max: 100 }),
    height: fc.integer({ min: 1, max: 12 }),
    seed: fc.nat(),
  })
  .map(({ width, height, seed }) => {
    const random = new Random(seed);
    const walls = random.pick([0, 0.2, 0.4]);
    const grid = filledGrid({ width, height }, FLOOR);
    grid.cells.forEach((_, index) => (grid.cells[index] = random.chance(walls) ? WALL : FLOOR));
    const open = findCells(grid.cells, (code) => code !== WALL);
    return { grid, open, picks: random.shuffle([...open]).slice(0, 1 + random.below(7)) };
  });

test('the three ways of finding a region agree', async () => {
  await fc.assert(
    fc.property(caves, ({ grid, open, picks }) => {
      const isOpen = (index: number) => grid.cells[index] !== WALL;
      const { labels, sizes } = labelRegions(grid, isOpen);
      const bits = new BitFlood(grid);
      const at = (index: number) => [pointOf(grid, index).x, pointOf(grid, index).y] as const;
      for (const index of open) bits.setOpen(...at(index), true);
      for (const from of picks) {
        expect(bits.run(...at(from))).toBe(sizes[labels[from]]);
        expect(open.filter((index) => bits.has(...at(index)))).toEqual(
          regionAt(grid, from, isOpen).toSorted((a, b) => a - b),
        );
      }
    }),
  );
});

test('one flood from all sources finds the two nearest, as a flood from each does', async () => {
  await fc.assert(
    fc.property(caves, ({ grid, open, picks }) => {
      const terrain = new Terrain(grid);
      const [slots, sources] = [open, picks].map((list) => list.map((index) => terrain.slotOf(index)));
      for (const slot of slots) terrain.setOpen(slot, true);
      const steps = sources.map((source) => {
        const flood = new DistanceFlood(terrain);
        flood.run(source);
        return flood.distance;
      });
      const flood = new OwnershipFlood(terrain);
      flood.run(sources, sources.length);
      const { owner, nearest, rival } = flood;
      expect(
        slots.map((slot) => (owner[slot] < 0 ? [] : [steps[owner[slot]][slot], nearest[slot], rival[slot]])),
      ).toEqual(
        slots.map((slot) => {
          const [first, second = -1] = steps
            .map((distance) => distance[slot])
            .filter((length) => length >= 0)
            .sort((a, b) => a - b);
          return first === undefined ? [] : [first, first, second];
        }),
      );
    }),
  );
});

test('a map made symmetric is so, and its held tiles are as they were', async () => {
  await fc.assert(
    fc.property(grids, fc.constantFrom(...SYMMETRIES), (grid, symmetry) => {
      const even = copyGrid(grid);
      const held = grid.cells.map((_, index) => Number(index === grid.cells.length - 1));
      makeSymmetric(even.cells, twinLinks(grid, symmetry), held);
      expect(isSymmetric(even, symmetry)).toBe(true);
      expect(even.cells.at(-1)).toBe(grid.cells.at(-1));
    }),
  );
  const pinwheel = fromRows(['.#..', '...#', '#...', '..#.']);
  expect(SYMMETRIES.filter((symmetry) => isSymmetric(pinwheel, symmetry))).toEqual([
    'none',
    'halfTurn',
    'quarterTurn',
  ]);
});

function sightsIn(grid: Grid): Map<number, Set<number>> {
  const scorer = new Scorer(shooter, grid);
  const { sight, terrain } = scorer;
  scorer.load(grid.cells);
  return new Map(
    findCells(grid.cells, (code) => code !== WALL).map((index) => {
      sight.run(terrain.slotOf(index));
      return [index, new Set([...sight.seen.subarray(0, sight.count)].map((slot) => terrain.indexOf(slot)))];
    }),
  );
}

test('sight is mutual, and a wall casts a shadow', async () => {
  await fc.assert(
    fc.property(grids, (grid) => {
      const sights = sightsIn(grid);
      expect(
        [...sights].filter(([from, seen]) => [...seen].some((to) => !sights.get(to)!.has(from))),
      ).toEqual([]);
    }),
    { numRuns: 40 },
  );
  const room = fromRows(['.......', '.......', '..#....', '.......', '.......']);
  const seen = sightsIn(room).get(14)!;
  const hidden = toRows({ ...room, cells: room.cells.map((code, index) => (seen.has(index) ? code : WALL)) });
  expect(hidden).toEqual(['.......', '.....##', '..#####', '.....##', '.......']);
});
