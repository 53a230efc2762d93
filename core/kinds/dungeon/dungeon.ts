import { z } from 'zod';
import { contains, pointOf, type Point, type Rect, type Size } from '../../base/grid/grid.ts';
import { forEachInRect } from '../../base/grid/shapes.ts';
import { idSchema } from '../../base/ids.ts';
import { methodSchema, seedSchema } from '../../base/job.ts';
import { MAX_NAME_LENGTH } from '../../base/limits.ts';
import { designRulesSchema } from '../../model/design-rules.ts';
import { instanceShape, MAX_ENTITIES } from '../../model/entity.ts';
import { playGoalsSchema } from '../../model/play-goals.ts';
import { recipeSchema } from '../../model/recipe.ts';
import { spawnTableSchema } from '../../model/spawn-table.ts';
import { segmentTypesSchema, standardTypes } from './segment-types.ts';
import { segmentStyleSchema, styleSchema } from './style-names.ts';

export const MIN_SEGMENT_SIDE = 5;
export const MAX_SEGMENT_SIDE = 48;
export const MAX_OVERVIEW_SIDE = 64;
export const MAX_DUNGEON_SIDE = 640;
export const MAX_TIERS = 9;
export const MAX_LOCKS = 2;
export const DEFAULT_SEGMENT: Size = { width: 9, height: 9 };
export const DEFAULT_OVERVIEW: Size = { width: 6, height: 6 };

const sideSchema = z.int().min(MIN_SEGMENT_SIDE).max(MAX_SEGMENT_SIDE);
export const segmentSizeSchema = z.object({ width: sideSchema, height: sideSchema });

const placeSchema = z.int().min(0).max(MAX_DUNGEON_SIDE);
const pointSchema = z.object({ x: placeSchema, y: placeSchema });
const nameSchema = z.string().max(MAX_NAME_LENGTH);
const rowsOf = (side: number): z.ZodArray<z.ZodString> =>
  z.array(z.string().min(1).max(side)).min(1).max(side);

const offsetSchema = z.int().min(-MAX_OVERVIEW_SIDE).max(0);
const spanSchema = z.int().min(1).max(MAX_OVERVIEW_SIDE);

const segmentSchema = z.object({
  /** The style that it grew in. Null for a wall segment. */
  style: segmentStyleSchema.nullable(),
  /** How often it was rolled again. It is part of the segment's seed. */
  roll: z.int().min(0),
  /** A locked or painted segment is never regrown unasked. */
  hold: z.enum(['free', 'locked', 'painted']),
  /** In a composed dungeon: the segments of its room, counted from this one, and the room's shape. */
  room: z
    .object({
      x: offsetSchema,
      y: offsetSchema,
      width: spanSchema,
      height: spanSchema,
      name: nameSchema,
      isClimax: z.boolean().optional(),
    })
    .optional(),
  /** If rooms next door reach into it: for each of its tiles, the segment whose room has it. Read it with `ownerAt`. */
  owners: z
    .string()
    .max(MAX_SEGMENT_SIDE ** 2)
    .regex(/^[0-8]*$/)
    .optional(),
});

/** The rows show exits, enemies and treasure. Keys and doors stand on tiles that they show as floor. */
const entitySchema = pointSchema.extend({
  ...instanceShape,
  id: idSchema,
  role: z.enum(['goal', 'enemy', 'treasure', 'key', 'door']),
  /** For a key or a door: which lock it is part of, in the order of play. */
  lock: z
    .int()
    .min(0)
    .max(MAX_LOCKS - 1)
    .optional(),
  /** Whether the designer chose its type, which the weights then leave alone. */
  isTypeChosen: z.boolean().optional(),
  /** Whether its type was chosen for the wanted difficulty. The weights leave that alone too. */
  isTypeSteered: z.boolean().optional(),
});

const namedShape = {
  id: idSchema.optional(),
  name: nameSchema,
  /** Whether the designer gave the name. */
  isNamed: z.boolean().optional(),
};

const fieldsSchema = z.object({
  kind: z.literal('dungeon'),
  /** One symbol for each segment: a type's, or `#`. */
  overview: rowsOf(MAX_OVERVIEW_SIDE),
  segmentSize: segmentSizeSchema,
  /** The stitched map, in the symbols of the `dungeon` genre. */
  rows: rowsOf(MAX_DUNGEON_SIDE),
  /** The tile of the exit by which the player comes in. Null if there is no exit. */
  entrance: pointSchema.nullable().default(null),
  isEntranceChosen: z.boolean().optional(),
  /** One for each tile of the overview, in reading order. */
  segments: z.array(segmentSchema),
  types: segmentTypesSchema.default(standardTypes),
  style: styleSchema.default('mix'),
  /** Whether each segment grows alone, as it does if this is left out, or rooms and ways are laid out over several. */
  layout: z.enum(['segments', 'composed']).optional(),
  /** The most locks that a composed dungeon gets. */
  lockCount: z.int().min(0).max(MAX_LOCKS).optional(),
  /** Where the overview's top left lies since it was resized, so that rooms keep their seeds. */
  origin: z.object({ x: z.int(), y: z.int() }).optional(),
  rules: designRulesSchema.optional(),
  method: methodSchema,
  seed: seedSchema,
  tierCount: z.int().min(1).max(MAX_TIERS).default(3),
  /** Read them with `entitiesOf`, which also serves a dungeon that was stored without. */
  entities: z.array(entitySchema).max(MAX_ENTITIES).optional(),
  /** Part of each new id. It rises whenever ids are given out, so none comes twice. */
  generation: z.int().min(0).optional(),
  spawns: spawnTableSchema.optional(),
  /** The tier and theme of each enemy and treasure. `theme` is a position in `themes`. */
  objects: z
    .array(pointSchema.extend({ tier: z.int().min(1), theme: z.int().min(0).nullable() }))
    .default([]),
  /** One for each high-challenge segment. Places are tiles of the overview. */
  themes: z
    .array(
      z.object({
        ...namedShape,
        source: pointSchema,
        reach: z.array(pointSchema.extend({ safety: z.number().min(0).max(1) })),
      }),
    )
    .default([]),
  areas: z.array(z.object({ ...namedShape, segments: z.array(pointSchema).min(1) })).default([]),
  playGoals: playGoalsSchema.optional(),
  recipe: recipeSchema.optional(),
});

export type Dungeon = z.output<typeof fieldsSchema>;
export type DungeonEntity = z.output<typeof entitySchema>;
export type SegmentState = Dungeon['segments'][number];

function rowFault(rows: readonly string[], width: number, symbols: string): [number, string] | null {
  for (const [y, row] of rows.entries()) {
    const x = [...row].findIndex((symbol) => !symbols.includes(symbol));
    if (x >= 0)
      return [y, `column ${x + 1} holds "${[...row][x]}", which is none of ${[...symbols].join(' ')}`];
    if (row.length !== width) return [y, `this row has ${row.length} tiles, but must have ${width}`];
  }
  return null;
}

export const dungeonSchema = fieldsSchema.superRefine(
  (
    { overview, rows, segments, segmentSize, types, entrance, objects, entities = [], themes, areas },
    context,
  ) => {
    if (overview.length === 0) return;
    const fault = (message: string, ...path: (string | number)[]): void =>
      context.addIssue({ code: 'custom', path, message });
    const { width, height } = overviewSize({ overview });
    const inOverview = rowFault(overview, width, `#${types.map(({ symbol }) => symbol).join('')}`);
    const inRows = rowFault(rows, width * segmentSize.width, '.#XET');
    if (inOverview) fault(inOverview[1], 'overview', inOverview[0]);
    if (inRows) fault(inRows[1], 'rows', inRows[0]);
    if (rows.length !== height * segmentSize.height)
      fault(`there are ${rows.length} rows, but the overview makes ${height * segmentSize.height}`, 'rows');
    const plan = { width, height };
    const map = { width: width * segmentSize.width, height: rows.length };
    const places = [
      ['entrance', map, entrance ? [entrance] : []],
      ['objects', map, objects],
      ['entities', map, entities],
      ['themes', plan, themes.flatMap(({ source, reach }) => [source, ...reach])],
      ['areas', plan, areas.flatMap((area) => area.segments)],
    ] as const;
    for (const [field, size, points] of places)
      if (!points.every((point) => contains(size, point)))
        fault(`this place lies outside the ${size.width} × ${size.height} map`, field);
    if (segments.length !== width * height)
      fault(
        `there are ${segments.length} segments, but the overview has ${width * height} tiles`,
        'segments',
      );
  },
);

export function overviewSize({ overview }: Pick<Dungeon, 'overview'>): Size {
  return { width: overview[0].length, height: overview.length };
}

/** A place in the overview, counted so that resizing the overview does not change it. */
export function lastingPlace({ origin }: Dungeon, { x, y }: Point): Point {
  return { x: x + (origin?.x ?? 0), y: y + (origin?.y ?? 0) };
}

export function isComposed({ layout }: Pick<Dungeon, 'layout'>): boolean {
  return layout === 'composed';
}

/** In segments: what is rolled and held together with this segment. In a composed dungeon that is its room. */
export function roomRect(dungeon: Dungeon, index: number): Rect {
  const { x, y } = pointOf(overviewSize(dungeon), index);
  const { room } = dungeon.segments[index];
  return room && isComposed(dungeon)
    ? { x: x + room.x, y: y + room.y, width: room.width, height: room.height }
    : { x, y, width: 1, height: 1 };
}

export function roomSegments(dungeon: Dungeon, index: number): number[] {
  const segments: number[] = [];
  forEachInRect(overviewSize(dungeon), roomRect(dungeon, index), (one) => segments.push(one));
  return segments;
}

/** The tiles of a rectangle of segments. */
export function tileRect({ segmentSize: { width, height } }: Dungeon, rect: Rect): Rect {
  return { x: rect.x * width, y: rect.y * height, width: rect.width * width, height: rect.height * height };
}

/** The tiles of the segment at this position of the overview. */
export function segmentRect(dungeon: Dungeon, index: number): Rect {
  const { x, y } = pointOf(overviewSize(dungeon), index);
  const { width, height } = dungeon.segmentSize;
  return { x: x * width, y: y * height, width, height };
}

/** The position in the overview of the segment that holds a tile. */
export function segmentAt({ overview, segmentSize }: Dungeon, { x, y }: Point): number {
  return Math.floor(y / segmentSize.height) * overview[0].length + Math.floor(x / segmentSize.width);
}
