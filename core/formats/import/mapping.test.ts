import { expect, test } from 'vitest';
import { fileOf, read } from '../../../tests/support/formats.ts';
import { genreNamed } from '../../model/genre.ts';
import { readDocument } from '../formats.ts';
import { parseLegend, readLegend } from './legend.ts';

const CELLAR = 'E.m.r\n#p#.X\n';

test('a legend is read as pairs whose keys may be signs, colours or names', () => {
  expect([...parseLegend('E=X, ,=.,==#, =.,#ff0000=E,Health pack=health,*=.')]).toEqual([
    ['E', 'X'],
    [',', '.'],
    ['=', '#'],
    [' ', '.'],
    ['#ff0000', 'E'],
    ['Health pack', 'health'],
    ['*', '.'],
  ]);
  expect(() => parseLegend('E=X,m')).toThrow('from character 5');
});

test('the preset of a platformer reads a side view, even of a level without coins', () => {
  expect(read('a.txt', '--E-\nXXXX\n', { legend: 'mario' }).body).toMatchObject({ genre: 'platformer' });
});

test('a legend applies once, and the genre follows from it', () => {
  expect(read('a.txt', CELLAR, { legend: 'minidungeons' }).body).toMatchObject({
    genre: 'dungeon',
    rows: ['X.E.T', '#T#.X'],
  });
  expect(read('a.txt', CELLAR, { legend: '#=#,*=.' }).rows).toEqual(['.....', '#.#..']);
  expect(() => read('a.txt', CELLAR, { genre: 'dungeon', legend: 'm=Q,*=.' })).toThrow(
    'row 1, column 3: the legend turns "m" into "Q"',
  );
});

test('a star in a file is told from all others', () => {
  expect(read('a.txt', '#*.\n', { genre: 'dungeon', legend: '**=T' }).rows).toEqual(['#T.']);
});

test('text is guessed at only on request, and a fitting preset is named', () => {
  expect(() => read('a.txt', CELLAR)).toThrow('The legend "minidungeons" fits this file.');
  expect(read('a.txt', CELLAR, { guess: true }).rows).toEqual(['X.E.T', '#T#.X']);
  const { rows, notes } = read('a.txt', '11111\n10@$1\n10001\n', { genre: 'adventure', guess: true });
  expect(rows).toEqual(['#####', '#.AT#', '#...#']);
  expect(notes).toContain('"@" as start');
});

test('a legend may describe tiles in words, and says which of them the genre lacks', () => {
  const tiles = {
    '-': ['empty', 'out of bounds'],
    a: ['ammo', 'walkable'],
    E: ['enemy', 'walkable'],
    '.': ['floor'],
  };
  const legend = readLegend(fileOf('legend.json', { tiles }));
  const { body, notes } = readDocument(fileOf('a.txt', '-.aE\n'), { genre: genreNamed('shooter'), legend });
  expect(body).toMatchObject({ rows: ['#.W.'] });
  expect(notes).toEqual(['The genre has no tile for these, so they became floor: "E" (enemy walkable).']);
});

test('any name is only a name in a legend file', () => {
  expect(readLegend(fileOf('a.json', '{"__proto__": "#"}')).get('__proto__')).toBe('#');
  expect(() => readLegend(fileOf('a.json', { E: 3 }))).toThrow('a.json: at "E"');
});

test.each([
  ['{"kind": "sketch",\n "rows": [".."', 'a.json: line 2, column 15: the JSON is not closed'],
  ['{"kind": "sketch",\n "rows": ["..", "..",]}', 'a.json: line 2, column 22: this is not valid JSON'],
  ['{"kind": "sketch",\n rows: 1}', 'a.json: line 2, column 2: this is not valid JSON'],
  ['['.repeat(5000), 'column 101: it nests deeper than the limit of 100'],
  ['{"name": "package"}', 'a.json: this is not a Levelwright document'],
  ['', 'the file is empty'],
])('refuses bad JSON %#', (content, message) => expect(() => read('a.json', content)).toThrow(message));

test.each(['#S.E#\n#.TX#', '#K.E#\n#.TX#'])('a typed map is not taken for one of a preset: %j', (text) => {
  const { rows, notes } = read('a.txt', text, { guess: true });
  expect(notes).not.toContain('with the legend');
  expect(rows[0][3] + rows[1].slice(2, 4)).toMatch(/^ET[^#.]$/);
});

test('a map with a start and a goal is a side view only if they stand on something', () => {
  const genreWithObjectsInRow = (row: number) =>
    read(
      'a.tmx',
      '<map width="4" height="3" tilewidth="8" tileheight="8"><tileset firstgid="1" name="set"/>' +
        '<layer name="Walls"><data encoding="csv">0,0,0,0,0,0,0,0,1,1,1,1</data></layer><objectgroup>' +
        ['Start', 'Exit']
          .map((type, i) => `<object type="${type}" x="${24 * i}" y="${8 * row}" width="8" height="8"/>`)
          .join('') +
        '</objectgroup></map>',
    ).body.genre;
  expect([genreWithObjectsInRow(1), genreWithObjectsInRow(0)]).toEqual(['platformer', 'adventure']);
});

test('text that is not UTF-8 is read as Western, and a note says from where', () => {
  const latin = (text: string) => Buffer.from(text, 'latin1');
  const { body, notes } = read('a.dot', latin('digraph {\n start -> "entr\xe9e" -> goal }'));
  expect(JSON.stringify(body)).toContain('entrée');
  expect(notes).toContain(
    'Line 2 is not UTF-8, so the file was read as Windows-1252. If names look wrong, save it as UTF-8.',
  );
  expect(read('a.dot', 'digraph { start -> "entrée" -> goal }').notes).not.toContain('UTF-8');
});

test('a legend in words picks a genre that has them, and is refused for a symbol that it lacks or a word that is none', () => {
  const text = 'WWWW\nW@mW\nW$.W\n';
  const legend = '@=exit,m=enemy,$=treasure';
  expect(() => read('a.txt', text, { legend })).toThrow('row 1, column 1: "W" is no tile');
  expect(() => read('a.txt', text, { legend: `${legend},W=wal` })).toThrow('the legend turns "W" into "wal"');
  expect(read('a.txt', text, { legend: `${legend},W=wall` }).rows).toEqual(['####', '#XE#', '#T.#']);
});

test("in Tiled's CSV, -1 is no tile and 0 is one", () => {
  expect(read('a.csv', '-1,-1,-1\n-1,0,-1\n0,0,12\n', { guess: true }).rows).toEqual(['...', '.#.', '###']);
});
