import { expect, test } from 'vitest';
import { fromRows } from '../../base/grid/grid.ts';
import { genreNamed } from '../../model/genre.ts';
import { report } from './report-job.ts';

test('an unplayable side view marks the ground that cannot be reached, and not the sky above it', () => {
  const rows = [...Array(8).fill('..#..'), 'A.#.Z', '#####'];
  const { playable, unreached } = report(genreNamed('platformer'), fromRows(rows));
  expect([playable, unreached]).toEqual([false, `${'0'.repeat(40)}0001100000`]);
});
