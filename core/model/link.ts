import { z } from 'zod';
import { MAX_SIDE } from '../base/grid/grid.ts';
import { SHAPES } from '../base/tiling/shapes.ts';
import { assetHashSchema } from './asset.ts';

export const MAX_LINKED_FILES = 2_000;
const MAX_PATH_LENGTH = 1_024;

const pathSchema = z.string().min(1).max(MAX_PATH_LENGTH);
const shiftSchema = z.int().min(-MAX_SIDE).max(MAX_SIDE);

/**
 * A game's own map file, as it was when it was last read or written. No path here is ever opened: the host alone
 * knows where a user of this computer picked the file.
 */
export const linkSchema = z.object({
  /** The map or project first, then its tilesets, level files and images, each by its path from the first one's folder. */
  files: z
    .array(z.object({ path: pathSchema, asset: assetHashSchema }))
    .min(1)
    .max(MAX_LINKED_FILES),
  /** How the file is read, as with the command line's options of these names. */
  level: z.string().optional(),
  layers: z.array(z.string()).optional(),
  legend: z.array(z.tuple([z.string(), z.string()])).optional(),
  /** The shapes of walls that its art has no tile for, which suggestions avoid. */
  undrawable: z
    .array(
      z
        .int()
        .min(0)
        .max(SHAPES - 1),
    )
    .max(SHAPES)
    .optional(),
  /** Where the file's top left tile lies on the map, once the map has been resized. */
  origin: z.object({ x: shiftSchema, y: shiftSchema }).optional(),
});

export type Link = z.output<typeof linkSchema>;
