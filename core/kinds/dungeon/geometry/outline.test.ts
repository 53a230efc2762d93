import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { fromRows, WALL, type Point } from '../../../base/grid/grid.ts';
import { floorOutlines } from './outline.ts';
import { shapeOf } from './shape.ts';

function isInside(loops: Point[][], x: number, y: number): boolean {
  const crossings = loops.flatMap((loop) =>
    loop.filter((a, k) => {
      const b = loop[(k + 1) % loop.length];
      return a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x);
    }),
  );
  return crossings.length % 2 === 1;
}

const maps = fc.array(fc.stringMatching(/^[.#]{6}$/), { minLength: 6, maxLength: 6 }).map(fromRows);

it('never changes where one can walk', () =>
  fc.assert(
    fc.property(maps, fc.integer({ min: 0, max: 7 }), (map, cavesFrom) => {
      const loops = floorOutlines(map, ({ x }) => x >= cavesFrom);
      const floor = (x: number, y: number) => x < 6 && y < 6 && map.cells[y * 6 + x] !== WALL;
      const wrong: string[] = [];
      const probe = (x: number, y: number, open: boolean) =>
        isInside(loops, x, y) === open || wrong.push(`${x},${y}`);
      for (let y = 0; y < 6; y++)
        for (let x = 0; x < 6; x++) {
          probe(x + 0.5, y + 0.5, floor(x, y));
          for (const share of [0.75, 1, 1.25]) {
            if (floor(x, y) === floor(x + 1, y)) probe(x + share, y + 0.5, floor(x, y));
            if (floor(x, y) === floor(x, y + 1)) probe(x + 0.5, y + share, floor(x, y));
          }
          const touchByCorner =
            floor(x, y) === floor(x + 1, y + 1) &&
            floor(x + 1, y) === floor(x, y + 1) &&
            floor(x, y) !== floor(x + 1, y);
          if (touchByCorner) probe(x + 1, y + 1, false);
        }
      expect(wrong).toEqual([]);
    }),
  ));

it('rounds corners, and more so in caves', () => {
  const room = fromRows(['...', '...', '...']);
  const [built, natural] = [false, true].map((isNatural) => floorOutlines(room, () => isNatural));
  expect([isInside(built, 0.02, 0.02), isInside(built, 0.1, 0.1), isInside(natural, 0.1, 0.1)]).toEqual([
    false,
    true,
    false,
  ]);
});

it('counts wall masses, dead ends and loops', () => {
  const map = fromRows(['.....#', '.#.#..', '...#.#', '#....#']);
  expect(shapeOf(map)).toEqual({ floor: 17, wallMasses: 3, deadEnds: 1, loops: 2, pillars: 1 });
});
