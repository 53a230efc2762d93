import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cornerTileAt, gidsOf, wallTileAt } from '../../../tests/support/tiled-maps.ts';
import { FLOOR, fromRows, WALL } from '../grid/grid.ts';
import { Random } from '../random.ts';
import { groupTiles } from './group-tiles.ts';
import { LearnedArt } from './learned-art.ts';
import { LOOK_SIDE } from './looks.ts';
import { ELSEWHERE, Retiler } from './retiler.ts';
import { ShapeFinder } from './shapes.ts';
import type { TerrainTiles } from './terrain-fit.ts';

const SIDE = 30;
const rowsOf = (isWall: (x: number, y: number) => boolean): string[] =>
  Array.from({ length: SIDE }, (_, y) =>
    Array.from({ length: SIDE }, (_, x) => (isWall(x, y) ? '#' : '.')).join(''),
  );
const layerOf = (...given: Parameters<typeof gidsOf>): Uint32Array => Uint32Array.from(gidsOf(...given));
const inBox = (x: number, y: number, [left, top, side]: readonly number[]): boolean =>
  x >= left && y >= top && x < left + side && y < top + side;
const cave = (seed: number, random = new Random(seed)): string[] =>
  rowsOf((x, y) => x % (SIDE - 1) === 0 || y % (SIDE - 1) === 0 || random.chance(0.5));
const wallsOf = (rows: readonly string[]): Uint32Array =>
  layerOf(rows, (symbol, x, y) => (symbol === '#' ? wallTileAt(rows, x, y) : 0));
const follows = (first: number, second: number, isBelow: boolean): boolean =>
  second - first === (isBelow ? 100 : 1);

const meadow = rowsOf((x, y) => inBox(x, y, [2, 2, 6]));
const TREES = [
  [12, 4],
  [20, 14],
  [5, 22],
  [24, 24],
];
/** A tree is two tiles wide and two high, with its crown in a layer of its own. */
const treeRow = (row: number): Uint32Array =>
  layerOf(meadow, (_, x, y) =>
    TREES.reduce(
      (tile, [left, top]) =>
        inBox(x, y, [left, top, 2]) && y - top === row ? 501 + 100 * row + x - left : tile,
      0,
    ),
  );
const grass = layerOf(meadow, (_, x, y) => 40 + 2 * ((x * x + 3 * y) % 3));
const learned = new LearnedArt({
  ground: fromRows(meadow),
  layers: [grass, wallsOf(meadow), treeRow(1), treeRow(0)],
  follows,
});

const pointsOf = (tile: number): number[] =>
  [0, 1, 2, 3].flatMap((bit) => [0, 1 + (((tile - 1) >> bit) & 1)]);
const corners: TerrainTiles = {
  choices: [
    ...Array.from({ length: 16 }, (_, i) => ({ tile: i + 1, points: pointsOf(i + 1), weight: 1 })),
    { tile: 17, points: pointsOf(1), weight: 0 },
  ],
  pointsOf,
  meaningOf: (terrain) => (terrain === 2 ? WALL : FLOOR),
};
const cornersOf = (rows: readonly string[]): Uint32Array =>
  layerOf(rows, (_, x, y) => cornerTileAt(rows, x, y));
const byTerrain = new LearnedArt(
  { ground: fromRows(meadow), layers: [cornersOf(meadow), treeRow(1), treeRow(0)], follows },
  [corners],
);

function redrawn(art: LearnedArt, rows: readonly string[], origin?: typeof ELSEWHERE): Uint32Array[] {
  const retiler = new Retiler(art);
  retiler.update(fromRows(rows), origin);
  return retiler.layers;
}

describe('from the example', () => {
  test('each wall gets the tile that goes with its neighbours', () => {
    const art = new LearnedArt({ ground: fromRows(cave(1)), layers: [wallsOf(cave(1))] });
    expect(redrawn(art, cave(2), ELSEWHERE)).toEqual([wallsOf(cave(2))]);
    expect(art.undrawableShapes()).toEqual([]);
  });

  test('a face that is two tiles tall is learned', () => {
    const faces = (rows: readonly string[]): Uint32Array =>
      layerOf(rows, (symbol, x, y) =>
        symbol === '.' ? 1 : rows[y + 1]?.[x] === '.' ? 3 : rows[y + 2]?.[x] === '.' ? 5 : 7,
      );
    const halls = (top: number): string[] =>
      rowsOf((x, y) => !inBox(x, y, [3, top, 8]) && !inBox(x, y, [16, 17, 9]));
    expect(
      redrawn(new LearnedArt({ ground: fromRows(halls(4)), layers: [faces(halls(4))] }), halls(7)),
    ).toEqual([faces(halls(7))]);
  });

  test('a tree goes whole, from both its layers, and the ground under a new wall stays', () => {
    const [ground, , trunks, crowns] = redrawn(
      learned,
      rowsOf((x, y) => meadow[y][x] === '#' || (x === 13 && y === 5)),
    );
    expect(ground).toEqual(grass);
    expect([trunks, crowns]).toEqual(
      [treeRow(1), treeRow(0)].map((tiles) => tiles.map((tile, cell) => (cell < 6 * SIDE ? 0 : tile))),
    );
  });

  test('new ground gets whole trees only', () => {
    const [, , trunks, crowns] = redrawn(learned, Array(60).fill('.'.repeat(60)), ELSEWHERE);
    const places = [501, 502].flatMap((tile) =>
      [crowns, trunks].map((tiles, row) =>
        [...tiles.keys()]
          .filter((cell) => tiles[cell] === tile + 100 * row)
          .map((cell) => cell - 60 * row - (tile - 501)),
      ),
    );
    expect(places[0].length).toBeGreaterThan(5);
    expect(places).toEqual(Array(4).fill(places[0]));
  });

  test('a thin wall that the art cannot draw becomes one of the bushes that block the way', () => {
    const isBush = (x: number, y: number): boolean => x === 20 && y === 8;
    const ground = fromRows(rowsOf((x, y) => meadow[y][x] === '#' || isBush(x, y)));
    const art = new LearnedArt(
      {
        ground,
        layers: [cornersOf(meadow), layerOf(meadow, (_, x, y) => (isBush(x, y) ? 90 : (x + y) % 9 ? 0 : 80))],
      },
      [corners],
    );
    const [land, bushes] = redrawn(
      art,
      rowsOf((x, y) => meadow[y][x] === '#' || isBush(x, y) || (x === 15 && y === 20)),
    );
    expect([land, bushes[20 * SIDE + 15]]).toEqual([cornersOf(meadow), 90]);
  });
});

describe('a corner set', () => {
  test('meets at every corner, and never gives a tile whose probability is 0', () => {
    const rows = rowsOf(
      (x, y) =>
        (meadow[y][x] === '#' && !inBox(x, y, [5, 5, 3])) ||
        inBox(x, y, [14, 18, 5]) ||
        inBox(x, y, [17, 21, 4]),
    );
    expect(redrawn(byTerrain, rows)[0]).toEqual(cornersOf(rows));
  });

  test('cannot draw a wall one tile thin, but still shows it', () => {
    const rows = rowsOf((x, y) => meadow[y][x] === '#' || (x === 15 && y === 10));
    expect(new ShapeFinder(byTerrain.undrawableShapes()).cells(fromRows(rows))).toEqual([{ x: 15, y: 10 }]);
    expect(redrawn(byTerrain, rows)[0][10 * SIDE + 15]).toBe(16);
  });
});

test.each([
  ['learned', learned],
  ['terrain', byTerrain],
])('%s art depends on the last map alone, and changes only where it says', async (_, art) => {
  const dab = fc.tuple(fc.nat(SIDE - 1), fc.nat(SIDE - 1), fc.integer({ min: 1, max: 7 }), fc.boolean());
  await fc.assert(
    fc.property(fc.array(dab, { maxLength: 8 }), (dabs) => {
      const retiler = new Retiler(art);
      let rows = meadow;
      for (const [left, top, side, isWall] of dabs) {
        const before = retiler.layers.map((tiles) => tiles.slice());
        rows = rowsOf((x, y) => (inBox(x, y, [left, top, side]) ? isWall : rows[y][x] === '#'));
        const { x = 0, y = 0, width = 0, height = 0 } = retiler.update(fromRows(rows)) ?? {};
        const isNamed = (cell: number): boolean =>
          cell % SIDE >= x && cell % SIDE < x + width && cell >= y * SIDE && cell < (y + height) * SIDE;
        expect(
          retiler.layers.every((tiles, layer) =>
            tiles.every((tile, cell) => tile === before[layer][cell] || isNamed(cell)),
          ),
        ).toBe(true);
      }
      expect(retiler.layers.join()).toBe(redrawn(art, rows).join());
      retiler.update(fromRows(meadow));
      expect(retiler.layers.join()).toBe(art.example.layers.join());
    }),
    { numRuns: 25 },
  );
});

test('three clicks sort an island: the sea and all that looks like it, the shore, and a pier', () => {
  const SEA = 1;
  const WAVES = 3;
  const SHORE = 5;
  const SAND = 7;
  const DUNE = 9;
  const PIER = 11;
  const PIER_END = 12;
  const SHELL = 14;
  const colours = new Map([
    [SEA, 0x2050c0],
    [WAVES, 0x3060d0],
    [SAND, 0xf0e090],
    [DUNE, 0xd8c070],
    [PIER, 0x806040],
    [PIER_END, 0x402010],
    [SHELL, 0xffa0a0],
  ]);
  const pixelsOf = (tile: number): Int32Array =>
    Int32Array.from({ length: LOOK_SIDE ** 2 }, (_, i) =>
      tile >= PIER && i < 64 ? -1 : (colours.get(tile === SHORE ? (i < 200 ? SEA : SAND) : tile) ?? 0),
    );
  const layers = [
    [SEA, WAVES, SEA, SHORE, SAND, DUNE, SAND],
    [0, PIER, PIER_END, 0, 0, 0, SHELL],
  ].map((tiles) => Uint32Array.from(tiles));
  const marks = [
    { x: 0.5, y: 0.5, isWall: true },
    { x: 4.5, y: 0.5, isWall: false },
    { x: 1.5, y: 0.5, isWall: false },
  ];
  expect(
    groupTiles({ width: 7, height: 1, layers, pixelsOf, follows }, marks).map((groups) => [
      ...groups.values(),
    ]),
  ).toEqual([
    ['wall', 'wall', 'wall', 'floor', 'floor'],
    ['bridge', 'bridge', 'floor'],
  ]);
  // As a correction, a click on the shell changes nothing else.
  const sorted = groupTiles({ width: 7, height: 1, layers, pixelsOf, follows }, marks);
  const shell = [{ x: 6.5, y: 0.5, isWall: true }];
  expect(
    groupTiles(
      { width: 7, height: 1, layers, pixelsOf, follows },
      shell,
      (layer, tile) => sorted[layer].get(tile) ?? 'floor',
    ),
  ).toEqual([sorted[0], new Map([...sorted[1], [SHELL, 'wall']])]);
});
