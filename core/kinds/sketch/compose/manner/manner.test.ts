import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { templateOf } from '../../../../../tests/support/sketches.ts';
import {
  codeOf,
  countDifferences,
  filledGrid,
  findCells,
  FLOOR,
  fromRows,
  toRows,
  WALL,
} from '../../../../base/grid/grid.ts';
import { labelRegions } from '../../../../base/grid/shapes.ts';
import { runInline } from '../../../../base/job.ts';
import { Random } from '../../../../base/random.ts';
import { likenessOf, mannerOf, spotOf } from '../../../../scoring/likeness.ts';
import { generateJob } from '../../generate/job.ts';
import { moveOutlines } from './outline-moves.ts';
import { redrawWalls } from './redraw.ts';

const checkpoint = () => undefined;

function drawn(side: number, codeAt: (x: number, y: number) => number) {
  const grid = filledGrid({ width: side, height: side }, FLOOR);
  return { ...grid, cells: grid.cells.map((_, at) => codeAt(at % side, Math.floor(at / side))) };
}

test('moving outlines neither joins nor parts any two fixed tiles, and opens no pocket', async () => {
  const bits = fc.array(fc.boolean(), { minLength: 100, maxLength: 100 });
  await fc.assert(
    fc.property(bits, bits, fc.array(fc.nat(99), { maxLength: 12 }), (walls, wanted, marks) => {
      const grid = drawn(10, (x, y) => (walls[10 * y + x] ? WALL : FLOOR));
      const fixed = new Uint8Array(100).map((_, at) => Number(marks.includes(at)));
      const state = () => {
        const { labels, sizes } = labelRegions(grid, (at) => grid.cells[at] === FLOOR);
        return [
          sizes.length,
          marks.map((a) => [grid.cells[a], ...marks.map((b) => labels[a] === labels[b])]),
        ];
      };
      const before = state();
      moveOutlines(grid, Uint8Array.from(wanted, Number), fixed, checkpoint);
      expect(state()).toEqual(before);
    }),
  );
});

test('walls come, go and shift as wanted, but keep a gap that is the only way', () => {
  const grid = fromRows(['..#....', '..#..#.', '.......', '..#....', '..#....']);
  const wanted = fromRows(['...#...', '...#...', '...#...', '...#.#.', '...#...']);
  moveOutlines(
    grid,
    wanted.cells.map((code) => Number(code === WALL)),
    new Uint8Array(35),
    checkpoint,
  );
  expect(toRows(grid)).toEqual(['...#...', '...#...', '.......', '...#.#.', '...#...']);
});

test('round walls take on the square corners of their example', () => {
  const example = drawn(60, (x, y) => (x % 15 > 6 && y % 15 > 6 ? WALL : FLOOR));
  const grid = drawn(60, (x, y) => (Math.hypot((x % 15) - 7, (y % 15) - 7) < 4.6 ? WALL : FLOOR));
  const before = likenessOf(mannerOf([example]), grid);
  redrawWalls(grid, [example], new Uint8Array(3600), { random: new Random(1), checkpoint });
  expect(likenessOf(mannerOf([example]), grid)).toBeGreaterThan(before + 0.05);
});

test('a large map keeps its locks, and follows its example in walls and in where treasure lies', async () => {
  const T = codeOf('T');
  const example = drawn(40, (x, y) =>
    x % 10 === 5 && y % 10 === 5 ? T : (x + 7) % 10 < 5 || (y + 7) % 10 < 5 ? FLOOR : WALL,
  );
  const request = { sketch: templateOf('adventure'), size: { width: 40, height: 40 }, drawn: true };
  const [own] = await runInline(generateJob, request);
  // A plan of narrow rooms has no open spot to move to, so treasure is counted on two maps.
  const [alike, other] = await runInline(generateJob, { ...request, maps: 2, examples: [toRows(example)] });
  const [before, after] = [own, alike].map(({ rows }) => fromRows(rows));
  expect(alike.breaks).toEqual([]);
  expect(likenessOf(mannerOf([example]), after)).toBeGreaterThan(
    likenessOf(mannerOf([example]), before) + 0.05,
  );
  const inTheOpen = (grid) =>
    findCells(grid.cells, (code, at) => code === T && spotOf(grid, at) === 0).length;
  expect(inTheOpen(after) + inTheOpen(fromRows(other.rows))).toBeGreaterThan(2 * inTheOpen(before));
  expect(countDifferences(after.cells, example.cells)).toBeGreaterThan(200);
});
