import { WALL } from '../grid/grid.ts';
import { eachCell, Tally, type TileExample } from './example.ts';
import { CROSS_BITS, shapeAt } from './shapes.ts';

/**
 * - `structure` follows from where the walls are.
 * - `backdrop` lies under walls and floor alike, and stays when they change.
 * - `decoration` holds things that stand here and there.
 */
export type LayerRole = 'structure' | 'backdrop' | 'decoration';

/** An arrangement of walls calls for a layer if it has a tile there this often. */
const USUAL = 0.6;
const FULL = 0.9;
/** A backdrop has the same tiles under at least this share of the walls as elsewhere. */
const SAME_UNDER_WALLS = 0.6;

export function layerRolesOf({ ground, layers }: TileExample): LayerRole[] {
  const arrangements = new Int32Array(ground.cells.length);
  const sizes = new Tally<number>();
  eachCell({ x: 0, y: 0, ...ground }, ground.width, (cell, x, y) => {
    arrangements[cell] = (ground.cells[cell] << 9) | (shapeAt(ground, x, y) & CROSS_BITS);
    sizes.add(arrangements[cell]);
  });
  const roles = layers.map((tiles): LayerRole => {
    const filled = new Tally<number>();
    const underWalls = new Tally<number>();
    const elsewhere = new Tally<number>();
    for (let cell = 0; cell < tiles.length; cell++) {
      if (tiles[cell] === 0) continue;
      filled.add(arrangements[cell]);
      (ground.cells[cell] === WALL ? underWalls : elsewhere).add(tiles[cell]);
    }
    const isCommonElsewhere = (tile: number): boolean =>
      elsewhere.shareOf(tile) >= underWalls.shareOf(tile) / 4;
    const shared = [...underWalls].reduce(
      (sum, [tile, count]) => sum + (isCommonElsewhere(tile) ? count : 0),
      0,
    );
    const isShared = underWalls.total > 0 && shared >= SAME_UNDER_WALLS * underWalls.total;
    if (isShared && filled.total >= FULL * tiles.length) return 'backdrop';
    const called = [...filled].reduce(
      (sum, [key, count]) => sum + (count >= USUAL * (sizes.get(key) ?? 0) ? count : 0),
      0,
    );
    return filled.total > 0 && called >= USUAL * filled.total ? 'structure' : 'decoration';
  });
  // A map that is all in one layer has its walls in that layer, however alike they are to its floor.
  const isUsed = (layer: number): boolean => layers[layer].some(Boolean);
  const used = [...layers.keys()].filter(isUsed);
  if (used.length === 1) roles[used[0]] = 'structure';
  return roles;
}
