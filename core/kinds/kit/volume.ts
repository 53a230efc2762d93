import { z } from 'zod';
import { MAX_NAME_LENGTH } from '../../base/limits.ts';
import { nameSchema } from '../mission/symbols.ts';
import { furnishingSchema } from './furnishing.ts';
import { SLOT_SYMBOLS, VoxelPlan } from './plan.ts';
import { CHUNK, SIDES, type Extent } from './space.ts';

export const MAX_CHUNKS = { across: 4, up: 2 } as const;
export const MAX_MARKERS = 30;
export const DEFAULT_FLOOR = '#d8cdb4';

/** A lock and a breakable wall are exits with something in them. */
export const MARKER_TYPES = ['entrance', 'exit', 'lock', 'breakable'] as const;
export type MarkerType = (typeof MARKER_TYPES)[number];
export const MARKER_NAMES: Readonly<Record<MarkerType, string>> = {
  entrance: 'Entrance',
  exit: 'Exit',
  lock: 'Lock',
  breakable: 'Breakable wall',
};
export const MARKER_COLOURS: Readonly<Record<MarkerType, string>> = {
  entrance: '#1a9e5c',
  exit: '#2f74d8',
  lock: '#d98e04',
  breakable: '#c2502e',
};

const MOST_ACROSS = MAX_CHUNKS.across * CHUNK;
const placeSchema = z
  .int()
  .min(0)
  .max(MOST_ACROSS - 1);
const chunksSchema = (most: number): z.ZodInt =>
  z.int().min(1).max(most, `a volume has at most ${most} chunks this way`);

const markerSchema = z.object({
  type: z.enum(MARKER_TYPES),
  cell: z.tuple([placeSchema, placeSchema, placeSchema]).readonly(),
  /** The side of the cell in which the doorway lies. */
  side: z.enum(SIDES),
});

/** What a slot may hold, by how many of its two coordinates are odd. */
const SLOT_KINDS = [
  { name: 'corner', symbols: ' o' },
  { name: 'side', symbols: ' #D' },
  { name: 'centre', symbols: ' .^>v<' },
];

const volumeFields = z.object({
  /** See `volumeIdOf`. */
  id: z.string().min(1).max(MAX_NAME_LENGTH).optional(),
  name: nameSchema,
  /** Of its floor. */
  colour: z
    .string()
    .regex(/^#[0-9a-f]{6}$/i, 'a colour is written as #rrggbb')
    .default(DEFAULT_FLOOR),
  chunks: z
    .tuple([chunksSchema(MAX_CHUNKS.across), chunksSchema(MAX_CHUNKS.up), chunksSchema(MAX_CHUNKS.across)])
    .default([1, 1, 1]),
  /** The x and z of the voxel at which the rows begin. */
  corner: z.tuple([placeSchema, placeSchema]).default([0, 0]),
  /** Lowest first. Each is rows of slots, as in `VoxelPlan`; what is left out is empty. */
  storeys: z.array(z.array(z.string())).default([]),
  markers: z.array(markerSchema).max(MAX_MARKERS, `a volume has at most ${MAX_MARKERS} markers`).default([]),
  furnishing: furnishingSchema.prefault({}),
});

export type Volume = z.output<typeof volumeFields>;
export type Marker = z.output<typeof markerSchema>;

/** A volume that was stored without an id goes by its name, and keeps that as its id when it is renamed. */
export function volumeIdOf({ id, name }: Pick<Volume, 'id' | 'name'>): string {
  return id ?? name;
}

export function extentOf({ chunks }: Pick<Volume, 'chunks'>): Extent {
  return { width: chunks[0] * CHUNK, height: chunks[1] * CHUNK, depth: chunks[2] * CHUNK };
}

export const volumeSchema = volumeFields.superRefine((volume, context) => {
  const refuse = (path: (string | number)[], message: string): void =>
    context.addIssue({ code: 'custom', path, message });
  const { width, height, depth } = extentOf(volume);
  const outside = `this lies outside the volume's ${volume.chunks.join(' × ')} chunks`;
  for (const [y, rows] of volume.storeys.entries())
    for (const [v, row] of rows.entries()) {
      if (
        y >= height ||
        v > 2 * (depth - volume.corner[1]) ||
        row.length - 1 > 2 * (width - volume.corner[0])
      )
        return refuse(['storeys', y, v], outside);
      for (let u = 0; u < row.length; u++) {
        const { name, symbols } = SLOT_KINDS[(u & 1) + (v & 1)];
        if (!symbols.includes(row[u]))
          return refuse(
            ['storeys', y, v],
            `column ${u} is a voxel's ${name}, which holds one of "${symbols}", not "${row[u]}"`,
          );
      }
    }
  volume.markers.forEach(({ cell: [x, y, z] }, at) => {
    if (x >= width || y >= height || z >= depth) refuse(['markers', at, 'cell'], outside);
  });
});

/** All of a volume's chunks. */
export function planOf(volume: Volume): VoxelPlan {
  const plan = new VoxelPlan(extentOf(volume));
  const [left, top] = volume.corner;
  volume.storeys.forEach((rows, y) =>
    rows.forEach((row, v) => {
      for (let u = 0; u < row.length; u++)
        plan.set(u + 2 * left, y, v + 2 * top, SLOT_SYMBOLS.indexOf(row[u]));
    }),
  );
  return plan;
}

/** The fields of a volume that hold this plan, without the empty space round it. */
export function storedPlan(plan: VoxelPlan): Pick<Volume, 'chunks' | 'corner' | 'storeys'> {
  const chunks: Volume['chunks'] = [plan.width / CHUNK, plan.height / CHUNK, plan.depth / CHUNK];
  const box = plan.used();
  if (!box) return { chunks, corner: [0, 0], storeys: [] };
  const [left, bottom, top] = box.at;
  const storeys = Array.from({ length: bottom + box.height }, (_, y) => {
    const rows = Array.from({ length: 2 * box.depth + 1 }, (_, v) =>
      Array.from(
        { length: 2 * box.width + 1 },
        (_, u) => SLOT_SYMBOLS[plan.get(u + 2 * left, y, v + 2 * top)],
      )
        .join('')
        .trimEnd(),
    );
    return rows.slice(0, rows.findLastIndex(Boolean) + 1);
  });
  return { chunks, corner: [left, top], storeys };
}
