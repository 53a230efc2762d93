import { shallowRef } from 'vue';
import type { Point, Rect } from '../../../core/base/grid/grid.ts';
import { centreOf, distanceBetween, NODE_RADIUS } from '../../../core/kinds/mission/drawing/geometry.ts';
import type { Graph, MissionNode } from '../../../core/kinds/mission/mission.ts';
import type { Items } from '../../../core/kinds/mission/symbols.ts';
import type { CanvasPointer } from '../pointer.ts';
import { changed, joined, moved, spotAfter, without, type EdgeStyle } from './edits.ts';
import { isEmpty, nodeNear, NOTHING, selectionIn, toggled, type GraphSelection } from './selection.ts';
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

export interface DraftingHost {
  graph(): Graph;
  /** Undefined where the graph is only to be looked at. */
  editing(): GraphEditing | undefined;
  selection(): GraphSelection;
  select(selection: GraphSelection): void;
  pick(point: Point): GraphSelection;
}

export type Gesture =
  | { readonly kind: 'move'; readonly from: CanvasPointer; readonly graph: Graph | null }
  | {
      readonly kind: 'box';
      readonly from: CanvasPointer;
      readonly before: GraphSelection;
      readonly area: Rect;
    }
  | {
      readonly kind: 'pull';
      readonly source: MissionNode;
      readonly style: EdgeStyle;
      readonly to: Point;
      readonly target?: MissionNode;
    };

/** Pixels that the pointer may stray during a click. */
const SLACK = 4;
/** An edge that is pulled this near to a node sticks to it. */
const STICKY_REACH = 2 * NODE_RADIUS;
export const HANDLE_RADIUS = 7;

/** The dot that an edge is pulled from. */
export function handleOf(node: MissionNode): Point {
  return { x: centreOf(node).x + NODE_RADIUS + HANDLE_RADIUS + 2, y: centreOf(node).y };
}

/** Turns the pointer into selections and edits of a graph. */
export class Drafter {
  readonly #host: DraftingHost;
  readonly #gesture = shallowRef<Gesture | null>(null);
  readonly #pointer = shallowRef<Point | null>(null);

  constructor(host: DraftingHost) {
    this.#host = host;
  }

  get gesture(): Gesture | null {
    return this.#gesture.value;
  }

  get pointer(): Point | null {
    return this.#pointer.value;
  }

  /** The node whose handle shows. */
  get handled(): MissionNode | undefined {
    const offered = this.pointer && !this.gesture && this.#host.editing()?.pen.tool === 'select';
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
    if (pointer.secondary) this.remove(picked);
    else if (source)
      this.#gesture.value = { kind: 'pull', source, style: tool?.edge ?? { kind: 'weak' }, to: pointer };
    else if (editing && tool?.id === 'node') this.place(editing.pen.symbol, pointer);
    else if (isEmpty(picked)) {
      const before = pointer.shift || pointer.mod ? selection : NOTHING;
      this.#host.select(before);
      this.#gesture.value = { kind: 'box', from: pointer, before, area: { ...pointer, width: 0, height: 0 } };
    } else if (pointer.shift || pointer.mod) this.#host.select(toggled(selection, picked));
    else {
      if (!editing || !selection.nodes.includes(picked.nodes[0])) this.#host.select(picked);
      if (editing && picked.nodes.length > 0)
        this.#gesture.value = { kind: 'move', from: pointer, graph: null };
    }
  }

  move(pointer: CanvasPointer): void {
    this.#pointer.value = pointer;
    const gesture = this.gesture;
    const graph = this.#host.graph();
    if (!gesture) return;
    if (gesture.kind === 'pull') {
      const near = nodeNear(graph, pointer, STICKY_REACH);
      this.#gesture.value = {
        ...gesture,
        to: pointer,
        target: near?.id === gesture.source.id ? undefined : near,
      };
      return;
    }
    const dx = pointer.x - gesture.from.x;
    const dy = pointer.y - gesture.from.y;
    if (gesture.kind === 'box') {
      const corner = { x: Math.min(pointer.x, gesture.from.x), y: Math.min(pointer.y, gesture.from.y) };
      const area = { ...corner, width: Math.abs(dx), height: Math.abs(dy) };
      this.#gesture.value = { ...gesture, area };
      this.#host.select(toggled(gesture.before, selectionIn(graph, area)));
    } else if (gesture.graph || distanceBetween(pointer.screen, gesture.from.screen) > SLACK)
      this.#gesture.value = { ...gesture, graph: moved(graph, this.#host.selection(), { x: dx, y: dy }) };
  }

  release(pointer: CanvasPointer): void {
    this.move(pointer);
    const gesture = this.gesture;
    const editing = this.#host.editing();
    this.#gesture.value = null;
    if (gesture?.kind === 'move' && gesture.graph) editing?.commit('Move', gesture.graph);
    else if (gesture?.kind === 'move') this.#host.select(this.#host.pick(pointer));
    if (gesture?.kind !== 'pull' || !editing) return;
    const { source, target, style } = gesture;
    if (!target && distanceBetween(centreOf(source), pointer) <= STICKY_REACH)
      return this.#host.select({ nodes: [source.id], edges: [] });
    if (!target) return this.#sprout(editing, source, pointer, style);
    const graph = joined(this.#host.graph(), source.id, target.id, style);
    editing.commit('Add an edge', graph);
    this.#host.select({ nodes: [], edges: [graph.edges.length - 1] });
  }

  /** Adds a node without the pointer: joined to the selected one, or else on its own. */
  append(): void {
    const { nodes } = this.#host.graph();
    const editing = this.#host.editing();
    if (!editing) return;
    const { pen } = editing;
    const source = nodes.find(({ id }) => id === this.#host.selection().nodes.at(-1));
    const spot = spotAfter(nodes, source && centreOf(source));
    if (source) this.#sprout(editing, source, spot, toolOf(pen).edge ?? { kind: 'weak' });
    else this.place(pen.symbol, spot);
  }

  cancel(): void {
    if (this.gesture?.kind === 'box') this.#host.select(this.gesture.before);
    this.#gesture.value = null;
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

  #sprout(editing: GraphEditing, source: MissionNode, at: Point, style: EdgeStyle): void {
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
