import { Brush, Eraser, Square, SquareDashed } from '@lucide/vue';
import type { Component } from 'vue';
import type { Point, Rect } from '../../../core/base/grid/grid.ts';
import { clipRect, linePoints, rectBetween, rectContains } from '../../../core/base/grid/shapes.ts';
import {
  carveRoom,
  clear,
  copied,
  drawRoom,
  markerOn,
  paste,
  setMarker,
  setSide,
  setStair,
  type EditableVolume,
} from '../../../core/kinds/kit/edit.ts';
import { SLOT, type VoxelPlan } from '../../../core/kinds/kit/plan.ts';
import { DIRECTIONS, opposite, stepped, type Cell } from '../../../core/kinds/kit/space.ts';
import { MARKER_NAMES, MARKER_TYPES, type MarkerType } from '../../../core/kinds/kit/volume.ts';
import { tileUnder } from '../../canvas/pointer.ts';

export type Part = 'floor' | 'wall' | 'door' | 'stair' | 'pillar' | MarkerType;

export const PARTS: readonly { id: Part; name: string; hint: string }[] = [
  { id: 'floor', name: 'Floor', hint: 'drag to lay floor, right-drag to take it up' },
  { id: 'wall', name: 'Wall', hint: 'drag along a grid line, right-drag to take a wall down' },
  { id: 'door', name: 'Door', hint: 'click a wall inside the volume' },
  { id: 'stair', name: 'Stair', hint: 'press on a cell and drag the way that the stair rises' },
  { id: 'pillar', name: 'Pillar', hint: 'click a corner; on an outer corner it becomes a turret' },
  ...MARKER_TYPES.map((id) => ({
    id,
    name: MARKER_NAMES[id],
    hint: 'click an outer wall, right-click to wall it up again',
  })),
];

/** How near to the centre of a voxel a point is no longer meant for one side of it. */
const MIDDLE = 0.25;

/** A gesture so far. Tools draw the whole of it on a fresh copy at each move. */
export interface Stroke {
  /** The pointer's places, in voxels with fractions. */
  readonly points: readonly Point[];
  readonly storey: number;
  readonly part: Part;
  readonly erasing: boolean;
  readonly selection: Rect | null;
}

export interface VolumeTool {
  readonly id: string;
  readonly name: string;
  readonly key: string;
  readonly icon: Component;
  readonly hint?: string;
  /** Gives the selection that the stroke leaves, if any. */
  draw(piece: EditableVolume, stroke: Stroke): Rect | null | void;
}

/** The voxel under a point, or the nearest one, with its side that lies nearest to the point. */
export function sideNear(plan: VoxelPlan, { x, y }: Point, storey: number): [Cell, number] {
  const cell: Cell = [
    Math.max(0, Math.min(plan.width - 1, Math.floor(x))),
    storey,
    Math.max(0, Math.min(plan.depth - 1, Math.floor(y))),
  ];
  return [cell, directionOf({ x: x - cell[0] - 0.5, y: y - cell[2] - 0.5 })];
}

/** As `sideNear`, but the middle of a voxel, which is where the keyboard points, means one of its outer sides. */
export function markerSide(
  piece: EditableVolume,
  point: Point,
  storey: number,
  erasing = false,
): [Cell, number] {
  const { plan } = piece;
  const [cell, nearest] = sideNear(plan, point, storey);
  if (Math.hypot(point.x - cell[0] - 0.5, point.y - cell[2] - 0.5) > MIDDLE) return [cell, nearest];
  const outer = [nearest, ...DIRECTIONS].filter((side) => plan.centre(stepped(cell, side)) === SLOT.empty);
  return [
    cell,
    outer.find((side) => Boolean(markerOn(piece, cell, side)) === erasing) ?? outer.at(0) ?? nearest,
  ];
}

function directionOf({ x, y }: Point): number {
  if (Math.abs(x) > Math.abs(y)) return x > 0 ? 1 : 3;
  return y > 0 ? 2 : 0;
}

/** The slot under a point: a side or a corner close to the grid lines, and otherwise a centre. */
export function slotUnder({ x, y }: Point): Point {
  const along = (value: number): number =>
    Math.abs(value - Math.round(value)) < 0.2 ? 2 * Math.round(value) : 2 * Math.floor(value) + 1;
  return { x: along(x), y: along(y) };
}

function trail(points: readonly Point[], snap: (point: Point) => Point): Point[] {
  return points.flatMap((point, at) => linePoints(snap(points[Math.max(0, at - 1)]), snap(point)));
}

function endsOf({ points }: Stroke): [from: Point, to: Point, drag: Point] {
  const from = points[0];
  const to = points[points.length - 1];
  return [from, to, { x: to.x - from.x, y: to.y - from.y }];
}

function areaOf({ plan }: EditableVolume, stroke: Stroke): Rect | null {
  const [from, to] = endsOf(stroke);
  return clipRect(rectBetween(tileUnder(from), tileUnder(to)), { width: plan.width, height: plan.depth });
}

/** A click takes the nearest side. A drag takes a straight run along the nearest grid line. */
function drawSides(piece: EditableVolume, stroke: Stroke, slot: number): void {
  const [from, to, drag] = endsOf(stroke);
  if (Math.hypot(drag.x, drag.y) < 0.6)
    return setSide(piece, ...sideNear(piece.plan, from, stroke.storey), slot);
  const [along, across] = directionOf(drag) & 1 ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const low = Math.min(from[along], to[along]);
  const high = Math.max(from[along], to[along]);
  const line = Math.round(from[across]);
  for (let at = Math.floor(low + 0.3); at < high - 0.3; at++)
    setSide(
      piece,
      along === 'x' ? [at, stroke.storey, line] : [line, stroke.storey, at],
      along === 'x' ? 0 : 3,
      slot,
    );
}

function drawMarker(piece: EditableVolume, stroke: Stroke, type: MarkerType): void {
  const { plan } = piece;
  const [cell, direction] = markerSide(piece, endsOf(stroke)[1], stroke.storey, stroke.erasing);
  const beyond = stepped(cell, direction);
  if (stroke.erasing) return markerOn(piece, cell, direction) && setSide(piece, cell, direction, SLOT.wall);
  // A click just outside a wall means the room behind it.
  if (plan.centre(cell) === SLOT.empty && plan.centre(beyond) !== SLOT.empty)
    setMarker(piece, type, beyond, opposite(direction));
  else setMarker(piece, type, cell, direction);
}

function paintPart(piece: EditableVolume, stroke: Stroke): void {
  const { points, storey, part, erasing } = stroke;
  const { plan } = piece;
  const [from, , drag] = endsOf(stroke);
  if (part === 'floor' || (part === 'stair' && erasing))
    for (const { x, y } of trail(points, tileUnder))
      plan.setCentre([x, storey, y], erasing ? SLOT.empty : SLOT.floor);
  else if (part === 'pillar')
    for (const { x, y } of points)
      plan.set(2 * Math.round(x), storey, 2 * Math.round(y), erasing ? SLOT.empty : SLOT.pillar);
  else if (part === 'wall' || part === 'door') drawSides(piece, stroke, erasing ? SLOT.empty : SLOT[part]);
  else if (part === 'stair') {
    const [cell, side] = sideNear(plan, from, storey);
    setStair(piece, cell, Math.hypot(drag.x, drag.y) < 0.3 ? side : directionOf(drag));
  } else drawMarker(piece, stroke, part);
}

export const room: VolumeTool = {
  id: 'room',
  name: 'Room',
  key: 'R',
  icon: Square,
  hint: 'drag out a floor with its walls, overlap rooms to join them, right-drag to cut away',
  draw(piece, stroke) {
    const area = areaOf(piece, stroke);
    if (area) (stroke.erasing ? carveRoom : drawRoom)(piece, area, stroke.storey);
  },
};

export const brush: VolumeTool = { id: 'brush', name: 'Brush', key: 'B', icon: Brush, draw: paintPart };

export const eraser: VolumeTool = {
  id: 'eraser',
  name: 'Eraser',
  key: 'E',
  icon: Eraser,
  hint: 'drag over floors, walls, pillars and markers',
  draw(piece, { points, storey }) {
    for (const { x: u, y: v } of trail(points, slotUnder))
      if ((u + v) & 1) setSide(piece, [u >> 1, storey, v >> 1], u & 1 ? 0 : 3, SLOT.empty);
      else piece.plan.set(u, storey, v, SLOT.empty);
  },
};

/** The rectangle moved as little as will keep it on the plan. */
export function keptOn({ width, depth }: VoxelPlan, rect: Rect): Rect {
  return {
    ...rect,
    x: Math.max(0, Math.min(rect.x, width - rect.width)),
    y: Math.max(0, Math.min(rect.y, depth - rect.height)),
  };
}

export const select: VolumeTool = {
  id: 'select',
  name: 'Select',
  key: 'M',
  icon: SquareDashed,
  hint: 'drag to select through all storeys, drag the selection to move it, Z to turn it, X and Y to mirror it',
  draw(piece, stroke) {
    const { selection, points } = stroke;
    const [from, to] = endsOf(stroke).map(tileUnder);
    if (!selection || !rectContains(selection, from))
      return selection && points.length === 1 ? null : areaOf(piece, stroke);
    const moved = keptOn(piece.plan, {
      ...selection,
      x: selection.x + to.x - from.x,
      y: selection.y + to.y - from.y,
    });
    if (moved.x === selection.x && moved.y === selection.y) return selection;
    const part = copied(piece, selection);
    clear(piece, selection);
    paste(piece, part, moved);
    return moved;
  },
};

export const VOLUME_TOOLS: readonly VolumeTool[] = [room, brush, eraser, select];
