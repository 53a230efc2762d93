import { z } from 'zod';
import { MAX_SIDE } from '../../../base/grid/grid.ts';
import type { Task } from '../../../base/job.ts';
import { designRulesSchema } from '../../../model/design-rules.ts';
import type { Sketch } from '../sketch.ts';
import { MAX_EXAMPLES } from '../steering.ts';
import { setupFor } from './make-setup.ts';
import type { SetupOptions, SketchSetup } from './setup.ts';

const side = z.int().min(0).max(MAX_SIDE);
export const withinSchema = z.object({ x: side, y: side, width: side, height: side }).optional();

const exampleSchema = z
  .array(
    z
      .string()
      .regex(/^[!-~]+$/, 'a row is made of tile symbols')
      .max(MAX_SIDE),
  )
  .min(1)
  .max(MAX_SIDE)
  .refine(
    (rows) => rows.every((row) => row.length === rows[0].length),
    'the rows of a map must be of one length',
  );

/** The settings that every search of a sketch has. */
export const designShape = {
  /** As in the window: new maps are composed, edits keep to the map's own scale, and the sketch's rules apply. */
  drawn: z.boolean().default(false),
  /** With `drawn` these are laid over the sketch's rules. Otherwise they are the only ones. */
  rules: designRulesSchema.optional(),
  /** The rows of maps whose manner to follow. */
  examples: z.array(exampleSchema).max(MAX_EXAMPLES).optional(),
};

export const setupTask: Task<SetupOptions & { sketch: Sketch }, SketchSetup> = {
  name: 'sketch.setup',
  run: ({ sketch, ...options }, { checkpoint }) => setupFor(sketch, options, checkpoint),
};
