import { z } from 'zod';

// The shape of Tiled's JSON. Its XML is brought into the same shape, with numbers still as text.
const number = z.coerce.number<unknown>({ error: 'this must be a number' });
const whole = number.pipe(z.int('this must be a whole number'));
const count = whole.pipe(z.number().min(0, 'this must not be negative'));
const text = z.union([z.string(), z.number().transform(String), z.null().transform(() => '')]).default('');
const shown = z
  .unknown()
  .optional()
  .transform((value) => value !== false && value !== '0');

const flag = z
  .unknown()
  .optional()
  .transform((value) => value === true || value === '1');
const pixels = count.catch(0);
const weight = number.pipe(z.number().min(0)).catch(1);
/** XML writes a list of numbers as text, in which a gap is -1. */
const numbers = z
  .union([
    z.array(z.number()),
    z.string().transform((list) => list.split(',').map((one) => (one === '' ? -1 : Number(one)))),
  ])
  .catch([]);
const point = z.object({ x: number.default(0), y: number.default(0) });

/** Before Tiled 1.2 they were an object. */
const properties = z
  .union([
    z.array(z.object({ name: z.string(), type: text, value: z.unknown().optional() })),
    z
      .record(z.string(), z.unknown())
      .transform((all) => Object.entries(all).map(([name, value]) => ({ name, type: '', value }))),
  ])
  .catch([]);

/** Tiled 1.9 alone says `class` for `type`. */
const typed = { type: text, class: text, properties };

export const objectSchema = z.object({
  id: count.catch(0),
  ...typed,
  name: text,
  template: text,
  gid: count.optional(),
  x: number.default(0),
  y: number.default(0),
  width: number.optional(),
  height: number.optional(),
  rotation: number.optional(),
  visible: shown,
  point: z.boolean().optional().catch(undefined),
  ellipse: z.boolean().optional().catch(undefined),
  capsule: z.boolean().optional().catch(undefined),
  polygon: z.array(point).optional().catch([]),
  polyline: z.array(point).optional().catch([]),
  text: z.unknown().optional(),
});

export const tileSchema = z.object({
  id: count,
  ...typed,
  probability: weight,
  /** Its collision shapes. */
  objectgroup: z
    .object({ objects: z.array(objectSchema) })
    .optional()
    .catch(undefined),
  animation: z.array(z.object({ tileid: count })).catch([]),
  /** Before Tiled 1.5: the terrains at its top left, top right, bottom left and bottom right. */
  terrain: numbers,
  // In a collection of images, each tile has its own, or a part of one.
  image: text,
  imagewidth: pixels,
  imageheight: pixels,
  x: pixels,
  y: pixels,
  width: pixels,
  height: pixels,
});

const terrain = z.object({ name: text, color: text, properties });

const wangSet = z.object({
  colors: z.array(terrain).catch([]),
  wangtiles: z
    .array(z.object({ tileid: count, wangid: numbers, hflip: flag, vflip: flag, dflip: flag }))
    .catch([]),
});

export const tilesetSchema = z.object({
  firstgid: count.default(1),
  source: text,
  name: text,
  properties,
  image: text,
  imagewidth: pixels,
  tilewidth: pixels,
  tileheight: pixels,
  margin: pixels,
  spacing: pixels,
  columns: pixels,
  transparentcolor: text,
  tileoffset: point.catch({ x: 0, y: 0 }),
  tilerendersize: text,
  objectalignment: text,
  transformations: z
    .object({ hflip: flag, vflip: flag, rotate: flag, preferuntransformed: flag })
    .optional()
    .catch(undefined),
  wangsets: z.array(wangSet).catch([]),
  terrains: z.array(terrain).catch([]),
  /** Before Tiled 1.2, by the tile's id. */
  tileproperties: z.record(z.string(), properties).catch({}),
  tiles: z
    .union([
      z.array(tileSchema),
      z
        .record(z.string(), z.looseObject({}))
        .transform((all): unknown => Object.entries(all).map(([id, one]) => ({ ...one, id })))
        .pipe(z.array(tileSchema)),
    ])
    .catch([]),
});

export const templateSchema = z.object({ object: objectSchema, tileset: tilesetSchema.optional() });

/** Checked as it is unpacked: a schema would copy millions of numbers. */
const data = z.custom<string | unknown[]>(
  (value) => typeof value === 'string' || Array.isArray(value),
  'there are no tiles here',
);

const layerSchema = z.object({
  type: z.string(),
  name: text,
  visible: shown,
  class: text,
  opacity: weight,
  parallaxx: number.catch(1),
  parallaxy: number.catch(1),
  draworder: text,
  offsetx: number.default(0),
  offsety: number.default(0),
  width: count.optional(),
  height: count.optional(),
  encoding: text,
  compression: text,
  data: data.optional(),
  chunks: z.array(z.object({ x: whole, y: whole, width: count, height: count, data })).optional(),
  objects: z.array(objectSchema).default([]),
  image: text,
  imagewidth: pixels,
  imageheight: pixels,
  properties,
  get layers() {
    return z.array(layerSchema).optional();
  },
});

const side = number.pipe(z.number().positive('this must be above 0'));

export const mapSchema = z.object({
  width: count,
  height: count,
  tilewidth: side,
  tileheight: side,
  orientation: text,
  staggeraxis: text,
  staggerindex: text,
  hexsidelength: pixels,
  infinite: flag,
  renderorder: text,
  backgroundcolor: text,
  nextobjectid: pixels,
  properties,
  tilesets: z.array(tilesetSchema).default([]),
  layers: z.array(layerSchema),
});

export type TiledMap = z.output<typeof mapSchema>;
export type TiledLayer = z.output<typeof layerSchema>;
export type TiledObject = z.output<typeof objectSchema>;
export type Tileset = z.output<typeof tilesetSchema>;
export type TiledTile = z.output<typeof tileSchema>;
export type TiledProperties = z.output<typeof properties>;
