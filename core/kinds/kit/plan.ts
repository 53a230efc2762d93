import { STEP_X, STEP_Z, type Box, type Cell, type Extent } from './space.ts';

/** What a slot can hold. A stair is `STAIR` plus the direction in which it rises. */
export const SLOT = { empty: 0, floor: 1, wall: 2, door: 3, pillar: 4 } as const;
export const STAIR = 5;
/** The character that stands for each in a file. */
export const SLOT_SYMBOLS = ' .#Do^>v<';

export function isStair(slot: number): boolean {
  return slot >= STAIR;
}

/**
 * The nine slots of every voxel in a box. Neighbours share the side and the corners between them, so each storey is a
 * grid of (2 × width + 1) × (2 × depth + 1) slots: centres where `u` and `v` are both odd, corners where both are even.
 */
export class VoxelPlan implements Extent {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly columns: number;
  readonly rows: number;
  readonly slots: Uint8Array;

  constructor({ width, height, depth }: Extent, slots?: Uint8Array) {
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.columns = 2 * width + 1;
    this.rows = 2 * depth + 1;
    this.slots = slots ?? new Uint8Array(this.columns * this.rows * height);
  }

  get(u: number, y: number, v: number): number {
    return this.#holds(u, y, v) ? this.slots[(y * this.rows + v) * this.columns + u] : SLOT.empty;
  }

  /** What falls outside is dropped. */
  set(u: number, y: number, v: number, slot: number): void {
    if (this.#holds(u, y, v)) this.slots[(y * this.rows + v) * this.columns + u] = slot;
  }

  centre([x, y, z]: Cell): number {
    return this.get(2 * x + 1, y, 2 * z + 1);
  }

  side([x, y, z]: Cell, direction: number): number {
    return this.get(2 * x + 1 + STEP_X[direction], y, 2 * z + 1 + STEP_Z[direction]);
  }

  setCentre([x, y, z]: Cell, slot: number): void {
    this.set(2 * x + 1, y, 2 * z + 1, slot);
  }

  setSide([x, y, z]: Cell, direction: number, slot: number): void {
    this.set(2 * x + 1 + STEP_X[direction], y, 2 * z + 1 + STEP_Z[direction], slot);
  }

  contains([x, y, z]: Cell): boolean {
    return this.#holds(2 * x + 1, y, 2 * z + 1);
  }

  /** A number for each voxel, or -1 outside the box. */
  voxelIndex(cell: Cell): number {
    return this.contains(cell) ? (cell[1] * this.depth + cell[2]) * this.width + cell[0] : -1;
  }

  /** Visits each slot that holds something, lowest storey first. */
  forEachSlot(visit: (slot: number, u: number, y: number, v: number) => void): void {
    const { slots } = this;
    for (let y = 0, at = 0; y < this.height; y++)
      for (let v = 0; v < this.rows; v++)
        for (let u = 0; u < this.columns; u++, at++) if (slots[at]) visit(slots[at], u, y, v);
  }

  copy(): VoxelPlan {
    return new VoxelPlan(this, this.slots.slice());
  }

  /** Draws the slots of `piece` that hold something, with its corner at `at`. */
  stamp(piece: VoxelPlan, at: Cell): void {
    piece.forEachSlot((slot, u, y, v) => this.set(u + 2 * at[0], y + at[1], v + 2 * at[2], slot));
  }

  cropped({ at, ...extent }: Box): VoxelPlan {
    const piece = new VoxelPlan(extent);
    piece.stamp(this, [-at[0], -at[1], -at[2]]);
    return piece;
  }

  /** A quarter turn clockwise. */
  turned(): VoxelPlan {
    const turned = new VoxelPlan({ width: this.depth, height: this.height, depth: this.width });
    this.forEachSlot((slot, u, y, v) =>
      turned.set(this.rows - 1 - v, y, u, isStair(slot) ? STAIR + ((slot - STAIR + 1) & 3) : slot),
    );
    return turned;
  }

  /** East and west change places. */
  mirrored(): VoxelPlan {
    const mirrored = new VoxelPlan(this);
    this.forEachSlot((slot, u, y, v) =>
      mirrored.set(this.columns - 1 - u, y, v, isStair(slot) ? STAIR + (-(slot - STAIR) & 3) : slot),
    );
    return mirrored;
  }

  /** The smallest box that holds every slot in use, or null if there is none. */
  used(): Box | null {
    const low = [Infinity, Infinity, Infinity];
    const high = [-1, -1, -1];
    this.forEachSlot((_, ...place) =>
      place.forEach((value, axis) => {
        low[axis] = Math.min(low[axis], value);
        high[axis] = Math.max(high[axis], value);
      }),
    );
    if (high[0] < 0) return null;
    const x = Math.min(low[0] >> 1, this.width - 1);
    const z = Math.min(low[2] >> 1, this.depth - 1);
    return {
      at: [x, low[1], z],
      width: Math.max(1, ((high[0] + 1) >> 1) - x),
      height: high[1] - low[1] + 1,
      depth: Math.max(1, ((high[2] + 1) >> 1) - z),
    };
  }

  #holds(u: number, y: number, v: number): boolean {
    return u >= 0 && v >= 0 && y >= 0 && u < this.columns && v < this.rows && y < this.height;
  }
}
