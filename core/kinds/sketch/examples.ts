import sketches from '../../../assets/starter/sketches.json' with { type: 'json' };
import type { Example } from '../../model/example.ts';

export const sketchExamples: readonly Example[] = sketches;
