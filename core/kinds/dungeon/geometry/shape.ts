import { neighboursOf, WALL, type Grid } from '../../../base/grid/grid.ts';
import { labelRegions } from '../../../base/grid/shapes.ts';
import { crop } from '../../../base/grid/transform.ts';

/** Counts that tell a drawn map from a speckled one. */
export interface ShapeCounts {
  readonly floor: number;
  /** Walls joined by their sides. All that touch the map's edge are one. */
  readonly wallMasses: number;
  /** Floor tiles with one way out. */
  readonly deadEnds: number;
  /** Separate ways round: one for each island of wall that a player can circle, pillars included. */
  readonly loops: number;
  /** Wall masses of a single tile. */
  readonly pillars: number;
}

export function shapeOf(map: Grid): ShapeCounts {
  const grid = crop(map, { x: -1, y: -1, width: map.width + 2, height: map.height + 2 }, WALL);
  const { cells, width } = grid;
  const isFloor = (index: number): boolean => cells[index] !== WALL;
  let floor = 0;
  let steps = 0;
  let squares = 0;
  let deadEnds = 0;
  for (const index of cells.keys()) {
    if (!isFloor(index)) continue;
    const ways = neighboursOf(grid, index).filter(isFloor).length;
    floor++;
    steps += ways / 2;
    if (ways === 1) deadEnds++;
    if ([1, width, width + 1].every((step) => isFloor(index + step))) squares++;
  }
  const masses = labelRegions(grid, (index) => !isFloor(index)).sizes;
  // Euler's formula counts the cycles. Those round four floor tiles enclose no wall.
  const loops = steps - floor + labelRegions(grid, isFloor).sizes.length - squares;
  return {
    floor,
    wallMasses: masses.length,
    deadEnds,
    loops,
    pillars: masses.filter((size) => size === 1).length,
  };
}
