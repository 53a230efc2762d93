import { z } from 'zod';
import composedCounts from '../../../assets/dungeons/composed-counts.json' with { type: 'json' };
import shipped from '../../../assets/dungeons/segment-types.json' with { type: 'json' };
import palette from '../../../assets/tiles/palette.json' with { type: 'json' };
import { idSchema } from '../../base/ids.ts';
import { MAX_NAME_LENGTH } from '../../base/limits.ts';
import type { TileLook } from '../../model/tile-map.ts';
import { segmentStyleSchema } from './style-names.ts';

export const MAX_COUNT = 50;
export const MAX_EXITS = 4;
export const MAX_WEIGHT = 10;
/** `E` is left out, since a typed overview may use it for `.`. */
export const TYPE_SYMBOLS = '.ABCDFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

const countSchema = z.int().min(0).max(MAX_COUNT);
const rangeSchema = z
  .tuple([countSchema, countSchema])
  .refine(([least, most]) => least <= most, 'the first number must not be larger than the second');
const weightSchema = z.number().min(-MAX_WEIGHT).max(MAX_WEIGHT);

export const segmentTypeSchema = z.object({
  /** Read it with `segmentTypeId`. */
  id: idSchema.optional(),
  /** Its letter in the overview. */
  symbol: z
    .string()
    .refine(
      (symbol) => symbol.length === 1 && TYPE_SYMBOLS.includes(symbol),
      'a symbol is a full stop, a digit or a letter other than E',
    ),
  name: z.string().max(MAX_NAME_LENGTH),
  icon: z.string().max(MAX_NAME_LENGTH).nullable(),
  colour: z.string().regex(/^#[0-9a-f]{6}$/i),
  /** The tile of the overview genre that it counts as, for scores, suggestions and themes. */
  role: z.enum(['.', 'S', 'X', 'C', 'c', 'R', 'r']),
  monsters: rangeSchema,
  treasures: rangeSchema,
  exits: z.int().min(0).max(MAX_EXITS),
  weights: z.object({
    safety: weightSchema,
    safetyBalance: weightSchema,
    area: weightSchema,
    areaBalance: weightSchema,
    exploration: weightSchema,
    explorationBalance: weightSchema,
  }),
  /** Null follows the dungeon's style. */
  style: segmentStyleSchema.nullable(),
});

export type SegmentType = z.output<typeof segmentTypeSchema>;
export type ScoreId = keyof SegmentType['weights'];

export const segmentTypesSchema = z
  .array(segmentTypeSchema)
  .max(TYPE_SYMBOLS.length)
  .refine((types) => types.at(0)?.symbol === '.', 'the first type must be the empty one, "."')
  .refine(
    (types) => new Set(types.map(({ symbol }) => symbol)).size === types.length,
    'two types share a symbol',
  );

/** The seven types of the paper, as new objects. */
export function standardTypes(): SegmentType[] {
  return segmentTypesSchema.parse(shipped);
}

/** A composed room holds the sum of its segments' counts, and is meant to have quiet round it, so these are lower. */
export function composedTypes(): SegmentType[] {
  const counts: Readonly<Record<string, object>> = composedCounts;
  return segmentTypesSchema.parse(shipped.map((type) => ({ ...type, ...counts[type.symbol] })));
}

/** A type that was stored without an id goes by its letter, and gets that id for good when the types are first edited. */
export function segmentTypeId({ id, symbol }: SegmentType): string {
  return id ?? `type-${symbol}`;
}

/** How an overview is drawn: the empty type, wall, then the others. */
export function overviewLooks(types: readonly SegmentType[]): TileLook[] {
  const looks = types.map(({ symbol, name, colour, icon }) => ({
    symbol,
    name,
    colour,
    icon: icon ?? undefined,
  }));
  return looks.toSpliced(1, 0, { symbol: '#', name: 'Wall', colour: palette.wall, icon: undefined });
}
