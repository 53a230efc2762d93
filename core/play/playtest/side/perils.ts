import type { Point } from '../../../base/grid/grid.ts';
import { ABILITY_BITS, heldAtStart } from '../../side/physics.ts';
import {
  bitsAt,
  DEADLY,
  DOOR,
  GUARDED,
  ONE_WAY,
  PLANT,
  SOLID,
  WATER,
  type SideMap,
} from '../../side/terrain.ts';

/** In tiles: how far to each side an enemy paces, or a plant bites. */
const FOE_REACH = 1;

/** Where on a side view a body can die. */
export class Perils {
  readonly #map: SideMap;
  readonly #deadly: number;
  /** By column: how many of the columns to its left hold a pit or something deadly. */
  readonly #before = [0];

  constructor(map: SideMap) {
    const { width, height } = map.tiles;
    this.#map = map;
    this.#deadly = DEADLY | GUARDED | PLANT | (heldAtStart(map.profile) & ABILITY_BITS.swim ? 0 : WATER);
    for (let x = 0; x < width; x++) {
      let isPerilous = (bitsAt(map, x, height - 1) & (SOLID | DOOR)) !== SOLID;
      for (let y = 0; y < height && !isPerilous; y++) isPerilous = (bitsAt(map, x, y) & this.#deadly) !== 0;
      this.#before.push(this.#before[x] + Number(isPerilous));
    }
  }

  isAnyBetween(left: number, right: number): boolean {
    const count = (x: number): number => this.#before[Math.max(0, Math.min(this.#before.length - 1, x))];
    return count(Math.ceil(right) + FOE_REACH + 1) > count(Math.floor(left) - FOE_REACH);
  }

  /** Whether a body that drops from this tile dies. */
  isBelow({ x, y }: Point): boolean {
    for (let row = y; row < this.#map.tiles.height; row++) {
      const bits = bitsAt(this.#map, x, row);
      if (bits & this.#deadly) return true;
      if (bits & (SOLID | ONE_WAY | WATER)) return false;
    }
    return true;
  }
}
