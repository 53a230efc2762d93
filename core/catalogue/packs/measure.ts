import type { Task } from '../../base/job.ts';
import { playtest } from '../../documents/playtest.ts';
import type { PackPlace, Playable } from '../../kinds/pack/pack.ts';

export type Measured = NonNullable<PackPlace['measured']>;

export interface MeasuredLevel {
  readonly level: Playable;
  readonly measured: Measured;
}

/** With the playtest's own runs and seed, so that a pack shows the figure that the Playtest tab does. */
export function measure(level: Playable, checkpoint: () => void): MeasuredLevel {
  const { difficulty, length } = playtest(level, {}, checkpoint);
  return {
    level,
    measured: { difficulty: Math.round(1000 * difficulty) / 1000, length: Math.round(length) },
  };
}

export const measureTask: Task<Playable, MeasuredLevel> = {
  name: 'pack.measure',
  run: (level, { checkpoint }) => measure(level, checkpoint),
};
