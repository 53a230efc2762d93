import { z } from 'zod';
import castle from '../../../../assets/looks/castle.json' with { type: 'json' };
import greybox from '../../../../assets/looks/greybox.json' with { type: 'json' };
import interior from '../../../../assets/looks/interior.json' with { type: 'json' };
import { idSchema } from '../../../base/ids.ts';
import { MAX_NAME_LENGTH } from '../../../base/limits.ts';
import { assetHashSchema } from '../../../model/asset.ts';

export const LOOK_FILES = { greybox, castle, interior };
export const BASE_LOOKS = ['greybox', 'castle', 'interior'] as const;
export type BaseLookName = (typeof BASE_LOOKS)[number];

/** The places in a building, and in its doorways, that a designer's piece can take. */
export const PIECE_SLOTS = [
  'floor',
  'wall',
  'door',
  'stair',
  'pillar',
  'ceiling',
  'corner',
  'railing',
  'lock',
  'breakable',
  'portcullis',
] as const;
export type PieceSlot = (typeof PIECE_SLOTS)[number];

export const MAX_OWN_PIECES = 1000;
export const MAX_PIECE_WEIGHT = 1000;
export const PIECE_SCALES = { least: 0.0001, most: 10_000 } as const;
export const MAX_PIVOT = 100_000;

const scaleSchema = z.number().min(PIECE_SCALES.least).max(PIECE_SCALES.most);
const placeSchema = z.number().min(-MAX_PIVOT).max(MAX_PIVOT);

/** How a mesh is brought into its slot: its pivot is put on the slot's origin, it is turned, and then it is scaled. */
const fitSchema = z.object({
  /** In the mesh's own coordinates. */
  pivot: z.tuple([placeSchema, placeSchema, placeSchema]).default([0, 0, 0]),
  /** In degrees, anticlockwise as seen from above. */
  turn: z.number().min(-360).max(360).default(0),
  /** Along the slot's axes. */
  scale: z.tuple([scaleSchema, scaleSchema, scaleSchema]).default([1, 1, 1]),
});

const ownPieceSchema = z.object({
  id: idSchema,
  name: z.string().min(1).max(MAX_NAME_LENGTH),
  /** A glTF binary. */
  asset: assetHashSchema,
  /** A slot's name, or the id of an entity type or of a volume. */
  use: z.object({ kind: z.enum(['slot', 'entity', 'volume']), id: z.string().max(MAX_NAME_LENGTH) }),
  /** Against the other pieces of the same use. */
  weight: z.number().min(0).max(MAX_PIECE_WEIGHT).default(10),
  fit: fitSchema.prefault({}),
});

/** A shipped look, and the designer's pieces, which take the place of its own. */
export const lookSchema = z.object({
  base: z.enum(BASE_LOOKS).default('greybox'),
  pieces: z.array(ownPieceSchema).max(MAX_OWN_PIECES).default([]),
});

export type Look = z.output<typeof lookSchema>;
export type OwnPiece = z.output<typeof ownPieceSchema>;
export type PieceFit = OwnPiece['fit'];
export type PieceUse = OwnPiece['use'];

export const GREYBOX: Look = { base: 'greybox', pieces: [] };
const CASTLE: Look = { base: 'castle', pieces: [] };

/** Kits and levels that name no look are castles. */
export function lookOf({ look }: { readonly look?: Look }): Look {
  return look ?? CASTLE;
}

export function isClosed({ base }: Look): boolean {
  return LOOK_FILES[base].closed;
}
