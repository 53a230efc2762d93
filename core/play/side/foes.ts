import { PIXEL, UNIT } from './physics.ts';
import type { Patrol } from './terrain.ts';

export const ENEMY_SIZE = { halfWidth: 88 * PIXEL, height: 190 * PIXEL };
const ENEMY_SPEED = 6 * PIXEL;
/** In ticks. All plants keep the same time, so that there is always a moment when every one is down. */
export const PLANT_TIME = { cycle: 260, out: 100, moving: 20 };

/** The middle of an enemy at a tick, in units. */
export function enemyXAt({ x, from, to }: Patrol, ticks: number): number {
  const span = (to - from) * UNIT;
  const walked = span && ((x - from) * UNIT + ticks * ENEMY_SPEED) % (2 * span);
  return (from + 0.5) * UNIT + Math.min(walked, 2 * span - walked);
}

/** How far the plants are out of their pipes at a tick, from 0 to 1. */
export function plantRisenAt(ticks: number): number {
  const time = ticks % PLANT_TIME.cycle;
  return Math.max(0, Math.min(1, Math.min(time, PLANT_TIME.out - time) / PLANT_TIME.moving));
}
