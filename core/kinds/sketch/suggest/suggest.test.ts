import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyMap, heist, templateOf } from '../../../../tests/support/sketches.ts';
import { sideSketch } from '../../../../tests/support/stages.ts';
import { UnmetError } from '../../../base/errors.ts';
import { cutOffTiles } from '../../../base/grid/connect.ts';
import { countDifferences, findCells, fromRows, toRows, WALL, withCells } from '../../../base/grid/grid.ts';
import { isSymmetric } from '../../../base/grid/symmetry.ts';
import { runInline } from '../../../base/job.ts';
import { genreNamed, genres, scoresOf } from '../../../model/genre.ts';
import { goalSchema } from '../../../model/goal-schema.ts';
import { evaluate } from '../../../scoring/evaluate.ts';
import { leaningOf, withoutLeaning, withPick } from '../problem/leaning.ts';
import { setupFor } from '../problem/make-setup.ts';
import { genreOf, LOCKED, sketchOf, sketchSchema, UNLOCKED, type Sketch } from '../sketch.ts';
import { DEFAULT_STEERING, type Steering } from '../steering.ts';
import { suggestJob } from './job.ts';
import type { Suggestion } from './suggestion.ts';

const steered = (id: string, change: Partial<Steering>) =>
  templateOf(id, { steering: { ...DEFAULT_STEERING, ...change } });
const scoresIn = (sketch: Sketch) => evaluate(genreOf(sketch), fromRows(sketch.rows)).scores;

/** Checks each claim of a reason against the two maps. */
function expectTrue(sketch: Sketch, { rows, reason, changed, scores }: Suggestion): void {
  const genre = genreOf(sketch);
  const old = fromRows(sketch.rows).cells;
  const cells = fromRows(rows).cells;
  expect(changed).toBe(countDifferences(old, cells));
  expect(scores).toEqual(scoresIn({ ...sketch, rows }));
  const [, verb, name, from, to] = /(raises|lowers) (.+) from (\S+) to (\d\.\d\d)/i.exec(reason) ?? [];
  if (verb) {
    const { id } = scoresOf(genre).find((score) => score.name.toLowerCase() === name)!;
    expect([from, to]).toEqual([scoresIn(sketch)[id].toFixed(2), scores[id].toFixed(2)]);
    expect(scores[id] > scoresIn(sketch)[id]).toBe(verb.toLowerCase() === 'raises');
  } else expect(reason).toMatch(new RegExp(`hanges ${changed} |the map playable`));
  const built = findCells(cells, (code, index) => code === WALL && old[index] !== WALL).length;
  if (reason.includes('It ')) expect(Number(/adds [^;]*?(\d+) wall/.exec(reason)?.[1] ?? 0)).toBe(built);
}

test("close suggestions leave a side view's start and goal where they are", async () => {
  const sky = Array(5).fill('.'.repeat(20));
  const sketch = sideSketch([...sky, '.A....o.....E.....Z.', '########...#########']);
  const close = (await runInline(suggestJob, { sketch, drawn: true, count: 4 })).filter(
    ({ title }) => title !== 'Something new',
  );
  expect(close.map(({ rows }) => [rows[5][1], rows[5][18]])).toEqual([
    ['A', 'Z'],
    ['A', 'Z'],
  ]);
});

test('on any map, suggestions are playable, keep the locks, seal off no floor and tell the truth', async () => {
  const undirected = genres.slice(0, 5);
  let seen = 0;
  await fc.assert(
    fc.asyncProperty(anyMap(undirected, 8), async ({ genre, grid, seed }) => {
      const locks = grid.cells.map((_, index) =>
        index % grid.width < seed % 3 && index < 3 * grid.width ? LOCKED : UNLOCKED,
      );
      const sketch = { ...sketchOf(genre, toRows(grid)), locks: toRows(withCells(grid, locks)) };
      const found = await runInline(suggestJob, { sketch, count: 2, seed }).catch((error) => {
        expect(error).toBeInstanceOf(UnmetError);
        return [];
      });
      const sealed = cutOffTiles(grid);
      const { playable } = evaluate(genre, grid);
      for (const suggestion of found) {
        const next = fromRows(suggestion.rows);
        expect(evaluate(genre, next).playable).toBe(true);
        expect(
          findCells(locks, (lock, index) => lock === LOCKED && next.cells[index] !== grid.cells[index]),
        ).toEqual([]);
        if (playable)
          expect(findCells(cutOffTiles(next), (apart, index) => apart > sealed[index])).toEqual([]);
        expectTrue(sketch, suggestion);
        seen++;
      }
    }),
    { numRuns: 20 },
  );
  expect(seen).toBeGreaterThan(12);
});

test('twelve different maps come: six close ones with their own titles, and six new layouts', async () => {
  const sketch = templateOf('strategy');
  const found = await runInline(suggestJob, { sketch });
  expect(new Set([sketch, ...found].map(({ rows }) => rows.join())).size).toBe(13);
  const close = found.slice(0, 6);
  const novel = found.slice(6);
  expect(new Set(close.map(({ title }) => title)).size).toBe(6);
  for (const { changed } of close) expect(changed).toBeLessThanOrEqual(64);
  for (const { title } of novel) expect(title).toBe('Something new');
  for (const suggestion of found) expectTrue(sketch, suggestion);
  for (const { rows } of close) expect(rows.join('').match(/[BR]/g)).toHaveLength(10);
});

test('goals lower and hold scores', async () => {
  const goals = [
    { score: 'safety', aim: 'lower' },
    { score: 'area', aim: 'hold', value: 0.3, weight: 2 },
  ].map((goal) => goalSchema.parse(goal));
  const sketch = steered('strategy', { goals });
  const [lowered, held] = await runInline(suggestJob, { sketch, count: 4 });
  expect(lowered.raises!.by).toBeLessThan(-0.1);
  expectTrue(sketch, lowered);
  expect(Math.abs(held.scores.area - 0.3)).toBeLessThan(Math.abs(scoresIn(sketch).area - 0.3) / 2);
});

test('roaming changes more than staying close', async () => {
  const changedAt = async (closeness: number) =>
    (await runInline(suggestJob, { sketch: steered('dungeon', { closeness }), count: 1 }))[0].changed;
  expect(await changedAt(0)).toBeGreaterThan(2 * (await changedAt(1)));
});

test.each(['default', 'paper'] as const)(
  'a symmetry is kept by the %s search, even if the sketch lacks it',
  async (method) => {
    const sketch = {
      ...steered('strategy', { symmetry: 'leftRight' }),
      rows: ['B..#....', '.R.#..R.', '........', '..##...B'],
    };
    const found = await runInline(suggestJob, { sketch, count: 2, method });
    expect(
      found.map(({ rows }) => [isSymmetric(fromRows(rows), 'leftRight'), rows.join('').match(/B/g)?.length]),
    ).toEqual([
      [true, 2],
      [true, 2],
    ]);
  },
);

test.each(['default', 'paper'] as const)(
  'the %s search mirrors a one-way tile as its counterpart',
  async (method) => {
    const rows = ['A..#...A', '.>.#....', '........', 'Z......Z'];
    const sketch = { ...steered('adventure', { symmetry: 'leftRight' }), rows };
    expect(toRows(withCells(fromRows(rows), setupFor(sketch).start))[1]).toBe('.>.##.<.');
    const found = await runInline(suggestJob, { sketch, count: 2, method });
    expect(found).toHaveLength(2);
    const mirror = (row: string) =>
      [...row]
        .reverse()
        .map((tile) => ({ '<': '>', '>': '<' })[tile] ?? tile)
        .join('');
    for (const suggestion of found) expect(suggestion.rows.map(mirror)).toEqual(suggestion.rows);
  },
);

test('only a selection changes', async () => {
  const sketch = templateOf('dungeon');
  const found = await runInline(suggestJob, {
    sketch,
    count: 2,
    within: { x: 0, y: 6, width: 16, height: 10 },
  });
  expect(found.map(({ rows }) => rows.slice(0, 6))).toEqual([
    sketch.rows.slice(0, 6),
    sketch.rows.slice(0, 6),
  ]);
});

test('directed maps get playable repairs', async () => {
  const broken = [
    sketchOf(genreNamed('adventure'), ['#########', '#A.#....#', '#..K.k.Z#', '#########']),
    sketchOf(genreNamed('platformer'), ['..........', '..........', 'A........Z', '##......##']),
    sketchOf(heist, ['A.~~...', '..~~.GV', 'kD~~...']),
  ];
  for (const sketch of broken) {
    const found = await runInline(suggestJob, { sketch, count: 2 });
    expect(found[0].title).toBe('Repair');
    for (const { rows } of found) expect(evaluate(genreOf(sketch), fromRows(rows)).playable).toBe(true);
  }
});

test('what no search could mend is named first', () => {
  const walled = { ...sketchOf(genreNamed('strategy'), ['B#B']), locks: ['xxx'] };
  expect(() => setupFor(walled)).toThrow('Locked walls cut the base at 2, 0 off from the base at 0, 0.');
  const odd = { ...steered('strategy', { symmetry: 'halfTurn' }), rows: ['BB..', '...B'] };
  expect(() => setupFor(odd)).toThrow('The symmetry "Half turn" cannot give 3 bases on this 4 × 2 map');
  const shut = { ...sketchOf(genreNamed('adventure'), ['A.KkZ']), locks: ['x.xx.'] };
  expect(() => setupFor(shut)).toThrow('Locks keep the gold key at 3, 0 behind its own door.');
  const lockedIn = (row: string, locks: string) => () =>
    setupFor({ ...sketchOf(genreNamed('adventure'), [row]), locks: [locks] });
  expect(lockedIn('A.<.Z', 'x.x.x')).toThrow('one-way tiles keep the goal at 4, 0 from the start at 0, 0');
  expect(lockedIn('pKAPkZ', 'xxxxx.')).toThrow('Locks keep the gold key at 4, 0 behind its own door.');
  // The goal, the arrow or a key can move.
  for (const [row, locks] of [
    ['A.<.Z', 'x.x..'],
    ['A.<.Z', 'x...x'],
    ['pK.APkZ', '.x.xxxx'],
  ])
    expect(lockedIn(row, locks)).not.toThrow();
});

test('picks make a leaning that is kept in the recipe, weighs on the search, and can be reset', () => {
  const sketch = templateOf('strategy');
  const before = scoresIn(sketch);
  const pick = {
    rows: sketch.rows,
    scores: { ...before, area: before.area + 0.2 },
    generator: 'Suggestion',
    seed: 7,
  };
  const once = sketchSchema.parse(JSON.parse(JSON.stringify(withPick(sketch, before, pick))));
  expect(once.recipe).toMatchObject({ seed: 7, settings: { leaning: [{ score: 'area', by: 0.3 }] } });
  expect(leaningOf(withPick(once, before, pick)).get('area')).toBe(0.54);
  expect(
    setupFor(once)
      .goals.slice(0, 3)
      .map(({ weight }) => weight),
  ).toEqual([1, 1, 1.6]);
  expect(leaningOf(withoutLeaning(once)).size).toBe(0);
});
