import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { countCells, FLOOR, toRows } from '../grid/grid.ts';
import { inPolygon } from '../grid/polygons.ts';
import { labelRegions } from '../grid/shapes.ts';
import { SquareFit } from '../grid/squares.ts';
import { Random } from '../random.ts';
import { FloorPlan } from './floor-plan.ts';
import { furnishRoom } from './interiors.ts';
import { inventHabits } from './manner.ts';
import { INTERIORS } from './motifs.ts';
import { growOutline } from './outlines.ts';

const IS_FLOOR = new Uint8Array(256).map((_, code) => Number(code === FLOOR));
const piecesOf = (plan: FloorPlan) => labelRegions(plan, (index) => plan.cells[index] === FLOOR).sizes.length;
const narrowTilesOf = (plan: FloorPlan, width: number) =>
  new SquareFit(plan, width).run(plan.cells, IS_FLOOR, 0).slivers().length;

function roomOf(width: number, height: number, isMirrored: boolean, random: Random) {
  const manner = { ...inventHabits(random), corridorWidth: 3, leastWidth: 2, leastThickness: 1 };
  const outline = growOutline({ width, height, isMirrored }, manner.motifs, random);
  return { manner, plan: new FloorPlan({ width, height }, '').dig(inPolygon(outline)) };
}

test('an outline is one piece that takes much of its plot, and a mirrored one is its own mirror image', async () => {
  const side = fc.integer({ min: 3, max: 40 });
  await fc.assert(
    fc.asyncProperty(side, side, fc.boolean(), fc.nat(), async (width, height, isMirrored, seed) => {
      const { plan } = roomOf(width, height, isMirrored, new Random(seed));
      expect(piecesOf(plan)).toBe(1);
      expect(countCells(plan.cells, FLOOR)).toBeGreaterThan(0.3 * width * height);
      if (isMirrored) expect(toRows(plan).reverse()).toEqual(toRows(plan));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('every interior keeps its room in one piece, makes no narrow gap, and leaves the door clear', () => {
  const seen = new Set<string>();
  for (let seed = 0; seed < 150; seed++) {
    const random = new Random(seed);
    const isFormal = seed % 2 === 0;
    const { plan, manner } = roomOf(random.between(11, 25), random.between(11, 21), isFormal, random);
    const door = plan.placeOf(plan.cells.indexOf(FLOOR));
    const before = plan.copy();
    const interiors = INTERIORS.map((_, k) => Number(k === seed % INTERIORS.length));
    const motifs = { ...manner.motifs, interiors };
    seen.add(furnishRoom(plan, { ...manner, motifs, barest: 6 }, [door], random, isFormal));
    expect(piecesOf(plan)).toBe(1);
    expect(narrowTilesOf(plan, 2)).toBeLessThanOrEqual(narrowTilesOf(before, 2));
    for (const step of [0, 1, 2])
      expect(plan.isFloor(door.x, door.y + step)).toBe(before.isFloor(door.x, door.y + step));
  }
  expect([...seen].sort()).toEqual([...INTERIORS].sort());
});
