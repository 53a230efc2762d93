import { expect, test } from 'vitest';
import { read } from '../../../tests/support/formats.ts';
import { CELLAR, ldtkGame, openGame, painted, SAVED_AS } from '../../../tests/support/ldtk.ts';
import { fromRows } from '../../base/grid/grid.ts';
import { parseDocument } from '../../documents/documents.ts';
import { changeRole, removeTile } from '../../kinds/genre/edits.ts';
import { genreOf } from '../../kinds/sketch/sketch.ts';
import { roleOf } from '../../model/entity-types.ts';
import { entityObjects } from '../../model/follow-entities.ts';
import { evaluate } from '../../scoring/evaluate.ts';
import { guessRole } from './roles.ts';

const open = (rows = CELLAR, options = {}) => openGame(SAVED_AS.minified(ldtkGame(rows)), options);
const isPlayable = (rows: string[]): boolean => {
  const { sketch } = open(rows);
  return evaluate(genreOf(sketch), fromRows(sketch.rows)).playable;
};

test("the file's definitions become types with roles, and its entities keep their ids, fields and links", () => {
  const { sketch } = open();
  const genre = genreOf(sketch);
  expect(parseDocument(sketch, 'a')).toEqual(sketch);
  expect(Object.fromEntries(genre.tiles.map((tile) => [tile.name, roleOf(genre, tile)]))).toMatchObject({
    ...{ Player: 'start', Exit: 'goal', Slime: 'enemy', Item: 'treasure' },
    ...{ 'Item (RedKey)': 'key', 'Item (Potion)': 'healing', 'Door (RedKey)': 'door', Water: 'scenery' },
  });
  expect(sketch.entities).toContainEqual({
    id: 'Cellar-E',
    entityType: 'Slime',
    x: 2,
    y: 4,
    fields: { life: 7, patrol: '[{"cx":1,"cy":4}]' },
  });
  expect(sketch.entities!.find(({ id }) => id === 'Cellar-B')?.fields).toEqual({ 'targets #1': 'Cellar-L' });
});

test('a door is shut until its key or its button is reached', () => {
  const keyBehind = painted(painted(CELLAR, 1, 3, '.'), 4, 1, 'k');
  const buttonBehind = painted(painted(CELLAR, 4, 3, '.'), 7, 3, 'B');
  expect([CELLAR, keyBehind, buttonBehind].map(isPlayable)).toEqual([true, false, false]);
});

test('a wide door shuts all its tiles and is one entity, and a button in a wall opens no hole', () => {
  const game = ldtkGame(['#B###', 'A.L.Z', '.....']);
  const [, , door] = (game.levels[0].layerInstances[0] as { entityInstances: { height: number }[] })
    .entityInstances;
  door.height = 32;
  Object.assign(game.levels[0].layerInstances[2], { intGridCsv: [...'111110000000000'].map(Number) });
  const map = openGame(SAVED_AS.minified(game));
  expect(map.sketch.rows).toEqual(['#####', 'AkK.Z', '..K..']);
  expect(entityObjects(genreOf(map.sketch), map.sketch).map(({ type }) => type)).toEqual([
    'Player',
    'Button',
    'Door',
    'Exit',
  ]);
  expect(map.writeBack(map.sketch).files).toEqual([]);
});

test("one genre serves the game's other maps: it gains their types, and keeps the designer's corrections", () => {
  const genre = structuredClone(genreOf(open(['A.E.T']).sketch));
  const position = (name: string): number => genre.tiles.findIndex((tile) => tile.name === name);
  changeRole(genre, position('Slime'), 'hazard');
  removeTile(genre, position('Exit'));
  const map = open(CELLAR, { genre });
  const { tiles } = genreOf(map.sketch);
  expect(tiles.slice(0, genre.tiles.length)).toMatchObject(genre.tiles.map(({ fields, ...tile }) => tile));
  expect(tiles.slice(genre.tiles.length).map(({ name }) => name)).toEqual(['Button 1', 'Door (Button 1)']);
  expect([map.sketch.rows[1][7], map.writeBack(map.sketch).files]).toEqual(['.', []]);
});

test.each([
  [CELLAR, 'adventure', ['#########', '#A.#..#Z#', '#..K..P.#', '#k.#p.#.#', '#.E#..#T#', '#########']],
  [['.....', 'A.E.Z', '#####'], 'platformer', ['.....', 'A.E.Z', '#####']],
])('a plain import of %j is in the genre %s', (rows, genre, expected) => {
  expect(read('game.ldtk', ldtkGame(rows)).body).toMatchObject({ genre, rows: expected });
});

test.each([
  ['EnemySpawn', [], 'enemy'],
  ['PlayerSpawn', [], 'start'],
  ['DoorKey', [], 'key'],
  ['ExitDoor', [], 'goal'],
  ['GoldDoor', [], 'door'],
  ['Blob', ['monster'], 'enemy'],
  ['Checkpoint', [], 'scenery'],
])('%s with the tags %j is taken for %s', (name, tags, role) => expect(guessRole(name, tags)).toBe(role));

test('a map of the game that has no player is not faulted for that', () => {
  const { sketch } = open(['T.E.T'], { genre: genreOf(open().sketch) });
  expect(evaluate(genreOf(sketch), fromRows(sketch.rows))).toMatchObject({ playable: true, warnings: [] });
});

test('water alone makes no platformer, and a genre without it says what it became', () => {
  const { body, notes } = read('game.ldtk', ldtkGame(['#####', '#.~.#', '#####']));
  expect(body).toMatchObject({ genre: 'strategy' });
  expect(notes).toContain('so they became floor: "3" (water)');
});

test('taking away a button says what becomes of its door', () => {
  const map = open();
  expect(map.writeBack({ rows: painted(map.sketch.rows, 4, 3, '.') }).changes.at(-1)).toContain(
    'they become plain doors',
  );
});
