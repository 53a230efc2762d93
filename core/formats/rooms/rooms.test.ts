import { describe, expect, test } from 'vitest';
import { fileOf, textOf } from '../../../tests/support/formats.ts';
import { ldtkGame } from '../../../tests/support/ldtk.ts';
import { missionFrom } from '../../../tests/support/level-missions.ts';
import { boxRows } from '../../../tests/support/tile-rooms.ts';
import { CLOCKWISE_STEPS } from '../../base/grid/directions.ts';
import { starterMapFile } from '../../catalogue/starter-game/map-file.ts';
import { starterRooms } from '../../catalogue/starter-game/rooms.ts';
import { starterTileset } from '../../catalogue/starter-game/tileset.ts';
import type { TileKit } from '../../kinds/kit/tiles/tile-kit.ts';
import { buildLevel } from '../../kinds/level/build.ts';
import { flatFieldsOf } from '../../kinds/level/flat/flat-map.ts';
import { isFlat } from '../../kinds/level/level.ts';
import type { Assets } from '../../model/asset.ts';
import { writeFiles } from '../formats.ts';
import { fileAmong, openGameMap } from '../game-maps.ts';
import { encodeText } from '../shared/decode.ts';
import { readTileKit } from './read-tile-kit.ts';

const mission = missionFrom(
  ['entrance', 'normal', 'normal', 'normal', 'goal'],
  [
    [0, 1],
    [1, 2],
    [2, 3],
    [0, 3],
    [3, 4],
  ],
);
const textKit = (text: string) => readTileKit([fileOf('hall.txt', text)]);

function exported({ kit, assets }: { kit: TileKit; assets: Assets }, name: string) {
  const { level } = buildLevel({ mission, kit, seed: 1 });
  const files = writeFiles(level, name, { assets });
  return { level, files, main: fileAmong(files.map(({ name: path, bytes }) => ({ path, bytes }))) };
}

/** A Tiled export has no tiles outside its rooms, which reads as floor: so only what can be walked to is compared. */
function expectSameFloor({ level, main }: ReturnType<typeof exported>): void {
  if (!isFlat(level)) throw new Error('The level is not flat.');
  const wanted = flatFieldsOf(level).rows;
  const { rows } = openGameMap(main).sketch;
  const reached = wanted.map((row) => [...row].fill('#'));
  const flood = (x: number, y: number): void => {
    if (reached[y]?.[x] !== '#' || rows[y][x] === '#') return;
    reached[y][x] = '.';
    for (const step of CLOCKWISE_STEPS) flood(x + step.x, y + step.y);
  };
  const top = wanted.findIndex((row) => row.includes('.'));
  flood(wanted[top].indexOf('.'), top);
  expect(reached.map((row) => row.join(''))).toEqual(wanted.map((row) => row.replace(/[^#]/g, '.')));
}

describe('text rooms', () => {
  test.each([
    ['Windows line ends', '#D#\r\nD.D\r\n#D#\r\n'],
    ['a byte order mark', '\uFEFF#D#\nD.D\n#D#'],
    ['blank lines and trailing blanks', '\n#D# \nD.D\t\n#D#\n\n'],
  ])('may have %s', (_, text) => {
    expect(textKit(text).kit.tiles.rooms[0].rows).toEqual(['#D#', 'D.D', '#D#']);
  });

  test.each([
    ['', 'hall.txt: line 1: the file is empty'],
    ['\n###\n#¤#\n###', 'hall.txt: line 3, column 2'],
    ['#'.repeat(5000), 'hall.txt: this is 5000 × 1 tiles'],
  ])('are refused with the place of the fault (%#)', (text, message) => {
    expect(() => textKit(text)).toThrow(message);
  });

  test('serve the symbol that their name starts with', () => {
    const files = ['boss-2.txt', 'hall.txt'].map((name) => fileOf(name, boxRows(7, 7).join('\n')));
    expect(readTileKit(files).kit).toMatchObject({
      instructions: [{ symbol: 'boss', volumes: [{ volume: 'boss-2' }] }],
      plainRooms: [{ volume: 'hall' }],
    });
  });
});

describe('rooms from Tiled', () => {
  const rooms = starterRooms();

  test.each(['keep.tmx', 'keep.tmj'])(
    "make %s, which reads back with the level's floor, in their tileset",
    (name) => {
      const written = exported(rooms, name);
      expect(written.files.some((file) => file.name.endsWith('.png'))).toBe(true);
      expectSameFloor(written);
    },
  );

  test('have doors and spawn points where their objects say', () => {
    const map = starterMapFile(
      'hall.tmx',
      boxRows(7, 7).map((row) => row.replaceAll('D', '#')),
    );
    const objects = `<objectgroup id="90" name="Marks">
      <object id="91" type="Door" x="32" y="0" width="32" height="16"><properties>
        <property name="type" value="big"/><property name="direction" value="in"/>
      </properties></object>
      <object id="92" type="EnemySpawn" x="16" y="32" width="16" height="16"/>
      <object id="93" type="LootSpawn" x="64" y="32" width="16" height="16"/>
    </objectgroup></map>`;
    const files = [
      { name: map.name, bytes: encodeText(textOf(map.bytes).replace('</map>', objects)) },
      ...starterTileset(),
    ];
    const [room] = readTileKit([fileAmong(files.map(({ name: path, bytes }) => ({ path, bytes })))]).kit.tiles
      .rooms;
    expect(room.rows.slice(0, 3)).toEqual(['##DD###', '#.....#', '#1..2.#']);
    expect(room.doors).toEqual([{ x: 2, y: 0, width: 2, type: 'big', direction: 'in' }]);
  });

  test('have ground under every door, also where a room has an outline', () => {
    const { level, main } = exported(rooms, 'keep.tmj');
    const [ground]: { data: number[] }[] = JSON.parse(textOf(main.bytes)).layers;
    const tiles = isFlat(level) ? [...flatFieldsOf(level).rows.join('')] : [];
    expect(tiles.filter((symbol, at) => symbol !== '#' && ground.data[at] === 0)).toEqual([]);
  });

  test('make a Tiled world and an LDtk world with a map for each room', () => {
    const { main, files } = exported(rooms, 'keep.world');
    const maps: { fileName: string }[] = JSON.parse(textOf(main.bytes)).maps;
    expect(maps.length).toBeGreaterThanOrEqual(mission.nodes.length);
    expect(files.map(({ name }) => name)).toEqual(
      expect.arrayContaining(maps.map(({ fileName }) => fileName)),
    );
    expect(JSON.parse(textOf(exported(rooms, 'keep.ldtk').main.bytes)).levels).toHaveLength(maps.length);
  });
});

describe('rooms from LDtk', () => {
  const rows = ['####.####', '#.......#', '#..E....#', '.........', '#....T..#', '#.......#', '####.####'];
  const project = ldtkGame(rows);
  const game = { ...project, levels: project.levels.slice(0, 1) };
  const rooms = readTileKit([fileOf('game.ldtk', JSON.stringify(game))]);

  test("make a world with the project's own definitions, and the fields of its entities", () => {
    const world: typeof game = JSON.parse(textOf(exported(rooms, 'keep.ldtk').main.bytes));
    const names = ({ defs }: typeof game) => defs.layers.map(({ identifier }) => identifier);
    expect(names(world)).toEqual(expect.arrayContaining(names(game)));
    const slimes = JSON.stringify(world.levels).match(/"__identifier":"life"[^}]*"__value":7/g);
    expect(slimes).toHaveLength(mission.nodes.length);
    const iids = JSON.stringify(world.levels).match(/"iid":"[^"]*"/g) ?? [];
    expect(new Set(iids).size).toBe(iids.length);
  });

  test('may be turned though a switch in them opens a door', () => {
    const switched = ldtkGame(rows.with(1, '#B.L....#'));
    const file = fileOf('game.ldtk', JSON.stringify({ ...switched, levels: switched.levels.slice(0, 1) }));
    const { main, level } = exported(readTileKit([file], { turn: true }), 'keep.ldtk');
    expect(level.rooms.some(({ turns }) => turns > 0)).toBe(true);
    expect(textOf(main.bytes)).toContain('Button');
  });

  test('end at their walls, though floor is drawn beyond them', () => {
    const file = fileOf('game.ldtk', JSON.stringify(ldtkGame(['.........', '#########', ...rows.slice(1)])));
    expect(readTileKit([file]).kit.tiles.rooms[0].rows[0]).toBe('---------');
  });

  test('make a Tiled map with the same floor', () => {
    expectSameFloor(exported(rooms, 'keep.tmx'));
  });
});
