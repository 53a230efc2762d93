import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { AWKWARD, duel, quest } from '../../tests/support/formats.ts';
import { fromRows } from '../base/grid/grid.ts';
import { starterDocuments } from '../catalogue/starter.ts';
import { playtest } from '../documents/playtest.ts';
import { genreOf } from '../kinds/sketch/sketch.ts';
import { evaluate } from '../scoring/evaluate.ts';
import { bundleOf, zipOf } from './bundle.ts';
import { scoresCsv } from './scores.ts';
import { safeFileName } from './shared/file-names.ts';

test('each document takes its format and a name of its own, and one tileset serves them all', () => {
  const documents = [
    ...['Duel?', 'duel*', '../CON'].map((name) => ({ name, body: duel })),
    { name: 'Quest', body: quest },
  ];
  const { files } = bundleOf(documents, { formats: ['map=tmx', 'svg'], scores: true });
  const names = [
    'scores.csv',
    'Duel-.tmx',
    expect.stringMatching(/^levelwright-tiles-\w{8}\.png$/),
    'duel- 2.tmx',
    '-CON.tmx',
    'Quest.svg',
  ];
  expect(files.map(({ name }) => name)).toEqual(names);
  expect(Object.keys(unzipSync(zipOf(files)))).toEqual(names);
  expect(bundleOf(documents.slice(3), { formats: ['tmx'] }).files[0].name).toBe('Quest.json');
});

test.each([
  ['a/b\\c:d*e?"f"<g>|', 'a-b-c-d-e--f--g--'],
  ['NUL', '_NUL'],
  ['com1 .old', '_com1 .old'],
  [' .. ', 'Untitled'],
  ['ends. ', 'ends'],
  ['🏰'.repeat(99), '🏰'.repeat(60)],
])('%j is safe on Windows as %j', (name, safe) => expect(safeFileName(name)).toBe(safe));

test('the table of scores has the playtest’s figures for levels and stages', () => {
  const played = starterDocuments().filter(({ body }) => ['level', 'stage'].includes(body.kind));
  const { data } = Papa.parse(scoresCsv(played), { header: true, skipEmptyLines: true, dynamicTyping: true });
  const figures = played.map(({ body }) => {
    const { difficulty, length, personas } = playtest(body);
    return { difficulty, length, survivorWins: personas[3].wins / 200 };
  });
  expect(data).toMatchObject(figures);
  expect(figures.some(({ difficulty }) => difficulty > 0)).toBe(true);
});

test('the table of scores keeps names as text, and has a column for each score', () => {
  const table = scoresCsv([
    { name: AWKWARD, body: duel },
    { name: 'Quest', body: quest },
  ]);
  const { data, errors } = Papa.parse(table, { header: true, skipEmptyLines: true, dynamicTyping: true });
  expect(errors).toEqual([]);
  expect(data).toMatchObject([
    {
      name: `'${AWKWARD}`,
      kind: 'sketch',
      size: 32,
      playable: true,
      difficulty: 0,
      runnerWins: 1,
      ...evaluate(genreOf(duel), fromRows(duel.rows)).scores,
    },
    { name: 'Quest', kind: 'mission', playable: true, safety: null },
  ]);
});
