import type { Random } from '../../base/random.ts';
import { counted } from '../../base/words.ts';
import type { Graph } from '../mission/mission.ts';
import { gainOf, MAX_DERIVED_TASKS, MAX_REWRITES, type Grammar } from './grammar.ts';
import { HostGraph } from './host.ts';
import { matchesOf, type RuleMatch } from './match.ts';
import type { Cause } from './requirements.ts';
import type { Rewriter } from './rewrite.ts';

/** A rule's match is drawn from this many at most, which begin at a random node. */
const MATCHES_DRAWN_FROM = 24;

/** One use of a rule. Nodes are named by their places among the mission's nodes. */
export interface RewriteStep {
  readonly rule: number;
  readonly match: RuleMatch;
  /** The nodes of the right side. */
  readonly made: readonly number[];
}

export interface AttemptSetup {
  readonly grammar: Grammar;
  /** By the position of their rules. Rules that cannot fire are left out. */
  readonly rewriters: ReadonlyMap<number, Rewriter>;
  /** Tries of a node that matching has left, over all attempts. */
  readonly budget: { left: number };
}

/** One run of rewriting, from a graph until it is finished or fails. */
export class Attempt {
  readonly host: HostGraph;
  readonly steps: RewriteStep[];
  readonly #uses: number[];
  readonly #setting: AttemptSetup;
  readonly #random: Random;
  readonly #pressure: number;
  readonly #nonTerminals: string[];
  #lastTried = 0;

  /** `pressure` multiplies the weight of a rule that brings a limit or a count nearer. At 1 it has no effect. */
  constructor(
    setting: AttemptSetup,
    graph: Graph,
    earlier: readonly RewriteStep[],
    random: Random,
    pressure: number,
  ) {
    this.host = new HostGraph(graph);
    this.steps = [...earlier];
    this.#setting = setting;
    this.#random = random;
    this.#pressure = pressure;
    this.#nonTerminals = setting.grammar.symbols.filter(({ terminal }) => !terminal).map(({ name }) => name);
    this.#uses = setting.grammar.rules.map(() => 0);
    for (const { rule } of earlier) this.#uses[rule]++;
  }

  /** Rewrites wherever a rule matches, but no node twice. */
  round(): void {
    const touched = new Set<number>();
    while (!this.#runaway()) {
      const step = this.#rewrite(touched);
      if (!step) return;
      for (const node of step.made) touched.add(node);
    }
  }

  /** Rewrites until no non-terminal is left and every rule has had its least uses. Returns what stopped it, if not. */
  finish(): Cause | null {
    const { rewriters } = this.#setting;
    for (;;) {
      const runaway = this.#runaway();
      if (runaway) return runaway;
      const symbol = this.#nonTerminals.find((name) => this.host.withSymbol(name).size > 0);
      const owed = symbol ? undefined : [...rewriters].find(([at, { rule }]) => this.#uses[at] < rule.min);
      if (!symbol && !owed) return null;
      if (this.#rewrite() || this.#setting.budget.left < 0) continue;
      if (owed) {
        const [
          rule,
          {
            rule: { name, min },
          },
        ] = owed;
        return {
          title: `end before "${name}" has been used ${counted(min, 'time')}, as it must be`,
          nodes: [],
          rule,
        };
      }
      const nodes = [...this.host.withSymbol(symbol ?? '')].map((at) => this.host.nodes[at].id);
      return { title: `get stuck with a "${symbol}" that no rule can rewrite`, nodes };
    }
  }

  #runaway(): Cause | null {
    const { budget, grammar } = this.#setting;
    const grown = this.host.nodes.length > MAX_DERIVED_TASKS;
    if (!grown && this.steps.length <= MAX_REWRITES && budget.left >= 0) return null;
    const blame = grammar.rules.map(
      ({ left, right }, at) => this.#uses[at] * (grown ? right.nodes.length - left.nodes.length : 1),
    );
    const title = grown
      ? `grow past the limit of ${counted(MAX_DERIVED_TASKS, 'task')}`
      : budget.left >= 0
        ? `are not finished at the limit of ${counted(MAX_REWRITES, 'rewrite')}`
        : 'take more searching for matches than the limit allows';
    return { title, nodes: [], rule: budget.left < 0 ? this.#lastTried : blame.indexOf(Math.max(...blame)) };
  }

  #weightOf(at: number, { rule }: Rewriter): number {
    const owed = this.#uses[at] < rule.min;
    if (this.#uses[at] === rule.max) return 0;
    let weight = rule.weight || Number(owed);
    if (this.#pressure === 1) return weight;
    if (owed) weight *= this.#pressure;
    for (const { symbol, min, max } of this.#setting.grammar.requirements.counts) {
      const count = this.host.withSymbol(symbol).size;
      const gain = gainOf(rule, symbol);
      if (gain > 0 && count < min) weight *= this.#pressure;
      if (gain > 0 && max !== null && count + gain > max) weight /= this.#pressure;
    }
    return weight;
  }

  /** Applies one of the rules that match, drawn by weight. */
  #rewrite(barred?: ReadonlySet<number>): RewriteStep | null {
    const { rewriters, budget } = this.#setting;
    const entries = [...rewriters];
    const weights = entries.map(([at, rewriter]) => this.#weightOf(at, rewriter));
    budget.left -= entries.length;
    while (budget.left >= 0 && weights.some((weight) => weight > 0)) {
      const drawn = this.#random.weighted(weights);
      const [rule, rewriter] = entries[drawn];
      weights[drawn] = 0;
      this.#lastTried = rule;
      const options = { most: MATCHES_DRAWN_FROM, offset: this.#random.next(), barred, budget };
      const matches = matchesOf(this.host, rewriter.pattern, options);
      if (matches.length === 0) continue;
      const match = this.#random.pick(matches);
      const step = { rule, match, made: rewriter.apply(this.host, match) };
      this.#uses[rule]++;
      this.steps.push(step);
      return step;
    }
    return null;
  }
}
