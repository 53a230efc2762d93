import { expect, test } from 'vitest';
import { textOf } from '../../../../tests/support/formats.ts';
import { jsonOf, ldtkGame, openGame, SAVED_AS } from '../../../../tests/support/ldtk.ts';
import { tileMapsOf } from '../../../documents/documents.ts';
import { genreOf, sketchOf } from '../../../kinds/sketch/sketch.ts';
import { genreNamed } from '../../../model/genre.ts';
import type { Properties } from '../../../model/tile-map.ts';

const QUEST = ['#########', '#AkKpP.Z#', '#E.KTP..#', '#########'];
const mapOf = (name: string, rows = QUEST, properties: Properties = {}) => ({
  ...tileMapsOf(sketchOf(genreNamed('adventure'), rows))[0],
  name,
  properties,
});

test.each(Object.keys(SAVED_AS))(
  "a map becomes a level of a project saved as %s, with the game's entities and locks",
  (way) => {
    const saved = SAVED_AS[way](ldtkGame());
    const model = openGame(saved);
    const { files } = model.like([mapOf('Quest')], 'game.ldtk', '');
    const after = { ...saved, ...Object.fromEntries(files.map(({ name, bytes }) => [name, textOf(bytes)])) };
    const added = openGame(after, { level: 'Quest', genre: genreOf(model.sketch) });
    const names = (row: string) =>
      [...row].flatMap(
        (symbol) => genreOf(added.sketch).tiles.find((tile) => tile.symbol === symbol)?.name ?? [],
      );
    expect(added.sketch.rows.slice(1, 3).map(names)).toEqual([
      ['Player', 'Item (RedKey)', 'Door (RedKey)', 'Button', 'Door', 'Exit'],
      ['Slime', 'Door (RedKey)', 'Item', 'Door'],
    ]);
    expect(added.sketch.entities).toHaveLength(8);
    expect(added.art().layers[1].tilesIn({ x: 0, y: 0, width: 9, height: 4 })).toHaveLength(22);
    expect(openGame(after).sketch).toEqual(model.sketch);
  },
);

test('several levels get places, neighbours, names and ids of their own, also a second time', () => {
  const maps = [
    mapOf('Room', QUEST, { worldX: 5, worldY: 0 }),
    mapOf('Room', QUEST, { worldX: 5, worldY: 4 }),
    mapOf('部屋', QUEST, { worldX: 14, worldY: 4 }),
  ];
  const again = (text: string) =>
    textOf(openGame({ 'game.ldtk': text }).like(maps, 'game.ldtk', '').files[0].bytes);
  const text = again(again(SAVED_AS['one file'](ldtkGame())['game.ldtk']));
  const { levels, nextUid, toc } = jsonOf(text);
  const iids = text.match(/"iid": "[^"]+"/g)!;
  expect(new Set(iids).size).toBe(iids.length);
  expect(new Set(levels.map(({ identifier }: { identifier: string }) => identifier)).size).toBe(8);
  expect([levels.at(-1).uid, nextUid, toc[0].instancesData.length]).toEqual([205, 206, 7]);
  expect(levels[2].__neighbours).toEqual([
    { levelIid: levels[3].iid, dir: 's' },
    { levelIid: levels[4].iid, dir: 'se' },
  ]);
  expect(levels[2].worldX).toBeGreaterThan(levels[1].worldX + levels[1].pxWid);
});

test('a project in another folder still finds its images and levels, and what the game lacks is named', () => {
  const model = openGame(SAVED_AS['separate levels'](ldtkGame()));
  const { files, notes } = model.like([mapOf('', ['A>'])], 'new.ldtk', '../old');
  const { defs, levels } = jsonOf(files[0].bytes);
  expect([defs.tilesets[0].relPath, levels[0].externalRelPath, levels[2].externalRelPath]).toEqual([
    '../old/art/tiles.png',
    '../old/game/Cellar.ldtkl',
    files[1].name,
  ]);
  expect(notes.join()).toContain('left out: "One-way right"');
});

test("one of a dungeon's exits becomes the player", () => {
  const { files } = openGame(SAVED_AS.minified(ldtkGame())).like(
    tileMapsOf(sketchOf(genreNamed('dungeon'), ['X.X'])),
    'a.ldtk',
    '',
  );
  const [{ entityInstances }] = jsonOf(files[0].bytes).levels[2].layerInstances;
  expect(entityInstances).toMatchObject([{ __identifier: 'Player' }, { __identifier: 'Exit' }]);
});
