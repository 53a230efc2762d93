import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { levelwright, scratchFolder } from './support/cli.ts';
import { stageOf } from './support/stages.ts';

const folder = scratchFolder();
afterAll(folder.remove);

test('a stage meets its counts, and is written as a document', () => {
  const out = folder.file('made.json');
  const result = levelwright(
    'stage',
    'platformer',
    '--size',
    '80x12',
    '--count',
    'enemy=4,hole=2-3',
    '--evaluations',
    500,
    '--out',
    out,
    '--json',
  );
  const [{ rows, elements, fun, feasible }] = result.json();
  expect([result.status, feasible, rows.length, rows[0].length]).toEqual([0, true, 12, 80]);
  expect(rows.join('').replace(/[.#]/g, '').split('').sort().join('')).toBe('AEEEEZ');
  expect(fun).toBeGreaterThan(0);
  expect(JSON.parse(readFileSync(out, 'utf8'))).toMatchObject({
    kind: 'stage',
    elements,
    recipe: { seed: 1 },
  });
});

test('the nearest stage to an impassable pin is printed, marked as such', () => {
  const stage = stageOf(
    'platformer',
    40,
    14,
    [{ type: 'pipe', x: 20, height: 9, plant: false, pinned: true }],
    { block: 0, platform: 0, staircase: 0, pipe: 1 },
  );
  const result = levelwright(
    'stage',
    folder.file('pinned.json', JSON.stringify(stage)),
    '--evaluations',
    100,
    '--json',
  );
  expect([result.status, result.json()[0].feasible]).toEqual([1, false]);
  expect(result.stderr).toMatch(/^.*With a jump of 4 up and 4 across/);
  expect(result.stderr).toMatch(/cannot jump high enough at 19, 11: see the pinned pipe at 20/);
});

test.each([
  [['racing'], 2, /no game "racing"/],
  [['adventure', '--count', 'pipe=2'], 2, /"pipe" is no element/],
  [['platformer', '--count', 'hole=5-3'], 2, /smaller number must come first/],
  [['platformer', '--size', '5x5'], 2, /from 16 × 8/],
  [['platformer', '--count', 'pipe=150'], 1, /150 pipes cannot fit/],
])('stage %j is refused', (args, status, message) => {
  expect(levelwright('stage', ...args)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
