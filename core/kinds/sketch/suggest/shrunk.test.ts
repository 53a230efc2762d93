import { expect, test } from 'vitest';
import { codeOf, filledGrid, FLOOR, fromRows, toRows, WALL } from '../../../base/grid/grid.ts';
import { fillRect } from '../../../base/grid/shapes.ts';
import { runInline } from '../../../base/job.ts';
import { genreNamed } from '../../../model/genre.ts';
import { evaluate } from '../../../scoring/evaluate.ts';
import { setupFor } from '../problem/make-setup.ts';
import { sketchOf } from '../sketch.ts';
import { suggestJob } from './job.ts';
import { shrunkOf } from './shrunk.ts';

const genre = genreNamed('strategy');

/** Two bases on either side of a hairline wall with one gap. */
function divided(gap: number) {
  const grid = filledGrid({ width: 300, height: 300 }, FLOOR);
  fillRect(grid, { x: 150, y: 0, width: 1, height: 300 }, WALL);
  fillRect(grid, { x: 150, y: 270, width: 1, height: gap }, FLOOR);
  for (const [symbol, x, y] of [
    ['B', 100, 40],
    ['B', 200, 40],
    ['R', 120, 260],
    ['R', 180, 260],
  ] as const)
    grid.cells[y * 300 + x] = codeOf(symbol);
  return sketchOf(genre, toRows(grid));
}

test('a small copy keeps a hairline wall shut and scores like the map, and none is made that would lose a way', () => {
  const setup = setupFor(divided(20));
  const small = shrunkOf(setup)!.setup;
  expect(small.width).toBe(100);
  for (const id of ['safety', 'area', 'exploration'])
    expect(small.evaluation.scores[id]).toBeCloseTo(setup.evaluation.scores[id], 1);
  expect(shrunkOf(setupFor(divided(1)))).toBeNull();
});

test('the first suggestion for a huge map raises a score, and its card gives the true gain', async () => {
  const sketch = divided(20);
  const seeds = [1, 2, 3];
  let gained = 0;
  for (const seed of seeds) {
    const [{ rows, raises }] = await runInline(suggestJob, { sketch, count: 1, seed });
    const [before, after] = [sketch.rows, rows].map(
      (map) => evaluate(genre, fromRows(map)).scores[raises!.score],
    );
    expect(raises!.by).toBe(after - before);
    gained += after - before;
  }
  expect(gained / seeds.length).toBeGreaterThan(0.02);
});
