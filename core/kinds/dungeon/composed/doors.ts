import { FLOOR, indexOf, neighboursOf, WALL } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import type { Excavation } from './excavation.ts';
import type { FoundWay } from './find-way.ts';

/**
 * Puts a door across a way, where it parts `behind` from `start` and `key`, and gives its tiles. The way narrows to one tile there,
 * unless the rules ask for more. None if the way can be got round.
 */
export function hangDoor(
  map: Excavation,
  way: FoundWay,
  start: number,
  behind: readonly number[],
  key: number,
): number[] {
  const { cells, leastWidth, leastThickness } = map;
  for (const slice of way.slices) {
    const tiles = slice.map((tile) => indexOf(map, tile));
    const span = Math.abs(tiles[1] - tiles[0]) || 1;
    const isStraight = tiles.length > 0 && tiles.every((index, k) => index === tiles[0] + k * span);
    if (!isStraight || tiles.some((index) => cells[index] !== FLOOR || map.owners[index] >= 0)) continue;
    const steps = stepsFrom(map, [start], (index) => cells[index] !== WALL && !tiles.includes(index));
    if (steps[key] < 0 || behind.some((index) => steps[index] >= 0)) continue;
    const door = tiles[tiles.length >> 1];
    const sides = neighboursOf(map, door).filter((next) => cells[next] !== WALL && !tiles.includes(next));
    if (!sides.some((next) => steps[next] >= 0) || !sides.some((next) => steps[next] < 0)) continue;
    if (leastWidth > 1 || leastThickness > 1) return tiles;
    const posts = tiles.filter((index) => index !== door);
    // A post must not wall in a tile that was only reached through it.
    const after = stepsFrom(map, [start], (index) => cells[index] !== WALL && !posts.includes(index));
    if (
      posts.some((post) =>
        neighboursOf(map, post).some(
          (next) => cells[next] !== WALL && !posts.includes(next) && after[next] < 0,
        ),
      )
    )
      continue;
    for (const post of posts) cells[post] = WALL;
    return [door];
  }
  return [];
}
