import type { MissionNode } from '../mission/mission.ts';
import { itemsOf, symbolNamed, type MissionSymbol } from '../mission/symbols.ts';
import { ANY, type GrammarRule } from './grammar.ts';
import type { HostEdge, HostGraph } from './host.ts';
import { linkFor, patternOf, type Pattern, type RuleMatch } from './match.ts';

function rewritten(
  old: MissionNode | undefined,
  id: string,
  wanted: MissionNode,
  symbol: MissionSymbol,
): MissionNode {
  const own = { ...itemsOf(wanted), ...(wanted.label && { label: wanted.label }) };
  if (old && (wanted.symbol === ANY || wanted.symbol === old.symbol)) return { ...old, ...own };
  const place = old?.x === undefined ? {} : { x: old.x, y: old.y };
  return { id, symbol: wanted.symbol, ...itemsOf(symbol), ...own, ...place };
}

/** A legal rule, ready to be applied. */
export class Rewriter {
  readonly rule: GrammarRule;
  readonly pattern: Pattern;
  readonly #symbols: MissionSymbol[];
  /** For each node of the right side, its place on the left, or -1 if it is new. */
  readonly #origins: number[];
  readonly #ends: (readonly [number, number])[];

  constructor(rule: GrammarRule, alphabet: readonly MissionSymbol[]) {
    const { left, right } = rule;
    const placeOf = (id: string): number => right.nodes.findIndex((node) => node.id === id);
    this.rule = rule;
    this.pattern = patternOf(left);
    this.#symbols = right.nodes.map(({ symbol }) => symbolNamed(alphabet, symbol));
    this.#origins = right.nodes.map(({ id }) => left.nodes.findIndex((node) => node.id === id));
    this.#ends = right.edges.map(({ from, to }) => [placeOf(from), placeOf(to)]);
  }

  /** Returns the places in the host of the right side's nodes. */
  apply(host: HostGraph, match: RuleMatch): number[] {
    const removed = this.pattern.links.flatMap((link) => linkFor(host, link, match) ?? []);
    for (const link of removed) host.unlink(link);
    const places = this.rule.right.nodes.map((wanted, i) => {
      const at = this.#origins[i] < 0 ? host.nodes.length : match[this.#origins[i]];
      const old = host.nodes.at(at);
      host.put(at, rewritten(old, old?.id ?? host.newId(), wanted, this.#symbols[i]));
      return at;
    });
    const asksTwoWay = this.rule.left.edges.some(({ twoWay }) => twoWay);
    this.rule.right.edges.forEach(({ kind, twoWay }, i) => {
      const [from, to] = this.#ends[i].map((end) => places[end]);
      const isSame = (link: HostEdge): boolean =>
        link.from === from && link.to === to && link.edge.kind === kind;
      if (host.around[to].some(isSame)) return;
      // A rule that does not speak of two-way edges leaves an edge that both its sides draw as it was.
      const kept = asksTwoWay ? undefined : removed.find(isSame)?.edge;
      const edge = {
        ...kept,
        from: host.nodes[from].id,
        to: host.nodes[to].id,
        kind,
        ...(twoWay && { twoWay }),
      };
      host.link({ from, to, edge });
    });
    return places;
  }
}
