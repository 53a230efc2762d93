import { z } from 'zod';
import data from '../../../../assets/dungeons/styles.json' with { type: 'json' };
import type { Point } from '../../../base/grid/grid.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import { segmentStyleSchema, type DungeonStyle, type SegmentStyle } from '../style-names.ts';

const carvedStyleSchema = segmentStyleSchema.exclude(['pure']);
const range = z.tuple([z.int(), z.int()]);

/** Lengths are in tiles of a 9 × 9 segment. */
const styleSettingsSchema = z.object({
  shape: z.enum(['built', 'natural', 'maze']),
  /** The chance that a room, and not a passage, crosses a seam. */
  straddle: z.number(),
  /** Such a room's length along the seam, and how far it reaches into one segment. */
  span: range,
  depth: range,
  /** The widest passage. */
  passage: z.int(),
  /** How many rooms of its own a segment tries to add, and the length of their sides. */
  rooms: z.int(),
  side: range,
  /** The chance that such a room runs into its surroundings, with no wall between. */
  merge: z.number(),
  /** The chance that a large room has pillars. */
  pillars: z.number(),
  /** The share of floor to aim for. */
  floor: z.number(),
});

export type StyleSettings = z.output<typeof styleSettingsSchema>;

const { districts, styles } = z
  .object({ districts: z.array(carvedStyleSchema), styles: z.record(carvedStyleSchema, styleSettingsSchema) })
  .parse(data);

export const STYLE_SETTINGS = styles;
export const STANDARD_AREA = 81;

/** A length from one of a style's ranges. Rooms grow more slowly than their segment, so that a large one has more. */
export function lengthFrom([least, most]: readonly [number, number], side: number, random: Random): number {
  const scale = Math.sqrt(side / 9);
  return random.between(
    Math.max(Math.min(least, 2), Math.round(least * scale)),
    Math.max(1, Math.round(most * scale)),
  );
}

/** In segments. */
const DISTRICT_SIDE = 2;
const DISTRICT_SEED = 1;
/** Where in its cell of the lattice a district's centre may lie. */
const JITTER = { from: 0.15, span: 0.7 };

/**
 * The style at a place of the overview. Districts are the cells of a jittered lattice, dealt from a shuffled deck, so
 * that they depend on the seed alone and even a small dungeon has some of each.
 */
export function styleAt(style: DungeonStyle, seed: number, { x, y }: Point): SegmentStyle {
  if (style !== 'mix') return style;
  const deck = new Random(deriveSeed(seed, DISTRICT_SEED)).shuffle([...districts]);
  const column = Math.floor(x / DISTRICT_SIDE);
  const row = Math.floor(y / DISTRICT_SIDE);
  let nearest = { gap: Infinity, card: 0 };
  for (let j = Math.max(0, row - 1); j <= row + 1; j++)
    for (let i = Math.max(0, column - 1); i <= column + 1; i++) {
      const random = new Random(deriveSeed(seed, DISTRICT_SEED, i, j));
      const across = (i + JITTER.from + JITTER.span * random.next()) * DISTRICT_SIDE;
      const down = (j + JITTER.from + JITTER.span * random.next()) * DISTRICT_SIDE;
      const gap = (across - x) * (across - x) + (down - y) * (down - y);
      if (gap < nearest.gap) nearest = { gap, card: (i + 3 * j + Math.floor(i / 3) * 4) % deck.length };
    }
  return deck[nearest.card];
}
