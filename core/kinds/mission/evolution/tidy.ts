import { doorsOf, wayEdges } from '../facts.ts';
import { idMaker, indexById, type Mission, type MissionEdge } from '../mission.ts';
import { categoryOf, itemsOf } from '../symbols.ts';
import { tiedTasks } from './genome.ts';

const EMPTY = 'Empty';

const newIdFor = ({ nodes }: Mission): string => idMaker(nodes.map(({ id }) => id))();
const touches = ({ from, to }: MissionEdge, id: string): boolean => from === id || to === id;

function withLobby(mission: Mission): Mission {
  const { start, nodes, edges } = mission;
  const own = edges.filter((edge) => edge.kind === 'weak' && touches(edge, start));
  if (own.length < 2) return mission;
  const id = newIdFor(mission);
  const moved = (end: string): string => (end === start ? id : end);
  const entry: MissionEdge = { from: start, to: id, kind: 'weak', ...(own[0].twoWay && { twoWay: true }) };
  // The empty room takes the start's place on the canvas, as it takes its edges.
  const { x, y, ...first } = nodes[nodes.findIndex((node) => node.id === start)];
  return {
    ...mission,
    nodes: [
      ...nodes.map((node) => (node.id === start ? first : node)),
      { id, symbol: EMPTY, ...(x !== undefined && { x, y }) },
    ],
    edges: [
      entry,
      ...edges.map((edge) =>
        own.includes(edge) ? { ...edge, from: moved(edge.from), to: moved(edge.to) } : edge,
      ),
    ],
  };
}

function withoutTriangles(mission: Mission): Mission {
  const index = indexById(mission);
  const doors = doorsOf(mission).map((list) => new Set(list));
  const newId = idMaker(index.keys());
  const nodes = [...mission.nodes];
  const ways = new Set(wayEdges(mission));
  const edges = mission.edges.flatMap((edge, at) => {
    const a = index.get(edge.from) ?? 0;
    const b = index.get(edge.to) ?? 0;
    const isSplittable = ways.has(at) && edge.kind === 'weak' && !edge.pinned;
    // The twin of an edge that was split would close a new triangle with it.
    if (isSplittable && !doors[a].has(b)) return [];
    if (!isSplittable || ![...doors[a]].some((third) => doors[b].has(third))) return [edge];
    const id = newId();
    doors[a].delete(b);
    doors[b].delete(a);
    nodes.push({ id, symbol: EMPTY });
    return [
      { ...edge, to: id },
      { ...edge, from: id },
    ];
  });
  return { ...mission, nodes, edges };
}

function withoutDeadEnds(mission: Mission): Mission {
  const { nodes, edges, symbols = [] } = mission;
  const doors = doorsOf(mission).map((list) => new Set(list));
  const held = tiedTasks(mission);
  const mayGo = nodes.map(
    (node) =>
      !held.has(node.id) &&
      !node.pinned &&
      !itemsOf(node).gives &&
      categoryOf(symbols, node.symbol) !== 'neutral',
  );
  const gone = new Set([...nodes.keys()].filter((task) => mayGo[task] && doors[task].size === 1));
  for (const task of gone)
    for (const other of doors[task]) {
      doors[other].delete(task);
      if (mayGo[other] && doors[other].size === 1) gone.add(other);
    }
  const ids = new Set([...gone].map((task) => nodes[task].id));
  return {
    ...mission,
    nodes: nodes.filter(({ id }) => !ids.has(id)),
    edges: edges.filter(({ from, to }) => !ids.has(from) && !ids.has(to)),
  };
}

/** The paper's three steps, for games whose rooms have stricter rules than our level builder. */
export const TIDY_STEPS = [
  { name: 'One door from the start', meaning: 'An empty room takes over the other doors.', apply: withLobby },
  { name: 'No loops of three', meaning: 'An empty room is put into each.', apply: withoutTriangles },
  {
    name: 'No dead ends',
    meaning: 'Side paths are left out, unless they hold a pin or give an item.',
    apply: withoutDeadEnds,
  },
];

export function tidied(
  mission: Mission,
  steps: readonly (typeof TIDY_STEPS)[number][] = TIDY_STEPS,
): Mission {
  return steps.reduce((next, { apply }) => apply(next), mission);
}
