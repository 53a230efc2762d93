import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { filled, replayed, stageOf } from '../../../tests/support/stages.ts';
import { UnmetError } from '../../base/errors.ts';
import type { Element } from './element.ts';
import { fillJob, type Filling } from './fill-job.ts';
import { review } from './review.ts';
import { stageSchema } from './stage.ts';

const seeds = fc.integer({ min: 0, max: 1e6 });
const countOf = (elements: readonly Element[], type: string) =>
  elements.filter((one) => one.type === type).length;

test('pins never move, counts are met and the proof plays, in both games', async () => {
  await fc.assert(
    fc.asyncProperty(seeds, fc.integer({ min: 10, max: 30 }), fc.boolean(), async (seed, x, isPlatformer) => {
      const pin: Element = isPlatformer
        ? { type: 'platform', x, width: 3, height: 2, pinned: true }
        : { type: 'room', x, y: 9, width: 6, height: 5, pinned: true };
      const counts: Record<string, number> = isPlatformer
        ? { enemy: 5, pipe: 2, hole: 3 }
        : { monster: 9, room: 5 };
      const request = isPlatformer
        ? stageOf('platformer', 80, 14, [pin], counts)
        : stageOf('adventure', 44, 28, [pin], counts);
      const { stage, broken } = await filled(request, { seed, evaluations: 500 });
      expect(broken).toEqual([]);
      expect(stageSchema.parse(stage).elements.filter(({ pinned }) => pinned)).toEqual([pin]);
      for (const [type, count] of Object.entries(counts)) expect(countOf(stage.elements, type)).toBe(count);
      expect(replayed(stage).won).toBe(true);
    }),
    { numRuns: 8 },
  );
});

test("the paper's search keeps pins, and gives one stage for one seed", async () => {
  const pin = { type: 'pipe', x: 20, height: 3, plant: true, pinned: true };
  const request = stageOf('platformer', 60, 14, [pin], { enemy: 3, hole: 2 });
  const first = await filled(request, { method: 'paper', seed: 3 });
  const again = await filled(request, { method: 'paper', seed: 3 });
  expect(first.elements[0]).toEqual(pin);
  expect(first.broken).toEqual([]);
  expect(again).toEqual(first);
});

test('pinned platforms are wrapped in one hole', async () => {
  const pins = [30, 36, 42].map((x, k) => ({ type: 'platform', x, width: 3, height: 1 + k, pinned: true }));
  const { elements } = await filled(stageOf('platformer', 80, 14, pins), { evaluations: 2000 });
  expect(
    elements.filter(({ type, x, width }) => type === 'hole' && x < 30 && x + Number(width) > 45),
  ).toHaveLength(1);
});

test.each([
  ['platformer', 120, 14],
  ['adventure', 60, 24],
] as const)('a stretch of the %s evolves alone', async (game, width, height) => {
  const { stage } = await filled(stageOf(game, width, height), { evaluations: 600 });
  const after = await filled(stage, { stretch: { from: 20, to: 45 }, seed: 2, evaluations: 600 });
  const outside = (rows: Uint8Array) => rows.filter((_, at) => at % width < 20 || at % width > 45);
  expect(after.broken).toEqual([]);
  expect(outside(review(after.stage).layout.tiles.cells)).toEqual(outside(review(stage).layout.tiles.cells));
  expect(review(after.stage).layout.tiles.cells).not.toEqual(review(stage).layout.tiles.cells);
});

test.each([
  ['platformer', 600, 15, { enemy: 31, hole: 10, platform: 4 }],
  ['adventure', 180, 30, { monster: 31, room: 14 }],
] as const)('a long %s is made in sections that add up', async (game, width, height, counts) => {
  const { stage, broken } = await filled(stageOf(game, width, height, [], counts), { evaluations: 400 });
  expect(broken).toEqual([]);
  expect(replayed(stage).won).toBe(true);
});

test.each([
  ['platformer', 200, 15],
  ['adventure', 60, 40],
] as const)('the default %s has peaks with rests between them', async (game, width, height) => {
  const { stage, peaks } = await filled(stageOf(game, width, height));
  expect(peaks).toBeGreaterThanOrEqual(3);
  expect(review(stage).rhythm.levels.filter((level) => level < stage.pacing.lower).length).toBeGreaterThan(
    10,
  );
});

test('a drawn curve is followed', async () => {
  const { stage, match } = await filled(
    { ...stageOf('platformer', 120, 14), curve: [0, 0, 0, 4, 4] },
    { evaluations: 1500 },
  );
  const { levels } = review(stage).rhythm;
  const sum = (part: Float64Array) => part.reduce((total, level) => total + level, 0);
  expect(match).toBeGreaterThan(0.7);
  expect(sum(levels.slice(60))).toBeGreaterThan(4 * sum(levels.slice(0, 60)));
});

test('a wide pinned hole is bridged, and where it may not be, the pin is named', async () => {
  const pin = { type: 'hole', x: 20, width: 16, pinned: true };
  expect(
    (await filled(stageOf('platformer', 60, 14, [pin], { platform: 3 }), { evaluations: 1500 })).broken,
  ).toEqual([]);
  const bare = stageOf('platformer', 60, 14, [pin], { platform: 0, block: 0 });
  expect((await filled(bare, { evaluations: 200 })).broken).toEqual([
    'A player cannot jump far enough at 19, 11: see the pinned hole at 20.',
  ]);
  await expect(filled(stageOf('platformer', 60, 14, [pin], { hole: 0 }))).rejects.toThrow(UnmetError);
});

test('with no holes allowed, no platform is left wanting one', async () => {
  const { elements, broken } = await filled(stageOf('platformer', 200, 15, [], { hole: 0 }), {
    evaluations: 300,
  });
  expect([broken, countOf(elements, 'platform')]).toEqual([[], 0]);
});

test('a side view whose search fails begins again, until one meets the rules or three more have failed', async () => {
  const stage = stageOf('platformer', 60, 14);
  /** `faults` is how many rules each fresh search leaves broken. A second wind changes nothing. */
  const outcomeOf = async (faults: number[]) => {
    const seeds: number[] = [];
    const fillings: Filling[] = [];
    const search = ({ seed, first }: { seed: number; first?: unknown }): Filling => {
      if (!first) seeds.push(seed);
      const broken = Array<string>(faults[seeds.length - 1]).fill(`search ${seeds.length}`);
      return { elements: [], fun: 0, peaks: 0, match: null, broken };
    };
    await fillJob.run(fillJob.input.parse({ stage }), {
      run: async ({ name }, input) => (name === 'stage.search' ? search(input as never) : []) as never,
      emit: (filling) => fillings.push(filling),
      progress: () => undefined,
    });
    return [new Set(seeds).size, fillings[0].broken];
  };
  expect(await outcomeOf([0])).toEqual([1, []]);
  expect(await outcomeOf([2, 1, 0, 0])).toEqual([3, []]);
  expect(await outcomeOf([2, 1, 3, 2, 0])).toEqual([4, ['search 2']]);
});
