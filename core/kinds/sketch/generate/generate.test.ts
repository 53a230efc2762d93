import { expect, test } from 'vitest';
import { templateOf } from '../../../../tests/support/sketches.ts';
import { fromRows } from '../../../base/grid/grid.ts';
import { isSymmetric } from '../../../base/grid/symmetry.ts';
import { runInline } from '../../../base/job.ts';
import { genreNamed, genres } from '../../../model/genre.ts';
import { evaluate } from '../../../scoring/evaluate.ts';
import { onlyGoals } from '../../../scoring/goals.ts';
import { ATLAS_COLUMNS, ATLAS_ROWS, atlasJob } from '../atlas/job.ts';
import { bandOf, traitsOf } from '../atlas/traits.ts';
import { report } from '../report-job.ts';
import { sketchOf } from '../sketch.ts';
import { DEFAULT_STEERING, type Steering } from '../steering.ts';
import { generateJob } from './job.ts';

const strategy = genreNamed('strategy');
const square = (side: number) => ({ width: side, height: side });
const steered = (change: Partial<Steering>) =>
  templateOf('strategy', { steering: { ...DEFAULT_STEERING, ...change } });
const exactly = (symbol: string, count: number) => ({ symbol, count: [count, count] as [number, number] });

test.each(genres.map(({ id }) => id))(
  'a %s map from nothing is playable and within its counts',
  async (id) => {
    const [{ rows }] = await runInline(generateJob, {
      sketch: templateOf(id),
      size: { width: 12, height: 9 },
    });
    expect([rows[0].length, rows.length]).toEqual([12, 9]);
    expect(evaluate(genreNamed(id), fromRows(rows))).toMatchObject({ playable: true, warnings: [] });
  },
);

test("the default search beats the paper's", async () => {
  const request = {
    sketch: steered({ tidiness: 0 }),
    size: square(10),
    counts: [exactly('B', 3), exactly('R', 5)],
  };
  const [ours] = await runInline(generateJob, request);
  const [theirs] = await runInline(generateJob, { ...request, method: 'paper' });
  for (const { rows } of [ours, theirs])
    expect(evaluate(strategy, fromRows(rows))).toMatchObject({ playable: true, counts: { B: 3, R: 5 } });
  expect(ours.merit).toBeGreaterThan(theirs.merit + 0.02);
});

test('Rush contests the resources that Safe economy protects', async () => {
  const safetyUnder = async (name: string) => {
    const goals = onlyGoals(strategy, strategy.presets.find((preset) => preset.name === name)!.goals);
    return (await runInline(generateJob, { sketch: steered({ goals }), size: square(12) }))[0].scores.safety;
  };
  expect(await safetyUnder('Rush')).toBeLessThan(0.2);
  expect(await safetyUnder('Safe economy')).toBeGreaterThan(0.5);
});

test('watching shows better and better maps, and does not change the result', async () => {
  const request = {
    sketch: steered({ symmetry: 'quarterTurn', tidiness: 0 }),
    size: square(9),
    counts: [exactly('B', 4), exactly('R', 5)],
  };
  const seen = await runInline(generateJob, { ...request, watched: true });
  expect(seen.length).toBeGreaterThan(10);
  expect(seen.map(({ merit }) => merit)).toEqual(seen.map(({ merit }) => merit).sort((a, b) => a - b));
  expect(seen.filter(({ final }) => final)).toEqual(await runInline(generateJob, request));
  expect(isSymmetric(fromRows(seen.at(-1)!.rows), 'quarterTurn')).toBe(true);
});

test('requests that cannot be met are named', async () => {
  const attempt = (
    size: { width: number; height: number },
    counts: ReturnType<typeof exactly>[],
    change = {},
  ) => expect(runInline(generateJob, { sketch: steered(change), size, counts })).rejects;
  await attempt(square(3), [exactly('B', 2), exactly('R', 8)]).toThrow(
    'the counts ask for 10 special tiles, and this 3 × 3 map has 9 free tiles',
  );
  await attempt(square(8), [exactly('B', 3)], { symmetry: 'leftRight' }).toThrow('cannot give 3 bases');
  await attempt({ width: 8, height: 6 }, [], { symmetry: 'quarterTurn' }).toThrow('needs a square map');
  await attempt(square(8), [exactly('Q', 1)]).toThrow('"Q" is no special tile of the Strategy genre (B R)');
});

test('one-way tiles that a symmetry turns into each other come in equal numbers', async () => {
  const sketch = templateOf('adventure', { steering: { ...DEFAULT_STEERING, symmetry: 'leftRight' } });
  const ask = (left: number) =>
    runInline(generateJob, { sketch, size: square(13), counts: [exactly('<', left), exactly('>', 1)] });
  const [{ rows }] = await ask(1);
  expect(rows.map((row) => row.indexOf('>'))).toEqual(rows.map((row) => [...row].reverse().indexOf('<')));
  expect(rows.join('').match(/[<>]/g)).toHaveLength(2);
  await expect(ask(0)).rejects.toThrow('makes one-ways left and one-ways right in equal numbers');
});

test('the atlas fills with playable maps, each in the cell that its traits name', async () => {
  const sketch = templateOf('strategy', { rows: ['B.#....', '.R.....', '...#...', '.....R.', '....#.B'] });
  const [openness, route] = traitsOf(strategy, fromRows(sketch.rows));
  const found = (await runInline(atlasJob, { sketch, rounds: 4, traits: [openness.id, route.id] })).flat();
  expect(new Set(found.map(({ cell }) => cell)).size).toBeGreaterThan(20);
  for (const { cell, rows, traits } of found) {
    const { playable, routeLength } = report(strategy, fromRows(rows));
    expect([playable, ...traits]).toEqual([true, rows.join('').replaceAll('#', '').length / 35, routeLength]);
    expect(cell).toBe(
      bandOf(route, traits[1], ATLAS_ROWS) * ATLAS_COLUMNS + bandOf(openness, traits[0], ATLAS_COLUMNS),
    );
  }
});

test('a genre with an empty template takes the usual counts from the sketch', async () => {
  const { template, tiles, ...rest } = genreNamed('adventure');
  const loose = tiles.map((tile) => ({ ...tile, count: [0, 64] as [number, number], keepCount: false }));
  const genre = { ...rest, tiles: loose, template: template.map((row) => row.replace(/[^#]/g, '.')) };
  const request = { sketch: sketchOf(genre, template), size: { width: 30, height: 24 }, drawn: true };
  const [{ rows }] = await runInline(generateJob, request);
  const { counts, playable } = evaluate(genre, fromRows(rows));
  expect({ playable, ...counts }).toMatchObject({ playable: true, A: 1, Z: 1, k: 1, p: 1, P: 1 });
  expect(counts.E).toBeGreaterThan(4);
});
