import { Brush, Eraser, Lock, PaintBucket, Pipette, Slash, Square, SquareDashed } from '@lucide/vue';
import { contains, indexOf, pointOf, type Point } from '../../../core/base/grid/grid.ts';
import {
  clipRect,
  fillRect,
  forEachInRect,
  linePoints,
  rectBetween,
  rectContains,
  regionAt,
} from '../../../core/base/grid/shapes.ts';
import { LOCKED, UNLOCKED } from '../../../core/kinds/sketch/sketch.ts';
import { lifted, settle } from './selection.ts';
import type { Tool, ToolContext, ToolStroke } from './tool.ts';

/** Fills in the tiles between pointer events, so that a fast stroke leaves no gaps. */
function stroke(label: string, from: Point, context: ToolContext, code: number): ToolStroke {
  let last = from;
  return {
    label,
    to(point) {
      for (const step of linePoints(last, point)) context.paint(step, code);
      last = point;
    },
  };
}

function shape(label: string, context: ToolContext, draw: (to: Point) => void): ToolStroke {
  return {
    label,
    to(point) {
      context.restart();
      draw(point);
    },
  };
}

export const brush: Tool = {
  id: 'brush',
  name: 'Brush',
  key: 'B',
  icon: Brush,
  cursor: 'crosshair',
  hint: 'drag to paint, right-drag to erase, Alt-click to pick',
  start: (from, context) => stroke(context.erasing ? 'Erase' : 'Paint', from, context, context.code),
};

export const eraser: Tool = {
  id: 'eraser',
  name: 'Eraser',
  key: 'E',
  icon: Eraser,
  cursor: 'crosshair',
  hint: 'drag to erase',
  start: (from, context) => stroke('Erase', from, context, context.blank),
};

export const fill: Tool = {
  id: 'fill',
  name: 'Fill',
  key: 'F',
  icon: PaintBucket,
  cursor: 'cell',
  hint: 'click to fill an area of one tile, right-click to erase it',
  start(from, context) {
    const { tiles } = context.board;
    if (contains(tiles, from)) {
      const old = tiles.cells[indexOf(tiles, from)];
      for (const index of regionAt(tiles, indexOf(tiles, from), (other) => tiles.cells[other] === old))
        context.paint(pointOf(tiles, index), context.code);
    }
    return { label: 'Fill', to: () => undefined };
  },
};

export const rectangle: Tool = {
  id: 'rectangle',
  name: 'Rectangle',
  key: 'R',
  icon: Square,
  cursor: 'crosshair',
  hint: 'drag to paint a block, right-drag to erase one',
  start: (from, context) =>
    shape('Rectangle', context, (to) =>
      forEachInRect(context.board.tiles, rectBetween(from, to), (_, x, y) =>
        context.paint({ x, y }, context.code),
      ),
    ),
};

export const line: Tool = {
  id: 'line',
  name: 'Line',
  key: 'L',
  icon: Slash,
  cursor: 'crosshair',
  hint: 'drag to paint a line, right-drag to erase along one',
  start: (from, context) =>
    shape('Line', context, (to) =>
      linePoints(from, to).forEach((point) => context.paint(point, context.code)),
    ),
};

export const pick: Tool = {
  id: 'pick',
  name: 'Pick',
  key: 'I',
  icon: Pipette,
  cursor: 'copy',
  hint: 'click a tile to paint with it',
  start: (_from, { board: { tiles }, choose }) => ({
    label: 'Pick',
    to: (point) => contains(tiles, point) && choose(tiles.cells[indexOf(tiles, point)]),
  }),
};

export const select: Tool = {
  id: 'select',
  name: 'Select',
  key: 'M',
  icon: SquareDashed,
  cursor: 'default',
  hint: 'click an entity or drag to select, drag the selection to move it, X and Y to flip it',
  start(from, context) {
    const { selection, board } = context;
    if (selection && rectContains(selection, from) && !context.erasing) {
      const held = lifted(board, selection, context.blank);
      return {
        label: 'Move',
        to(point) {
          const moved = { ...held, x: held.x + point.x - from.x, y: held.y + point.y - from.y };
          context.selection = moved;
          settle(board, moved);
        },
      };
    }
    // A plain click beside a selection only drops it, unless it picks an entity.
    let dragged =
      selection === null || (board.entities ?? []).some(({ x, y }) => x === from.x && y === from.y);
    return {
      label: 'Select',
      to(point) {
        dragged ||= point.x !== from.x || point.y !== from.y;
        context.selection = dragged ? clipRect(rectBetween(from, point), board.tiles) : null;
      },
    };
  },
};

export const lock: Tool = {
  id: 'lock',
  name: 'Lock',
  key: 'K',
  icon: Lock,
  cursor: 'crosshair',
  hint: 'drag over tiles that suggestions must leave alone, right-drag to unlock',
  start: (from, context) =>
    shape(context.erasing ? 'Unlock' : 'Lock', context, (to) =>
      fillRect(context.board.locks, rectBetween(from, to), context.erasing ? UNLOCKED : LOCKED),
    ),
};

export const PAINTING_TOOLS: readonly Tool[] = [brush, eraser, fill, rectangle, line, pick, select, lock];
