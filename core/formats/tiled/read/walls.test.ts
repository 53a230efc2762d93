import { describe, expect, test } from 'vitest';
import { fileOf, read } from '../../../../tests/support/formats.ts';
import { cornerTileAt, gidsOf, tmxOf } from '../../../../tests/support/tiled-maps.ts';
import { genreOf, sketchOf } from '../../../kinds/sketch/sketch.ts';
import { typeIdOf } from '../../../model/entity-types.ts';
import { CUSTOM, genreNamed } from '../../../model/genre.ts';
import { readDocument, writeDocument } from '../../formats.ts';
import { openGameMap } from '../../game-maps.ts';

const map = (inner: string, more = '', height = 1): string =>
  `<map width="4" height="${height}" tilewidth="16" tileheight="16" ${more}>${inner}</map>`;
const properties = (name: string, value: string): string =>
  `<properties><property name="${name}" value="${value}"/></properties>`;
const layer = (name: string, gids: string, more = '', inner = ''): string =>
  `<layer name="${name}" ${more}>${inner}<data encoding="csv">${gids}</data></layer>`;
const tiles = (inner: string, side = 16): string =>
  `<tileset firstgid="1" tilewidth="${side}" tileheight="16"><image source="a.png" width="256"/>${inner}</tileset>`;
const tile = (id: number, name: string, value: string): string =>
  `<tile id="${id}">${properties(name, value)}</tile>`;
const shape = (id: number, more = '', width = 16): string =>
  `<tile id="${id}" ${more}><objectgroup><object width="${width}" height="16"/></objectgroup></tile>`;
const objects = (name: string, inner: string): string => `<objectgroup name="${name}">${inner}</objectgroup>`;
const box = (more = '', inner = ''): string =>
  `<object x="16" y="0" width="32" height="16" ${more}>${inner}</object>`;
const grass = layer('Grass', '1,1,1,1');
const trees = layer('Trees', '5,0,0,5');

test.each([
  ['a hidden layer', grass + trees + layer('Collisions', '0,2,2,0', 'visible="0"')],
  ['a layer in a group', `${grass}<group name="Collision">${layer('a', '0,2,2,0')}</group>`],
  ['a layer in another language', grass + trees + layer('碰撞', '0,2,2,0')],
  ["a layer's property", grass + trees + layer('L2', '0,2,2,0', '', properties('collidable', 'true'))],
  [
    'a collision layer, and not one named for walls',
    layer('Walls', '3,3,3,0') + layer('blockedLayer', '0,2,2,0'),
  ],
  [
    'walls, and not their shadows',
    layer('Wall shadows', '3,3,3,3') + layer('Walls', '0,2,2,0') + layer('No collision', '0,0,0,4'),
  ],
  ['a full layer with a tile for floor', grass + layer('Collision', '7,8,8,7')],
  ['a collision layer, less its sensors', tiles(tile(2, 'sensor', 'true')) + layer('Collision', '3,2,2,0')],
  ['a class that is kept in a property', tiles(tile(1, 'Class', 'Wall')) + layer('a', '1,2,2,1')],
  ['a walkable layer', grass + layer('Walkable', '2,0,0,2', 'visible="0"')],
  ['walkable tiles', tiles(tile(0, 'walkable', 'true')) + layer('a', '1,2,0,1')],
  ['tiles that are not walkable', tiles(tile(1, 'Passable', 'false')) + layer('a', '1,2,2,1')],
  ['an empty property', tiles(tile(1, 'blocked', '')) + layer('a', '1,2,2,1') + trees],
  [
    'a property with a prefix',
    tiles(tile(1, 'IsBlocking', 'true') + tile(2, 'ge_collide', 'true')) + layer('a', '1,2,3,1'),
  ],
  ['a type in a property', tiles(tile(1, 'type', 'solid')) + layer('a', '1,2,2,1')],
  [
    'a hidden layer of marker tiles',
    tiles(tile(1, 'Collidable', 'True')) + grass + layer('L2', '0,2,2,3', 'visible="0"'),
  ],
  [
    'tiles under a decoration',
    tiles(tile(1, 'collides', 'true') + tile(2, 'collides', 'false')) +
      layer('a', '0,2,2,0') +
      layer('b', '3,3,0,0'),
  ],
  [
    'tiles, but not above the player',
    tiles(shape(1)) + layer('World', '0,2,2,0') + layer('Above Player', '2,0,0,2'),
  ],
  ['shapes, but not those of coins', tiles(shape(1) + shape(2, 'type="Coin"')) + layer('a', '3,2,2,0')],
  ['a tile that is larger than its cell', tiles(shape(0, '', 32), 48) + layer('a', '0,1,0,0')],
  [
    'an object in a collision layer',
    grass + trees + objects('collision', `${box()}<object type="Trigger" width="16" height="16"/>`),
  ],
  [
    "an object's name",
    grass + objects('a', `${box('name="blocker"')}<object name="tree" width="16" height="16"/>`),
  ],
  ["an object's property", grass + objects('a', box('', properties('solid', '1')))],
  ['a static body', grass + objects('a', box('', properties('bodyType', 'StaticBody')))],
  ['water among the collision, in a genre without water', grass + objects('Collision', box('type="Water"'))],
  ['a name without spaces', grass + trees + layer('collisionlayer', '0,2,2,0')],
  [
    'a tileset for collision',
    `<tileset firstgid="1" name="art"/><tileset firstgid="9" name="collision"/>${grass}${layer('L2', '0,9,9,0')}`,
  ],
  ['platforms and the ground below them', grass + layer('Ground', '0,2,0,0') + layer('Platforms', '0,0,3,0')],
  ["walls, but not the level's bounds", objects('Bounds', `${box()}<object width="64" height="16"/>`)],
  ['the bodies of a platformer', grass + objects('Ground', box())],
  [
    'a tile object with a shape',
    tiles(shape(1)) + grass + objects('Props', '<object gid="2" x="16" y="16" width="32" height="16"/>'),
  ],
])('walls are read from %s', (_, inner) => {
  const { body, notes } = read('a.tmx', map(inner), { genre: 'shooter' });
  expect(body).toMatchObject({ rows: ['.##.'] });
  expect(body).not.toHaveProperty('doubts');
  expect(notes).toContain('Walls were read from collision data');
});

test.each([
  ['an ellipse', '<object width="64" height="64"><ellipse/></object>', '.##. #### #### .##.'],
  [
    'a turned rectangle',
    '<object x="5" y="-5" width="90" height="15" rotation="45"/>',
    '#... .#.. ..#. ...#',
  ],
  [
    'a hollow polygon',
    '<object><polygon points="0,0 64,0 64,48 48,48 48,16 16,16 16,48 0,48"/></object>',
    '#### #..# #..# ....',
  ],
  [
    'a thin rectangle between two rows of centres',
    '<object x="17" width="3" height="64"/>',
    '.#.. .#.. .#.. .#..',
  ],
  ['a line', '<object x="0" y="36"><polyline points="0,0 36,0 36,-36"/></object>', '..#. ..#. ##.. ....'],
  ['a speck', '<object x="33" y="49" width="3" height="3"/>', '.... .... .... ..#.'],
])('%s covers the right cells', (_, object, rows) => {
  expect(read('a.tmx', map(objects('Collision', object), '', 4)).rows).toEqual(rows.split(' '));
});

test('ladders, ledges and water are tiles of their own, even in a collision layer', () => {
  const set = tiles(`${shape(1, 'type="Ladder"')}${tile(2, 'oneWay', 'true')}<tile id="3" type="Water"/>`);
  expect(read('a.tmx', map(set + layer('Collision', '1,2,3,4')), { genre: 'platformer' }).rows).toEqual([
    '#H=~',
  ]);
});

test('a standing entity is on the cell of its feet', () => {
  const figures =
    '<object type="Start" x="2" y="4" width="12" height="44"/><object type="Goal" x="56" y="48"><point/></object>';
  const content = map(layer('Collision', '0,0,0,0,0,0,0,0,0,0,0,0,1,1,1,1') + objects('a', figures), '', 4);
  expect(read('a.tmx', content, { genre: 'platformer' }).rows).toEqual(['....', '....', 'A..Z', '####']);
});

describe('a legend', () => {
  const content = map(layer('Low', '1,2,2,2') + layer('High', '2,3,4,0'));
  test.each([
    ['lets a wall win over what lies on it', '2=#,*=.', '####'],
    ['tells layers apart', 'Low:2=#,*=.', '.###'],
    ['names a whole layer', 'High=#,*=.', '###.'],
    ['builds a bridge', 'Low:2=#,4=bridge,*=.', '.#.#'],
  ])('%s', (_, legend, row) => expect(read('a.tmx', content, { legend }).rows).toEqual([row]));
});

describe('with no collision data', () => {
  const rows = ['##....', '##..##', '....##'];
  const file = fileOf(
    'a.tmx',
    tmxOf({
      width: 6,
      hasTerrains: true,
      layers: [{ name: 'Land', gids: gidsOf(rows, (_, x, y) => cornerTileAt(rows, x, y)) }],
    }),
  );

  test('terrains are guessed from their names, asked about, and settled by a legend', () => {
    const guess = openGameMap(file);
    expect(guess).toMatchObject({
      isGuessed: true,
      sketch: { rows, doubts: ['guessedWalls'] },
      terrains: [
        { name: 'Sand', isWall: false },
        { name: 'Rock', isWall: true },
      ],
    });
    const settled = openGameMap(file, { legend: guess.legendFor?.([]) });
    expect([settled.isGuessed, settled.sketch.rows, settled.sketch.doubts]).toEqual([false, rows, undefined]);
  });

  test('the art alone is a guess, which pointing replaces', () => {
    const art = fileOf('a.tmx', map(layer('a', '1,1,1,2')));
    const guess = openGameMap(art);
    expect([guess.sketch.rows, guess.notes[0]]).toEqual([
      ['...#'],
      expect.stringContaining('No collision data was found'),
    ]);
    expect(
      openGameMap(art, { legend: guess.legendFor?.([0, 3].map((x) => ({ x, y: 0, isWall: x === 0 }))) })
        .sketch.rows,
    ).toEqual(['###.']);
  });
});

test("an isometric layer's offset moves no wall, and a hexagonal map is marked", () => {
  expect(
    read('a.tmx', map(layer('Walls', '0,1,0,0', 'offsety="-16"'), 'orientation="isometric"')).rows,
  ).toEqual(['.#..']);
  expect(read('a.tmx', map(layer('Walls', '0,1,0,0'), 'orientation="hexagonal"')).body).toMatchObject({
    doubts: ['notSquare'],
  });
});

test.each(['a.tmx', 'a.tmj'])('ids, sizes, fields and links come back from %s', (name) => {
  const strategy = genreNamed('strategy');
  const fields = (['number', 'text', 'flag', 'link'] as const).map((type) => ({
    id: `${type}-id`,
    name: `Its ${type}`,
    type,
  }));
  const [base, resource] = strategy.tiles;
  const sketch = {
    ...sketchOf({ ...strategy, id: CUSTOM, tiles: [{ ...base, fields }, resource] }, ['B..R', '....']),
    entities: [
      {
        id: 'keep',
        entityType: typeIdOf(base),
        x: 0,
        y: 0,
        size: { width: 3, height: 2 },
        fields: { 'number-id': 1.5, 'text-id': 'a\n<"b">', 'flag-id': true, 'link-id': 'mine' },
      },
      { id: 'mine', entityType: typeIdOf(resource), x: 3, y: 0 },
    ],
  };
  expect(readDocument(fileOf(name, writeDocument(sketch, name)), { genre: genreOf(sketch) })).toEqual({
    body: sketch,
    notes: [],
  });
});
