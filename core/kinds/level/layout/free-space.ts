import { STEP_X, STEP_Z } from '../../kit/space.ts';
import type { PendingPart } from './room-graph.ts';
import type { RoomLayout } from './room-layout.ts';
import type { Port } from './template.ts';
import type { FlatTuning } from './tuning.ts';

/** A stretch of free space, in points of a coarse grid. One that reaches past all rooms has no end. */
interface Region {
  points: number;
}

const KEY_ROW = 1 << 14;

/** The free space of one storey as it is now, found only as far as it is asked for. */
export class FreeSpace {
  readonly #layout: RoomLayout;
  readonly #flat: FlatTuning;
  readonly #outside: Region = { points: Infinity };
  readonly #regions = new Map<number, Region>();

  constructor(layout: RoomLayout, flat: FlatTuning) {
    this.#layout = layout;
    this.#flat = flat;
  }

  /** Whether every room that a part hangs on has a door onto one stretch of free space, and that is large enough. */
  hasRoomFor({ rooms, anchors }: PendingPart): boolean {
    const layout = this.#layout;
    const { stride, roomArea } = this.#flat;
    const needed = (rooms * roomArea) / (stride.x * stride.z);
    let shared: Region[] | undefined;
    for (const [slot, link] of anchors) {
      const found: Region[] = [];
      for (const { port } of layout.exits(slot, link)) {
        const region = layout.occupancy.isClear(port) ? this.#regionBefore(port) : undefined;
        if (region && region.points >= needed && (shared?.includes(region) ?? true)) found.push(region);
        if (found.length > 0 && anchors.length === 1) return true;
      }
      if (found.length === 0) return false;
      shared = found;
    }
    return true;
  }

  #isFree(column: number, row: number): boolean {
    const { stride, clearance } = this.#flat;
    return this.#layout.occupancy.isFreeAround(
      column * stride.x + (stride.x >> 1),
      row * stride.z + (stride.z >> 1),
      clearance,
    );
  }

  #regionBefore({ x, z, direction, slide }: Port): Region | undefined {
    const { stride } = this.#flat;
    for (const along of [slide >> 1, 0, slide])
      for (const ahead of this.#flat.screen ? [0] : [0, 1]) {
        const column = Math.floor((x + (direction & 1 ? 0 : along)) / stride.x) + ahead * STEP_X[direction];
        const row = Math.floor((z + (direction & 1 ? along : 0)) / stride.z) + ahead * STEP_Z[direction];
        if (this.#isFree(column, row))
          return this.#regions.get(row * KEY_ROW + column) ?? this.#explore(column, row, direction);
      }
    return undefined;
  }

  /** Goes straight on wherever it can, which soon leads outside if any way does. */
  #explore(firstColumn: number, firstRow: number, heading: number): Region {
    const { stride } = this.#flat;
    const { bounds } = this.#layout.occupancy;
    const region = { points: 0 };
    const keys = [firstRow * KEY_ROW + firstColumn];
    const stack = [firstColumn, firstRow];
    this.#regions.set(keys[0], region);
    while (stack.length > 0) {
      const row = stack.pop() ?? 0;
      const column = stack.pop() ?? 0;
      const x = column * stride.x;
      const z = row * stride.z;
      let isOutside = x < bounds.left || x >= bounds.right || z < bounds.top || z >= bounds.bottom;
      for (const turn of [2, 1, 3, 0]) {
        const nextColumn = column + STEP_X[(heading + turn) & 3];
        const nextRow = row + STEP_Z[(heading + turn) & 3];
        const key = nextRow * KEY_ROW + nextColumn;
        const known = this.#regions.get(key);
        isOutside ||= known === this.#outside;
        if (known || !this.#isFree(nextColumn, nextRow)) continue;
        this.#regions.set(key, region);
        keys.push(key);
        stack.push(nextColumn, nextRow);
      }
      if (!isOutside) continue;
      for (const key of keys) this.#regions.set(key, this.#outside);
      return this.#outside;
    }
    region.points = keys.length;
    return region;
  }
}
