import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { allGenres, anyMap } from '../../../../tests/support/sketches.ts';
import {
  codeOf,
  filledGrid,
  findCells,
  FLOOR,
  fromRows,
  pointOf,
  type Grid,
} from '../../../base/grid/grid.ts';
import { isSymmetric } from '../../../base/grid/symmetry.ts';
import { STYLES } from '../../../model/genre-schema.ts';
import { genreNamed, type Genre } from '../../../model/genre.ts';
import { evaluate } from '../../../scoring/evaluate.ts';
import { LoadedMap } from '../../../scoring/loaded-map.ts';
import { addDetail, leastDetailScale } from './job.ts';

const settings = fc.record({
  style: fc.constantFrom(...STYLES),
  scale: fc.constantFrom(3, 5, 7),
  seed: fc.nat(),
});

function stepsIn(genre: Genre, grid: Grid): (from: number, to: number[]) => number[] {
  const map = new LoadedMap(genre, grid);
  map.load(grid.cells);
  return (from, to) => {
    map.distances.run(map.terrain.slotOf(from));
    return to.map((index) => map.distances.distance[map.terrain.slotOf(index)]);
  };
}

test('every route survives at no greater length, and no wall, door or one-way tile opens', async () => {
  await fc.assert(
    fc.property(
      anyMap(
        allGenres.filter(({ jump }) => jump === 0),
        9,
      ),
      settings,
      ({ genre, grid }, chosen) => {
        const { scale } = chosen;
        const detailed = addDetail(genre, grid, {
          ...chosen,
          size: { width: scale * grid.width, height: scale * grid.height },
        });
        const centre = (index: number) => {
          const { x, y } = pointOf(grid, index);
          return (y * scale + (scale >> 1)) * detailed.width + x * scale + (scale >> 1);
        };
        expect(grid.cells.map((_, index) => detailed.cells[centre(index)])).toEqual(grid.cells);
        expect(evaluate(genre, detailed).playable).toBe(evaluate(genre, grid).playable);
        const floor = findCells(grid.cells, (code) => code === FLOOR);
        const coarse = stepsIn(genre, grid);
        const fine = stepsIn(genre, detailed);
        for (const from of floor.filter((_, i) => i % 7 === 0)) {
          const before = coarse(from, floor);
          const after = fine(centre(from), floor.map(centre));
          // Ways may hug thinner walls, but never go through one.
          const strays = before.filter((steps, i) =>
            steps < 0 ? after[i] >= 0 : after[i] > scale * steps || after[i] < (scale * steps) / 3,
          );
          expect(strays).toEqual([]);
        }
      },
    ),
    { numRuns: 120 },
  );
});

test.each(STYLES)('the %s style follows its seed, keeps a symmetry and seals off no floor', (style) => {
  const genre = genreNamed('strategy');
  const [first, again, other] = [1, 1, 2].map((seed) =>
    addDetail(genre, fromRows(genre.template), { style, size: { width: 80, height: 74 }, seed }, 'halfTurn'),
  );
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
  expect(isSymmetric(first, 'halfTurn')).toBe(true);
  const map = new LoadedMap(genre, first);
  map.load(first.cells);
  expect(map.joined()).toBe(map.passable);
});

test('at any size, the same special tiles reach each other as in the sketch', async () => {
  const more = fc.nat(40);
  await fc.assert(
    fc.property(
      anyMap(
        allGenres.filter(({ jump }) => jump === 0),
        7,
      ),
      settings,
      more,
      more,
      ({ genre, grid }, chosen, across, down) => {
        const times = leastDetailScale(genre, () => true);
        const size = { width: times * grid.width + across, height: times * grid.height + down };
        const detailed = addDetail(genre, grid, { ...chosen, size, rules: { width: 2, thickness: 2 } });
        const placed = genre.tiles
          .filter(({ passage }) => passage === 'open')
          .map(({ symbol }) => codeOf(symbol));
        const reachIn = (map: Grid) => {
          const tiles = findCells(map.cells, (code) => placed.includes(code));
          const steps = stepsIn(genre, map);
          return tiles.map((from) => [map.cells[from], ...steps(from, tiles).map((length) => length >= 0)]);
        };
        expect(detailed).toMatchObject(size);
        expect(reachIn(detailed)).toEqual(reachIn(grid));
      },
    ),
  );
});

test('a size past the limit or below the sketch is refused', () => {
  const detail = (genre: string, width: number) => () =>
    addDetail(genreNamed(genre), filledGrid({ width: 5, height: 2 }, FLOOR), {
      style: 'terrain',
      size: { width, height: 10 },
      seed: 1,
    });
  expect(detail('strategy', 2500)).toThrow('2500 × 10, past the limit');
  expect(detail('strategy', 4)).toThrow("at least the sketch's own size");
});
