import { DIRECTIONS, STEP_X, STEP_Z } from '../../kit/space.ts';
import { offsetOf, type CellStrides, type Placement, type Port } from './template.ts';
import type { LayoutTuning, Probe } from './tuning.ts';

// Space wraps round in a small array. Cells hundreds apart may be taken for one, which can only turn a place down.
const MASK = 2 ** 21 - 1;

const FORECOURT = [0, 1, 2, 4, 7, 10].flatMap((ahead) => [-1, 0, 1].map((right): Probe => [ahead, right]));

/** Offsets from a port, by its direction. */
function probeOffsets(strides: CellStrides, probes: readonly Probe[]): Int32Array[] {
  return DIRECTIONS.map((direction) =>
    Int32Array.from(probes, ([ahead, right]) =>
      offsetOf(
        strides,
        ahead * STEP_X[direction] - right * STEP_Z[direction],
        0,
        ahead * STEP_Z[direction] + right * STEP_X[direction],
      ),
    ),
  );
}

/** Which cells are taken. */
export class Occupancy {
  /** A box round all that was ever taken, as seen from above. */
  readonly bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  readonly #taken = new Uint8Array(MASK + 1);
  readonly #strides: CellStrides;
  readonly #threshold: Int32Array[];
  readonly #beyond: Int32Array[];
  readonly #forecourt: Int32Array[];

  constructor({ strides, threshold, beyond }: LayoutTuning) {
    this.#strides = strides;
    this.#threshold = probeOffsets(strides, threshold);
    this.#beyond = probeOffsets(strides, beyond);
    this.#forecourt = probeOffsets(strides, FORECOURT);
  }

  /** A number for a cell. */
  offsetOf({ x, y, z }: Placement | Port): number {
    return offsetOf(this.#strides, x, y, z);
  }

  fits(placement: Placement): boolean {
    return this.#isFree(placement.footprint.solid, this.offsetOf(placement));
  }

  /** Whether a cell of the lowest storey is free, and the corners of a square that reaches so far round it. */
  isFreeAround(x: number, z: number, reach: number): boolean {
    const taken = this.#taken;
    const middle = offsetOf(this.#strides, x, 0, z);
    const above = middle - reach * this.#strides.row;
    const below = middle + reach * this.#strides.row;
    const corners =
      taken[(above - reach) & MASK] |
      taken[(above + reach) & MASK] |
      taken[(below - reach) & MASK] |
      taken[(below + reach) & MASK];
    return (taken[middle & MASK] | corners) === 0;
  }

  /** Takes a placement's cells, or with -1 gives them back. */
  mark(placement: Placement, change: 1 | -1): void {
    const { x, z, footprint } = placement;
    const { bounds } = this;
    this.#add(footprint.solid, this.offsetOf(placement), change);
    bounds.left = Math.min(bounds.left, x);
    bounds.top = Math.min(bounds.top, z);
    bounds.right = Math.max(bounds.right, x + footprint.width);
    bounds.bottom = Math.max(bounds.bottom, z + footprint.depth);
  }

  /** Keeps rooms away from the front of a door. */
  markForecourt(port: Port, change: 1 | -1): void {
    this.#add(this.#forecourt[port.direction], this.offsetOf(port), change);
  }

  /** How much of a placement's outline touches others, from 0 to 1. */
  contact(placement: Placement): number {
    return this.#share(placement.footprint.rim, this.offsetOf(placement));
  }

  /** How much of a placement lies right over or under others. */
  stacking(placement: Placement): number {
    const { solid } = placement.footprint;
    const base = this.offsetOf(placement);
    const { storey } = this.#strides;
    return this.#share(solid, base - storey) + this.#share(solid, base + storey);
  }

  /** Whether there is room to get out of a door at all, at one end or the other of where it may lie. */
  isClear(port: Port): boolean {
    const threshold = this.#threshold[port.direction];
    return (
      this.#isFree(threshold, this.offsetOf(port)) ||
      (port.slide > 0 && this.#isFree(threshold, this.#offsetAlong(port, port.slide)))
    );
  }

  /** How much free space lies before a door, from 0 to 1. */
  openness(port: Port): number {
    return 1 - this.#share(this.#beyond[port.direction], this.#offsetAlong(port, port.slide >> 1));
  }

  #offsetAlong(port: Port, cells: number): number {
    return this.offsetOf(port) + cells * (port.direction & 1 ? this.#strides.row : 1);
  }

  #isFree(offsets: Int32Array, base: number): boolean {
    const taken = this.#taken;
    for (let i = 0; i < offsets.length; i++) if (taken[(base + offsets[i]) & MASK]) return false;
    return true;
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
