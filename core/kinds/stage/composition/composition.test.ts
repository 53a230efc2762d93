import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { filled, profiles, replayed, sideSketch } from '../../../../tests/support/stages.ts';
import { fromRows, toRows } from '../../../base/grid/grid.ts';
import { runInline } from '../../../base/job.ts';
import { Random } from '../../../base/random.ts';
import { genreNamed } from '../../../model/genre.ts';
import { LedgeGraph } from '../../../play/side/graph.ts';
import { arrivalsFrom } from '../../../play/side/reach.ts';
import { evaluate } from '../../../scoring/evaluate.ts';
import { generateJob } from '../../sketch/generate/job.ts';
import { genreOf } from '../../sketch/sketch.ts';
import { gameNamed } from '../games.ts';
import { stageMapOf } from '../platformer/tiles.ts';
import { plainRows, review } from '../review.ts';
import { countRules } from '../rules/faults.ts';
import type { Stage } from '../stage.ts';
import { drawnStage } from './draw.ts';
import { detailSideView } from './side-detail.ts';

const platformer = (width = 200): Stage => drawnStage(gameNamed('platformer'), { width, height: 15 });
const isPlayableSketch = (rows: string[], { movement }: Pick<Stage, 'movement'>): boolean =>
  evaluate(genreOf(sideSketch(rows, movement)), fromRows(rows)).playable;

test("with any profile a composed stage meets its rules, its proof's buttons win, and its sketch agrees", async () => {
  await fc.assert(
    fc.asyncProperty(profiles, fc.nat(1e6), async (movement, seed) => {
      const { stage, broken } = await filled({ ...platformer(120), movement }, { seed, drawn: true });
      expect(broken).toEqual([]);
      const run = replayed(stage);
      expect([run.won, run.deaths]).toEqual([true, 0]);
      expect(isPlayableSketch(plainRows(stage), stage)).toBe(true);
    }),
    { numRuns: 3, endOnFailure: true },
  );
});

const twelve = Promise.all(
  Array.from({ length: 12 }, (_, k) => filled(platformer(), { seed: k + 1, drawn: true })),
);

test('stages open safely, and their last third is harder than their first', async () => {
  const thirds = [0, 0, 0];
  for (const { stage } of await twelve) {
    const rows = plainRows(stage);
    for (let x = 0; x < 24; x++) expect(rows.map((row) => row[x]).join('')).toMatch(/^[^x]*[.AEo^H]#[^x]*$/);
    review(stage).crossing.challenge.forEach(
      (here, x) => (thirds[Math.floor((3 * x) / stage.width)] += here),
    );
  }
  expect(thirds[2]).toBeGreaterThan(1.5 * thirds[0]);
});

test('stages have no long bare stretch, have coins in both halves, and end in many ways', async () => {
  const endings = new Set<string>();
  for (const { stage } of await twelve) {
    const rows = plainRows(stage);
    const columns = [...rows[0]].map((_, x) => rows.map((row) => row[x]).join(''));
    expect(
      columns.filter((column, x) => x > 14 && columns.slice(x - 14, x).every((other) => other === column)),
    ).toEqual([]);
    expect([columns.slice(0, 100), columns.slice(100)].map((half) => half.join().includes('o'))).toEqual([
      true,
      true,
    ]);
    // The last columns are a run-out, so the ending is what comes before them.
    endings.add(columns.slice(-24).join());
  }
  expect(endings.size).toBeGreaterThan(9);
});

test('twelve seeds differ as wholes: in cover, in mass, and in how much of them is pit', async () => {
  const stages = (await twelve).map(({ stage }) => plainRows(stage));
  const solidShare = (row: string): number => row.replaceAll(/[^#]/g, '').length / row.length;
  const spread = (shares: number[]): number => Math.max(...shares) - Math.min(...shares);
  expect(spread(stages.map((rows) => solidShare(rows[0])))).toBe(1);
  expect(spread(stages.map((rows) => solidShare(rows.join(''))))).toBeGreaterThan(0.3);
  expect(spread(stages.map((rows) => solidShare(rows[rows.length - 1])))).toBeGreaterThan(0.5);
});

test('nearly every floor can be reached', async () => {
  const floors = (await twelve).flatMap(({ stage }) => {
    const { layout } = review(stage);
    const graph = new LedgeGraph(stageMapOf(layout));
    const reached = arrivalsFrom(graph, layout.start);
    return graph.first.all.filter(({ from, to }) => to > from).map((ledge) => reached.has(ledge));
  });
  expect(floors.filter((isReached) => !isReached).length).toBeLessThan(0.03 * floors.length);
});

test('a flier stays in the air, and none is composed where the enemies are limited', async () => {
  const alone = { ...platformer(40), elements: [{ type: 'flier', x: 20, height: 3 }] };
  expect(plainRows(alone)[9][20]).toBe('E');
  const hasFliers = async (rules: Stage['rules']): Promise<boolean> => {
    const { elements } = await filled({ ...platformer(), rules }, { seed: 2, demand: 1, drawn: true });
    return elements.some(({ type }) => type === 'flier');
  };
  const { rules } = platformer();
  expect([await hasFliers(rules), await hasFliers([...rules, ...countRules('enemy', [0, 30])])]).toEqual([
    true,
    false,
  ]);
});

test('more demand makes more of the way deadly', async () => {
  const challengeAt = async (demand: number): Promise<number> => {
    const stages = await Promise.all(
      [1, 2, 3, 4].map((seed) => filled(platformer(), { seed, demand, drawn: true })),
    );
    return stages
      .flatMap(({ stage }) => [...review(stage).crossing.challenge])
      .reduce((sum, here) => sum + here);
  };
  const [easy, usual, hard] = await Promise.all([0, 0.5, 1].map(challengeAt));
  expect([usual > 1.5 * easy, hard > 1.1 * usual]).toEqual([true, true]);
});

test('composition keeps pins, counts and the bounds of a stretch', async () => {
  const pin = { type: 'pipe', x: 60, height: 3, plant: false, pinned: true };
  const counts = Object.entries({ hole: 4, ladder: 2, spikes: 0, coin: 6 });
  const rules = [...counts.flatMap(([type, n]) => countRules(type, [n, n])), ...platformer().rules];
  const { stage, broken } = await filled(
    { ...platformer(), elements: [pin], rules },
    { seed: 3, drawn: true },
  );
  expect([broken, stage.elements[0]]).toEqual([[], pin]);
  const again = await filled(stage, { seed: 4, drawn: true, stretch: { from: 80, to: 140 } });
  const outside = ({ elements }: Stage) => elements.filter(({ x }) => x < 80 || x > 140);
  expect([again.broken, outside(again.stage)]).toEqual([[], outside(stage)]);
});

test('an adventure gets a loop, and treasure only off the way to the goal', async () => {
  const empty = drawnStage(gameNamed('adventure'), { width: 60, height: 40 });
  const results = await Promise.all(
    [1, 2, 3].map((seed) => filled(empty, { seed, drawn: true, evaluations: 500 })),
  );
  const plain = await Promise.all([1, 2, 3].map((seed) => filled(empty, { seed, evaluations: 500 })));
  const count = (all: typeof results, wanted: string): number =>
    all.flatMap(({ elements }) => elements).filter(({ type }) => type === wanted).length;
  expect(count(results, 'hallway')).toBeGreaterThan(count(plain, 'hallway'));
  expect(count(results, 'treasure')).toBeGreaterThan(2);
  for (const { stage, broken } of results) {
    const rows = plainRows(stage).join('');
    expect([broken, review(stage).crossing.legs[0].some((at) => rows[at] === 'T')]).toEqual([[], false]);
  }
});

test('a side-view sketch is composed, with or without a profile', async () => {
  for (const movement of [undefined, { height: 3, distance: 6 }]) {
    const sketch = { ...sideSketch(['.'], movement), ...(!movement && { movement }) };
    const [{ rows }] = await runInline(generateJob, {
      sketch,
      size: { width: 90, height: 14 },
      drawn: true,
      seed: 2,
    });
    expect(evaluate(genreOf(sketch), fromRows(rows)).playable).toBe(true);
    expect(rows.at(-1)?.slice(0, 12)).toBe('#'.repeat(12));
  }
});

test('detail on a side view adds only to the air, leaves locks alone, and keeps each jump', () => {
  const bare = '.'.repeat(64);
  const rows = [...Array(10).fill(bare), `.A${'.'.repeat(60)}Z.`, `${'#'.repeat(30)}....${'#'.repeat(30)}`];
  const sketch = fromRows(rows);
  const isLocked = (at: number): boolean => at % 64 >= 50;
  for (let seed = 0; seed < 4; seed++) {
    const grid = detailSideView(genreNamed('platformer'), sketch, new Random(seed), isLocked);
    const changed = [...grid.cells.keys()].filter((at) => grid.cells[at] !== sketch.cells[at]);
    expect(changed.length).toBeGreaterThan(8);
    expect(changed.filter((at) => isLocked(at) || rows.join('')[at] !== '.')).toEqual([]);
    expect(
      toRows(grid)
        .slice(-5)
        .map((row) => row.slice(30, 34))
        .join(''),
    ).toMatch(/^[.o]+$/);
    expect(isPlayableSketch(toRows(grid), {})).toBe(true);
  }
});

test('a small and busy side view gets more than coins', () => {
  const genre = genreNamed('platformer');
  const sketch = fromRows(genre.template);
  for (let seed = 0; seed < 4; seed++) {
    const grid = detailSideView(genre, sketch, new Random(seed));
    expect(toRows(grid).join('').replaceAll('o', '.')).not.toBe(genre.template.join('').replaceAll('o', '.'));
    expect(isPlayableSketch(toRows(grid), {})).toBe(true);
  }
});

test('a stretch has a roof only if what lies beside it has one', async () => {
  for (const [k, { stage }] of (await twelve).entries()) {
    const again = await filled(stage, { seed: k, drawn: true, stretch: { from: 60, to: 100 } });
    const [before, after] = [stage, again.stage].map((one) => plainRows(one)[0].slice(55, 105));
    expect(again.broken).toEqual([]);
    if (/^(.)\1+$/.test(before)) expect(after[25]).toBe(before[25]);
  }
});
