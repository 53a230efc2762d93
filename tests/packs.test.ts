import { readFileSync } from 'node:fs';
import { afterAll, expect, test, vi } from 'vitest';
import { levelwright, scratchFolder } from './support/cli.ts';

const folder = scratchFolder();
afterAll(folder.remove);
const corridor = folder.file('corridor.txt', 'A...EEEE..T.Z\n');

test('playtest gives a line for each persona, and refuses a map with no goal', () => {
  const lines = levelwright('playtest', corridor, '--genre', 'crawl', '--runs', 400, '--json').json();
  expect(lines.map(({ persona, runs }) => [persona, runs])).toEqual(
    ['runner', 'collector', 'fighter', 'survivor'].map((persona) => [persona, 400]),
  );
  // Four rolls of 6 to 15 come to less than 40 in 33.7% of all cases.
  expect(Math.abs(lines[0].wins / 400 - 0.337)).toBeLessThan(0.07);
  const refused = levelwright('playtest', folder.file('endless.txt', 'A.E.\n'), '--genre', 'crawl');
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining('no goal')]);
});

test('pack follows its curve, is the same on one thread and on three, and is written as one project', () => {
  const model = folder.file(
    'model.txt',
    `A${'.'.repeat(11)}\n${`${'.'.repeat(12)}\n`.repeat(10)}..E...T....Z\n`,
  );
  const out = folder.file('pack.ldtk');
  const [one, three] = ['1', '3'].map((threads) => {
    vi.stubEnv('LEVELWRIGHT_THREADS', threads);
    return levelwright(
      'pack',
      model,
      '--genre',
      'crawl',
      '--count',
      3,
      '--difficulty',
      '0.2-0.7',
      '--json',
      '--out',
      out,
    );
  });
  vi.unstubAllEnvs();
  expect([one.status, three.stdout]).toEqual([0, one.stdout]);
  for (const [at, { difficulty }] of one.json().entries())
    expect(Math.abs(difficulty - (0.2 + at / 4))).toBeLessThan(0.056);
  expect(JSON.parse(readFileSync(out, 'utf8')).levels).toHaveLength(3);
});

test('a difficulty out of reach gives the nearest with its figure, says what would help, and exits with 1', () => {
  const out = folder.file('nearest.json');
  const result = levelwright(
    'sketch',
    '--genre',
    'crawl',
    '--size',
    '8x8',
    '--tiles',
    'E=1',
    '--difficulty',
    0.8,
    '--json',
    '--out',
    out,
  );
  expect([result.status, result.json()[0].difficulty]).toEqual([1, 0]);
  expect(result.stderr).toContain('The nearest to a difficulty of 0.80 is 0.00. More enemies');
  expect(JSON.parse(readFileSync(out, 'utf8')).playGoals).toEqual({ difficulty: 0.8 });
  expect(levelwright('level', '--difficulty', '70').status).toBe(2);
});
