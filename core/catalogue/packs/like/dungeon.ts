import {
  MAX_DUNGEON_SIDE,
  MAX_OVERVIEW_SIDE,
  overviewSize,
  type Dungeon,
} from '../../../kinds/dungeon/dungeon.ts';
import { createJob } from '../../difficulty/jobs/dungeons.ts';
import type { Runner } from '../../difficulty/jobs/steering.ts';
import type { Steered } from '../../difficulty/steer.ts';
import { firstOf, laterElements, scaled, spawnsSoFar, type Variation } from './variation.ts';

/** Its elements are its locks. */
export async function dungeonLike(
  model: Dungeon,
  variation: Variation,
  runner: Runner,
): Promise<Steered<Dungeon>> {
  const { seed, scale, elements } = variation;
  const { segmentSize, style, layout, lockCount: locks, rules, method, types, playGoals } = model;
  const most = Math.floor(MAX_DUNGEON_SIDE / Math.max(segmentSize.width, segmentSize.height));
  const size = scaled(overviewSize(model), scale, Math.min(most, MAX_OVERVIEW_SIDE));
  const lockCount = locks && locks - laterElements(Array.from({ length: locks }), elements).length;
  const spawns = spawnsSoFar(model.spawns, variation);
  const settings = { size, segmentSize, style, layout, lockCount, rules, method, types, spawns, seed };
  const { played, advice, ...level } = await firstOf(createJob, { ...settings, ...playGoals }, runner);
  return { level, played, ...(advice && { advice }) };
}
