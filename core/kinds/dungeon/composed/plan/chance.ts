import type { Point } from '../../../../base/grid/grid.ts';
import { deriveSeed, Random } from '../../../../base/random.ts';
import { lastingPlace, type Dungeon } from '../../dungeon.ts';

/** What each stream of chance decides. */
export const STREAM = {
  site: 10,
  link: 11,
  manner: 13,
  shape: 14,
  gate: 15,
  counts: 16,
  objects: 17,
  axis: 18,
  lock: 21,
};

/** Chance is tied to places, and not to the order of work, so that an edit leaves distant rooms as they are. */
export function randomAt(dungeon: Dungeon, stream: number, at: Point, ...more: number[]): Random {
  const { x, y } = lastingPlace(dungeon, at);
  return new Random(deriveSeed(dungeon.seed, stream, x, y, ...more));
}

/** For a pair of places, in either order. */
export function randomBetween(dungeon: Dungeon, stream: number, a: Point, b: Point): Random {
  const [first, second] = (a.y - b.y || a.x - b.x) < 0 ? [a, b] : [b, a];
  return randomAt(dungeon, stream, first, second.x - first.x, second.y - first.y);
}

/** For what the whole dungeon has in common. */
export function randomFor({ seed }: Dungeon, stream: number): Random {
  return new Random(deriveSeed(seed, stream));
}
