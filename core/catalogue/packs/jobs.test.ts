import { expect, test } from 'vitest';
import { fromRows } from '../../base/grid/grid.ts';
import { runInline } from '../../base/job.ts';
import { handWorkOf } from '../../documents/documents.ts';
import { playtest } from '../../documents/playtest.ts';
import { packExamples } from '../../kinds/pack/examples.ts';
import { emptyPlaces, missesItsDifficulty, packSchema, type Playable } from '../../kinds/pack/pack.ts';
import { rulesOf, sketchOf, type Sketch } from '../../kinds/sketch/sketch.ts';
import { genreNamed } from '../../model/genre.ts';
import { brokenRules } from '../../scoring/rules/broken-rules.ts';
import { packJob } from './jobs.ts';

const crawl = genreNamed('crawl');
const model = sketchOf(crawl, crawl.template);
const rowsOf = (level: Playable): string[] => (level as Sketch).rows;

test('a pack follows its curve under other dice, grows, and keeps its rules', async () => {
  const places = emptyPlaces(3, 0.1, 0.7);
  const results = await runInline(packJob, { model, places, growth: { size: 1.25 } });
  expect(results.map(({ level }) => rowsOf(level).length)).toEqual([16, 18, 20]);
  for (const { position, level } of results) {
    const { difficulty } = playtest(level, { seed: 99, runs: 500 });
    expect(Math.abs(difficulty - places[position].wanted)).toBeLessThan(0.1);
    expect(brokenRules(crawl, fromRows(rowsOf(level)), rulesOf(model))).toEqual([]);
  }
});

test('a level that is there is only measured, and one place rolls alone', async () => {
  const places = emptyPlaces(4, 0.2, 0.2);
  const held = [{ ...places[0], level: model, pinned: true }, ...places.slice(1)];
  const fill = (roll: number) =>
    runInline(packJob, { model, places: held.with(2, { ...held[2], roll }), only: [0, 2] });
  const [first, same, other] = await Promise.all([0, 0, 1].map(fill));
  expect(first.map(({ position }) => position)).toEqual([0, 2]);
  expect(first[0].level).toEqual(model);
  expect(same).toEqual(first);
  expect(other[1].level).not.toEqual(first[1].level);
  expect(handWorkOf(packSchema.parse({ kind: 'pack', model, places: held }))).toMatchObject([
    { label: 'The pinned level 1' },
  ]);
});

test('a new level is unlike one that the same seed gave before', async () => {
  const [{ level, measured }] = await runInline(packJob, { model, places: [{ wanted: 0.2 }] });
  const [again] = await runInline(packJob, {
    model,
    places: [{ wanted: 0.2 }, { wanted: 0.2, level, measured }],
  });
  expect(rowsOf(again.level)).not.toEqual(rowsOf(level));
});

test('a level with no goal says so, and the others are still filled', async () => {
  const places = [{ wanted: 0.1, level: sketchOf(crawl, ['A..']) }, { wanted: 0.1 }];
  const [broken, made] = await runInline(packJob, { model, places });
  expect([broken.measured, broken.advice]).toEqual([undefined, 'This map has no goal to play to.']);
  expect(made.measured).toBeDefined();
});

test("the starter pack's figures are true, and on its curve", () => {
  for (const { level, measured, wanted } of packSchema.parse(packExamples[0].body).places) {
    expect(measured!.difficulty).toBeCloseTo(playtest(level!).difficulty, 3);
    expect(missesItsDifficulty({ wanted, measured })).toBe(false);
  }
});
