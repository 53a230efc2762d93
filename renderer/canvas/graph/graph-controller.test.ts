import { expect, test } from 'vitest';
import type { Graph } from '../../../core/kinds/mission/mission.ts';
import { dragThrough, hold, pointerAt, type Keys, type Spot } from '../../../tests/support/gestures.ts';
import { GraphController, handleOf, type GraphEditing } from './graph-controller.ts';
import { nodeNear, NOTHING } from './selection.ts';

const A: Spot = [0, 0];
const B: Spot = [200, 0];
const OPEN: Spot = [100, 200];

function setUp(tool = 'select', editable = true) {
  const nodes = [A, B].map(([x, y], k) => ({ id: 'ab'[k], symbol: 'task', x, y }));
  const state = { graph: { nodes, edges: [] } as Graph, selection: NOTHING, steps: [] as string[] };
  const editing: GraphEditing = {
    pen: { tool, symbol: 'key' },
    newIds: () => () => 'new',
    commit(label, graph) {
      state.steps.push(label);
      state.graph = graph;
    },
  };
  const controller = new GraphController({
    graph: () => state.graph,
    editing: () => (editable ? editing : undefined),
    selection: () => state.selection,
    select: (selection) => (state.selection = selection),
    pick(point) {
      const node = nodeNear(state.graph, point);
      return node ? { nodes: [node.id], edges: [] } : NOTHING;
    },
  });
  const drag = (spots: Spot[], keys?: Keys) => dragThrough(controller, spots, keys);
  return { controller, state, drag, places: () => state.graph.nodes.map(({ x, y }) => [x, y]) };
}

test('a box selects, the selection moves in one step, and a shaky click only selects', () => {
  const { state, drag, places } = setUp();
  drag([
    [-60, -60],
    [260, 60],
  ]);
  drag([A, [10, 10], [30, 50]]);
  drag([
    [230, 50],
    [232, 51],
  ]);
  expect(places()).toEqual([
    [30, 50],
    [230, 50],
  ]);
  expect([state.steps, state.selection.nodes]).toEqual([['Move'], ['b']]);
  drag([[30, 50]], { shift: true });
  expect(state.selection.nodes).toEqual(['b', 'a']);
});

test('cancelling puts back the nodes, and the selection before a box', () => {
  const { controller, state } = setUp();
  hold(controller, [A, OPEN]);
  expect(controller.preview?.nodes[0]).toMatchObject({ x: 100, y: 200 });
  controller.cancel();
  hold(controller, [OPEN, [260, -60]], { shift: true });
  expect(state.selection.nodes).toEqual(['a', 'b']);
  controller.cancel();
  controller.release(pointerAt(OPEN));
  expect([state.steps, state.selection.nodes, controller.outline]).toEqual([[], ['a'], null]);
});

test('an edge sticks to a near node, ends in a new node in the open, and is dropped on its own source', () => {
  const { state, drag } = setUp('strong');
  drag([A, [5, 5]]);
  drag([A, [175, 10]]);
  drag([B, OPEN]);
  expect(state.steps).toEqual(['Add an edge', 'Add a node']);
  expect(state.graph.edges).toEqual([
    { from: 'a', to: 'b', kind: 'strong' },
    { from: 'b', to: 'new', kind: 'strong' },
  ]);
});

test('the handle pulls an edge, and the right button deletes a node with its edges', () => {
  const { state, drag } = setUp();
  const { x, y } = handleOf(state.graph.nodes[0]);
  drag([[x, y], B]);
  expect(state.graph.edges).toEqual([{ from: 'a', to: 'b', kind: 'weak' }]);
  drag([B], { secondary: true });
  expect([state.graph.nodes.length, state.graph.edges]).toEqual([1, []]);
});

test('the node tool adds a node in the open, and changes the one under it once', () => {
  const { state, drag } = setUp('node');
  for (const spot of [OPEN, A, A]) drag([spot]);
  expect(state.steps).toEqual(['Add a node', 'Change the symbol']);
  expect(state.graph.nodes.map(({ symbol }) => symbol)).toEqual(['key', 'task', 'key']);
});

test('a graph that is only shown can be selected, and not changed', () => {
  const { state, drag } = setUp('select', false);
  drag([A, OPEN]);
  drag([B], { secondary: true });
  expect([state.steps, state.selection.nodes]).toEqual([[], ['a']]);
});
