import type { Mark } from '../../../core/kinds/mission/drawing/figure.ts';

/** The same mark on each of some nodes or edges, as entries for a map. Later entries win. */
export function marking<Key>(keys: Iterable<Key>, mark: Mark): [Key, Mark][] {
  return [...keys].map((key) => [key, mark]);
}
