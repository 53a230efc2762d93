import { FURNISHING_TYPES, type Counts, type Furnishing } from '../kit/furnishing.ts';
import { isFurnishing, type LevelObject } from './level.ts';

type CountRange = Counts['total'];

function eachRange(
  counts: Counts,
  objects: readonly LevelObject[],
  change: (range: CountRange, count: number) => CountRange,
): Counts {
  const furnishings = objects.filter(({ type }) => isFurnishing(type));
  const [enemy, treasure, trap] = FURNISHING_TYPES.map((one) =>
    change(counts[one], furnishings.filter(({ type }) => type === one).length),
  );
  return { enemy, treasure, trap, total: change(counts.total, furnishings.length) };
}

function areSame(a: Counts, b: Counts): boolean {
  return [...FURNISHING_TYPES, 'total' as const].every((one) => a[one].join() === b[one].join());
}

/** The settings with each range widened until it holds these objects. They are the same settings if it does already. */
export function widenedFor(furnishing: Furnishing, objects: readonly LevelObject[]): Furnishing {
  const counts = eachRange(furnishing.counts, objects, ([least, most], count) => [
    Math.min(least, count),
    Math.max(most, count),
  ]);
  return areSame(counts, furnishing.counts) ? furnishing : { ...furnishing, counts };
}

/** The settings with room made for these objects, and for whatever else their least counts ask. */
export function admitting(furnishing: Furnishing, objects: readonly LevelObject[]): Furnishing {
  const counts = eachRange(furnishing.counts, objects, ([least, most], count) => [
    least,
    Math.max(most, count),
  ]);
  const fewest = eachRange(counts, objects, ([least], count) => [Math.max(least, count), 0]);
  const needed = FURNISHING_TYPES.reduce((sum, type) => sum + fewest[type][0], 0);
  if (objects.some(({ type }) => isFurnishing(type))) counts.total[1] = Math.max(counts.total[1], needed);
  return areSame(counts, furnishing.counts) ? furnishing : { ...furnishing, counts };
}

export function countsHold(furnishing: Furnishing, objects: readonly LevelObject[]): boolean {
  return widenedFor(furnishing, objects) === furnishing;
}
