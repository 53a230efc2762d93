import { z } from 'zod';

/** Definitions only name and draw what the levels hold, so a list that cannot be read counts as empty. */
const listOf = <Item extends z.ZodType>(item: Item) => z.array(item).catch([]);
const strings = listOf(z.string());

export const tileRectSchema = z
  .object({
    tilesetUid: z.number(),
    x: z.number(),
    y: z.number(),
    w: z.number().positive(),
    h: z.number().positive(),
  })
  .nullish()
  .catch(null);

const layerSchema = z.object({
  uid: z.number(),
  intGridValues: listOf(
    z.object({
      value: z.int().optional(),
      identifier: z.string().nullish(),
      color: z.string().optional(),
      groupUid: z.number().default(0),
      tile: tileRectSchema,
    }),
  ),
  /** Checked only when the art is wanted. */
  autoRuleGroups: z.unknown().optional(),
  autoSourceLayerDefUid: z.number().nullish(),
  autoTilesKilledByOtherLayerUid: z.number().nullish(),
  biomeFieldUid: z.number().nullish(),
  tilePivotX: z.number().default(0),
  tilePivotY: z.number().default(0),
  requiredTags: strings,
  excludedTags: strings,
});

const tilesetSchema = z.object({
  uid: z.number().optional(),
  relPath: z.string().nullish(),
  pxWid: z.number().default(0),
  tileGridSize: z.number().positive().catch(1),
  spacing: z.number().min(0).catch(0),
  padding: z.number().min(0).catch(0),
  enumTags: listOf(z.object({ enumValueId: z.string(), tileIds: z.array(z.number()) })),
  customData: listOf(z.object({ tileId: z.number(), data: z.string() })),
  cachedPixelData: z.object({ opaqueTiles: z.string() }).nullish().catch(null),
});

const fieldSchema = z.object({
  uid: z.number(),
  identifier: z.string(),
  __type: z.string(),
  canBeNull: z.boolean().default(true),
  min: z.number().nullish(),
  max: z.number().nullish(),
  arrayMaxLength: z.number().nullish(),
  exportToToc: z.boolean().default(false),
  editorDisplayMode: z.string().optional(),
  defaultOverride: z
    .object({ params: z.array(z.unknown()) })
    .nullish()
    .catch(null),
});

const entitySchema = z.object({
  uid: z.number(),
  identifier: z.string(),
  tags: strings,
  width: z.number().positive(),
  height: z.number().positive(),
  resizableX: z.boolean().default(false),
  resizableY: z.boolean().default(false),
  pivotX: z.number().default(0),
  pivotY: z.number().default(0),
  color: z.string().optional(),
  tileRect: tileRectSchema,
  tileRenderMode: z.string().default('FitInside'),
  tileOpacity: z.number().default(1),
  nineSliceBorders: listOf(z.number()),
  maxCount: z.number().default(0),
  limitScope: z.string().default('PerLevel'),
  exportToToc: z.boolean().default(false),
  fieldDefs: listOf(fieldSchema),
});

const enumSchema = z.object({
  identifier: z.string(),
  values: listOf(z.object({ id: z.string(), tileRect: tileRectSchema })),
});

export const definitionsSchema = z
  .object({
    layers: listOf(layerSchema),
    tilesets: listOf(tilesetSchema),
    entities: listOf(entitySchema),
    enums: listOf(enumSchema),
    externalEnums: listOf(enumSchema),
  })
  .catch({ layers: [], tilesets: [], entities: [], enums: [], externalEnums: [] });

export type LdtkDefinitions = z.output<typeof definitionsSchema>;
export type LdtkLayerDefinition = z.output<typeof layerSchema>;
export type LdtkTileset = z.output<typeof tilesetSchema>;
export type LdtkFieldDefinition = z.output<typeof fieldSchema>;
export type LdtkEntityDefinition = z.output<typeof entitySchema>;
export type LdtkTileRect = NonNullable<z.output<typeof tileRectSchema>>;
