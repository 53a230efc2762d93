import { expect, it } from 'vitest';
import { levelwright } from './support/cli.ts';
import { scratch } from './support/scratch.ts';

it('grows a segment with the connections that are asked for', () => {
  const [{ rows, style }] = levelwright(
    'segment',
    '--type',
    'E',
    '--connections',
    's,se,e',
    '--size',
    '7x5',
    '--json',
  ).json();
  expect([rows[0], rows[2][6], rows[4][3], rows[4][6], style]).toEqual(['#######', 'n', 'n', 'n', 'pure']);
});

it('grows a typed overview, and grows the written dungeon again with its own settings', () => {
  const folder = scratch();
  const out = folder.file('crypt.json');
  const plan = folder.file('plan.txt', 'X, E\tc\r\n# #,C\r\n');
  const [first] = levelwright(
    'dungeon',
    plan,
    '--segment',
    '9x5',
    '--style',
    'caves',
    '--out',
    out,
    '--json',
  ).json();
  expect([first.overview, first.rows.length, first.rows[0].length]).toEqual([['X.c', '##C'], 10, 27]);
  expect(levelwright('dungeon', out, '--json').json()).toEqual([first]);
});

it('marks the parts of an overview that are cut off', () => {
  const { status, stderr } = levelwright('dungeon', scratch().file('plan.txt', 'XS#\n##R\n'));
  expect(status).toBe(1);
  expect(stderr).toContain('1 segment is cut off, at 2,1');
  expect(stderr).toContain(' #  # [R]');
});

it.each([
  [1, '6 × 6 would do', 'segment --type r --connections N,NE,E,SE,S,SW,W,NW --size 5x5'],
  [2, 'Case matters', 'segment --type s --connections N'],
  [2, 'Add E', 'segment --type S --connections N,NE'],
  [2, 'a height from 5 to 48', 'dungeon --segment 4x9'],
  [2, 'has no styles', 'dungeon --method paper --style caves'],
])('exits with %i and says "%s"', (code, message, command) => {
  const { status, stderr } = levelwright(...command.split(' '));
  expect([status, stderr]).toEqual([code, expect.stringContaining(message)]);
});

it("gives the window's defaults with --drawn, and writes a map that reads back playable", () => {
  const out = scratch().file('keep.txt');
  const [dungeon] = levelwright(
    'dungeon',
    '--drawn',
    '--rule',
    'safe-start=15',
    '--out',
    out,
    '--json',
  ).json();
  expect([dungeon.brokenRules, /[^.#XET]/.test(dungeon.rows.join(''))]).toEqual([[], false]);
  expect(levelwright('evaluate', out, '--json').json()).toMatchObject([
    { genre: 'adventure', playable: true, rows: dungeon.rowsWithLocks },
  ]);
});
