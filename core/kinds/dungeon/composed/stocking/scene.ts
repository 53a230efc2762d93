import { bestBy } from '../../../../base/best.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import type { Stage } from './stage.ts';

/** Places for a few enemies and treasures that belong together, the most important first. */
export interface Scene {
  readonly enemies?: readonly Point[];
  readonly treasures?: readonly Point[];
}

/** `count` is how many it should place of its chief kind. */
export type SceneMaker = (stage: Stage, count: number, random: Random) => Scene;

/** In tiles: nothing waits nearer than this to the way in, unless it is an ambush. */
const WARNING = 4;

/** Offsets that are the same to both sides, for a row of so many things this far apart. */
export function rowOf(count: number, apart: number): number[] {
  return Array.from({ length: count }, (_, k) => (k - (count - 1) / 2) * apart);
}

/** A tile well inside a space, drawn by chance from those that suit. */
export function someTile(stage: Stage, random: Random, merit: (at: Point) => number): Point {
  const some = Array.from({ length: 24 }, () => random.pick(stage.tiles));
  return bestBy(some, (at) => merit(at) - Number(distanceBetween(at, stage.wayIn) < WARNING) * 9) ?? some[0];
}

/** Some places, and then those of the others that keep their distance, up to a count. */
export function spread(
  first: readonly Point[],
  others: readonly Point[],
  count: number,
  apart: number,
): Point[] {
  const places = [...first];
  for (const at of others)
    if (places.length < count && places.every((one) => distanceBetween(one, at) >= apart)) places.push(at);
  return places;
}

/** In a symmetrical room, each place with its mirror image. */
export function paired(stage: Stage, places: readonly Point[]): Point[] {
  return stage.space.order === 'formal' ? places.flatMap((at) => [at, stage.twinOf(at)]) : [...places];
}
