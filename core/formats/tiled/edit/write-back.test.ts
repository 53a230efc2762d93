import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { duel, fileOf, textOf } from '../../../../tests/support/formats.ts';
import {
  cornerTileAt,
  ENCODINGS,
  gidsOf,
  tmjOf,
  tmxOf,
  wallTileAt,
  type TestMap,
} from '../../../../tests/support/tiled-maps.ts';
import { tileMapsOf } from '../../../documents/documents.ts';
import { genreOf, sketchOf } from '../../../kinds/sketch/sketch.ts';
import { genreNamed } from '../../../model/genre.ts';
import type { MapArt } from '../../../model/map-art.ts';
import { writeDocument } from '../../formats.ts';
import { openGameMap } from '../../game-maps.ts';
import { parseLegend } from '../../import/legend.ts';
import type { EditedMap, GameMap } from '../../shared/game-map.ts';

const ROWS = ['#########', '#########', '##.....##', '##.....##', '##...####', '##...####', '#########'];
const width = ROWS[0].length;
const ground = { name: 'Ground', gids: gidsOf(ROWS, (_, x, y) => 40 + ((3 * x + y) % 4)) };
const walls = {
  name: 'Stones',
  gids: gidsOf(ROWS, (symbol, x, y) => (symbol === '#' ? wallTileAt(ROWS, x, y) : 0)),
};
const Things = [
  {
    type: 'Enemy',
    gid: 60,
    x: 32,
    y: 48,
    width: 16,
    height: 16,
    properties: [{ name: 'life', type: 'int', value: 7 }],
  },
  {
    type: 'Treasure',
    x: 67.5,
    y: 33,
    width: 12,
    height: 12,
    properties: [{ name: 'guard', type: 'object', value: 1 }],
  },
  { type: 'Exit', x: 56, y: 80 },
];
const boxes = ROWS.flatMap((row, y) =>
  [...row.matchAll(/#+/g)].map(({ 0: run, index }) => ({
    x: 16 * index,
    y: 16 * y,
    width: 16 * run.length,
    height: 16,
  })),
);
const GAMES: Record<string, TestMap> = {
  'a hidden layer': {
    width,
    objects: { Things },
    layers: [ground, walls, { name: 'Collision', isHidden: true, gids: walls.gids.map((gid) => gid && 64) }],
  },
  'tile properties': {
    width,
    objects: { Things },
    layers: [ground, walls],
    solid: Array.from({ length: 16 }, (_, i) => 16 + i),
  },
  rectangles: { width, objects: { Things, Collision: boxes }, layers: [ground, walls] },
  terrains: {
    width,
    objects: { Things },
    hasTerrains: true,
    layers: [{ name: 'Land', gids: gidsOf(ROWS, (_, x, y) => cornerTileAt(ROWS, x, y)) }],
  },
};

const genre = genreNamed('dungeon');
const open = (name: string, content: string | Uint8Array): GameMap =>
  openGameMap(fileOf(name, content), { genre });
const SAVED = {
  plain: (text: string) => Buffer.from(text),
  windows: (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  wide: (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  latin: (text: string) => Buffer.from(text, 'latin1'),
};

function written(game: GameMap, map: EditedMap): Uint8Array | undefined {
  const { files, obstacles } = game.writeBack(map);
  expect(obstacles).toEqual([]);
  return files.at(0)?.bytes;
}

function paint(rows: readonly string[], strokes: readonly (readonly [number, number, string])[]): string[] {
  const cells = rows.map((row) => [...row]);
  for (const [x, y, symbol] of strokes) cells[y % cells.length][x % cells[0].length] = symbol;
  return cells.map((row) => row.join(''));
}

const files = fc.record({
  game: fc.constantFrom(...Object.keys(GAMES)),
  ending: fc.constantFrom('tmx', 'tmj'),
  encoding: fc.constantFrom(...ENCODINGS),
  isInfinite: fc.boolean(),
  saved: fc.constantFrom('plain', 'windows', 'wide', 'latin'),
});
const strokes = fc.array(fc.tuple(fc.nat(20), fc.nat(20), fc.constantFrom(...'..##ETX')), { maxLength: 12 });
const margins = fc.oneof(
  fc.constant([0, 0, 0, 0]),
  fc.array(fc.integer({ min: -1, max: 5 }), { minLength: 4, maxLength: 4 }),
);

function resized(rows: readonly string[], [left, top, right, bottom]: readonly number[]): string[] {
  return Array.from({ length: rows.length + top + bottom }, (_, y) =>
    Array.from({ length: width + left + right }, (_, x) => rows[y - top]?.[x - left] ?? '#').join(''),
  );
}

const picture = (art: MapArt, rows: readonly string[]): unknown =>
  art.layers.map((layer) => layer.tilesIn({ x: 0, y: 0, width: rows[0].length, height: rows.length }));

test('no edit gives no file, any edit reads back and looks as it was shown, and undoing it restores the logic', async () => {
  await fc.assert(
    fc.property(files, margins, strokes, ({ game: which, ending, saved, ...saving }, margin, painted) => {
      const name = `cave.${ending}`;
      const game = open(name, SAVED[saved]((ending === 'tmx' ? tmxOf : tmjOf)(GAMES[which], saving)));
      expect(game.sketch.rows.map((row) => row.replace(/[ETX]/g, '.'))).toEqual(ROWS);
      expect(game.writeBack(game.sketch)).toEqual({ files: [], changes: [], obstacles: [] });

      const edit = {
        rows: paint(resized(game.sketch.rows, margin), painted),
        origin: { x: margin[0], y: margin[1] },
      };
      const bytes = written(game, edit);
      if (!bytes) return void expect(edit.rows).toEqual(game.sketch.rows);
      const after = open(name, bytes);
      expect(after.sketch.rows).toEqual(edit.rows);
      const art = game.art();
      art.update(edit);
      expect(picture(after.art(), edit.rows)).toEqual(picture(art, edit.rows));

      const undone = written(after, { rows: game.sketch.rows, origin: { x: -margin[0], y: -margin[1] } });
      expect(open(name, undone ?? bytes).sketch.rows).toEqual(game.sketch.rows);
    }),
    { numRuns: 40 },
  );
});

describe.each([
  ['cave.tmx', tmxOf],
  ['cave.tmj', tmjOf],
])('in %s', (name, save) => {
  const changedLines = (before: string, after: string): string[] =>
    after.split('\r\n').filter((line, i) => line !== before.split('\r\n')[i]);

  test('a moved entity keeps its id, fields and links, and only its place changes', () => {
    const text = save(GAMES['a hidden layer']).replaceAll('\n', '\r\n');
    const game = open(name, text);
    const bytes =
      written(game, {
        rows: paint(game.sketch.rows, [
          [2, 2, '.'],
          [3, 2, 'E'],
        ]),
      }) ?? new Uint8Array();
    expect(changedLines(text, textOf(bytes))).toEqual([expect.stringMatching(/x.{2,3}48/)]);
  });

  test('fields and links are written, and a link to an entity that goes is cleared', () => {
    const game = openGameMap(fileOf(name, save(GAMES.rectangles)));
    const reopened = (map: EditedMap) =>
      openGameMap(fileOf(name, written(game, map) ?? ''), { genre: genreOf(game.sketch) }).sketch.entities;
    const { rows, entities = [] } = game.sketch;
    const stronger = entities.map((entity) =>
      entity.id === '1' ? { ...entity, fields: { life: 2.5 } } : entity,
    );
    expect(reopened({ rows, entities: stronger })).toEqual(stronger);
    const rest = entities.filter(({ id }) => id !== '1');
    expect(
      reopened({ rows: paint(rows, [[2, 2, '.']]), entities: rest })?.find(({ id }) => id === '2')?.fields,
    ).toBeUndefined();
  });

  test.each(Object.keys(GAMES))('another map is made like one with %s, and finds its image', (which) => {
    const rows = ['######', '#.E..#', '#.##T#', '#X##.#', '######'];
    const {
      files: [file],
    } = open(name, save(GAMES[which])).like(tileMapsOf(sketchOf(genre, rows)), name, '../game');
    const made = open(name, file.bytes);
    expect([made.sketch.rows, made.images]).toEqual([rows, ['../game/art/tiles.png']]);
  });
});

test('a wall that is a polygon is named, and can only go whole', () => {
  const polygon =
    '<objectgroup name="Collision"><object id="9" x="48" y="32"><polygon points="0,0 32,0 32,16 0,16"/></object></objectgroup></map>';
  const game = open('a.tmx', tmxOf({ width, layers: [ground] }).replace('</map>', polygon));
  expect(game.writeBack({ rows: paint(game.sketch.rows, [[3, 2, '.']]) })).toMatchObject({
    files: [],
    obstacles: [
      {
        sentence: expect.stringContaining('the polygon with the id 9 in the layer "Collision"'),
        cells: [{ x: 3, y: 2 }],
      },
    ],
  });
  expect(
    game.writeBack({
      rows: paint(game.sketch.rows, [
        [3, 2, '.'],
        [4, 2, '.'],
      ]),
    }).changes,
  ).toEqual(['Remove 1 collision shape.']);
});

test('a new wall takes the value that is commonest nearby, and the others keep theirs', () => {
  const rows = Array.from({ length: 3 }, (_, y) => (y === 1 ? '.' : '#').repeat(40));
  const gids = gidsOf(rows, (symbol, x) => (symbol === '#' ? (x < 24 ? 5 : 6) : 0));
  const text = tmxOf({
    width: 40,
    layers: [
      { name: 'Art', gids: gids.map(() => 1) },
      { name: 'Collision', isHidden: true, gids },
    ],
  });
  const bytes = written(open('a.tmx', text), {
    rows: paint(rows, [
      [2, 1, '#'],
      [37, 1, '#'],
    ]),
  });
  expect(textOf(bytes ?? new Uint8Array())).toBe(
    text.replace(gids.join(), gids.with(42, 5).with(77, 6).join()),
  );
});

test('a tile that a legend names is used even if the map has none yet', () => {
  const options = { genre, legend: parseLegend('9=#,*=.') };
  const game = openGameMap(fileOf('a.tmx', tmxOf({ width, layers: [ground] })), options);
  const rows = paint(game.sketch.rows, [[1, 1, '#']]);
  expect(openGameMap(fileOf('a.tmx', written(game, { rows }) ?? ''), options).sketch.rows).toEqual(rows);
});

test.each(['tmx', 'tmj'])('an export of ours to .%s takes edits back', (ending) => {
  const name = `a.${ending}`;
  const rows = paint(duel.rows, [
    [0, 0, '#'],
    [3, 0, 'B'],
    [0, 3, '.'],
    [5, 2, 'R'],
  ]);
  expect(
    openGameMap(fileOf(name, written(openGameMap(fileOf(name, writeDocument(duel, name))), { rows }) ?? ''))
      .sketch.rows,
  ).toEqual(rows);
});
