import { isStair, SLOT, VoxelPlan } from './plan.ts';
import {
  boxAround,
  DIRECTIONS,
  minus,
  sameCell,
  SIDES,
  stepped,
  turnedCell,
  voxelBox,
  type Box,
  type Cell,
} from './space.ts';
import { planOf, type MarkerType, type Volume } from './volume.ts';
import { Walkways } from './walkways.ts';

/** A marker, with the direction in which it leads out. */
export interface Doorway {
  readonly type: MarkerType;
  readonly cell: Cell;
  readonly direction: number;
}

/** A volume in one of its four turns, with the empty space round it cut away. */
export interface Pose {
  readonly shape: VolumeShape;
  readonly turns: number;
  readonly plan: VoxelPlan;
  /** In the order of the volume's markers. */
  readonly doorways: readonly Doorway[];
  /** The voxels that no other volume may share. */
  readonly solid: readonly Cell[];
}

/** A pose, and where its corner lies. */
export interface Placed {
  readonly pose: Pose;
  readonly at: Cell;
}

export function boxOf(pieces: readonly Placed[]): Box {
  return boxAround(
    pieces.map(({ pose: { plan }, at }) => ({
      at,
      width: plan.width,
      height: plan.height,
      depth: plan.depth,
    })),
  );
}

/** Floors, stairs with their headroom, and whatever these and the walls shut off from the outside on their storey. */
function solidCells(plan: VoxelPlan): Cell[] {
  const isFilled = ([x, y, z]: Cell): boolean =>
    plan.centre([x, y, z]) !== SLOT.empty || isStair(plan.centre([x, y - 1, z]));
  const solid: Cell[] = [];
  for (let y = 0; y < plan.height; y++) {
    const outside = new Set<number>();
    const queue: Cell[] = [];
    const enter = (cell: Cell, through: number): void => {
      const index = plan.voxelIndex(cell);
      if (index < 0 || outside.has(index) || isFilled(cell) || plan.side(cell, through) !== SLOT.empty)
        return;
      outside.add(index);
      queue.push(cell);
    };
    for (let x = 0; x < plan.width; x++)
      for (const side of [0, 2]) enter([x, y, side && plan.depth - 1], side);
    for (let z = 0; z < plan.depth; z++)
      for (const side of [1, 3]) enter([side === 1 ? plan.width - 1 : 0, y, z], side);
    for (const cell of queue)
      for (const direction of DIRECTIONS) enter(stepped(cell, direction), (direction + 2) & 3);
    for (let z = 0; z < plan.depth; z++)
      for (let x = 0; x < plan.width; x++)
        if (!outside.has(plan.voxelIndex([x, y, z]))) solid.push([x, y, z]);
  }
  return solid;
}

/** A wall that stands apart takes up a voxel beside it, or it could end up inside another room. A marker's own does not. */
function withLoneWalls(plan: VoxelPlan, doorways: readonly Doorway[], solid: Cell[]): Cell[] {
  const taken = new Set(solid.map((cell) => plan.voxelIndex(cell)));
  plan.forEachSlot((slot, u, y, v) => {
    if (slot !== SLOT.wall && slot !== SLOT.door) return;
    const pair: Cell[] = [
      [(u - 1) >> 1, y, (v - 1) >> 1],
      [u >> 1, y, v >> 1],
    ];
    const isMarked = doorways.some(({ cell, direction }) =>
      pair.every((one) => sameCell(one, cell) || sameCell(one, stepped(cell, direction))),
    );
    const inside = pair.find((cell) => plan.contains(cell));
    if (!inside || isMarked || pair.some((cell) => taken.has(plan.voxelIndex(cell)))) return;
    taken.add(plan.voxelIndex(inside));
    solid.push(inside);
  });
  return solid;
}

/** What is worked out from a volume's voxels. Its cells are those of the unturned pose. */
export class VolumeShape {
  readonly volume: Volume;
  /** The volume's cell that is the shape's corner. */
  readonly corner: Cell;
  readonly walkways: Walkways;
  readonly #poses: Pose[];

  constructor(volume: Volume) {
    const whole = planOf(volume);
    const used = whole.used();
    const boxes = volume.markers.map(({ cell }) => voxelBox(cell));
    if (used) boxes.push(used);
    whole.forEachSlot((slot, u, y, v) => isStair(slot) && boxes.push(voxelBox([u >> 1, y + 1, v >> 1])));
    const box = boxAround(boxes);
    const plan = whole.cropped(box);
    const doorways = volume.markers.map(({ type, cell, side }) => ({
      type,
      cell: minus(cell, box.at),
      direction: SIDES.indexOf(side),
    }));
    this.volume = volume;
    this.corner = box.at;
    this.walkways = new Walkways(plan);
    this.#poses = [
      { shape: this, turns: 0, plan, doorways, solid: withLoneWalls(plan, doorways, solidCells(plan)) },
    ];
  }

  get plan(): VoxelPlan {
    return this.#poses[0].plan;
  }

  get doorways(): readonly Doorway[] {
    return this.#poses[0].doorways;
  }

  pose(turns: number): Pose {
    while (this.#poses.length <= turns) {
      const { plan, doorways, solid } = this.#poses[this.#poses.length - 1];
      this.#poses.push({
        shape: this,
        turns: this.#poses.length,
        plan: plan.turned(),
        doorways: doorways.map(({ type, cell, direction }) => ({
          type,
          cell: turnedCell(cell, plan, 1),
          direction: (direction + 1) & 3,
        })),
        solid: solid.map((cell) => turnedCell(cell, plan, 1)),
      });
    }
    return this.#poses[turns];
  }

  /** The numbers of the cells on which something may stand while these markers are in use: no stair and no doorway. */
  freeCells(markers: readonly number[] = this.doorways.map((_, marker) => marker)): number[] {
    const { walkways, plan, doorways } = this;
    const taken = new Set(markers.map((marker) => walkways.numberOf(doorways[marker].cell)));
    const ownMarker = (cell: number, direction: number): boolean =>
      doorways.some((doorway) => doorway.direction === direction && walkways.numberOf(doorway.cell) === cell);
    return [...walkways.cells.keys()].filter(
      (cell) =>
        walkways.rise[cell] < 0 &&
        !taken.has(cell) &&
        DIRECTIONS.every(
          (direction) =>
            plan.side(walkways.cells[cell], direction) !== SLOT.door || ownMarker(cell, direction),
        ),
    );
  }
}

const shapes = new WeakMap<Volume, VolumeShape>();

/** Volumes are never changed in place, so each is worked out once. */
export function shapeOf(volume: Volume): VolumeShape {
  const shape = shapes.get(volume) ?? new VolumeShape(volume);
  shapes.set(volume, shape);
  return shape;
}
