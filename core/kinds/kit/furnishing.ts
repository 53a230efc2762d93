import { z } from 'zod';

export const FURNISHING_TYPES = ['enemy', 'treasure', 'trap'] as const;
export type FurnishingType = (typeof FURNISHING_TYPES)[number];
export const MEASURES = ['guard', 'block', 'patrol', 'intercept'] as const;
export type FurnishingMeasure = (typeof MEASURES)[number];

export const MAX_COUNT = 99;
export const MAX_MEASURE_WEIGHT = 10;

const weightSchema = z.number().min(-MAX_MEASURE_WEIGHT).max(MAX_MEASURE_WEIGHT).default(0);
const countSchema = z.int().min(0).max(MAX_COUNT);
const rangeSchema = z
  .tuple([countSchema, countSchema])
  .refine(([least, most]) => least <= most, 'a range is written least first');

/** How a room is to be furnished. */
export const furnishingSchema = z.object({
  weights: z
    .object({
      guard: weightSchema,
      block: weightSchema,
      patrol: weightSchema,
      intercept: weightSchema,
      density: weightSchema,
    })
    .prefault({}),
  counts: z
    .object({
      enemy: rangeSchema.default([0, 0]),
      treasure: rangeSchema.default([0, 0]),
      trap: rangeSchema.default([0, 0]),
      total: rangeSchema.default([0, MAX_COUNT]),
    })
    .prefault({}),
});

export type Furnishing = z.output<typeof furnishingSchema>;
export type Counts = Furnishing['counts'];

/** The settings of Wang's three rooms, with a range for each type added, and one for a room left bare. */
export const PRESETS: readonly { name: string; purpose: string; furnishing: Furnishing }[] = [
  {
    name: 'Treasure',
    purpose: 'Enemies stand guard beside the treasure.',
    furnishing: {
      weights: { guard: 1, block: 0, patrol: 0, intercept: 0, density: 1 },
      counts: { enemy: [1, 3], treasure: [1, 2], trap: [0, 1], total: [3, 5] },
    },
  },
  {
    name: 'Narrow',
    purpose: 'Enemies block the way through, with room to patrol.',
    furnishing: {
      weights: { guard: 0, block: 1, patrol: 0.75, intercept: 0, density: 1.75 },
      counts: { enemy: [2, 4], treasure: [0, 1], trap: [0, 2], total: [4, 5] },
    },
  },
  {
    name: 'Trunk',
    purpose: 'Enemies hold the main path, away from exits and treasure.',
    furnishing: {
      weights: { guard: -1, block: 1, patrol: 0.5, intercept: 0, density: 2.5 },
      counts: { enemy: [2, 3], treasure: [0, 1], trap: [0, 2], total: [3, 5] },
    },
  },
  {
    name: 'Bare',
    purpose: 'Nothing is placed.',
    furnishing: {
      weights: { guard: 0, block: 0, patrol: 0, intercept: 0, density: 0 },
      counts: { enemy: [0, 0], treasure: [0, 0], trap: [0, 0], total: [0, 0] },
    },
  },
];

/** Why no furnishing of a room with this many free tiles keeps the counts, as the end of a sentence about the room. */
export function countTrouble(counts: Counts, freeTiles: number): string | null {
  const [least, most] = [0, 1].map((end) =>
    FURNISHING_TYPES.reduce((sum, type) => sum + counts[type][end], 0),
  );
  if (least > counts.total[1])
    return `asks for at least ${least} objects by type, but at most ${counts.total[1]} in all`;
  if (most < counts.total[0])
    return `asks for at least ${counts.total[0]} objects in all, but at most ${most} by type`;
  const needed = Math.max(least, counts.total[0]);
  return needed > freeTiles ? `asks for at least ${needed} objects, but has room for ${freeTiles}` : null;
}
