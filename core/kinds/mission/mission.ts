import { z } from 'zod';
import { InputError } from '../../base/errors.ts';
import { MAX_NAME_LENGTH } from '../../base/limits.ts';
import { recipeSchema } from '../../model/recipe.ts';
import { wishesSchema } from './evolution/wishes.ts';
import { itemFields, nameSchema, symbolSchema } from './symbols.ts';

export const MAX_TASKS = 5000;
export const MAX_EDGES = 20_000;
export const MAX_SYMBOLS = 500;

export const EDGE_KINDS = ['weak', 'strong', 'inhibit'] as const;
export type EdgeKind = (typeof EDGE_KINDS)[number];

const coordinateSchema = z.number().min(-1e7).max(1e7).optional();

export const nodeSchema = z.object({
  id: nameSchema,
  symbol: nameSchema,
  /** What the designer calls this task, in place of its symbol's name. */
  label: z.string().max(MAX_NAME_LENGTH).optional(),
  ...itemFields,
  /** The centre on the canvas. A graph that lacks them is laid out when it is shown. */
  x: coordinateSchema,
  y: coordinateSchema,
  /** Suggestions keep it. */
  pinned: z.boolean().optional(),
});

export const edgeSchema = z.object({
  from: z.string().max(MAX_NAME_LENGTH),
  to: z.string().max(MAX_NAME_LENGTH),
  kind: z.enum(EDGE_KINDS).default('weak'),
  /** The edge also holds from `to` to `from`. */
  twoWay: z.boolean().optional(),
  pinned: z.boolean().optional(),
});

export type MissionNode = z.output<typeof nodeSchema>;
export type MissionEdge = z.output<typeof edgeSchema>;

/** What missions and the sides of rules have in common. */
export interface Graph {
  nodes: MissionNode[];
  edges: MissionEdge[];
}

/** Reports each value of `field` that an earlier entry of the list at `path` has too. */
export function refuseRepeats(
  values: readonly string[],
  path: string,
  field: string,
  context: z.RefinementCtx,
): void {
  const first = new Map<string, number>();
  values.forEach((value, at) => {
    if (!first.has(value)) return void first.set(value, at);
    const message = `the ${field} "${value}" is already used by ${path}[${first.get(value)}]`;
    context.addIssue({ code: 'custom', path: [path, at, field], message });
  });
}

export const missionSchema = z
  .object({
    kind: z.literal('mission'),
    /** Node ids. While the designer draws, either may name no node: `missingEnds` tells. */
    start: z.string().max(MAX_NAME_LENGTH).default(''),
    goal: z.string().max(MAX_NAME_LENGTH).default(''),
    nodes: z.array(nodeSchema).max(MAX_TASKS, `a mission has at most ${MAX_TASKS} tasks`),
    edges: z.array(edgeSchema).max(MAX_EDGES, `a mission has at most ${MAX_EDGES} edges`),
    /** Looks and categories. Tasks may use symbols that are not listed. */
    symbols: z.array(symbolSchema).max(MAX_SYMBOLS).optional(),
    /** No built-in task types are offered beside those that are listed or used. */
    listsAllSymbols: z.boolean().optional(),
    /** What evolution aims for, and what the scores are measured against. */
    wishes: wishesSchema.optional(),
    recipe: recipeSchema.optional(),
  })
  .superRefine(({ nodes, edges, symbols = [] }, context) => {
    const ids = nodes.map((node) => node.id);
    const names = symbols.map((symbol) => symbol.name);
    refuseRepeats(ids, 'nodes', 'id', context);
    refuseRepeats(names, 'symbols', 'name', context);
    const present = new Set(ids);
    edges.forEach((edge, at) => {
      for (const end of ['from', 'to'] as const)
        if (!present.has(edge[end]))
          context.addIssue({
            code: 'custom',
            path: ['edges', at, end],
            message: `no task has the id "${edge[end]}"`,
          });
    });
  });

export type Mission = z.output<typeof missionSchema>;

export function missingEnds(mission: Mission): ('start' | 'goal')[] {
  return (['start', 'goal'] as const).filter((end) => !mission.nodes.some(({ id }) => id === mission[end]));
}

/** Throws unless the mission has a start and a goal. `source` says where it came from. */
export function requireEnds(mission: Mission, source: string): void {
  const [end] = missingEnds(mission);
  if (!end) return;
  const cause = mission[end] ? `no task has the id "${mission[end]}"` : `the mission has no ${end}`;
  throw new InputError(`${source}: at ${end}: ${cause}.`);
}

export function labelOf(node: MissionNode): string {
  return node.label || node.symbol;
}

/** A, B … Z, AA, AB … */
function letterOf(position: number): string {
  const last = String.fromCharCode(65 + (position % 26));
  return position < 26 ? last : letterOf(Math.floor(position / 26) - 1) + last;
}

/** By task: a letter that tells it from the others with its label, or nothing. Numbers would look like steps. */
export function taskLetters({ nodes }: Pick<Graph, 'nodes'>): string[] {
  const uses = new Map<string, number>();
  const positions = nodes.map((node) => {
    const position = uses.get(labelOf(node)) ?? 0;
    uses.set(labelOf(node), position + 1);
    return position;
  });
  return nodes.map((node, at) => (uses.get(labelOf(node)) === 1 ? '' : letterOf(positions[at])));
}

/** The name of each task as the canvas shows it, to use in sentences. */
export function taskNames(graph: Graph): string[] {
  return taskLetters(graph).map((letter, at) => `${labelOf(graph.nodes[at])} ${letter}`.trimEnd());
}

/** Names for someone who reads the mission's file, where tasks that share a label are told apart by their ids. */
export function taskNamesWithIds({ nodes }: Graph): string[] {
  const uses = new Map<string, number>();
  for (const node of nodes) uses.set(labelOf(node), (uses.get(labelOf(node)) ?? 0) + 1);
  return nodes.map((node) =>
    uses.get(labelOf(node)) === 1 ? labelOf(node) : `${labelOf(node)} (${node.id})`,
  );
}

export function indexById({ nodes }: Graph): Map<string, number> {
  return new Map(nodes.map((node, at) => [node.id, at]));
}

/** Hands out the whole numbers that are not among `taken`, smallest first. */
export function idMaker(taken: Iterable<string>): () => string {
  const used = new Set(taken);
  let last = 0;
  return () => {
    while (used.has(`${++last}`));
    return `${last}`;
  };
}
