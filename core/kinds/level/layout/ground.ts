import type { Pose, VolumeShape } from '../../kit/shape.ts';
import { DIRECTIONS, opposite, STEP_X, STEP_Z, stepped } from '../../kit/space.ts';

/** The cell just outside a doorway, and the direction that leads out. */
export interface Port {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly direction: number;
}

/** A pose as the offsets that the ground is probed with. */
export interface Mould {
  readonly pose: Pose;
  readonly solid: Int32Array;
  /** The cells beside it, on its own storeys. */
  readonly rim: Int32Array;
  readonly ports: readonly Port[];
}

export interface Block {
  readonly mould: Mould;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

// Space wraps round in a small array. Cells hundreds of voxels apart may be taken for one, which can only turn a place down.
const ROW = 257;
const STOREY = 257 * 251;
const MASK = 2 ** 21 - 1;

export function offsetOf(x: number, y: number, z: number): number {
  return x + z * ROW + y * STOREY;
}

const moulds = new WeakMap<Pose, Mould>();

export function mouldOf(pose: Pose): Mould {
  const known = moulds.get(pose);
  if (known) return known;
  const solid = new Set(pose.solid.map((cell) => offsetOf(...cell)));
  const beside = pose.solid.flatMap((cell) =>
    DIRECTIONS.map((direction) => offsetOf(...stepped(cell, direction))),
  );
  const ports = pose.doorways.map(({ cell, direction }) => {
    const [x, y, z] = stepped(cell, direction);
    return { x, y, z, direction };
  });
  const mould = {
    pose,
    solid: Int32Array.from(solid),
    rim: Int32Array.from(new Set(beside.filter((offset) => !solid.has(offset)))),
    ports,
  };
  moulds.set(pose, mould);
  return mould;
}

export function portOf({ mould, x, y, z }: Block, marker: number): Port {
  const port = mould.ports[marker];
  return { x: x + port.x, y: y + port.y, z: z + port.z, direction: port.direction };
}

/** The shape turned and moved so that one of its markers meets a port. */
export function joinedAt(port: Port, shape: VolumeShape, marker: number): Block {
  const mould = mouldOf(shape.pose((opposite(port.direction) - shape.doorways[marker].direction) & 3));
  const { cell } = mould.pose.doorways[marker];
  return { mould, x: port.x - cell[0], y: port.y - cell[1], z: port.z - cell[2] };
}

/** Offsets from a port, by its direction, of the cells so far ahead and so far to the right. */
function probes(...spots: readonly (readonly [ahead: number, right: number])[]): Int32Array[] {
  return DIRECTIONS.map((direction) =>
    Int32Array.from(spots, ([ahead, right]) =>
      offsetOf(
        ahead * STEP_X[direction] - right * STEP_Z[direction],
        0,
        ahead * STEP_Z[direction] + right * STEP_X[direction],
      ),
    ),
  );
}

const THRESHOLD = probes([0, 0], [1, 0], [2, 0]);
const BEYOND = probes(
  [1, -1],
  [1, 1],
  [1, -3],
  [1, 3],
  [4, 0],
  [4, -3],
  [4, 3],
  [7, 0],
  [7, -5],
  [7, 5],
  [11, 0],
  [16, 0],
);
const FORECOURT = probes(
  ...[0, 1, 2, 4, 7, 10].flatMap((ahead) => [-1, 0, 1].map((right) => [ahead, right] as const)),
);

/** Which voxels are taken. */
export class Ground {
  readonly #taken = new Uint8Array(MASK + 1);

  fits({ mould: { solid }, x, y, z }: Block): boolean {
    const taken = this.#taken;
    const base = offsetOf(x, y, z);
    for (let i = 0; i < solid.length; i++) if (taken[(base + solid[i]) & MASK]) return false;
    return true;
  }

  /** Takes a block's voxels, or with -1 gives them back. */
  mark({ mould, x, y, z }: Block, change: 1 | -1): void {
    this.#add(mould.solid, offsetOf(x, y, z), change);
  }

  /** Keeps rooms away from the front of a doorway. */
  markForecourt({ x, y, z, direction }: Port, change: 1 | -1): void {
    this.#add(FORECOURT[direction], offsetOf(x, y, z), change);
  }

  /** How much of a block's outline touches others, from 0 to 1. */
  contact({ mould, x, y, z }: Block): number {
    return this.#share(mould.rim, offsetOf(x, y, z));
  }

  /** How much of a block lies right over or under others. */
  stacking({ mould, x, y, z }: Block): number {
    return this.#share(mould.solid, offsetOf(x, y - 1, z)) + this.#share(mould.solid, offsetOf(x, y + 1, z));
  }

  /** Whether there is room to get out of a doorway at all. */
  isClear({ x, y, z, direction }: Port): boolean {
    return this.#share(THRESHOLD[direction], offsetOf(x, y, z)) === 0;
  }

  /** How much free space lies before a doorway, from 0 to 1. */
  openness({ x, y, z, direction }: Port): number {
    return 1 - this.#share(BEYOND[direction], offsetOf(x, y, z));
  }

  #add(offsets: Int32Array, base: number, change: number): void {
    for (let i = 0; i < offsets.length; i++) this.#taken[(base + offsets[i]) & MASK] += change;
  }

  #share(offsets: Int32Array, base: number): number {
    let count = 0;
    for (let i = 0; i < offsets.length; i++) if (this.#taken[(base + offsets[i]) & MASK]) count++;
    return count / offsets.length;
  }
}
