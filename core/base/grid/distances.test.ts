import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { distancesTo } from './distances.ts';
import { findCells, pointOf } from './grid.ts';
import { convexPolygon, fillPolygon } from './polygons.ts';
import { SquareFit } from './squares.ts';
import { distanceBetween } from './vectors.ts';

/** Wide enough to cross from one word of bits to the next. */
const masks = fc
  .tuple(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 6 }))
  .chain(([width, height]) =>
    fc
      .array(fc.constantFrom(0, 1, 1, 1, 1), { minLength: width * height, maxLength: width * height })
      .map((cells) => ({ width, height, cells: Uint8Array.from(cells) })),
  );

test('distances are those to the nearest tile, by a plain search', async () => {
  await fc.assert(
    fc.property(masks, (mask) => {
      const marked = findCells(mask.cells, (value) => value === 0).map((index) => pointOf(mask, index));
      fc.pre(marked.length > 0);
      const isWrong = (distance: number, index: number) =>
        Math.abs(distance - Math.min(...marked.map((one) => distanceBetween(one, pointOf(mask, index))))) >
        1e-4;
      expect(findCells(distancesTo(mask, mask.cells, 0), isWrong)).toEqual([]);
    }),
  );
});

test('slivers are the tiles that no whole square holds, whatever the outside counts as', async () => {
  await fc.assert(
    fc.property(masks, fc.integer({ min: 1, max: 4 }), fc.constantFrom(0, 1), (mask, side, outside) => {
      const squares = new SquareFit(mask, side).run(mask.cells, Uint8Array.of(0, 1), outside);
      const isWhole = (tiles: number[]) =>
        (outside === 1 || tiles.length === side ** 2) && tiles.every((tile) => mask.cells[tile] === 1);
      const isHeld = (index: number) =>
        squares.placesOver(index).some((place) => isWhole(squares.tilesAt(place)));
      expect(squares.slivers()).toEqual(
        findCells(mask.cells, (value, index) => value === 1 && !isHeld(index)),
      );
    }),
  );
});

test('a polygon takes the tiles whose middles it holds, and nothing off the map', () => {
  const mask = new Uint8Array(12);
  const sides = [1, 3, 5, 7].map((eighth) => ({ angle: (eighth * Math.PI) / 4, distance: 1 }));
  fillPolygon({ width: 4, height: 3 }, mask, convexPolygon({ x: 3.5, y: 1.5 }, sides));
  expect(mask.join('')).toBe('0001' + '0011' + '0001');
});
