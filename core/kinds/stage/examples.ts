import stages from '../../../assets/starter/stages.json' with { type: 'json' };
import type { Example } from '../../model/example.ts';

export const stageExamples: readonly Example[] = stages;
