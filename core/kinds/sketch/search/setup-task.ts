import { z } from 'zod';
import { MAX_SIDE } from '../../../base/grid/grid.ts';
import type { Task } from '../../../base/job.ts';
import type { Sketch } from '../sketch.ts';
import { setupFor, type SetupOptions, type SketchSetup } from './setup.ts';

const side = z.int().min(0).max(MAX_SIDE);
export const withinSchema = z.object({ x: side, y: side, width: side, height: side }).optional();

export const setupTask: Task<SetupOptions & { sketch: Sketch }, SketchSetup> = {
  name: 'sketch.setup',
  run: ({ sketch, ...options }) => setupFor(sketch, options),
};
