import { MAX_EDGES, MAX_TASKS } from '../../kinds/mission/mission.ts';
import { decodeText } from '../shared/decode.ts';
import type { SourceFile } from '../shared/format.ts';
import { checkFileSize, MAX_DOT_BYTES, MAX_NESTING } from '../shared/limits.ts';
import { unescapeXml } from '../syntax/xml.ts';
import { Tokens } from './tokens.ts';

/** The values still hold their escapes: see `plainText`. */
export type Attributes = ReadonlyMap<string, string>;

export interface DotEdge {
  readonly from: string;
  readonly to: string;
  readonly attributes: Attributes;
}

export interface DotGraph {
  readonly directed: boolean;
  /** By id, in the order in which they first appear. */
  readonly nodes: ReadonlyMap<string, Attributes>;
  readonly edges: readonly DotEdge[];
  readonly notes: string[];
}

interface Defaults {
  node: Attributes;
  edge: Attributes;
}

/** Graphviz itself knows under 200, and each node or edge gets its own copy of the defaults. */
const MOST_ATTRIBUTES = 64;
const LONGEST_STRING = 10_000;
/** A two-way edge is often written as two. */
const MOST_EDGES = 2 * MAX_EDGES;

export function plainText(text: string): string {
  return unescapeXml(
    text.replace(/\\(\r?\n|["\\nlr])/g, (_, sign: string) =>
      '"\\'.includes(sign) ? sign : /[nlr]/.test(sign) ? '\n' : '',
    ),
  );
}

/** Follows the grammar in Graphviz's "DOT Language". Subgraphs only lend their defaults. */
export function parseDot(file: SourceFile): DotGraph {
  checkFileSize(file.name, file.bytes.length, MAX_DOT_BYTES);
  const tokens = new Tokens(file.name, decodeText(file));
  const nodes = new Map<string, Attributes>();
  const edges: DotEdge[] = [];

  const id = (): string => {
    let { text } = tokens.expect('a name', 'id');
    while (tokens.take('+')) text += tokens.expect('a string', 'id').text;
    if (text.length > LONGEST_STRING)
      throw tokens.fault(`the string before this is longer than the limit of ${LONGEST_STRING}`);
    return text;
  };

  const merged = (base: Attributes, own: Attributes): Attributes => {
    const all = own.size === 0 ? base : new Map([...base, ...own]);
    if (all.size > MOST_ATTRIBUTES)
      throw tokens.fault(`there are more attributes than the limit of ${MOST_ATTRIBUTES}`);
    return all;
  };

  const attributes = (): Attributes => {
    const own = new Map<string, string>();
    while (tokens.take('['))
      while (!tokens.take(']')) {
        own.set(id(), tokens.take('=') ? id() : 'true');
        tokens.take(',', ';');
      }
    return own;
  };

  /** One end of an edge: a list of nodes, or a subgraph. */
  const end = (defaults: Defaults, depth: number, first?: string): string[] => {
    if (first === undefined && tokens.next.type !== 'id') {
      if (tokens.take('subgraph')) tokens.take('id');
      return block({ ...defaults }, depth + 1);
    }
    const names: string[] = [];
    do {
      const name = plainText((names.length === 0 ? first : undefined) ?? id());
      while (tokens.take(':')) id();
      if (!nodes.has(name)) nodes.set(name, defaults.node);
      if (nodes.size > MAX_TASKS) throw tokens.fault(`there are more nodes than the limit of ${MAX_TASKS}`);
      names.push(name);
    } while (tokens.take(','));
    return names;
  };

  const statement = (defaults: Defaults, depth: number): string[] => {
    const target = tokens.take('graph', 'node', 'edge')?.type;
    if (target) {
      const own = attributes();
      if (target === 'node' || target === 'edge') defaults[target] = merged(defaults[target], own);
      return [];
    }
    const first = tokens.next.type === 'id' ? id() : undefined;
    if (first !== undefined && tokens.take('=')) {
      id();
      return [];
    }
    const chain = [end(defaults, depth, first)];
    while (tokens.take('->', '--')) chain.push(end(defaults, depth));
    const own = attributes();
    if (chain.length === 1) for (const name of chain[0]) nodes.set(name, merged(nodes.get(name) ?? own, own));
    const shared = merged(defaults.edge, chain.length > 1 ? own : new Map());
    for (let link = 1; link < chain.length; link++) {
      if (edges.length + chain[link - 1].length * chain[link].length > MOST_EDGES)
        throw tokens.fault(`there are more edges than the limit of ${MOST_EDGES}`);
      for (const from of chain[link - 1])
        for (const to of chain[link]) edges.push({ from, to, attributes: shared });
    }
    return chain.flat();
  };

  const block = (defaults: Defaults, depth: number): string[] => {
    if (depth > MAX_NESTING) throw tokens.fault(`it nests deeper than the limit of ${MAX_NESTING}`);
    tokens.expect(depth === 0 ? '"{"' : 'a node or "}"', '{');
    const members = new Set<string>();
    while (!tokens.take('}'))
      if (!tokens.take(';')) for (const name of statement(defaults, depth)) members.add(name);
    return [...members];
  };

  if (tokens.next.type === 'end') throw tokens.fault('the file holds no graph');
  tokens.take('strict');
  const directed = tokens.expect('"digraph" or "graph"', 'digraph', 'graph').type === 'digraph';
  tokens.take('id');
  block({ node: new Map(), edge: new Map() }, 0);
  tokens.take(';');
  if (nodes.size === 0) throw tokens.fault('the graph has no nodes');
  const notes = tokens.take('end') ? [] : ['What follows the first graph in the file was not read.'];
  return { directed, nodes, edges, notes };
}
