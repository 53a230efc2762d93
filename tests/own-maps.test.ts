import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { zstdDecompressSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { levelwright } from './support/cli.ts';
import { ldtkGame, SAVED_AS } from './support/ldtk.ts';
import { scratch } from './support/scratch.ts';
import { gidsOf, tmxOf, wallTileAt } from './support/tiled-maps.ts';

const ROWS = ['######', '#....#', '#.##.#', '######'];
const textOf = (rows: readonly string[]): string => `${rows.join('\n')}\n`;
const textAt = (path: string): string => readFileSync(path, 'utf8');
const art = (rows: readonly string[]): number[] =>
  gidsOf(rows, (symbol, x, y) => (symbol === '#' ? wallTileAt(rows, x, y) : 40));
const solid = (rows: readonly string[]): number[] => gidsOf(rows, (symbol) => (symbol === '#' ? 64 : 0));
const layers = [
  { name: 'Art', gids: art(ROWS) },
  { name: 'Collision', isHidden: true, gids: solid(ROWS) },
];

test('write-back grows a map at the left and adds an entity, and the real Tiled loads the result', () => {
  const folder = scratch();
  const cave = folder.file('cave.tmx', tmxOf({ width: 6, layers }, { encoding: 'zstd' }));
  const rows = ['########', '#E.....#', '###.##.#', '########'];
  const result = levelwright(
    'write-back',
    folder.file('wider.txt', textOf(rows)),
    cave,
    '--out',
    cave,
    '--genre',
    'dungeon',
    '--json',
  );
  expect(result.json()).toMatchObject([
    { changes: expect.arrayContaining(['Resize the map from 6 × 4 to 8 × 4.', 'Add 1 entity: "Enemy".']) },
  ]);
  const env = {
    ...process.env,
    QT_QPA_PLATFORM: 'offscreen',
    HOME: folder.path,
    XDG_RUNTIME_DIR: folder.path,
  };
  execFileSync('tiled', ['--export-map', 'json', cave, folder.file('out.json')], { env, stdio: 'pipe' });
  const [, collision, objects] = JSON.parse(textAt(folder.file('out.json'))).layers;
  expect(zstdDecompressSync(Buffer.from(collision.data, 'base64'))).toEqual(
    Buffer.from(Uint32Array.from(solid(rows)).buffer),
  );
  expect(objects.objects).toMatchObject([{ type: 'Enemy', x: 16, y: 16 }]);
});

test('an edit that the file cannot hold is named, and nothing is written', () => {
  const folder = scratch();
  const ellipse =
    '<objectgroup name="Collision"><object name="pond" width="48" height="16"><ellipse/></object></objectgroup></map>';
  const original = tmxOf({ width: 3, layers: [{ name: 'Art', gids: [1, 1, 1] }] }).replace('</map>', ellipse);
  const pond = folder.file('pond.tmx', original);
  const { status, stderr } = levelwright('write-back', folder.file('dry.txt', '#.#\n'), pond, '--out', pond);
  expect([status, stderr, textAt(pond)]).toEqual([
    1,
    expect.stringContaining('At 1,0: These tiles lie under the ellipse "pond"'),
    original,
  ]);
});

test('a level file is changed in a copy of its project, and the original is left alone', () => {
  const folder = scratch();
  const files = SAVED_AS['separate levels'](ldtkGame());
  mkdirSync(folder.file('game'));
  for (const [path, content] of Object.entries(files)) folder.file(path, content);
  const read = (project: string): string => (
    levelwright('convert', folder.file(project), folder.file('read.txt')),
    textAt(folder.file('read.txt'))
  );
  const edited = read('game.ldtk').replace('#.', '##');
  expect(
    levelwright(
      'write-back',
      folder.file('edited.txt', edited),
      folder.file('game.ldtk'),
      '--out',
      folder.file('copy.ldtk'),
    ).status,
  ).toBe(0);
  expect(read('copy.ldtk')).toBe(edited);
  expect(Object.keys(files).map((path) => textAt(folder.file(path)))).toEqual(Object.values(files));
});

test('a generator writes its map like a model in another folder, and refuses another format', () => {
  const folder = scratch();
  mkdirSync(folder.file('game'));
  const like = [
    'sketch',
    '--genre',
    'dungeon',
    '--size',
    '8x8',
    '--json',
    '--like',
    folder.file('game/cave.tmx', tmxOf({ width: 6, layers })),
  ];
  const [{ rows }] = levelwright(...like, '--out', folder.file('new.tmx')).json();
  expect(textAt(folder.file('new.tmx'))).toContain('source="game/art/tiles.png"');
  expect(textAt(folder.file('new.tmx'))).toContain(solid(rows).join());
  expect([
    levelwright(...like, '--out', folder.file('new.tmj')).status,
    existsSync(folder.file('new.tmj')),
  ]).toEqual([2, false]);
});

test('guessed walls qualify a verdict, and a hexagonal map gets none', () => {
  const folder = scratch();
  const guessed = folder.file('art.tmx', tmxOf({ width: 6, layers: layers.slice(0, 1) }));
  expect(levelwright('evaluate', guessed).stdout).toContain('if the walls were guessed right');
  const hexagons = folder.file('hex.tmx', tmxOf({ width: 6, layers }).replace('orthogonal', 'hexagonal'));
  expect(levelwright('evaluate', hexagons, '--json').json()).toMatchObject([
    { playable: null, doubts: ['notSquare'] },
  ]);
});
