import { shallowRef } from 'vue';
import { boundsOf } from '../../../core/kinds/mission/drawing/geometry.ts';
import { laidOut } from '../../../core/kinds/mission/drawing/layout.ts';
import type { Graph } from '../../../core/kinds/mission/mission.ts';
import type { Command } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import { copyOf, excerpt, joined, moved } from './edits.ts';
import type { GraphController, GraphEditing, GraphHost } from './graph-controller.ts';
import { isEmpty, NOTHING, selectionOf } from './selection.ts';
import { toolOf } from './tools.ts';

/** Shared by all graphs, so that nodes can go from one to another. */
const clipboard = shallowRef<Graph | null>(null);

const NUDGES = { Left: [-10, 0], Right: [10, 0], Up: [0, -10], Down: [0, 10] };

function editCommands(
  host: GraphHost,
  controller: GraphController,
  editing: GraphEditing,
  fit: () => void,
  focused: boolean,
): Command[] {
  const graph = host.graph();
  const selection = host.selection();
  const cut = (): void => {
    clipboard.value = excerpt(graph, selection);
    controller.remove(selection, 'Cut');
  };
  const paste = (): void => {
    if (!clipboard.value) return;
    const { x, y, width, height } = boundsOf(clipboard.value);
    const centre = controller.pointer ?? { x: x + width / 2 + 40, y: y + height / 2 + 70 };
    const copy = copyOf(clipboard.value, centre, editing.newIds(graph));
    const next = { nodes: [...graph.nodes, ...copy.nodes], edges: [...graph.edges, ...copy.edges] };
    editing.commit('Paste', next);
    host.select(selectionOf(next, (node) => copy.nodes.includes(node)));
  };
  const layOut = (): void => {
    const { nodes, edges } = laidOut(graph);
    editing.commit('Lay out', { nodes, edges });
    fit();
  };
  const [from, to] = selection.nodes;
  const join = (): void =>
    editing.commit('Add an edge', joined(graph, from, to, toolOf(editing.pen).edge ?? { kind: 'weak' }));
  const hasNodes = selection.nodes.length > 0;
  return [
    standard('edit.cut', cut, { enabled: hasNodes }),
    standard('edit.paste', paste, { enabled: clipboard.value !== null }),
    standard('edit.delete', () => controller.remove(selection), { enabled: !isEmpty(selection) }),
    { id: 'graph.layOut', title: 'Lay out the graph', menu: 'Edit', keys: ['G'], run: layOut },
    {
      id: 'graph.addNode',
      title: 'Add a node, after the selected one if there is one',
      menu: 'Edit',
      keys: ['A'],
      run: () => controller.append(),
    },
    {
      id: 'graph.join',
      title: 'Join the two selected nodes',
      menu: 'Edit',
      keys: ['J'],
      enabled: selection.nodes.length === 2,
      run: join,
    },
    ...Object.entries(NUDGES).map(([way, [x, y]]): Command => ({
      id: `graph.nudge${way}`,
      title: `Move the selection ${way.toLowerCase()}`,
      menu: 'Edit',
      // Elsewhere the arrows belong to sliders and lists.
      keys: focused ? [`Arrow${way}`] : [],
      enabled: hasNodes,
      run: () => editing.commit('Move', moved(graph, selection, { x, y }), 'nudge'),
    })),
  ];
}

/** The commands of the graph canvas that is in use. */
export function graphCommands(
  host: GraphHost,
  controller: GraphController,
  fit: () => void,
  focused: boolean,
): Command[] {
  const graph = host.graph();
  const selection = host.selection();
  const editing = host.editing();
  if (controller.dragging) return [standard('edit.cancel', () => controller.cancel())];
  const selectNext = (kept: readonly string[]): void => {
    const at = graph.nodes.findIndex(({ id }) => id === selection.nodes.at(-1));
    host.select({ nodes: [...new Set([...kept, graph.nodes[(at + 1) % graph.nodes.length].id])], edges: [] });
  };
  // From a node, the next edge is the first that touches it.
  const nextEdge = (): number => {
    const own = graph.edges.findIndex(({ from, to }) => [from, to].includes(selection.nodes.at(-1) ?? ''));
    return own >= 0 ? own : ((selection.edges.at(-1) ?? -1) + 1) % graph.edges.length;
  };
  const enabled = graph.nodes.length > 0;
  return [
    standard('edit.copy', () => (clipboard.value = excerpt(graph, selection)), {
      enabled: selection.nodes.length > 0,
    }),
    standard('edit.selectAll', () => host.select(selectionOf(graph, () => true))),
    standard('edit.deselect', () => host.select(NOTHING), { enabled: !isEmpty(selection) }),
    {
      id: 'graph.selectNext',
      title: 'Select the next node',
      menu: 'Edit',
      keys: ['T'],
      enabled,
      run: () => selectNext([]),
    },
    {
      id: 'graph.selectPair',
      title: 'Keep the first selected node, and select the next',
      menu: 'Edit',
      keys: ['Shift+T'],
      enabled,
      run: () => selectNext(selection.nodes.slice(0, 1)),
    },
    {
      id: 'graph.selectEdge',
      title: 'Select the next edge',
      menu: 'Edit',
      keys: ['E'],
      enabled: graph.edges.length > 0,
      run: () => host.select({ nodes: [], edges: [nextEdge()] }),
    },
    ...(editing ? editCommands(host, controller, editing, fit, focused) : []),
  ];
}
