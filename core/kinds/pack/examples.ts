import packs from '../../../assets/starter/packs.json' with { type: 'json' };
import type { Example } from '../../model/example.ts';

export const packExamples: readonly Example[] = packs;
