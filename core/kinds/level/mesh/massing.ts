import { isStair, SLOT } from '../../kit/plan.ts';
import { STEP_X, STEP_Z, type Cell } from '../../kit/space.ts';
import type { Building } from '../site.ts';

/** What a voxel is to the building as a whole. Masonry carries what is above it, and a wing is a roofed gap between rooms. */
export const MASS = { outside: 0, room: 1, pool: 2, masonry: 3, wing: 4 } as const;

/** Gaps up to this wide between rooms are built over. */
const WIDEST_WING = 3;

/** The solid body that a layout implies, up to a storey. */
export class Massing {
  /** By `plan.voxelIndex`: the room that each voxel is drawn with. */
  readonly owners: Int32Array;
  readonly #kinds: Uint8Array;
  readonly #building: Building;
  readonly #top: number;

  constructor(building: Building, top: number, withWings: boolean) {
    const { plan } = building;
    this.#building = building;
    this.#top = top;
    this.owners = building.owners.slice();
    this.#kinds = new Uint8Array(this.owners.length);
    const heights = new Int32Array(plan.width * plan.depth);
    for (let z = 0; z < plan.depth; z++)
      for (let x = 0; x < plan.width; x++) heights[z * plan.width + x] = this.#raiseColumn(x, z);
    if (withWings) this.#addWings(heights);
  }

  at(cell: Cell): number {
    return cell[1] > this.#top
      ? MASS.outside
      : (this.#kinds[this.#building.plan.voxelIndex(cell)] ?? MASS.outside);
  }

  /** Sorts out one column from the top down, and gives its height. */
  #raiseColumn(x: number, z: number): number {
    const { plan, owners } = this.#building;
    let height = 0;
    let carried = -1;
    for (let y = plan.height - 1; y >= 0; y--) {
      const index = plan.voxelIndex([x, y, z]);
      const owner = owners[index];
      if (owner < 0 && carried < 0) continue;
      let floor = y;
      while (
        owner >= 0 &&
        owners[plan.voxelIndex([x, floor, z])] === owner &&
        plan.centre([x, floor, z]) === SLOT.empty
      )
        floor--;
      const isRoom = owner >= 0 && owners[plan.voxelIndex([x, floor, z])] === owner;
      const isPool = !isRoom && owner >= 0 && owner !== carried && floor === y - 1;
      const isAir = !isRoom && owner >= 0 && owner !== carried;
      this.#kinds[index] = isPool ? MASS.pool : isRoom || isAir ? MASS.room : MASS.masonry;
      this.owners[index] = owner >= 0 ? owner : carried;
      if (isPool || plan.centre([x, y, z]) !== SLOT.empty) carried = owner;
      if (!isStair(plan.centre([x, y - 1, z]))) height = Math.max(height, y + 1);
    }
    return height;
  }

  #addWings(heights: Int32Array): void {
    const { plan } = this.#building;
    const firstBuilt = (x: number, z: number, direction: number): { steps: number; column: number } => {
      for (let steps = 1; steps <= WIDEST_WING; steps++) {
        const column = plan.voxelIndex([x + steps * STEP_X[direction], 0, z + steps * STEP_Z[direction]]);
        if (heights[column] > 0) return { steps, column };
      }
      return { steps: Infinity, column: -1 };
    };
    for (let z = 0; z < plan.depth; z++)
      for (let x = 0; x < plan.width; x++)
        for (const axis of heights[z * plan.width + x] > 0 ? [] : [0, 1]) {
          const near = firstBuilt(x, z, axis);
          const far = firstBuilt(x, z, axis + 2);
          if (near.steps + far.steps > WIDEST_WING + 1) continue;
          for (let y = 0; y < Math.min(heights[near.column], heights[far.column]); y++) {
            this.#kinds[plan.voxelIndex([x, y, z])] = MASS.wing;
            this.owners[plan.voxelIndex([x, y, z])] = this.owners[near.column];
          }
        }
  }
}
