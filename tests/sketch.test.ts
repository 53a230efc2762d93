import { afterAll, expect, test } from 'vitest';
import { runInline } from '../core/base/job.ts';
import { genreDocumentOf } from '../core/kinds/genre/kind.ts';
import { generateJob } from '../core/kinds/sketch/generate/job.ts';
import { JobRunner } from '../electron/services/jobs/runner.ts';
import { levelwright, scratchFolder } from './support/cli.ts';
import { crawl } from './support/playtests.ts';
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
      (await runner.collect('play.test', { document: crawl('AEEHEEEZ'), seed: 5 }))[0].personas,
    ]);
    await runner.close();
  }
  expect(results[0].map((found) => found.length > 2)).toEqual([true, true, true, true]);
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

test('--drawn gives the first map of the window, and --rule is checked, obeyed or refused', async () => {
  const [drawn] = levelwright('sketch', '--genre', 'shooter', '--drawn', '--seed', 3, '--json').json();
  const request = { sketch: templateOf('shooter'), size: { width: 16, height: 16 }, drawn: true, seed: 3 };
  expect(drawn.rows).toEqual((await runInline(generateJob, request))[0].rows);

  const thin = folder.file('thin.txt', 'B....\n..#..\n.....\n.R.R.\n');
  const [verdict] = levelwright(
    'evaluate',
    thin,
    '--genre',
    'strategy',
    '--rule',
    'thickness=2',
    '--json',
  ).json();
  expect(verdict).toMatchObject({
    playable: true,
    lacks: { B: 1 },
    broken: [{ rule: 'thickness', tiles: [{ x: 2, y: 1 }] }],
  });

  const nearest = levelwright(
    'suggest',
    thin,
    '--genre',
    'strategy',
    '--rule',
    'thickness=2',
    '--lock',
    '1,0,3,3',
    '--count',
    1,
  );
  expect([nearest.status, nearest.stderr]).toEqual([
    1,
    expect.stringContaining('It breaks the rule "Every wall is at least 2 tiles thick"'),
  ]);
  const stray = levelwright('sketch', '--rule', 'keep=Q');
  expect([stray.status, stray.stderr]).toEqual([2, expect.stringContaining('names "Q"')]);
});
