import { expect, test } from 'vitest';
import { missionFrom } from '../../tests/support/level-missions.ts';
import { starterRooms } from '../catalogue/starter-game/rooms.ts';
import { starterDocuments } from '../catalogue/starter.ts';
import { sourceOf, tileMapsOf } from '../documents/documents.ts';
import { buildLevel } from '../kinds/level/build.ts';
import { emptyPlaces, packSchema, type Pack, type Playable } from '../kinds/pack/pack.ts';
import { sketchOf } from '../kinds/sketch/sketch.ts';
import { genreNamed } from '../model/genre.ts';
import { readDocument, writeFiles } from './formats.ts';
import { openGameMap } from './game-maps.ts';
import { scoresCsv } from './scores.ts';
import { fromBase64 } from './shared/base64.ts';
import type { OutputFile } from './shared/format.ts';
import { write } from './tasks.ts';

const crawl = genreNamed('crawl');
const sketches = [['A.E.Z'], ['Z.T..A'], ['A.H...Z']].map((rows) => sketchOf(crawl, rows));
const textOf = ({ bytes }: OutputFile): string => new TextDecoder().decode(bytes);

function packOf(levels: readonly Playable[]): Pack {
  const places = emptyPlaces(levels.length + 1, 0, 1).map((place, at) => ({ ...place, level: levels[at] }));
  return packSchema.parse({ kind: 'pack', model: levels[0], places });
}

interface Instance {
  iid: string;
  __identifier: string;
  fieldInstances: { __type: string; __value: unknown }[];
}

test('in LDtk the levels lie in a row, and each exit refers to the next start', () => {
  const [file] = writeFiles(packOf(sketches), 'pack.ldtk');
  const { levels } = JSON.parse(textOf(file));
  const entity = (level: number, name: string): Instance =>
    levels[level].layerInstances[0].entityInstances.find((one: Instance) => one.__identifier === name);
  const linkOf = (level: number) =>
    entity(level, 'Goal').fieldInstances.find(({ __type }) => __type === 'EntityRef')!.__value;
  for (const level of [0, 1])
    expect(linkOf(level)).toMatchObject({
      entityIid: entity(level + 1, 'Start').iid,
      levelIid: levels[level + 1].iid,
    });
  expect(linkOf(2)).toBeNull();
  expect(levels.map(({ worldX }: { worldX: number }) => worldX / 32)).toEqual([0, 7, 15]);
  expect(readDocument(file, { level: 'Level_02' }).body).toMatchObject({ rows: sketches[1].rows });
});

test("in a Tiled world each exit names the next map's file", () => {
  const [world, ...maps] = writeFiles(packOf(sketches), 'pack.world');
  const names = ['pack-level-01.tmx', 'pack-level-02.tmx', 'pack-level-03.tmx'];
  expect(JSON.parse(textOf(world)).maps).toMatchObject(names.map((fileName) => ({ fileName })));
  const exits = maps
    .slice(0, 3)
    .map((map) => /<object [^]*name="nextLevel" type="string" value="(.*?)"/.exec(textOf(map))?.[1]);
  expect(exits).toEqual([names[1], names[2], undefined]);
});

test('glTF files are numbered and listed in an index', () => {
  const files = writeFiles(packOf(sketches.slice(0, 2)), 'pack.glb');
  expect(files.map(({ name }) => name).filter((name) => name.endsWith('.glb'))).toEqual([
    'pack-01.glb',
    'pack-02.glb',
  ]);
  expect(JSON.parse(textOf(files.at(-1)!)).levels).toEqual([
    { file: 'pack-01.glb', next: 'pack-02.glb' },
    { file: 'pack-02.glb', next: null },
  ]);
});

test('levels of every kind share one world, with one meaning for each symbol and each id', () => {
  const bodies = starterDocuments().map(({ body }) => body);
  const others = ['dungeon', 'stage', 'level'].map(
    (kind) => bodies.find((body) => body.kind === kind) as Playable,
  );
  const pack = packOf([sketches[0], sketches[0], ...others, sketches[1]]);
  const maps = tileMapsOf(pack);
  const tiles = maps.flatMap((map) => map.tiles).filter(({ symbol }) => !'.#'.includes(symbol));
  expect(new Set(tiles.map(({ symbol, name }) => symbol + name)).size).toBe(
    new Set(tiles.map(({ symbol }) => symbol)).size,
  );
  const ids = maps.flatMap(({ objects }) => objects.flatMap(({ id }) => id ?? []));
  expect(new Set(ids).size).toBe(ids.length);
  const linked = maps.filter(({ objects }) =>
    objects.some(({ properties }) => ids.includes(String(properties?.nextStart))),
  );
  expect(linked.map(({ name }) => name.slice(0, 8))).toEqual(
    [1, 2, 3, 4, 5].map((number) => `Level 0${number}`),
  );
  expect(JSON.parse(textOf(writeFiles(pack, 'pack.ldtk')[0])).levels).toHaveLength(maps.length);
});

test("in a game's own LDtk project, an exit with a reference field leads to the next start", () => {
  const [game] = writeFiles(packOf(sketches), 'game.ldtk');
  const { files } = openGameMap(game, {}).like(tileMapsOf(packOf(sketches.slice(1))), 'game.ldtk', '');
  const [first, second] = JSON.parse(textOf(files[0])).levels.slice(3);
  const entity = (level: typeof first, name: string): Instance =>
    level.layerInstances[0].entityInstances.find((one: Instance) => one.__identifier === name);
  const link = entity(first, 'Goal').fieldInstances.find(({ __type }) => __type === 'EntityRef')!.__value;
  expect(link).toMatchObject({ entityIid: entity(second, 'Start').iid, levelIid: second.iid });
});

test("in a game's Tiled art, a pack is a world whose exits name the next file", () => {
  const [game] = writeFiles(sketches[0], 'game.tmx');
  const { files } = openGameMap(game, {}).like(tileMapsOf(packOf(sketches.slice(1))), 'new.world', '');
  expect(files.map(({ name }) => name)).toEqual(['new-level-01.tmx', 'new-level-02.tmx', 'new.world']);
  expect(textOf(files[0])).toMatch(/name="nextLevel".* value="new-level-02.tmx"/);
});

test("flat levels of a game's own rooms are written in those rooms' art, and linked", () => {
  const { kit, assets } = starterRooms();
  const mission = missionFrom(
    ['entrance', 'normal', 'goal'],
    [
      [0, 1],
      [1, 2],
    ],
  );
  const levels = [1, 2].map((seed) => buildLevel({ mission, kit, seed }).level);
  const pack = packOf([...levels, sketches[0]]);

  const files = writeFiles(pack, 'pack.world', { assets });
  const groundOf = (file: OutputFile) => /<data[^]*?<\/data>/.exec(textOf(file))![0];
  for (const [at, level] of levels.entries())
    expect(groundOf(files[at + 1])).toBe(groundOf(writeFiles(level, 'alone.tmx', { assets })[0]));
  expect(groundOf(writeFiles(pack, 'pack.tmx', { assets })[1])).toBe(groundOf(files[2]));
  const names = files.map(({ name }) => name);
  expect(new Set(names).size).toBe(names.length);
  for (const [, source] of files.slice(1, 4).flatMap((map) => [...textOf(map).matchAll(/source="(.*?)"/g)]))
    expect(names).toContain(source);
  const [, start] = /name="nextStart"[^>]* value="(.*?)"/.exec(textOf(files[1]))!;
  expect(textOf(files[2])).toMatch(new RegExp(`name="entityId"[^>]* value="${start}"`));

  const [project, ...images] = writeFiles(pack, 'pack.ldtk', { assets });
  const written: { layerInstances: { gridTiles: unknown[]; __tilesetRelPath: string }[] }[] = JSON.parse(
    textOf(project),
  ).levels;
  const art = written.map(({ layerInstances }) =>
    layerInstances.filter(({ gridTiles }) => gridTiles.length > 50),
  );
  expect(art.map((layers) => layers.length > 0)).toEqual([true, true, false]);
  expect(images.map(({ name }) => name)).toContain(art[0][0].__tilesetRelPath);
  expect(textOf(project)).toContain('"entityIid"');
});

test("an export has a pack's edited level as it is now, with its new figures", () => {
  const pack = packOf(sketches);
  const source = sourceOf({ id: 'edited', name: 'Edited', body: sketches[0] });
  pack.places[0] = { ...pack.places[0], source, measured: { difficulty: 0, length: 4 } };
  const edited = sketchOf(crawl, ['AEEEEEEEEZ']);
  const content = { documents: [{ name: 'Pack', body: pack }], formats: ['json'], scores: false };
  const { files } = write({ content, followed: [['edited', edited]] }, () => undefined);
  const { places } = readDocument({ name: files[0].name, bytes: fromBase64(files[0].base64) }).body as Pack;
  expect(places[0]).toMatchObject({ level: { rows: edited.rows }, measured: { difficulty: 1 } });
  expect(places[1].level).toEqual(sketches[1]);
});

test("the table of scores has a row with the playtest's figures for each level of a pack", () => {
  const [head, ...rows] = scoresCsv([{ name: 'Pack', body: packOf(sketches.slice(0, 2)) }])
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(rows.map((row) => [row[0], row[head.indexOf('length')]])).toEqual([
    ['Pack', ''],
    ['Pack #1', '4'],
    ['Pack #2', '5'],
  ]);
});
