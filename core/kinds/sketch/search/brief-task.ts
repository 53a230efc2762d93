import { z } from 'zod';
import { MAX_SIDE } from '../../../base/grid/grid.ts';
import type { Task } from '../../../base/job.ts';
import type { Sketch } from '../sketch.ts';
import { briefFor, type Brief, type BriefOptions } from './brief.ts';

const side = z.int().min(0).max(MAX_SIDE);
export const withinSchema = z.object({ x: side, y: side, width: side, height: side }).optional();

export const briefTask: Task<BriefOptions & { sketch: Sketch }, Brief> = {
  name: 'sketch.brief',
  run: ({ sketch, ...options }) => briefFor(sketch, options),
};
