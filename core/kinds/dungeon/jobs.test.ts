import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { brokenRules, create, overviews, segmentRows } from '../../../tests/support/dungeons.ts';
import { fromRows } from '../../base/grid/grid.ts';
import { runInline } from '../../base/job.ts';
import { starterDocuments } from '../../catalogue/starter.ts';
import { dungeonSchema } from './dungeon.ts';
import { shapeOf } from './geometry/shape.ts';
import { alternativesJob } from './jobs.ts';
import { withoutCramped } from './overview/evolve.ts';
import { standardTypes } from './segment-types.ts';
import { stitched } from './stitch.ts';
import { dungeonVerdict } from './verdict.ts';

const sizes = fc.record({ width: fc.integer({ min: 5, max: 13 }), height: fc.integer({ min: 6, max: 13 }) });

describe('a grown dungeon', () => {
  it('is connected, counted and guarded for any overview, segment size and style', () =>
    fc.assert(
      fc.asyncProperty(
        overviews,
        sizes,
        fc.constantFrom('mix', 'rooms', 'halls', 'caves', 'maze'),
        fc.nat(),
        async (overview, segmentSize, style, seed) => {
          const dungeon = await create({ overview, segmentSize, style, seed });
          expect(brokenRules(dungeonSchema.parse(dungeon))).toEqual([]);
        },
      ),
      { numRuns: 60 },
    ));

  it.each(['default', 'paper'] as const)('is sound with no style, by the %s method', async (method) => {
    const dungeon = await create({
      size: { width: 4, height: 3 },
      segmentSize: { width: 8, height: 5 },
      style: 'pure',
      method,
    });
    expect(brokenRules(dungeon)).toEqual([]);
  });

  it('evolves an overview with two each of X, C and R', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 7 }),
        fc.integer({ min: 6, max: 8 }),
        fc.nat(),
        async (width, height, seed) => {
          const dungeon = await create({ size: { width, height }, seed });
          expect(dungeon.overview.join('').match(/[XCR]/g)?.sort().join('')).toBe('CCRRXX');
          expect(brokenRules(dungeon)).toEqual([]);
        },
      ),
      { numRuns: 5 },
    ));

  it('depends on its seed and on nothing else', async () => {
    const [first, again, other] = await Promise.all(
      [1, 1, 2].map((seed) => create({ overview: ['XS', 'cr'], seed })),
    );
    expect(again).toEqual(first);
    expect(other.rows).not.toEqual(first.rows);
  });

  it('mixes all four styles, and opens both sides of every seam alike', async () => {
    const dungeon = await create({ overview: new Array(6).fill('......') });
    expect(new Set(dungeon.segments.map(({ style }) => style))).toEqual(
      new Set(['rooms', 'halls', 'caves', 'maze']),
    );
    for (let seam = 9; seam < 54; seam += 9) {
      expect(dungeon.rows[seam]).toBe(dungeon.rows[seam - 1]);
      expect(dungeon.rows.map((row) => row[seam])).toEqual(dungeon.rows.map((row) => row[seam - 1]));
    }
  });

  it('has far fewer dead ends when drawn than when only scored', async () => {
    const overview = ['X.Sc', '#r#.', 'RC.S'];
    const [drawn, pure] = await Promise.all([
      create({ overview, style: 'rooms' }),
      create({ overview, style: 'pure' }),
    ]);
    expect(3 * shapeOf(fromRows(drawn.rows)).deadEnds).toBeLessThan(shapeOf(fromRows(pure.rows)).deadEnds);
  });

  it("follows the counts and style of the designer's own type", async () => {
    const types = standardTypes();
    types.push({ ...types[1], symbol: 'B', monsters: [7, 7], treasures: [6, 6], exits: 2, style: 'caves' });
    const dungeon = await create({ overview: ['.B.'], types, style: 'rooms' });
    expect(brokenRules(dungeon)).toEqual([]);
    expect(dungeon.segments.map(({ style }) => style)).toEqual(['rooms', 'caves', 'rooms']);
  });

  it('fills cut-off segments that hold nothing, and grows those that do', async () => {
    const dungeon = await create({ overview: ['XS#.#R'] });
    expect(segmentRows(dungeon, 3).join('')).toMatch(/^#+$/);
    expect(segmentRows(dungeon, 5).join('')).toContain('T');
  });

  it('names one size that would do for all of its segments', async () => {
    const overview = ['...', '.r.', '...'];
    await expect(create({ overview, segmentSize: { width: 5, height: 5 } })).rejects.toThrow(
      /"Reward".*6 × 6 would do/,
    );
    expect(brokenRules(await create({ overview, segmentSize: { width: 6, height: 6 } }))).toEqual([]);
  });

  it('keeps an evolved overview free of segments that its size cannot hold', () => {
    const plan = { overview: ['r..', '.r.', '...'], types: standardTypes() };
    const within = (width: number) =>
      withoutCramped({ ...plan, segmentSize: { width, height: 5 } }, () => undefined);
    expect([within(5), within(6)]).toEqual([['r..', '...', '...'], plan.overview]);
  });

  it('refuses sizes past its limits', async () => {
    await expect(
      create({ size: { width: 64, height: 64 }, segmentSize: { width: 11, height: 9 } }),
    ).rejects.toThrow('704 × 576');
    await expect(create({ size: { width: 5, height: 1 } })).rejects.toThrow('3 × 2 would do');
  });
});

it('offers alternatives that differ, and that all fit their place', async () => {
  const dungeon = await create({ overview: ['Xr', 'c.'] });
  const alternatives = await runInline(alternativesJob, { dungeon, index: 1 });
  expect(new Set(alternatives.map(({ rows }) => rows.join())).size).toBeGreaterThan(7);
  for (const { rows } of alternatives)
    expect(brokenRules(stitched(dungeon, [{ index: 1, grid: fromRows(rows) }]))).toEqual([]);
});

it('ships a sound starter dungeon', () => {
  const dungeons = starterDocuments().flatMap(({ body }) => (body.kind === 'dungeon' ? [body] : []));
  expect(dungeons.map((dungeon) => dungeonVerdict(dungeon, fromRows(dungeon.rows)).tone)).toEqual(['good']);
});
