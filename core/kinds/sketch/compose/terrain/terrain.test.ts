import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { templateOf } from '../../../../../tests/support/sketches.ts';
import { codeOf, findCells, fromRows, pointOf, WALL, type Grid } from '../../../../base/grid/grid.ts';
import { fillRect } from '../../../../base/grid/shapes.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import { runInline } from '../../../../base/job.ts';
import { Random } from '../../../../base/random.ts';
import { generateJob } from '../../generate/job.ts';
import { setupFor } from '../../problem/make-setup.ts';
import { draftOf, inventManner, type Draft } from './draft.ts';
import { PENS } from './ground/pen.ts';
import { IDEAS } from './ideas/choice.ts';

const tilesOf = (grid: Grid, symbol: string) => findCells(grid.cells, (code) => code === codeOf(symbol));

async function generated(side: number, bases: number) {
  const [map] = await runInline(generateJob, {
    sketch: templateOf('strategy'),
    size: { width: side, height: side },
    counts: [{ symbol: 'B', count: [bases, bases] }],
    drawn: true,
  });
  expect(map.breaks).toEqual([]);
  return { ...map, grid: fromRows(map.rows) };
}

/** Whether one small block of wall, somewhere on the way out, shuts the base in with room to build. */
function hasOneWayIn(grid: Grid, base: number, other: number): boolean {
  const toOther = stepsFrom(grid, [other], (index) => grid.cells[index] !== WALL);
  const reach = Math.ceil(grid.width / 20);
  for (let at = base; toOther[at] > toOther[base] / 2;) {
    at = [at - 1, at + 1, at - grid.width, at + grid.width].find(
      (next) => toOther[next] === toOther[at] - 1,
    )!;
    const { x, y } = pointOf(grid, at);
    const plugged = { ...grid, cells: grid.cells.slice() };
    fillRect(plugged, { x: x - reach, y: y - reach, width: 2 * reach + 1, height: 2 * reach + 1 }, WALL);
    const steps = stepsFrom(grid, [base], (index) => plugged.cells[index] !== WALL);
    if (steps[other] < 0 && steps.filter((length) => length >= 0).length > 0.75 * grid.width) return true;
  }
  return false;
}

test.each([16, 32, 64])(
  'at %i a side, each base has a pocket with one way in, and resources lie in clusters',
  async (side) => {
    const { grid } = await generated(side, 2);
    const [first, second] = tilesOf(grid, 'B');
    expect([hasOneWayIn(grid, first, second), hasOneWayIn(grid, second, first)]).toEqual([true, true]);
    const resources = tilesOf(grid, 'R').map((index) => pointOf(grid, index));
    const lone = resources.filter((one) =>
      resources.every((other) => other === one || distanceBetween(one, other) > 3),
    );
    expect(lone.length).toBeLessThan(resources.length / 10);
  },
);

test('three bases, which no turn of the tiles can make equal, hold about as much ground each', async () => {
  expect((await generated(56, 3)).scores.areaBalance).toBeGreaterThan(0.93);
});

test("every idea gives a playable land within a few attempts, and keeps to the designer's symmetry", () => {
  for (const idea of IDEAS) {
    const side = idea.mostUnit ? 20 : Math.max(44, 2 * idea.leastUnit);
    const rows = Array.from({ length: side }, (_, y) => (y === 0 ? 'BR.RB' : '').padEnd(side, '.'));
    const setup = setupFor(templateOf('strategy', { rows }), { drawn: true });
    const request = { ...setup, symmetry: 'halfTurn' as const, checkpoint: () => undefined };
    let draft: Draft | null = null;
    for (let seed = 0; seed < 8 && !draft; seed++)
      draft = draftOf(request, idea, inventManner(request, idea, new Random(seed))!, new Random(seed));
    const walls = draft!.land.rock.map((material) => Number(material > 0));
    expect(walls).toEqual(walls.toReversed());
  }
});

test('a pen measures distances as it measures lengths, so outlines keep its angles', async () => {
  const size = { width: 9, height: 7 };
  await fc.assert(
    fc.property(fc.constantFrom(...Object.values(PENS)), fc.nat(62), fc.nat(62), (pen, from, to) => {
      const mask = new Uint8Array(63).fill(1, from, from + 1);
      const [a, b] = [from, to].map((index) => pointOf(size, index));
      const length = pen.lengthOf(a.x - b.x, a.y - b.y);
      expect(pen.grown(size, mask, 3.2)[to]).toBe(Number(length <= 3.2));
      expect(pen.distancesTo(size, mask)[to]).toBeCloseTo(length, 3);
    }),
  );
});
