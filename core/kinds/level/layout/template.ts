import { DIRECTIONS, opposite, STEP_X, STEP_Z, stepped, type Cell, type Extent } from '../../kit/space.ts';
import type { MarkerType } from '../../kit/volume.ts';

/** The cell just outside a door, and the direction that leads out. Of a wide door, it is the west or north one. */
export interface Port {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly direction: number;
  /** How many cells farther east or south along its wall the door may lie. */
  readonly slide: number;
  /** Only doors with the same socket meet. */
  readonly socket: string;
}

/** What a way asks of a room's doors. */
export interface DoorRequest {
  /** Whether the room is entered by any way at all. The start is not. */
  readonly hasWayIn: boolean;
  /** Whether this is the way by which the player first comes. */
  readonly isWayIn: boolean;
  /** Whether the way leads into the room rather than out of it. */
  readonly leadsIn: boolean;
  /** How many ways the room has. */
  readonly ways: number;
}

/** All that the layout knows of a volume or a tile room. Sets of its doors are written as bits. */
export interface RoomTemplate {
  readonly name: string;
  readonly doors: readonly { readonly type: MarkerType; readonly width?: number }[];
  /** The most ways that it can take. */
  readonly capacity: number;
  /** Whether a level may hold it only once. */
  readonly isSingleUse: boolean;
  footprint(turns: number, mirrored?: boolean): Footprint;
  /** Those of its allowed footprints in which a door leads out in a direction. */
  facing(door: number, direction: number): readonly Footprint[];
  /** How it lies when it is the first room. */
  first(): Footprint;
  /** Which of the `usable` doors may serve a way. */
  doorsFor(request: DoorRequest, usable: number): number;
}

export interface TemplateOption {
  readonly template: RoomTemplate;
  readonly weight: number;
}

/** A template turned and mirrored, as the offsets that `Occupancy` is probed with. */
export interface Footprint extends Extent {
  readonly template: RoomTemplate;
  readonly turns: number;
  readonly mirrored: boolean;
  readonly solid: Int32Array;
  /** The cells beside it, on its own storeys. */
  readonly rim: Int32Array;
  /** By door. */
  readonly ports: readonly Port[];
}

export interface Placement {
  readonly footprint: Footprint;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** How cells are numbered in the array of `Occupancy`. */
export interface CellStrides {
  readonly row: number;
  readonly storey: number;
}

export function offsetOf({ row, storey }: CellStrides, x: number, y: number, z: number): number {
  return x + z * row + y * storey;
}

export function cellOffsets(strides: CellStrides, cells: readonly Cell[]): Pick<Footprint, 'solid' | 'rim'> {
  const solid = new Set(cells.map((cell) => offsetOf(strides, ...cell)));
  const beside = cells.flatMap((cell) =>
    DIRECTIONS.map((direction) => offsetOf(strides, ...stepped(cell, direction))),
  );
  return {
    solid: Int32Array.from(solid),
    rim: Int32Array.from(new Set(beside.filter((offset) => !solid.has(offset)))),
  };
}

export function movedPort(port: Port, x: number, y: number, z: number, slide = port.slide): Port {
  return {
    x: port.x + x,
    y: port.y + y,
    z: port.z + z,
    direction: port.direction,
    slide,
    socket: port.socket,
  };
}

export function portOf({ footprint, x, y, z }: Placement, door: number): Port {
  return movedPort(footprint.ports[door], x, y, z);
}

/** The port of a door that is fixed so many cells along its wall. */
export function slid(port: Port, cells: number): Port {
  return port.direction & 1 ? movedPort(port, 0, 0, cells, 0) : movedPort(port, cells, 0, 0, 0);
}

/** The footprint moved so that one of its doors faces a port, `shift` cells along the wall from it. */
export function joinedAt(port: Port, footprint: Footprint, door: number, shift = 0): Placement {
  const own = footprint.ports[door];
  const isSide = port.direction & 1;
  return {
    footprint,
    x: port.x - own.x - STEP_X[port.direction] + (isSide ? 0 : shift),
    y: port.y - own.y,
    z: port.z - own.z - STEP_Z[port.direction] + (isSide ? shift : 0),
  };
}

/** How far along its wall a door lies if it meets another, in the middle of what they share. It is -1 if they do not meet. */
export function meetingAt(port: Port, other: Port): number {
  const { direction } = port;
  if (other.direction !== opposite(direction) || other.y !== port.y || other.socket !== port.socket)
    return -1;
  const x = other.x + STEP_X[direction] - port.x;
  const z = other.z + STEP_Z[direction] - port.z;
  if ((direction & 1 ? x : z) !== 0) return -1;
  const along = direction & 1 ? z : x;
  const first = Math.max(0, along);
  const last = Math.min(port.slide, along + other.slide);
  return first <= last ? (first + last) >> 1 : -1;
}

export function boxesMeet(a: Placement, b: Placement, margin = 0): boolean {
  return (
    a.x < b.x + b.footprint.width + margin &&
    b.x < a.x + a.footprint.width + margin &&
    a.z < b.z + b.footprint.depth + margin &&
    b.z < a.z + a.footprint.depth + margin &&
    a.y < b.y + b.footprint.height &&
    b.y < a.y + a.footprint.height
  );
}

export function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}
