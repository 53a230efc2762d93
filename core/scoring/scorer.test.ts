import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { allGenres, anyMap, plainEvaluation } from '../../tests/support/sketches.ts';
import { codeOf, copyGrid, fromRows, toRows, WALL } from '../base/grid/grid.ts';
import { makeSymmetric, twinLinks } from '../base/grid/symmetry.ts';
import { Random } from '../base/random.ts';
import { genreNamed, symbolsOf } from '../model/genre.ts';
import { movesAsBody } from '../model/side-view-genre.ts';
import { balanceOf } from './balance.ts';
import { evaluate } from './evaluate.ts';
import { LoadedMap } from './loaded-map.ts';
import { Scorer } from './scorer.ts';

test('the tuned scorer agrees with the plain formulas, directed genres included', async () => {
  await fc.assert(
    fc.property(anyMap(), ({ genre, grid }) => {
      const tuned = evaluate(genre, grid);
      const plain = plainEvaluation(genre, grid);
      // A map with a spring is judged by a moving body, which the plain formulas know nothing of.
      if (!movesAsBody(genre, (code) => grid.cells.includes(code)))
        expect(tuned.playable).toBe(plain.playable);
      expect(tuned.cutOff.length === 0).toBe(tuned.playable);
      for (const [id, score] of Object.entries(plain.scores))
        expect(tuned.scores[id], id).toBeCloseTo(score, 9);
    }),
    { numRuns: 250 },
  );
});

test('it agrees where many references share one flood through doors and one-way tiles', async () => {
  const genre = genreNamed('adventure');
  const row = fc.string({ unit: fc.constantFrom(...'......###EEETkKpP<>^v'), minLength: 12, maxLength: 12 });
  await fc.assert(
    fc.property(fc.array(row, { minLength: 6, maxLength: 9 }), (rows) => {
      const grid = fromRows([...rows, 'AEEEE#EEEE.Z']);
      const { scores } = evaluate(genre, grid);
      for (const [id, score] of Object.entries(plainEvaluation(genre, grid).scores))
        expect(scores[id], id).toBeCloseTo(score, 9);
    }),
    { numRuns: 25 },
  );
});

test('it agrees too on maps with a half turn, where one flood serves two references', async () => {
  await fc.assert(
    fc.property(anyMap(), ({ genre, grid }) => {
      makeSymmetric(grid.cells, twinLinks(grid, 'halfTurn'));
      const { scores } = evaluate(genre, grid);
      for (const [id, score] of Object.entries(plainEvaluation(genre, grid).scores))
        expect(scores[id], id).toBeCloseTo(score, 9);
    }),
  );
});

test('a scorer that keeps its floods agrees with a new one, whatever is changed, kept or dropped', async () => {
  await fc.assert(
    fc.property(anyMap(), ({ genre, grid, seed }) => {
      const random = new Random(seed);
      const scorer = new Scorer(genre, grid);
      let kept = grid;
      for (let move = 0; move < 25; move++) {
        const next = copyGrid(kept);
        for (let left = random.pick([1, 1, 1, 2, 3, 70]); left > 0; left--)
          next.cells[random.below(next.cells.length)] = codeOf(
            random.pick(left > 3 ? '.#' : symbolsOf(genre)),
          );
        const fresh = new Scorer(genre, grid);
        fresh.load(next.cells);
        scorer.load(next.cells);
        if (random.chance(0.8))
          expect([scorer.joined(), ...scorer.score()]).toEqual([fresh.joined(), ...fresh.score()]);
        if (random.chance(0.5)) continue;
        scorer.keep();
        kept = next;
      }
    }),
    { numRuns: 60 },
  );
});

test('a map loaded whole equals one loaded tile by tile', async () => {
  await fc.assert(
    fc.property(anyMap(), ({ genre, grid }) => {
      const wide = fromRows(toRows(grid).map((row) => row.repeat(5)));
      const whole = new LoadedMap(genre, wide);
      const piecemeal = new LoadedMap(genre, wide);
      whole.load(wide.cells);
      for (let end = 0; end < wide.cells.length;) piecemeal.load(wide.cells.slice().fill(WALL, (end += 40)));
      const state = (map: LoadedMap) =>
        [
          map.codes,
          map.counts,
          map.terrain.blank,
          map.slotsOf(symbolsOf(genre)),
          map.passable,
          map.joined(),
        ].join(';');
      expect(state(whole)).toBe(state(piecemeal));
    }),
    { numRuns: 60 },
  );
});

test('moving a target floods nothing, and building a wall floods once from each base', () => {
  const genre = genreNamed('strategy');
  const grid = fromRows(['B.R....', '.......', '....RB.']);
  const scorer = new Scorer(genre, grid, (position) => !genre.measures[position].optional);
  const floods = vi.spyOn(scorer.distances, 'run');
  const floodsFor = (rows: string[]) => {
    floods.mockClear();
    scorer.load(fromRows(rows).cells);
    scorer.score();
    return floods.mock.calls.length;
  };
  expect(floodsFor(['B.R....', '.......', '....RB.'])).toBe(2);
  scorer.keep();
  expect(floodsFor(['B.R....', '...#...', '....RB.'])).toBe(2);
  expect(floodsFor(['B......', 'R......', '....RB.'])).toBe(0);
});

test('in a directed genre, a tile that several scores start from is flooded once', () => {
  const grid = fromRows(['A.E.T.E.Z']);
  const scorer = new Scorer(genreNamed('adventure'), grid);
  const floods = vi.spyOn(scorer.distances, 'run');
  scorer.load(grid.cells);
  scorer.score();
  expect(floods.mock.calls.map(([slot]) => scorer.terrain.indexOf(slot))).toEqual([0, 2, 6, 8]);
});

test('a corridor scores as worked out on paper', () => {
  const { scores } = evaluate(genreNamed('strategy'), fromRows(['BR...B']));
  expect(scores).toMatchObject({
    safety: 3 / 5,
    safetyBalance: 0,
    area: 4 / 6,
    areaBalance: 1,
    exploration: 1,
  });
  const { scores: seen } = evaluate(genreNamed('shooter'), fromRows(['P..#P']));
  expect([seen.cover, seen.coverBalance]).toEqual([0.5, expect.closeTo(1 / 3)]);
});

test('a long list is balanced as a short one is', () => {
  const values = Float64Array.from({ length: 40 }, (_, i) => (i % 2 === 0 ? 1 : 2));
  expect(balanceOf(values, 40)).toBeCloseTo(1 - (400 * 0.5) / 780);
});

test('every template is playable and within its counts', () => {
  for (const genre of allGenres.slice(0, -1)) {
    const grid = fromRows(genre.template);
    expect(evaluate(genre, grid), genre.name).toMatchObject({ playable: true, warnings: [] });
    expect(grid.cells).toContain(WALL);
  }
});
