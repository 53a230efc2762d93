import type { Point, Rect } from '../../../core/base/grid/grid.ts';
import { distanceBetween, NODE_RADIUS } from '../../../core/kinds/mission/drawing/geometry.ts';
import type { Graph, MissionNode } from '../../../core/kinds/mission/mission.ts';
import type { Gesture } from '../gesture-machine.ts';
import type { CanvasPointer } from '../pointer.ts';
import { moved, type EdgeStyle } from './edits.ts';
import { nodeNear, selectionIn, toggled, type GraphSelection } from './selection.ts';

/** Pixels that the pointer may stray during a click. */
const CLICK_SLACK = 4;
/** An edge that is pulled this near to a node sticks to it. */
export const STICKY_REACH = 2 * NODE_RADIUS;

export interface GraphSurface {
  graph(): Graph;
  selection(): GraphSelection;
  select(selection: GraphSelection): void;
  pick(point: Point): GraphSelection;
}

export interface PulledEdge {
  readonly kind: 'pull';
  readonly source: MissionNode;
  readonly style: EdgeStyle;
  readonly to: Point;
  readonly target?: MissionNode;
}

/** What a gesture draws over the graph. */
export type GestureOutline = { readonly kind: 'box'; readonly area: Rect } | PulledEdge;

type GraphGesture = Gesture<Graph, CanvasPointer>;

/** Moves the selection. A click without a drag selects only what is under it. */
export function movingNodes(surface: GraphSurface, from: CanvasPointer): GraphGesture {
  let dragged = false;
  return {
    label: 'Move',
    drag({ x, y, screen }) {
      dragged ||= distanceBetween(screen, from.screen) > CLICK_SLACK;
      return dragged ? moved(surface.graph(), surface.selection(), { x: x - from.x, y: y - from.y }) : null;
    },
    finish() {
      if (!dragged) surface.select(surface.pick(from));
    },
  };
}

/** Toggles the nodes in a box against the selection `before`. */
export function selectingBox(
  surface: GraphSurface,
  from: Point,
  before: GraphSelection,
  show: (outline: GestureOutline) => void,
): GraphGesture {
  return {
    label: 'Select',
    drag({ x, y }) {
      const corner = { x: Math.min(x, from.x), y: Math.min(y, from.y) };
      const area = { ...corner, width: Math.abs(x - from.x), height: Math.abs(y - from.y) };
      show({ kind: 'box', area });
      surface.select(toggled(before, selectionIn(surface.graph(), area)));
      return null;
    },
    cancel: () => surface.select(before),
  };
}

/** What the edge becomes depends on where it is dropped, so `drop` makes the edit. */
export function pullingEdge(
  surface: GraphSurface,
  edge: PulledEdge,
  show: (outline: GestureOutline) => void,
  drop: (edge: PulledEdge) => void,
): GraphGesture {
  let pulled = edge;
  return {
    label: 'Add an edge',
    drag(to) {
      const near = nodeNear(surface.graph(), to, STICKY_REACH);
      pulled = { ...edge, to, target: near?.id === edge.source.id ? undefined : near };
      show(pulled);
      return null;
    },
    finish: () => drop(pulled),
  };
}
