import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  jsonOf,
  ldtkGame,
  openGame,
  painted,
  rule,
  SAVED_AS,
  writtenBack,
} from '../../../../tests/support/ldtk.ts';
import { rectContains } from '../../../base/grid/shapes.ts';
import { genreOf } from '../../../kinds/sketch/sketch.ts';
import type { MapArt } from '../../../model/map-art.ts';
import { MAX_RULES } from '../rules/schema.ts';
import { spritePieces } from './sprites.ts';

const ALL = { x: 0, y: 0, width: 20, height: 20 };
const pictureOf = (art: MapArt): string[] =>
  art.layers.flatMap((layer) => layer.tilesIn(ALL)).map((tile) => JSON.stringify(tile));
const tileAt = (width: number) => (t: number, cell: number) => ({
  px: [(cell % width) * 16, Math.floor(cell / width) * 16],
  f: 0,
  t,
  d: [cell],
});

test('the art while painting is that of the written file, and every change lies in the box that it reports', async () => {
  const files = SAVED_AS.minified(ldtkGame());
  const map = openGame(files);
  await fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(8), fc.nat(5), fc.constantFrom('.', '#', 'E')), { maxLength: 8 }),
      (dabs) => {
        const art = map.art();
        let { rows } = map.sketch;
        for (const [x, y, symbol] of dabs) {
          const before = new Set(pictureOf(art));
          rows = painted(rows, x, y, symbol);
          const box = art.update({ rows });
          for (const { target } of pictureOf(art)
            .filter((tile) => !before.has(tile))
            .map(jsonOf))
            expect(rectContains(box!, { x: target.x / 16, y: Math.max(0, target.y) / 16 })).toBe(true);
        }
        const genre = genreOf(map.sketch);
        expect(pictureOf(art)).toEqual(pictureOf(openGame(writtenBack(files, { rows }), { genre }).art()));
        art.update(map.sketch);
        expect(pictureOf(art)).toEqual(pictureOf(map.art()));
      },
    ),
    { numRuns: 25 },
  );
});

test("a noise rule keeps the file's choices beside an edit", () => {
  const game = ldtkGame(['#####'], {
    walls: [rule(1, [0, 0, 0, 0, 1, 0, 0, 0, 0], [6], { perlinActive: true }), rule(2, [1], [2])],
    tops: [],
  });
  const stored = [1, 2, 2, 1, 2].map((uid, cell) => ({
    px: [16 * cell, 0],
    f: 0,
    t: uid === 1 ? 6 : 2,
    d: [uid, cell],
  }));
  Object.assign(game.levels[0].layerInstances[2], { autoLayerTiles: stored });
  const after = jsonOf(writtenBack(SAVED_AS.minified(game), { rows: ['##.##'] })['game.ldtk']);
  expect(after.levels[0].layerInstances[2].autoLayerTiles).toEqual([
    stored[1],
    stored[4],
    stored[0],
    stored[3],
  ]);
});

test('a widened room keeps its hand-painted floor', () => {
  const game = ldtkGame(['..##.', '..##.']);
  Object.assign(game.levels[0].layerInstances[3], {
    gridTiles: [0, 1, 5, 6].map((cell) => tileAt(5)(9, cell)),
  });
  const after = jsonOf(writtenBack(SAVED_AS.minified(game), { rows: ['...#.', '..#..'] })['game.ldtk']);
  expect(after.levels[0].layerInstances[3].gridTiles.map(({ d }: { d: number[] }) => d[0])).toEqual([
    0, 1, 2, 5, 6,
  ]);
});

test.each(['an IntGrid', 'tagged tiles'])(
  'with no rules, and walls from %s, hand-painted tiles follow an edit',
  (source) => {
    const rows = [
      '##########',
      '##########',
      '##....####',
      '##....####',
      '##....####',
      '##########',
      '##########',
    ];
    const tilesFor = (map: string[]) => [...map.join('')].map((symbol) => (symbol === '#' ? 8 : 20));
    const game = ldtkGame(rows, { walls: [], tops: [] });
    Object.assign(game.levels[0].layerInstances[3], { gridTiles: tilesFor(rows).map(tileAt(10)) });
    if (source === 'tagged tiles') {
      game.levels[0].layerInstances.splice(1, 2);
      Object.assign(game.defs.tilesets[0], { enumTags: [{ enumValueId: 'Solid', tileIds: [8] }] });
    }
    const wider = rows.map((row) => row.replace('.##', '...'));
    const after = writtenBack(SAVED_AS.minified(game), { rows: wider });
    expect(
      jsonOf(after['game.ldtk'])
        .levels[0].layerInstances.at(-1)
        .gridTiles.map(({ t }: { t: number }) => t),
    ).toEqual(tilesFor(wider));
    expect(openGame(after).sketch.rows).toEqual(wider);
  },
);

test('an image that cannot be drawn is named with its remedy, and a PNG beside an Aseprite file stands in', () => {
  const game = ldtkGame();
  expect(openGame(SAVED_AS.minified(game)).notes.join()).toContain('"art/tiles.png" was not found');
  game.defs.tilesets[0].relPath = 'art/tiles.aseprite';
  expect(openGame(SAVED_AS.minified(game)).notes.join()).toContain('Export it as a PNG of the same name');
  const mended = openGame({ ...SAVED_AS.minified(game), 'art/tiles.png': 'pixels' });
  expect([mended.images, mended.notes]).toEqual([['art/tiles.png'], []]);
  expect(genreOf(mended.sketch).tiles.find(({ name }) => name === 'Slime')?.sprite).toMatchObject({
    x: 48,
    width: 16,
  });
});

test('too many rules are refused by layer', () => {
  const walls = Array.from({ length: MAX_RULES + 1 }, (_, uid) => rule(uid, [1], [1]));
  const map = openGame(SAVED_AS.minified(ldtkGame(['#'], { walls, tops: [] })));
  expect(() => map.art()).toThrow(
    /game\.ldtk: level "Cellar", the rules of layer "Walls".*at most 2,000 rules/,
  );
});

test.each([
  ['Stretch', [[0, 40]]],
  ['FitInside', [[12, 16]]],
  [
    'Repeat',
    [
      [0, 16],
      [16, 16],
      [32, 8],
    ],
  ],
  [
    'NineSlice',
    [
      [0, 2],
      [2, 12],
      [14, 12],
      [26, 12],
      [38, 2],
    ],
  ],
])('a sprite in the mode %s fills a wide entity', (tileRenderMode, spans) => {
  const square = { x: 0, y: 0, width: 16, height: 16 };
  const pieces = spritePieces(
    square,
    { ...square, width: 40 },
    { x: 0.5, y: 1 },
    { tileRenderMode, nineSliceBorders: [0, 2, 0, 2] },
  );
  expect(pieces.map(({ target }) => [target.x, target.width])).toEqual(spans);
});
