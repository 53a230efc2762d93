import { FLOOR, WALL, type Size } from '../base/grid/grid.ts';

const CORNER = 0.25;
/** Two walls, or two floors, that touch only at a corner. */
const PINCH = 3;
const LONE_WALL = 2.5;
const WALL_TIP = 0.3;
/** A one-tile bump on a wall, or dent in one. */
const BUMP = 1;
const EMPTY_DEAD_END = 1;

/** The cost of a 3×3 patch of walls: bits run column by column from the left, top first. */
function patchCost(mask: number): number {
  const [nw, w, sw, n, centre, s, ne, e, se] = Array.from({ length: 9 }, (_, bit) => (mask >> (8 - bit)) & 1);
  const quarter = nw + n + w + centre;
  let cost = quarter % 2 === 1 ? CORNER : quarter === 2 && nw === centre ? PINCH : 0;
  const alike = [n, e, s, w].filter((side) => side === centre).length;
  if (centre === 1 && alike === 0) cost += LONE_WALL;
  if (centre === 1 && alike === 1) cost += WALL_TIP;
  const ends = [
    [n, nw, ne],
    [s, sw, se],
    [w, nw, sw],
    [e, ne, se],
  ];
  if (centre === 1 && alike === 1 && ends.some(([side, a, b]) => side === 1 && a + b > 0)) cost += BUMP;
  return cost;
}

const PATCH_COSTS = Float64Array.from({ length: 512 }, (_, mask) => patchCost(mask));
const SIDE_BITS = [0b010_000_000, 0b000_100_000, 0b000_001_000, 0b000_000_010];
const IS_DEAD_END = Uint8Array.from({ length: 512 }, (_, mask) =>
  Number(SIDE_BITS.filter((bit) => mask & bit).length >= 3),
);

/**
 * How speckled a map looks. Straight walls and plain rooms cost little; lone walls, bumps, corner contacts and
 * empty dead ends cost more. The outside counts as wall.
 */
export function roughness({ width, height }: Size, cells: Uint8Array): number {
  let total = 0;
  for (let y = 0; y < height; y++) {
    const row = y * width;
    // The mask runs one column ahead of the tile that it describes.
    for (let ahead = 0, mask = 0b111; ahead <= width; ahead++) {
      const at = row + ahead;
      let column = 0b111;
      if (ahead < width)
        column =
          (y === 0 || cells[at - width] === WALL ? 4 : 0) |
          (cells[at] === WALL ? 2 : 0) |
          (y === height - 1 || cells[at + width] === WALL ? 1 : 0);
      mask = ((mask << 3) | column) & 511;
      if (ahead === 0) continue;
      total += PATCH_COSTS[mask];
      if (IS_DEAD_END[mask] && cells[at - 1] === FLOOR) total += EMPTY_DEAD_END;
    }
  }
  return total;
}
