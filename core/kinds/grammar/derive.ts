import { InputError, UnmetError } from '../../base/errors.ts';
import { groupBy } from '../../base/group-by.ts';
import type { Method } from '../../base/job.ts';
import { deriveSeed, Random } from '../../base/random.ts';
import { counted } from '../../base/words.ts';
import { reportOn } from '../mission/analysis/report.ts';
import { missingEnds, type Graph, type Mission } from '../mission/mission.ts';
import { Attempt, type AttemptSetup, type RewriteStep } from './attempt.ts';
import { gainOf, isOn, type Grammar } from './grammar.ts';
import { HostGraph } from './host.ts';
import { axiomOf, reachableRules, requireLegal } from './problems.ts';
import { unmetRequirement, type Cause } from './requirements.ts';
import { Rewriter } from './rewrite.ts';

const MAX_ATTEMPTS = 200;
/** Attempts after this many lean ever harder on the rules that the limits and counts ask for. */
const PLAIN_ATTEMPTS = 8;
/** No new attempt begins once the failed ones have made this many tasks and rewrites in all. */
const MOST_WASTE = 30_000;
const MATCHING_BUDGET = 12_000_000;

export interface DeriveOptions {
  /** A mission to begin with, in place of the start symbol. */
  readonly from?: Mission;
  /** How many times to go over the finished mission again. */
  readonly rounds?: number;
  /** The `paper` method makes one attempt, and keeps it whatever requirements it misses. */
  readonly method?: Method;
}

/** An attempt that was thrown away. */
export interface Failure extends Cause {
  readonly mission: Mission;
  readonly steps: readonly RewriteStep[];
}

export interface GrammarDerivation {
  /** Null if no attempt met the requirements. */
  readonly mission: Mission | null;
  readonly steps: readonly RewriteStep[];
  readonly failures: readonly Failure[];
}

/** A grammar made ready to derive many missions. It throws if the grammar has illegal rules. */
export class Deriver {
  readonly #grammar: Grammar;
  readonly #options: DeriveOptions;
  readonly #beginning: Graph;
  readonly #rewriters = new Map<number, Rewriter>();

  constructor(grammar: Grammar, options: DeriveOptions = {}) {
    requireLegal(grammar);
    if (grammar.start === '' && !options.from)
      throw new InputError('The grammar has no start symbol, so it needs a mission to start from.');
    this.#grammar = grammar;
    this.#options = options;
    this.#beginning = options.from ?? axiomOf(grammar);
    const { rules } = reachableRules(grammar, this.#beginning);
    // A mission that is partly drawn owes nothing to rules that it gives no chance.
    grammar.rules.forEach((rule, at) => {
      const owed = !options.from && rule.min > 0 && isOn(grammar, rule);
      if (rules.has(rule) || owed) this.#rewriters.set(at, new Rewriter(rule, grammar.symbols));
    });
  }

  /** Each round builds on the result before it, so asking for one more changes nothing earlier. */
  derive(seed: number, checkpoint?: () => void): GrammarDerivation {
    const { from, rounds = 0, method } = this.#options;
    const setting: AttemptSetup = {
      grammar: this.#grammar,
      rewriters: this.#rewriters,
      budget: { left: MATCHING_BUDGET },
    };
    const unfinished = new Set(
      this.#grammar.symbols.filter(({ terminal }) => !terminal).map(({ name }) => name),
    );
    const firstRound = from && rounds > 0 && !from.nodes.some(({ symbol }) => unfinished.has(symbol)) ? 1 : 0;
    const failures: Failure[] = [];
    let mission: Mission | null = null;
    let steps: readonly RewriteStep[] = [];

    for (let round = firstRound, tries = 0, waste = 0; round <= rounds;) {
      checkpoint?.();
      const pressure = 2 ** Math.min(12, Math.max(0, tries - PLAIN_ATTEMPTS) / 4);
      const random = new Random(deriveSeed(seed, round, tries));
      const attempt: Attempt = new Attempt(setting, mission ?? this.#beginning, steps, random, pressure);
      if (round > 0) attempt.round();
      const stopped = attempt.finish();
      const result = this.missionOf(attempt.host.graph());
      const flaw = stopped ?? this.#wrongEnds(result);
      const cause = flaw ?? unmetRequirement(result, this.#grammar.requirements);
      if (cause) failures.push({ ...cause, mission: result, steps: attempt.steps });
      if (!cause || (method === 'paper' && !flaw)) {
        mission = result;
        steps = attempt.steps;
        tries = 0;
        round++;
        continue;
      }
      waste += result.nodes.length + attempt.steps.length;
      const hopeless = attempt.steps.length === steps.length || waste > MOST_WASTE || setting.budget.left < 0;
      if (++tries === MAX_ATTEMPTS || hopeless || method === 'paper')
        return { mission: null, steps: [], failures };
    }
    return { mission, steps, failures };
  }

  /** The graph before the first of `steps`, and after each. */
  *replay(steps: readonly RewriteStep[]): Generator<Graph> {
    const host = new HostGraph(this.#beginning);
    yield host.graph();
    for (const { rule, match } of steps) {
      this.#rewriters.get(rule)?.apply(host, match);
      yield host.graph();
    }
  }

  missionOf(graph: Graph): Mission {
    const { from } = this.#options;
    const endOf = (symbol: string, given = ''): string => {
      const marked = graph.nodes.filter((node) => node.symbol === symbol);
      return marked.length === 1 ? marked[0].id : given;
    };
    const own = this.#grammar.symbols;
    const inherited = from?.symbols?.filter(({ name }) => !own.some((symbol) => symbol.name === name)) ?? [];
    const start = endOf('entrance', from?.start);
    const goal = endOf('goal', from?.goal);
    return { kind: 'mission', start, goal, ...graph, symbols: [...own, ...inherited] };
  }

  /** The tasks to mark in a failed attempt, and the rule most likely at fault. */
  blame({ mission, steps, nodes, lacking, rule }: Failure): {
    nodes: readonly string[];
    rule: number | undefined;
  } {
    const marked = nodes ?? reportOn(mission).faults[0]?.nodes ?? [];
    const { rules } = this.#grammar;
    if (rule !== undefined) return { nodes: marked, rule };
    if (lacking !== undefined) {
      const maker = rules.findIndex((one) => gainOf(one, lacking) > 0);
      return { nodes: marked, rule: maker < 0 ? undefined : maker };
    }
    const culprit = mission.nodes.findIndex(({ id }) => id === marked[0]);
    const { symbol } = mission.nodes[culprit] ?? {};
    const makes = ({ rule: at, made }: RewriteStep): boolean =>
      rules[at].right.nodes[made.indexOf(culprit)]?.symbol === symbol;
    const touching = steps.filter(({ made }) => made.includes(culprit));
    return { nodes: marked, rule: (touching.find(makes) ?? touching.at(-1))?.rule };
  }

  /** Names the commonest cause of the failures, and the rule most often at fault for it. */
  explain(failures: readonly Failure[]): string {
    const commonest = <Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] =>
      [...groupBy(items, keyOf).values()].reduce(
        (most, group) => (group.length > most.length ? group : most),
        [],
      );
    const alike = commonest(failures, ({ title }) => title);
    const suspects = alike.slice(0, 20).flatMap((failure) => this.blame(failure).rule ?? []);
    const [rule] = commonest(suspects, (at) => at);
    const { lacking, title } = alike[0];
    const fault =
      rule !== undefined
        ? ` The rule most likely at fault is "${this.#grammar.rules[rule].name}".`
        : lacking === undefined
          ? ''
          : ` No rule makes "${lacking}".`;
    return `No mission came of ${counted(failures.length, 'attempt')}: they ${title}.${fault}`;
  }

  #wrongEnds(mission: Mission): Cause | null {
    const [end] = missingEnds(mission);
    if (!end) return null;
    const symbol = end === 'start' ? 'entrance' : 'goal';
    const nodes = mission.nodes.filter((node) => node.symbol === symbol).map(({ id }) => id);
    return nodes.length > 0
      ? { title: `have more than one ${symbol}`, nodes: nodes.reverse() }
      : { title: `have no ${symbol}`, nodes, lacking: symbol };
  }
}

/** One mission that meets the grammar's requirements. It throws an `UnmetError` that names the cause if none does. */
export function derive(grammar: Grammar, seed: number, options: DeriveOptions = {}): Mission {
  const deriver = new Deriver(grammar, options);
  const { mission, failures } = deriver.derive(seed);
  if (!mission) throw new UnmetError(deriver.explain(failures));
  return mission;
}
