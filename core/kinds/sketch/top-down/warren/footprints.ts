import type { Point, Size } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';

/** The tiles of a room, from the top left of the rectangle round it. */
export interface Footprint extends Size {
  readonly tiles: readonly Point[];
}

/** In tiles. */
export const LARGEST_SIDE = 4;
const NOTCH_CHANCE = 0.75;

/** A room with sides up to `most`, which may lose a corner. */
export function randomFootprint(most: number, random: Random): Footprint {
  const width = random.between(1, most);
  const height = random.between(1, most);
  const isNotched = Math.min(width, height) >= 2 && width * height >= 6 && random.chance(NOTCH_CHANCE);
  const across = isNotched ? random.between(1, Math.max(1, width - 2)) : 0;
  const down = isNotched ? random.between(1, Math.max(1, height - 2)) : 0;
  const isLeft = isNotched && random.chance(0.5);
  const isTop = isNotched && random.chance(0.5);
  const tiles: Point[] = [];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      if ((isLeft ? x : width - 1 - x) >= across || (isTop ? y : height - 1 - y) >= down)
        tiles.push({ x, y });
  return { width, height, tiles };
}
