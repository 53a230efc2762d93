import { indexOf, type Point } from '../../../core/base/grid/grid.ts';
import { editableOf } from '../../../core/kinds/kit/edit.ts';
import type { VolumeFault } from '../../../core/kinds/kit/faults.ts';
import { shapeOf } from '../../../core/kinds/kit/shape.ts';
import { CHUNK, plus, SIDES, STEP_X, STEP_Z, type Cell } from '../../../core/kinds/kit/space.ts';
import { MARKER_TYPES, planOf, type Volume } from '../../../core/kinds/kit/volume.ts';
import {
  drawFloors,
  drawGhost,
  drawLines,
  drawMarker,
  drawPools,
  drawSheet,
  drawWalls,
} from '../../canvas/plan/draw-plan.ts';
import type { Highlight } from '../../canvas/scene/meshes.ts';
import { MARK, type Drawing, type Pen } from '../../canvas/tiles/pen.ts';
import { brush, eraser, markerSide, sideNear, slotUnder, type Part, type VolumeTool } from './tools.ts';

export const OVERLAYS = [
  { value: 'plain', label: 'Plain' },
  {
    value: 'walkable',
    label: 'Walkable',
    hint: 'The tiles that can be walked to from the entrance. A dot marks those that can hold an object.',
  },
  {
    value: 'path',
    label: 'Main path',
    hint: 'How many of the shortest routes from the entrance to each exit pass each tile.',
  },
];

/** An overlay: washes that the plan and the 3D view share, and what is written on each tile. */
export interface Overlay {
  readonly washes: readonly Highlight[];
  readonly notes: readonly { cell: Cell; text: string }[];
}

export function overlayOf(volume: Volume, name: string): Overlay {
  const shape = shapeOf(volume);
  const { walkways, doorways, corner } = shape;
  const cells = walkways.cells.map((cell) => plus(cell, corner));
  const doors = doorways
    .toSorted((a, b) => Number(b.type === 'entrance') - Number(a.type === 'entrance'))
    .map(({ cell }) => walkways.numberOf(cell));
  const [entrance = 0, ...exits] = doors.filter((cell) => cell >= 0);
  if (name === 'plain' || cells.length === 0) return { washes: [], notes: [] };
  if (name === 'walkable') {
    const distances = walkways.distancesFrom(entrance);
    const notes = shape
      .freeCells()
      .filter((cell) => distances[cell] >= 0)
      .map((cell) => ({ cell: cells[cell], text: '•' }));
    return { washes: [{ cells: cells.filter((_, cell) => distances[cell] >= 0), colour: '#2fbf71' }], notes };
  }
  const weights = walkways.mainPathWeights(entrance, exits);
  const colours = ['#c9b3ff', '#a582ff', '#8250f5'];
  return {
    washes: colours.map((colour, band) => ({
      colour,
      cells: cells.filter((_, cell) => Math.ceil((3 * weights[cell]) / exits.length) === band + 1),
    })),
    notes: cells.flatMap((cell, at) => (weights[at] > 0 ? [{ cell, text: `${weights[at]}` }] : [])),
  };
}

function onStorey(pen: Pen, cells: readonly Cell[], storey: number): number[] {
  return cells.filter((cell) => cell[1] === storey).map(([x, , y]) => indexOf(pen.size, { x, y }));
}

export function volumeDrawing(
  volume: Volume,
  storey: number,
  { washes, notes }: Overlay,
  faults: readonly Pick<VolumeFault, 'cells'>[],
): Drawing {
  const plan = planOf(volume);
  const shape = shapeOf(volume);
  const solid = new Set(
    shape
      .pose(0)
      .solid.map((cell) => plan.voxelIndex(plus(cell, shape.corner)))
      .filter((index) => index >= 0),
  );
  return (pen) => {
    const { context, tile } = pen;
    drawSheet(pen);
    drawLines(pen, 1, 'rgb(255 255 255 / 0.07)');
    drawLines(pen, CHUNK, 'rgb(255 255 255 / 0.25)');
    drawGhost(pen, plan, storey + 1, 0.08, () => volume.colour);
    drawGhost(pen, plan, storey - 1, 0.28, () => volume.colour);
    drawPools(pen, plan, storey, (cell) => (solid.has(plan.voxelIndex(cell)) ? 0 : -1));
    drawFloors(pen, plan, storey, () => volume.colour);
    for (const { cells, colour } of washes) {
      const washed = new Set(onStorey(pen, cells, storey));
      pen.tint((index) => (washed.has(index) ? colour : null), 0.6);
    }
    drawWalls(pen, plan, storey);
    Object.assign(context, {
      font: `600 ${tile * 0.36}px "Inter Variable", sans-serif`,
      fillStyle: MARK.ink,
      textAlign: 'center',
      textBaseline: 'middle',
    });
    for (const { cell, text } of notes)
      if (cell[1] === storey) context.fillText(text, (cell[0] + 0.5) * tile, (cell[2] + 0.52) * tile);
    for (const { type, cell, side } of volume.markers)
      if (cell[1] === storey) drawMarker(pen, type, cell, SIDES.indexOf(side));
    pen.ring(
      onStorey(
        pen,
        faults.flatMap(({ cells }) => cells),
        storey,
      ),
      MARK.fault,
    );
  };
}

/** Shows which slot a press would change, where that is not simply the voxel under the pointer. */
export function aimDrawing(
  volume: Volume,
  storey: number,
  tool: VolumeTool,
  part: Part,
  point: Point,
): Drawing {
  const [cell, direction] = MARKER_TYPES.some((type) => type === part)
    ? markerSide(editableOf(volume), point, storey)
    : sideNear(planOf(volume), point, storey);
  const side = { x: 2 * cell[0] + 1 + STEP_X[direction], y: 2 * cell[2] + 1 + STEP_Z[direction] };
  const corner = { x: 2 * Math.round(point.x), y: 2 * Math.round(point.y) };
  const slot =
    tool === eraser
      ? slotUnder(point)
      : tool !== brush || part === 'floor'
        ? null
        : part === 'pillar'
          ? corner
          : side;
  return (pen) => {
    if (!slot || slot.x & slot.y & 1) return;
    const width = slot.x & 1 ? 1 : 0.24;
    const height = slot.y & 1 ? 1 : 0.24;
    pen.context.fillStyle = `${MARK.change}cc`;
    pen.context.fillRect(...pen.box({ x: (slot.x - width) / 2, y: (slot.y - height) / 2, width, height }));
  };
}
