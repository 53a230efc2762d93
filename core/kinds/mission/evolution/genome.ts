import { wayEdges } from '../facts.ts';
import { indexById, type Mission } from '../mission.ts';
import { hasItems, KNOWN_SYMBOLS, symbolNamed, type Category, type MissionSymbol } from '../symbols.ts';

/** The paper's node types, but for Start and End. */
export const PAPER_TYPES = [
  'RandomItem',
  'HealthPotion',
  'BattleCard',
  'Treasure',
  'Altar',
  'Enemy',
  'Boss',
  'DoorPuzzle',
  'BridgePuzzle',
  'ChestPuzzle',
  'FloorTrap',
];

/** A symbol as evolution sees it. */
export interface TaskType {
  readonly symbol: MissionSymbol;
  readonly category: Category;
  /** A mission has at most one of each of these. */
  readonly unique: 'boss' | 'altar' | null;
}

export interface Gene {
  readonly type: TaskType;
  /** Its position among the nodes of the mission that evolution began with, or -1 if it is new. */
  readonly origin: number;
  /** No mutation changes or removes it. */
  readonly kept: boolean;
}

/** An edge between two positions among the genes. */
export interface GenomeDoor {
  readonly from: number;
  readonly to: number;
  readonly twoWay: boolean;
  readonly origin: number;
  readonly kept: boolean;
}

/** The start is always the first gene and the goal the second. Genes and doors are replaced, never changed. */
export interface Genome {
  genes: Gene[];
  doors: GenomeDoor[];
}

export const START = 0;
export const GOAL = 1;

export function mustStay({ kept, type }: Gene): boolean {
  return kept || type.category === 'neutral';
}

export function copyGenome({ genes, doors }: Genome): Genome {
  return { genes: genes.slice(), doors: doors.slice() };
}

export function simplestMission(): Mission {
  const nodes = [
    { id: '1', symbol: 'Start' },
    { id: '2', symbol: 'End' },
  ];
  return {
    kind: 'mission',
    start: '1',
    goal: '2',
    nodes,
    edges: [{ from: '1', to: '2', kind: 'weak', twoWay: true }],
  };
}

/** The symbols that a mission lists or uses, and the paper's too unless it has an alphabet of its own. */
export function alphabetFor({ nodes, symbols = [], listsAllSymbols }: Mission): MissionSymbol[] {
  const names = new Set([...symbols.map(({ name }) => name), ...nodes.map(({ symbol }) => symbol)]);
  const isActive = (name: string): boolean =>
    (symbolNamed(symbols, name).category ?? 'neutral') !== 'neutral';
  const isOwn = [...names].some(isActive) && !PAPER_TYPES.some((name) => names.has(name));
  // Known symbols keep their order, whichever of them the mission happens to use.
  const all = isOwn || listsAllSymbols ? names : new Set([...names, ...PAPER_TYPES]);
  const ordered = new Set([...[...KNOWN_SYMBOLS.keys()].filter((name) => all.has(name)), ...all]);
  return [...ordered].map((name) => symbolNamed(symbols, name));
}

export function typesFor(mission: Mission): Map<string, TaskType> {
  return new Map(
    alphabetFor(mission).map((symbol) => {
      const unique = (['boss', 'altar'] as const).find((name) => name === symbol.name.toLowerCase()) ?? null;
      return [symbol.name, { symbol, category: symbol.category ?? 'neutral', unique }];
    }),
  );
}

/** The ids of the start, the goal, and the ends of every edge that is pinned or not weak. */
export function tiedTasks({ edges, start, goal }: Mission): Set<string> {
  return new Set([
    start,
    goal,
    ...edges.flatMap(({ from, to, kind, pinned }) => (pinned || kind !== 'weak' ? [from, to] : [])),
  ]);
}

/** For a mission whose start and goal are two different tasks. Tasks that locks and keys rest on are kept, like pins. */
export function genomeOf(mission: Mission, types = typesFor(mission)): Genome {
  const { nodes, edges, start, goal } = mission;
  const index = indexById(mission);
  const tied = tiedTasks(mission);
  const order = [...new Set([index.get(start) ?? 0, index.get(goal) ?? 0, ...nodes.keys()])];
  const places = new Map(order.map((origin, at) => [nodes[origin].id, at]));
  const genes = order.flatMap((origin): Gene[] => {
    const { id, symbol, pinned = false } = nodes[origin];
    const type = types.get(symbol);
    const kept = pinned || tied.has(id) || hasItems(nodes[origin]);
    return type ? [{ type, origin, kept }] : [];
  });
  const doors = wayEdges(mission).map((origin): GenomeDoor => {
    const { from, to, kind, twoWay = false, pinned = false } = edges[origin];
    return {
      from: places.get(from) ?? 0,
      to: places.get(to) ?? 0,
      twoWay,
      origin,
      kept: pinned || kind !== 'weak',
    };
  });
  return { genes, doors };
}
