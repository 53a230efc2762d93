import { UNREACHED } from './floods.ts';
import { CHECKED_EVERY, type Size } from './grid.ts';

/**
 * By cell index: the steps to the nearest source through open tiles, or UNREACHED, as beyond `limit`.
 * It is the plain flood. A search that floods thousands of times keeps a `DistanceFlood`.
 */
export function stepsFrom(
  { width, height }: Size,
  sources: Iterable<number>,
  isOpen: (index: number) => boolean,
  limit = Infinity,
  checkpoint?: () => void,
): Int32Array {
  const steps = new Int32Array(width * height).fill(UNREACHED);
  const queue = new Int32Array(steps.length);
  let tail = 0;
  const enter = (index: number, distance: number): void => {
    if (steps[index] !== UNREACHED || (distance > 0 && !isOpen(index))) return;
    steps[index] = distance;
    queue[tail++] = index;
  };
  for (const source of sources) enter(source, 0);
  for (let head = 0; head < tail && steps[queue[head]] < limit; head++) {
    if (head % CHECKED_EVERY === 0) checkpoint?.();
    const index = queue[head];
    const next = steps[index] + 1;
    const x = index % width;
    if (x > 0) enter(index - 1, next);
    if (x < width - 1) enter(index + 1, next);
    if (index >= width) enter(index - width, next);
    if (index + width < steps.length) enter(index + width, next);
  }
  return steps;
}
