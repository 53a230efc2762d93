import { deflateSync, gzipSync, zstdCompressSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { duel, fileOf, read, textOf } from '../../../../tests/support/formats.ts';
import { readDocument, writeDocument } from '../../formats.ts';

const FLIPPED = 0xf0000000;
const IDS = [5, 0, 7, FLIPPED + 5, 7, 0];
const ROWS = ['#.R', '#R.'];
const legend = '5=#,7=R';

const map = (inner: string, attributes = 'width="3" height="2"'): string =>
  `<?xml version="1.0"?>\n<map ${attributes} tilewidth="16" tileheight="16">\n${inner}\n</map>`;
const layer = (name: string, ids: unknown, more = ''): string =>
  `<layer name="${name}" width="3" height="2" ${more}><data encoding="csv">${ids}</data></layer>`;
const packed = (bytes: Uint8Array, compression: string): string =>
  map(
    `<layer name="a"><data encoding="base64" compression="${compression}">\n ${Buffer.from(bytes).toString('base64')}\n</data></layer>`,
  );
const raw = new Uint8Array(Uint32Array.from(IDS).buffer);
const PACKERS = {
  '': (bytes: Uint8Array) => bytes,
  zlib: deflateSync,
  gzip: gzipSync,
  zstd: zstdCompressSync,
};
const json = (own: object, more = {}): object => ({
  width: 3,
  height: 2,
  tilewidth: 16,
  tileheight: 16,
  layers: [{ type: 'tilelayer', name: 'a', ...own }],
  ...more,
});

describe('every encoding gives the same tiles, without their flips', () => {
  test.each(Object.entries(PACKERS))('base64 %s', (compression, pack) => {
    expect(read('a.tmx', packed(pack(raw), compression), { legend }).rows).toEqual(ROWS);
    const data = Buffer.from(pack(raw)).toString('base64');
    expect(read('a.tmj', json({ encoding: 'base64', compression, data }), { legend }).rows).toEqual(ROWS);
  });

  test('CSV, XML and lists, under any ending', () => {
    const tiles = IDS.map((id) => (id ? `<tile gid="${id}"/>` : '<tile/>')).join('\n');
    expect(read('a.xml', map(`<layer name="a"><data>${tiles}</data></layer>`), { legend }).rows).toEqual(
      ROWS,
    );
    expect(read('a.json', json({ data: IDS }), { legend }).rows).toEqual(ROWS);
    expect(read('Pasted', json({ data: IDS }), { legend }).rows).toEqual(ROWS);
    expect(read('a.tmx', map(layer('a', IDS)), { legend })).toMatchObject({
      rows: ROWS,
      notes: 'Walls were read from the legend.\nThe flips and turns of 1 tile were left out.',
    });
  });
});

test('an infinite map is cut to its tiles, wherever they lie', () => {
  const chunk = (x: number, y: number, ids: string) =>
    `<chunk x="${x}" y="${y}" width="2" height="2">${ids}</chunk>`;
  const data = `<data encoding="csv">${chunk(-2, -2, '0,0,0,5')}${chunk(0, 0, '0,7,0,0')}</data>`;
  const objects =
    '<objectgroup name="o"><object type="Base" x="-16" y="0" width="16" height="16"/></objectgroup>';
  const { rows, notes } = read(
    'a.tmx',
    map(`<layer name="a">${data}</layer>${objects}`, 'width="9" height="9" infinite="1"'),
    { legend },
  );
  expect(rows).toEqual(['#..', 'B.R']);
  expect(notes).toContain('top left tile is at -1,-1');
});

describe('layers', () => {
  const content = map(
    `${layer('Ground', '1,1,1,1,1,1')}<group name="Upper" offsetx="16">${layer('Walls', '2,0,0,2,0,0')}</group>` +
      `<group name="Old" visible="0">${layer('Draft', '0,0,2,0,0,2')}</group><imagelayer name="Sky"/>`,
  );

  test('those that show are laid over each other, and the rest are listed', () => {
    const { rows, notes } = read('a.tmx', content);
    expect(rows).toEqual(['.#.', '.#.']);
    expect(notes).toContain('These layers were not read: "Old/Draft" and "Sky".');
    expect(notes).toContain('Walls were read from collision data: the layer "Upper/Walls".');
  });

  test('one can be picked by its name, its path or its group', () => {
    for (const name of ['Draft', 'Old/Draft', 'Old', 'draft'])
      expect(read('a.tmx', content, { layers: [name], legend: '2=#' }).rows).toEqual(['..#', '..#']);
    expect(() => read('a.tmx', content, { layers: ['Roof'] })).toThrow(
      'there is no layer "Roof". It has "Ground", "Upper/Walls" and "Old/Draft".',
    );
    expect(() => read('a.tmx', content, { layers: ['Ground', 'Old'], legend: '2=#' })).toThrow(
      'row 1, column 1: "1" is no tile',
    );
  });
});

describe('tilesets, objects and templates', () => {
  const others = {
    'art/set.tsx': `<tileset name="s"><image source="gone.png"/><tile id="4"><properties><property name="collides" type="bool" value="true"/></properties></tile><tile id="6" class="Treasure"/></tileset>`,
    'foe.tx':
      '<template><tileset firstgid="1" source="foes.tsj"/><object gid="1" width="16" height="16"/></template>',
    'foes.tsj': { tiles: [{ id: 0, type: 'Enemy' }] },
  };
  const objects = [
    '<object template="foe.tx" x="16" y="16"/>',
    '<object class="Exit" x="40" y="24"><point/></object>',
    '<object type="Sign" x="0" y="0"><properties><property name="text" value="Hello"/></properties></object>',
    '<object type="Enemy" x="-99" y="0"/><object x="0" y="0"><polygon points="0,0 1,1"/></object>',
  ].join('');
  const content = map(
    `<tileset firstgid="1" source="art/set.tsx"/>${layer('a', IDS)}<objectgroup name="o">${objects}</objectgroup>`,
  );

  test('their types and properties name the tiles, and the rest is listed', () => {
    const { rows, notes } = read('a.tmx', content, { genre: 'dungeon', others });
    expect(rows).toEqual(['#ET', '#TX']);
    for (const note of [
      '"Sign" (1)',
      'so they were left out: "text"',
      'outside the map were left out: 1',
      'Polygons, lines and texts were left out: 1',
    ])
      expect(notes).toContain(note);
  });

  test('a missing or broken one is noted and does not stop the map', () => {
    const { rows, notes } = read('a.tmx', content, {
      genre: 'dungeon',
      legend: '5=#,7=.',
      others: { 'foe.tx': '<template' },
    });
    expect(rows).toEqual(['#..', '#.X']);
    expect(notes).toContain('The tileset "art/set.tsx" was not found.');
    expect(notes).toContain('The template "foe.tx" cannot be read');
  });

  test('a rectangle that becomes wall fills its box, turned or not', () => {
    const walls =
      '<object x="0" y="0" width="32" height="16"/><object x="48" y="0" width="32" height="16" rotation="90"/>';
    expect(read('a.tmx', map(`<objectgroup name="Collision">${walls}</objectgroup>`)).rows).toEqual([
      '###',
      '..#',
    ]);
  });

  test.each(['https://example.invalid/a.tsx', '\\\\server\\a.tsx', '//server/a.tsx', '../notes.txt'])(
    '%s is never opened',
    (source) => {
      const beside = vi.fn();
      const { notes } = readDocument({ ...fileOf('a.tmx', map(`<tileset source="${source}"/>`)), beside });
      expect(beside).not.toHaveBeenCalled();
      expect(notes.join()).toContain('was not read');
    },
  );

  test('an object that is moved in an export leaves no copy behind', () => {
    const moved = textOf(writeDocument(duel, 'a.tmx')).replace('x="0" y="32"', 'x="32" y="32"');
    expect(read('a.tmx', moved).rows[0]).toBe('.B.#..R.');
  });
});

test('entities that a DTD declares stay as they are written', () => {
  const laughs = `<!DOCTYPE map [<!ENTITY a "><lol>"><!-- it's --><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "secret.txt">]>`;
  const content = map(layer('&b;&c;&amp;&#233;', IDS)).replace('?>', `?>${laughs}`);
  expect(read('a.tmx', content, { legend, layers: ['&b;&c;&é'] }).rows).toEqual(ROWS);
});

const bomb = new Uint8Array(2 ** 22);

test.each<[string, string]>([
  ['', 'a.tmx: line 1, column 1: the file is empty'],
  ['B..#', 'this is not XML'],
  ['<map width="4">\n<layer', 'a.tmx: line 2, column 7: the file is cut off inside <layer>'],
  [map('<layer></group>'), 'line 3, column 16: "group" is closed, but "layer" is open'],
  ['<tileset name="a"/>', 'this is a Tiled tileset, not a Tiled map'],
  [map('', 'width="many" height="2"'), 'at width: this must be a number'],
  [map('', 'width="900000" height="900000"'), 'larger than the limit of 2048 × 2048'],
  [map(layer('a', '1,2,3')), 'layer "a": the data has 3 tiles, but its size calls for 6'],
  [map(layer('a', '1,2,x,4,5,6')), 'layer "a": tile 3 is "x", which is no tile id'],
  [packed(deflateSync(raw).subarray(0, 9), 'zlib'), 'the zlib data is damaged or cut off'],
  [packed(raw, 'lzma'), 'the compression "lzma" is not one of'],
  [packed(gzipSync(bomb), 'gzip'), 'unpacks to more than the 24 bytes'],
  [packed(zstdCompressSync(bomb), 'zstd'), 'layer "a": the'],
  [map('<group>'.repeat(500)), 'nests deeper than the limit of 100'],
  [
    map('<layer><data encoding="csv">1</data></layer>'.repeat(9), 'width="2048" height="2048"'),
    'more than 33,554,432 tiles',
  ],
])('refuses bad file %#', (content, message) => expect(() => read('a.tmx', content)).toThrow(message));

test('tile elements are refused at the first one too many, or the first that has no id', () => {
  const tiles = (inner: string): string => map(`<layer name="a"><data>${inner}</data></layer>`);
  expect(() => read('a.tmx', tiles(`${'<tile/>'.repeat(7)}<tile gid="x"/>`))).toThrow(
    'more than the 6 tiles',
  );
  expect(() => read('a.tmx', tiles("<tile /><tile\n gid = '5'></tile><tile gid='5x'/>"))).toThrow(
    'tile 3 is "5x"',
  );
});

describe('walls are guessed from', () => {
  const rowsOf = (name: string, content: string | object) => read(name, content, { genre: 'strategy' }).rows;

  test('what stands on a layer that fills the map', () => {
    const layers = layer('One', [1, 1, 1, 2, 3, 1]) + layer('Two', [0, 9, 0, 0, 0, 0]);
    expect(rowsOf('a.tmx', map(layers))).toEqual(['.#.', '...']);
  });

  test('collision shapes, and the tile properties of old files', () => {
    const shape = '<tileset firstgid="1"><tile id="0"><objectgroup><object/></objectgroup></tile></tileset>';
    expect(rowsOf('a.tmx', map(shape + layer('a', [1, 1, 1, 1, 0, 0])))).toEqual(['###', '#..']);
    const tilesets = [{ firstgid: 1, tileproperties: { 0: { solid: 'true' }, 1: { solid: false } } }];
    expect(rowsOf('a.json', json({ data: [1, 1, 1, 1, 2, 0] }, { tilesets }))).toEqual(['###', '#..']);
  });
});

test.each([
  ['orientation="staggered" staggeraxis="y" staggerindex="odd"', 32, 16, ['...', '.B.']],
  ['orientation="staggered" staggeraxis="y" staggerindex="even"', 32, 16, ['...', '..B']],
  ['orientation="hexagonal" hexsidelength="8" staggeraxis="x" staggerindex="odd"', 32, 24, ['...', '..B']],
])('an object keeps its tile on a map with %s', (attributes, x, y, rows) => {
  const objects = `<objectgroup><object type="Base" x="${x + 1}" y="${y}"/></objectgroup>`;
  expect(read('a.tmx', map(objects, `width="3" height="2" ${attributes}`)).rows).toEqual(rows);
});

test('a name that a script left null is no name', () => {
  expect(
    read('a.tmj', json({ data: IDS, class: null }, { tilesets: [{ name: null }] }), { legend }).rows,
  ).toEqual(ROWS);
});
