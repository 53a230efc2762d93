import { expect, test } from 'vitest';
import { templateOf } from '../../../../../tests/support/sketches.ts';
import {
  codeOf,
  findCells,
  fromRows,
  indexOf,
  pointOf,
  WALL,
  type Grid,
} from '../../../../base/grid/grid.ts';
import { labelRegions, linePoints } from '../../../../base/grid/shapes.ts';
import { runInline } from '../../../../base/job.ts';
import { Random } from '../../../../base/random.ts';
import { generateJob } from '../../generate/job.ts';
import { Architect } from './architect.ts';
import { inventTaste } from './taste.ts';

/** The most floor, as a share of all, that a plug of 5 × 5 tiles shuts off from the rest. */
function largestDeadEnd(grid: Grid): number {
  const floor = findCells(grid.cells, (code) => code !== WALL).map((index) => pointOf(grid, index));
  const shutOff = floor
    .filter(({ x, y }) => x % 3 === 0 && y % 3 === 0)
    .map((plug) => {
      const { sizes } = labelRegions(grid, (index) => {
        const { x, y } = pointOf(grid, index);
        return grid.cells[index] !== WALL && Math.max(Math.abs(x - plug.x), Math.abs(y - plug.y)) > 2;
      });
      return sizes.reduce((sum, size) => sum + size, 0) - Math.max(...sizes);
    });
  return Math.max(...shutOff) / floor.length;
}

test.each([24, 32, 50])(
  'at %i tiles a side, spawns cannot see each other and no wing is a dead end',
  async (side) => {
    const size = { width: side, height: side };
    const [{ rows }] = await runInline(generateJob, { sketch: templateOf('shooter'), size, drawn: true });
    const grid = fromRows(rows);
    const [one, other] = findCells(grid.cells, (code) => code === codeOf('P')).map((index) =>
      pointOf(grid, index),
    );
    expect(linePoints(one, other).some((at) => grid.cells[indexOf(grid, at)] === WALL)).toBe(true);
    expect(largestDeadEnd(grid)).toBeLessThan(0.2);
  },
);

test('a plan is in one piece and within the outer wall before anything is repaired', () => {
  for (const [seed, symmetry] of (['none', 'none', 'none', 'halfTurn', 'leftRight'] as const).entries()) {
    const size = { width: 64 + seed, height: 56 };
    const random = new Random(seed);
    const architect = new Architect(size, symmetry, inventTaste(size, {}, random), random);
    architect.build(1_700, () => undefined);
    const { site } = architect;
    const dug = findCells(site.owners, (owner) => owner > 0);
    expect(labelRegions(site, (tile) => site.owners[tile] > 0).sizes).toEqual([site.area]);
    expect(dug.filter((tile) => site.tileAt(site.middleOf(tile)) < 0)).toEqual([]);
    expect(site.area).toBeGreaterThan(1_000);
  }
});
