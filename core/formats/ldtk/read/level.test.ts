import { expect, test } from 'vitest';
import { read } from '../../../../tests/support/formats.ts';

const layer = (name: string, type: string, more: object) => ({
  __identifier: name,
  __type: type,
  __cWid: 3,
  __cHei: 2,
  __gridSize: 16,
  layerDefUid: 1,
  ...more,
});
const walls = layer('Collisions', 'IntGrid', { intGridCsv: [1, 0, 2, 1, 0, 0] });
const entity = (name: string, px: number[], more = {}) => ({
  __identifier: name,
  __grid: [0, 0],
  __pivot: [0.5, 1],
  px,
  width: 16,
  height: 16,
  ...more,
});
const things = layer('Things', 'Entities', {
  entityInstances: [
    entity('Mob', [24, 32], { fieldInstances: [{ __identifier: 'life', __value: 3 }] }),
    entity('Lamp', [24, 16]),
  ],
});
const level = (identifier: string, ...layerInstances: object[]) => ({ identifier, layerInstances });
const defs = {
  layers: [
    {
      uid: 1,
      intGridValues: [
        { value: 1, identifier: 'stone' },
        { value: 2, identifier: 'treasure' },
      ],
    },
  ],
};
const project = (more: object) => ({ jsonVersion: '1.5.3', defs, ...more });

test('IntGrid values and entities go by their names, and the rest is listed', () => {
  const levels = [level('Cellar', things, layer('Art', 'AutoLayer', {}), walls), level('Attic', walls)];
  const { rows, notes } = read('a.ldtk', project({ levels }), { genre: 'dungeon' });
  expect(rows).toEqual(['#.T', '#E.']);
  for (const note of [
    'Only the first level, "Cellar", was read, and not "Attic"',
    'not read: "Art"',
    'so they were left out: "life"',
    '"Lamp" (1)',
  ])
    expect(notes).toContain(note);
});

test('a legend takes values, and all others leave the entities out', () => {
  const content = project({ levels: [level('Cellar', things, walls)] });
  expect(read('a.json', content, { genre: 'dungeon', legend: '2=#,*=.' }).rows).toEqual(['..#', '...']);
  expect(read('a.ldtk', content, { genre: 'dungeon', legend: 'Lamp=X', layers: ['Things'] }).rows).toEqual([
    '.X.',
    '...',
  ]);
});

test('levels are found in worlds and in files of their own', () => {
  const worlds = [
    {
      identifier: 'Over',
      levels: [level('Start', layer('Collisions', 'IntGrid', { intGridCsv: [0, 0, 0, 0, 0, 1] }))],
    },
    {
      identifier: 'Under',
      levels: [{ identifier: 'Start', layerInstances: null, externalRelPath: 'a/Start.ldtkl' }],
    },
  ];
  const content = project({ levels: [], worlds });
  const options = { legend: '1=#,*=.', level: 'Under/Start' };
  expect(read('a.ldtk', content, { ...options, level: 'start' }).rows).toEqual(['...', '..#']);
  expect(
    read('a.ldtk', content, { ...options, others: { 'a/Start.ldtkl': level('Start', walls) } }).rows,
  ).toEqual(['#..', '#..']);
  expect(read('Start.ldtkl', level('Start', walls), { legend: options.legend }).rows).toEqual(['#..', '#..']);
  expect(() => read('a.ldtk', content, options)).toThrow(
    'a.ldtk: level "Start": its file "a/Start.ldtkl" was not found.',
  );
  expect(() => read('a.ldtk', content, { level: 'End' })).toThrow('It has "Over/Start" and "Under/Start".');
});

test('older versions list only the filled cells, and count values from 0', () => {
  const old = layer('Collisions', 'IntGrid', {
    intGrid: [
      { coordId: 0, v: 0 },
      { coordId: 5, v: 1 },
    ],
  });
  const mob = layer('Things', 'Entities', { entityInstances: [{ __identifier: 'Enemy', __grid: [1, 0] }] });
  const oldDefs = { layers: [{ uid: 1, intGridValues: [{ identifier: 'wall' }, { identifier: 'exit' }] }] };
  expect(read('a.ldtk', project({ defs: oldDefs, levels: [level('A', mob, old)] })).rows).toEqual([
    '#E.',
    '..X',
  ]);
});

test('entities are placed across grid sizes, and a grid of another size is listed', () => {
  const fine = { __gridSize: 8, __cWid: 6, __cHei: 4 };
  const moss = layer('Moss', 'IntGrid', { ...fine, intGridCsv: Array(24).fill(1) });
  const { rows, notes } = read(
    'a.ldtk',
    project({ levels: [level('A', { ...things, ...fine }, moss, walls)] }),
    { genre: 'dungeon' },
  );
  expect(rows).toEqual(['#.T', '#E.']);
  expect(notes).toContain('another grid than "Collisions", and were not read: "Moss"');
});

test('a level with only a tile layer is read by its tiles', () => {
  const tiles = layer('Tiles', 'Tiles', {
    gridTiles: [
      { px: [0, 0], t: 0 },
      { px: [32, 16], t: 8 },
    ],
  });
  expect(read('a.ldtk', project({ levels: [level('A', tiles)] }), { legend: '1=#,9=R' }).rows).toEqual([
    '#..',
    '..R',
  ]);
});

test.each<[object, string]>([
  [{ name: 'other' }, 'not a map in the LDtk project format'],
  [project({ levels: [] }), 'the project has no levels'],
  [
    project({ levels: [level('A', { ...walls, intGridCsv: [1] })] }),
    'level "A", layer "Collisions": it has 1 value, but its size calls for 6',
  ],
  [project({ levels: [level('A', { ...walls, __cWid: 900_000 })] }), 'larger than the limit'],
  [project({ levels: [{ identifier: 'A', externalRelPath: '../keys.pem' }] }), 'does not end in .ldtkl'],
])('refuses bad file %#', (content, message) => expect(() => read('a.ldtk', content)).toThrow(message));

test('a door opens the wall that it lies on, and the first versions place their entities by cell', () => {
  const entityInstances = [entity('Door', [8, 16]), { __identifier: 'Mob', __cx: 2, __cy: 1, x: 40, y: 32 }];
  const levels = [level('Cellar', layer('Things', 'Entities', { entityInstances }), walls)];
  expect(read('a.json', project({ levels }), { genre: 'dungeon' }).rows).toEqual(['..T', '#.E']);
});
