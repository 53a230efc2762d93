import { afterAll, expect, test } from 'vitest';
import { genreDocumentOf } from '../core/kinds/genre/kind.ts';
import { JobRunner } from '../electron/services/jobs/runner.ts';
import { levelwright, scratchFolder } from './support/cli.ts';
import { heist, templateOf } from './support/sketches.ts';

const folder = scratchFolder();
afterAll(folder.remove);

test('one seed gives one result on 1, 2 and 4 threads', async () => {
  const sketch = templateOf('strategy', { rows: ['B.#..', '.R...', '...R.', '..#.B'] });
  const results = [];
  for (const threads of [1, 2, 4]) {
    const runner = new JobRunner(threads);
    results.push([
      await runner.collect('sketch.suggest', { sketch, seed: 5, count: 4 }),
      await runner.collect('sketch.generate', { sketch, seed: 5, maps: 3, size: { width: 6, height: 6 } }),
      await runner.collect('sketch.atlas', {
        sketch,
        seed: 5,
        rounds: 2,
        traits: ['layout-openness', 'safety'],
      }),
    ]);
    await runner.close();
  }
  expect(results[0].map((found) => found.length > 2)).toEqual([true, true, true]);
  expect(results.slice(1)).toEqual([results[0], results[0]]);
});

test("sketch makes a map in the designer's own genre, and evaluate reads it back", () => {
  const genre = folder.file('heist.json', JSON.stringify(genreDocumentOf(heist)));
  const out = folder.file('job.json');
  const [made] = levelwright(
    'sketch',
    '--genre',
    genre,
    '--size',
    '9x7',
    '--tiles',
    'G=3,L=1-2',
    '--goal',
    'sight=0.6:2',
    '--out',
    out,
    '--json',
  ).json();
  const [scored] = levelwright('evaluate', out, '--json').json();
  expect(scored).toMatchObject({ playable: true, rows: made.rows, scores: made.scores, counts: { G: 3 } });
});

test.each([
  [['--size', '4096x4'], 2, 'from 1 to 2048'],
  [['--tiles', 'B=4-2'], 2, 'ranges from low to high'],
  [['--preset', 'Turtle'], 2, 'no preset "Turtle"'],
  [['--size', '8x8', '--tiles', 'B=3', '--symmetry', 'halfTurn'], 1, 'cannot give 3 bases'],
])('sketch %j is refused', (args, status, message) => {
  expect(levelwright('sketch', ...args)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
