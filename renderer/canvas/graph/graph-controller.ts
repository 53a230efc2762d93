import { shallowRef } from 'vue';
import type { Point } from '../../../core/base/grid/grid.ts';
import { centreOf, distanceBetween, NODE_RADIUS } from '../../../core/kinds/mission/drawing/geometry.ts';
import type { Graph, MissionNode } from '../../../core/kinds/mission/mission.ts';
import type { Items } from '../../../core/kinds/mission/symbols.ts';
import { GestureMachine } from '../gesture-machine.ts';
import type { CanvasPointer } from '../pointer.ts';
import { changed, joined, spotAfter, without, type EdgeStyle } from './edits.ts';
import {
  movingNodes,
  pullingEdge,
  selectingBox,
  STICKY_REACH,
  type GestureOutline,
  type GraphSurface,
  type PulledEdge,
} from './gestures.ts';
import { isEmpty, nodeNear, NOTHING, toggled, type GraphSelection } from './selection.ts';
import { toolOf, type GraphPen } from './tools.ts';

/** What makes a graph canvas editable. */
export interface GraphEditing {
  readonly pen: GraphPen;
  /** One gesture, and so one undo step. */
  commit(label: string, graph: Graph, mergeKey?: string): void;
  /** Hands out ids for nodes that join the graph. */
  newIds(graph: Graph): () => string;
  /** The items that a new node with this symbol carries. */
  itemsFor?(symbol: string): Items;
}

export interface GraphHost extends GraphSurface {
  /** Undefined where the graph is only to be looked at. */
  editing(): GraphEditing | undefined;
}

export const HANDLE_RADIUS = 7;

/** The dot that an edge is pulled from. */
export function handleOf(node: MissionNode): Point {
  return { x: centreOf(node).x + NODE_RADIUS + HANDLE_RADIUS + 2, y: centreOf(node).y };
}

/** Turns the pointer into selections and edits of a graph. */
export class GraphController {
  readonly #host: GraphHost;
  readonly #gestures: GestureMachine<Graph, CanvasPointer>;
  readonly #outline = shallowRef<GestureOutline | null>(null);
  readonly #pointer = shallowRef<Point | null>(null);

  constructor(host: GraphHost) {
    this.#host = host;
    this.#gestures = new GestureMachine({
      content: () => host.graph(),
      commit: (label, graph) => host.editing()?.commit(label, graph),
    });
  }

  get dragging(): boolean {
    return this.#gestures.gesture !== null;
  }

  /** The graph with the nodes that are being moved. */
  get preview(): Graph | null {
    return this.#gestures.preview;
  }

  get outline(): GestureOutline | null {
    return this.dragging ? this.#outline.value : null;
  }

  get pointer(): Point | null {
    return this.#pointer.value;
  }

  /** The node whose handle shows. */
  get handled(): MissionNode | undefined {
    const offered = this.pointer && !this.dragging && this.#host.editing()?.pen.tool === 'select';
    return offered ? nodeNear(this.#host.graph(), this.pointer, STICKY_REACH) : undefined;
  }

  get isOnHandle(): boolean {
    const node = this.handled;
    const pointer = this.pointer;
    return Boolean(node && pointer && distanceBetween(handleOf(node), pointer) <= HANDLE_RADIUS + 2);
  }

  press(pointer: CanvasPointer): void {
    this.#pointer.value = pointer;
    const graph = this.#host.graph();
    const editing = this.#host.editing();
    const selection = this.#host.selection();
    const picked = this.#host.pick(pointer);
    const tool = editing && toolOf(editing.pen);
    const source = this.isOnHandle
      ? this.handled
      : tool?.edge && graph.nodes.find(({ id }) => id === picked.nodes[0]);
    const show = (outline: GestureOutline): void => void (this.#outline.value = outline);
    this.#outline.value = null;
    if (pointer.secondary) this.remove(picked);
    else if (source) {
      const edge: PulledEdge = { kind: 'pull', source, style: tool?.edge ?? { kind: 'weak' }, to: pointer };
      this.#gestures.begin(pullingEdge(this.#host, edge, show, (pulled) => this.#dropEdge(pulled)));
      show(edge);
    } else if (editing && tool?.id === 'node') this.place(editing.pen.symbol, pointer);
    else if (isEmpty(picked)) {
      const before = pointer.shift || pointer.mod ? selection : NOTHING;
      this.#gestures.begin(selectingBox(this.#host, pointer, before, show));
      this.#host.select(before);
    } else if (pointer.shift || pointer.mod) this.#host.select(toggled(selection, picked));
    else {
      if (!editing || !selection.nodes.includes(picked.nodes[0])) this.#host.select(picked);
      if (editing && picked.nodes.length > 0) this.#gestures.begin(movingNodes(this.#host, pointer));
    }
  }

  move(pointer: CanvasPointer): void {
    this.#pointer.value = pointer;
    this.#gestures.move(pointer);
  }

  release(pointer: CanvasPointer): void {
    this.move(pointer);
    this.#gestures.release();
  }

  /** Adds a node without the pointer: joined to the selected one, or else on its own. */
  append(): void {
    const { nodes } = this.#host.graph();
    const editing = this.#host.editing();
    if (!editing) return;
    const { pen } = editing;
    const source = nodes.find(({ id }) => id === this.#host.selection().nodes.at(-1));
    const spot = spotAfter(nodes, source && centreOf(source));
    if (source) this.#addJoined(editing, source, spot, toolOf(pen).edge ?? { kind: 'weak' });
    else this.place(pen.symbol, spot);
  }

  cancel(): void {
    this.#gestures.cancel();
  }

  leave(): void {
    this.#pointer.value = null;
  }

  /** Adds a node, or gives the symbol to the node that is there. */
  place(symbol: string, at: Point): void {
    const graph = this.#host.graph();
    const editing = this.#host.editing();
    if (!editing) return;
    const old = nodeNear(graph, at);
    const node = old ?? this.#newNode(editing, symbol, at);
    const selection = { nodes: [node.id], edges: [] };
    if (!old) editing.commit('Add a node', { nodes: [...graph.nodes, node], edges: graph.edges });
    else if (old.symbol !== symbol)
      editing.commit('Change the symbol', withSymbol(graph, selection, symbol, editing));
    this.#host.select(selection);
  }

  remove(selection: GraphSelection, label = 'Delete'): void {
    const editing = this.#host.editing();
    if (!editing || isEmpty(selection)) return;
    editing.commit(label, without(this.#host.graph(), selection));
    this.#host.select(NOTHING);
  }

  #dropEdge({ source, target, style, to }: PulledEdge): void {
    const editing = this.#host.editing();
    if (!editing) return;
    if (!target && distanceBetween(centreOf(source), to) <= STICKY_REACH)
      return this.#host.select({ nodes: [source.id], edges: [] });
    if (!target) return this.#addJoined(editing, source, to, style);
    const graph = joined(this.#host.graph(), source.id, target.id, style);
    editing.commit('Add an edge', graph);
    this.#host.select({ nodes: [], edges: [graph.edges.length - 1] });
  }

  #addJoined(editing: GraphEditing, source: MissionNode, at: Point, style: EdgeStyle): void {
    const { nodes, edges } = this.#host.graph();
    const node = this.#newNode(editing, editing.pen.symbol, at);
    editing.commit('Add a node', joined({ nodes: [...nodes, node], edges }, source.id, node.id, style));
    this.#host.select({ nodes: [node.id], edges: [] });
  }

  #newNode(editing: GraphEditing, symbol: string, { x, y }: Point): MissionNode {
    const id = editing.newIds(this.#host.graph())();
    return { id, symbol, ...editing.itemsFor?.(symbol), x: Math.round(x), y: Math.round(y) };
  }
}

/** The selected nodes take the symbol, and its items in place of their own. */
export function withSymbol(
  graph: Graph,
  selection: GraphSelection,
  symbol: string,
  editing: GraphEditing,
): Graph {
  const none = { gives: undefined, needs: undefined, spends: undefined };
  return changed(graph, selection, { node: () => ({ symbol, ...none, ...editing.itemsFor?.(symbol) }) });
}
