import type { Point, Rect } from '../../base/grid/grid.ts';
import { rectContains } from '../../base/grid/shapes.ts';
import { isStair, SLOT, STAIR, type VoxelPlan } from './plan.ts';
import {
  CHUNK,
  DIRECTIONS,
  minus,
  opposite,
  plus,
  sameCell,
  SIDES,
  stepped,
  turnedCell,
  type Cell,
} from './space.ts';
import {
  extentOf,
  MAX_MARKERS,
  planOf,
  storedPlan,
  volumeSchema,
  type Marker,
  type MarkerType,
  type Volume,
} from './volume.ts';

/** A volume, or a part of one, in a form that can be changed. */
export interface EditableVolume {
  readonly plan: VoxelPlan;
  markers: Marker[];
}

export function editableOf(volume: Volume): EditableVolume {
  return { plan: planOf(volume), markers: [...volume.markers] };
}

export function finished(volume: Volume, { plan, markers }: EditableVolume): Volume {
  return { ...volume, ...storedPlan(plan), markers };
}

export function emptyVolume(name: string): Volume {
  return volumeSchema.parse({ name });
}

function liesOn(marker: Marker, cell: Cell, direction: number): boolean {
  const own = SIDES.indexOf(marker.side);
  const ahead = stepped(cell, direction);
  return (
    (own === direction && sameCell(marker.cell, cell)) ||
    (own === opposite(direction) && sameCell(marker.cell, ahead))
  );
}

export function markerOn({ markers }: EditableVolume, cell: Cell, direction: number): Marker | undefined {
  return markers.find((marker) => liesOn(marker, cell, direction));
}

/** Sets a side, in place of any marker on it. */
export function setSide(piece: EditableVolume, cell: Cell, direction: number, slot: number): void {
  piece.plan.setSide(cell, direction, slot);
  piece.markers = piece.markers.filter((marker) => !liesOn(marker, cell, direction));
}

/** Puts a marker on a side of a cell, leading out of it. A new entrance takes the place of the old. */
export function setMarker(piece: EditableVolume, type: MarkerType, cell: Cell, direction: number): void {
  const old = type === 'entrance' && piece.markers.find((marker) => marker.type === type);
  if (
    !piece.plan.contains(cell) ||
    (piece.markers.length >= MAX_MARKERS && !old && !markerOn(piece, cell, direction))
  )
    return;
  if (old) setSide(piece, old.cell, SIDES.indexOf(old.side), SLOT.wall);
  // With no floor behind it, a marker is that of a plug, whose wall is what it is for.
  const keepsWall = piece.plan.centre(cell) === SLOT.empty && piece.plan.side(cell, direction) === SLOT.wall;
  setSide(piece, cell, direction, keepsWall ? SLOT.wall : SLOT.door);
  piece.markers.push({ type, cell, side: SIDES[direction] });
}

/** Puts a stair in, and clears the way at its top. */
export function setStair(piece: EditableVolume, [x, y, z]: Cell, direction: number): void {
  piece.plan.setCentre([x, y, z], STAIR + direction);
  piece.plan.setCentre([x, y + 1, z], SLOT.empty);
  setSide(piece, [x, y + 1, z], direction, SLOT.empty);
}

function cellsIn({ x, y: z, width, height }: Rect, storey: number): Cell[] {
  return Array.from({ length: width * height }, (_, i) => [
    x + (i % width),
    storey,
    z + Math.floor(i / width),
  ]);
}

const pointOf = ([x, , z]: Cell): Point => ({ x, y: z });

/** A floor with walls round it. Where it overlaps a floor, the two become one room. */
export function drawRoom(piece: EditableVolume, rect: Rect, storey: number): void {
  const before = piece.plan.copy();
  const isFloor = (cell: Cell): boolean => before.centre(cell) !== SLOT.empty;
  const stairBelow = ([x, y, z]: Cell): number => before.centre([x, y - 1, z]);
  for (const cell of cellsIn(rect, storey)) {
    if (!isFloor(cell) && !isStair(stairBelow(cell))) piece.plan.setCentre(cell, SLOT.floor);
    for (const direction of DIRECTIONS) {
      const beyond = stepped(cell, direction);
      if (rectContains(rect, pointOf(beyond)) || stairBelow(beyond) === STAIR + opposite(direction))
        setSide(piece, cell, direction, SLOT.empty);
      else if (before.side(cell, direction) === SLOT.empty && !(isFloor(cell) && isFloor(beyond)))
        setSide(piece, cell, direction, SLOT.wall);
    }
  }
}

/** Cuts a rectangle out of a storey, and walls off the floors that are left beside it. */
export function carveRoom(piece: EditableVolume, rect: Rect, storey: number): void {
  const { plan } = piece;
  for (const cell of cellsIn(rect, storey)) plan.setCentre(cell, SLOT.empty);
  for (const cell of cellsIn(rect, storey))
    for (const direction of DIRECTIONS)
      setSide(
        piece,
        cell,
        direction,
        plan.centre(stepped(cell, direction)) === SLOT.empty ? SLOT.empty : SLOT.wall,
      );
  for (const [x, y, z] of cellsIn({ ...rect, width: rect.width + 1, height: rect.height + 1 }, storey))
    if ([-1, 1].every((du) => [-1, 1].every((dv) => plan.get(2 * x + du, y, 2 * z + dv) === SLOT.empty)))
      plan.set(2 * x, y, 2 * z, SLOT.empty);
}

/** A copy of all storeys under a rectangle. */
export function copied({ plan, markers }: EditableVolume, rect: Rect): EditableVolume {
  const at: Cell = [rect.x, 0, rect.y];
  return {
    plan: plan.cropped({ at, width: rect.width, height: plan.height, depth: rect.height }),
    markers: markers
      .filter(({ cell }) => rectContains(rect, pointOf(cell)))
      .map((marker) => ({ ...marker, cell: minus(marker.cell, at) })),
  };
}

/** Empties all storeys under a rectangle, but for the walls and pillars that floors outside it share. */
export function clear(piece: EditableVolume, rect: Rect): void {
  const { plan } = piece;
  const staysFloor = (u: number, y: number, v: number): boolean =>
    plan.get(u, y, v) !== SLOT.empty && !rectContains(rect, { x: u >> 1, y: v >> 1 });
  for (let y = 0; y < plan.height; y++)
    for (let v = 2 * rect.y; v <= 2 * (rect.y + rect.height); v++)
      for (let u = 2 * rect.x; u <= 2 * (rect.x + rect.width); u++)
        if (![(u - 1) | 1, u | 1].some((x) => [(v - 1) | 1, v | 1].some((z) => staysFloor(x, y, z))))
          plan.set(u, y, v, SLOT.empty);
  piece.markers = piece.markers.filter(({ cell }) => !rectContains(rect, pointOf(cell)));
}

/** Lays a part over a workpiece. A second entrance becomes an exit. */
export function paste(piece: EditableVolume, part: EditableVolume, { x, y }: Point): void {
  const at: Cell = [x, 0, y];
  piece.plan.stamp(part.plan, at);
  for (const { type, cell, side } of part.markers) {
    const isSecond = type === 'entrance' && piece.markers.some((marker) => marker.type === type);
    setMarker(piece, isSecond ? 'exit' : type, plus(cell, at), SIDES.indexOf(side));
  }
}

export function turned({ plan, markers }: EditableVolume): EditableVolume {
  return {
    plan: plan.turned(),
    markers: markers.map(({ type, cell, side }) => ({
      type,
      cell: turnedCell(cell, plan, 1),
      side: SIDES[(SIDES.indexOf(side) + 1) & 3],
    })),
  };
}

/** Along x, east and west change places; along y, north and south. */
export function mirrored(piece: EditableVolume, axis: 'x' | 'y'): EditableVolume {
  const { plan, markers } = axis === 'x' ? piece : turned(turned(piece));
  return {
    plan: plan.mirrored(),
    markers: markers.map(({ type, cell: [x, y, z], side }) => ({
      type,
      cell: [plan.width - 1 - x, y, z],
      side: SIDES[-SIDES.indexOf(side) & 3],
    })),
  };
}

/** The fewest chunks each way that hold all of a volume. */
export function chunksNeeded(volume: Volume): number[] {
  const box = planOf(volume).used();
  const far = [
    ...volume.markers.map(({ cell }) => cell),
    box ? plus(box.at, [box.width - 1, box.height - 1, box.depth - 1]) : [0, 0, 0],
  ];
  return [0, 1, 2].map((axis) => 1 + Math.floor(Math.max(...far.map((cell) => cell[axis])) / CHUNK));
}

/** `chunks` must be no fewer than `chunksNeeded`. */
export function withChunks(volume: Volume, chunks: Volume['chunks']): Volume {
  return { ...volume, ...storedPlan(planOf(volume).cropped({ at: [0, 0, 0], ...extentOf({ chunks }) })) };
}
