import { z } from 'zod';
import { definitionsSchema, tileRectSchema } from './definitions.ts';

const pair = z.tuple([z.number(), z.number()]);
const fieldSchema = z.object({
  __identifier: z.string(),
  __type: z.string().catch(''),
  __value: z.unknown().optional(),
  defUid: z.number().optional(),
});
const fields = z.array(fieldSchema).catch([]);
/** Checked as it is read: a schema would copy millions of items. */
const longList = z.custom<unknown[]>(Array.isArray, 'this must be a list').nullish();

const entitySchema = z
  .object({
    __identifier: z.string(),
    __grid: pair.optional(),
    /** In place of `__grid` in the first versions, which were called LEd. */
    __cx: z.number().optional(),
    __cy: z.number().optional(),
    __pivot: pair.optional(),
    __tags: z.array(z.string()).catch([]),
    __smartColor: z.string().optional(),
    __tile: tileRectSchema,
    iid: z.string().optional().catch(undefined),
    px: pair.optional(),
    width: z.number().optional(),
    height: z.number().optional(),
    fieldInstances: fields,
  })
  .refine(({ __grid, __cx }) => (__grid ?? __cx) !== undefined, 'the entity has no place');

const layerSchema = z.object({
  __identifier: z.string(),
  __type: z.string(),
  __cWid: z.int(),
  __cHei: z.int(),
  __gridSize: z.number().positive(),
  __pxTotalOffsetX: z.number().default(0),
  __pxTotalOffsetY: z.number().default(0),
  __opacity: z.number().catch(1),
  __tilesetDefUid: z.number().nullish().catch(null),
  iid: z.string().catch(''),
  visible: z.boolean().catch(true),
  seed: z.number().catch(0),
  optionalRules: z.array(z.number()).catch([]),
  layerDefUid: z.number().optional(),
  intGridCsv: longList,
  /** Before LDtk 0.8: only the filled cells, with values counted from 0. */
  intGrid: longList,
  gridTiles: longList,
  entityInstances: z.array(entitySchema).default([]),
});

export const levelSchema = z.object({
  identifier: z.string(),
  fieldInstances: fields,
  layerInstances: z.array(layerSchema, 'the level has no layers'),
});

const levelStubs = z
  .array(
    z.looseObject({
      identifier: z.string(),
      iid: z.string().optional(),
      externalRelPath: z.string().nullish(),
    }),
  )
  .nullish();

export const projectSchema = z.object({
  defs: definitionsSchema,
  levels: levelStubs,
  worlds: z.array(z.object({ identifier: z.string(), levels: levelStubs })).nullish(),
});

export type LdtkProject = z.output<typeof projectSchema>;
export type LdtkLevel = z.output<typeof levelSchema>;
export type LdtkLayer = z.output<typeof layerSchema>;
export type LdtkField = z.output<typeof fieldSchema>;
export type LdtkEntity = z.output<typeof entitySchema>;

/** Our exports keep each tile's symbol here: a level field such as `Floor=. Wall=# Base=B`. */
export const SYMBOLS_FIELD = 'tile_symbols';
/** And here the identifiers of the tiles that cannot be walked through. */
export const SOLID_FIELD = 'solid_tiles';
/** And here, as JSON, the names that had to change to become identifiers. */
export const NAMES_FIELD = 'original_names';
/** An entity's id, where its iid cannot hold it. */
export const ID_FIELD = 'levelwright_id';

/** The fields that make up nearly all of a large project. */
export const TILE_LISTS = ['intGridCsv', 'intGrid', 'gridTiles', 'autoLayerTiles', 'autoTiles'];
