import dungeons from '../../../assets/starter/dungeons.json' with { type: 'json' };
import type { Example } from '../../model/example.ts';

export const dungeonExamples: readonly Example[] = dungeons;
