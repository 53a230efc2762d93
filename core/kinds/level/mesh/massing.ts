import { isStair, SLOT, type VoxelPlan } from '../../kit/plan.ts';
import { minus, plus, STEP_X, STEP_Z, type Box, type Cell } from '../../kit/space.ts';
import type { Building } from '../site.ts';

/** What a voxel is to the building as a whole. Masonry carries what is above it, and a wing is a roofed gap between rooms. */
export const MASS = { outside: 0, room: 1, pool: 2, masonry: 3, wing: 4 } as const;

/** Gaps up to this wide between rooms are built over. */
const WIDEST_WING = 3;
/** Under a ceiling, a room with this many floor cells gets a storey more of air. */
const HALL_CELLS = 24;

/** The solid body of a building. Cells count from the corner of `box`. */
export interface Massing {
  readonly box: Box;
  readonly plan: VoxelPlan;
  /** Both go by `plan.voxelIndex`. The owner is the room that a voxel is drawn with, or -1. */
  readonly masses: Uint8Array;
  readonly owners: Int32Array;
  /** Owners only group the pieces, and no wall parts one from the next. */
  readonly isOneSpace?: boolean;
}

/** Sorts out one column from the top down, and gives its height. */
function raiseColumn({ plan, masses, owners }: Massing, x: number, z: number): number {
  let height = 0;
  let carried = -1;
  for (let y = plan.height - 1; y >= 0; y--) {
    const index = plan.voxelIndex([x, y, z]);
    const owner = owners[index];
    if (owner < 0 && carried < 0) continue;
    const isOwn = (level: number): boolean => owner >= 0 && owners[plan.voxelIndex([x, level, z])] === owner;
    let floor = y;
    while (isOwn(floor) && plan.centre([x, floor, z]) === SLOT.empty) floor--;
    const isAir = !isOwn(floor) && owner >= 0 && owner !== carried;
    const isPool = isAir && floor === y - 1;
    masses[index] = isPool ? MASS.pool : isOwn(floor) || isAir ? MASS.room : MASS.masonry;
    if (owner < 0) owners[index] = carried;
    if (isPool || plan.centre([x, y, z]) !== SLOT.empty) carried = owner;
    if (!isStair(plan.centre([x, y - 1, z]))) height = Math.max(height, y + 1);
  }
  return height;
}

function addWings({ plan, masses, owners }: Massing, heights: Int32Array): void {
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
          masses[plan.voxelIndex([x, y, z])] = MASS.wing;
          owners[plan.voxelIndex([x, y, z])] = owners[near.column];
        }
      }
}

/** Gives a room one ceiling over all its floors, and a hall a high one, as far as nothing else stands there. */
function addAir(
  { box, plan, masses, owners }: Massing,
  { pose, at }: Building['rooms'][number],
  room: number,
): void {
  const cells = pose.solid.map((cell) => minus(plus(cell, at), box.at));
  const above = ([x, y, z]: Cell): number => plan.voxelIndex([x, y + 1, z]);
  const isHall =
    pose.plan.height === 1 &&
    pose.shape.walkways.cells.length >= HALL_CELLS &&
    cells.every((cell) => masses[above(cell)] === MASS.outside);
  const top = at[1] - box.at[1] + pose.plan.height - (isHall ? 0 : 1);
  for (const [x, floor, z] of cells)
    for (let y = floor; y < top && masses[above([x, y, z])] === MASS.outside; y++) {
      masses[above([x, y, z])] = MASS.room;
      owners[above([x, y, z])] = room;
    }
}

export interface MassingOptions {
  readonly hasWings: boolean;
  /** Whether a room gets a ceiling of the look's. */
  readonly isCeiled: (room: number) => boolean;
}

/** It is one storey higher than the building, for the air of halls. */
export function massingOf(building: Building, { hasWings, isCeiled }: MassingOptions): Massing {
  const { width, height, depth } = building.box;
  const box = { ...building.box, height: height + 1 };
  const owners = new Int32Array(width * box.height * depth).fill(-1);
  owners.set(building.owners);
  const plan = building.plan.cropped({ ...box, at: [0, 0, 0] });
  const massing = { box, plan, owners, masses: new Uint8Array(owners.length) };
  const heights = new Int32Array(width * depth);
  for (let z = 0; z < depth; z++)
    for (let x = 0; x < width; x++) heights[z * width + x] = raiseColumn(massing, x, z);
  if (hasWings) addWings(massing, heights);
  building.rooms.forEach((placed, room) => isCeiled(room) && addAir(massing, placed, room));
  return massing;
}
