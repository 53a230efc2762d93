import { InputError } from '../../base/errors.ts';
import { counted, listed } from '../../base/words.ts';
import type { Graph } from '../mission/mission.ts';
import { alphabetOf, ANY, gainOf, isOn, mayFire, SIDES, type Grammar, type GrammarRule } from './grammar.ts';
import { illegalPatterns, type RuleFault } from './illegal.ts';

export interface GrammarProblem extends Partial<Pick<RuleFault, 'side' | 'nodes' | 'edges'>> {
  /** The rule's name and its position, or null for a problem of the whole grammar. */
  readonly rule: string | null;
  readonly position: number | null;
  readonly code: string;
  readonly message: string;
  /** Where it is in the file, such as `rules[2].right`. */
  readonly place: string;
  /** The grammar refuses to run until it is mended. */
  readonly fatal: boolean;
  /** The symbol at fault. */
  readonly symbol?: string;
}

const MOST_NAMED = 5;

/** What might come of rewriting, judged by symbols and edge kinds alone. Nothing else can. */
export interface ReachableRules {
  readonly rules: Set<GrammarRule>;
  readonly symbols: Set<string>;
  readonly kinds: Set<string>;
}

export function axiomOf({ start }: Grammar): Graph {
  return { nodes: [{ id: '1', symbol: start }], edges: [] };
}

export function reachableRules(grammar: Grammar, beginning: Graph): ReachableRules {
  const rules = new Set<GrammarRule>();
  const symbols = new Set([ANY]);
  const kinds = new Set<string>();
  const admit = ({ nodes, edges }: Graph): void => {
    for (const { symbol } of nodes) symbols.add(symbol);
    for (const { kind } of edges) kinds.add(kind);
  };
  const canFire = (rule: GrammarRule): boolean =>
    !rules.has(rule) &&
    rule.left.nodes.every(({ symbol }) => symbols.has(symbol)) &&
    rule.left.edges.every(({ kind }) => kinds.has(kind));
  const usable = grammar.rules.filter((rule) => mayFire(grammar, rule));
  admit(beginning);
  for (let rule = usable.find(canFire); rule; rule = usable.find(canFire)) {
    rules.add(rule);
    admit(rule.right);
  }
  return { rules, symbols, kinds };
}

function neverFires(rule: GrammarRule, { symbols, kinds }: ReachableRules): RuleFault {
  const nodes = rule.left.nodes.filter(({ symbol }) => !symbols.has(symbol));
  const edges = [...rule.left.edges.keys()].filter((at) => !kinds.has(rule.left.edges[at].kind));
  const absent = [
    ...nodes.map(({ symbol }) => `"${symbol}"`),
    ...edges.map((at) => `an edge of the kind "${rule.left.edges[at].kind}"`),
  ];
  const cause =
    rule.max === 0
      ? 'it may be used at most 0 times'
      : absent.length > 0
        ? `no rule that fires makes ${listed([...new Set(absent)], 'or')}`
        : 'its weight is 0';
  const message = `This rule can never fire: ${cause}.`;
  return { code: 'never-fires', message, side: 'left', nodes: nodes.map(({ id }) => id), edges };
}

function ruleProblems(
  grammar: Grammar,
  position: number,
  known: ReadonlySet<string>,
  prospects: ReachableRules,
): GrammarProblem[] {
  const rule = grammar.rules[position];
  const about = { rule: rule.name, position, fatal: isOn(grammar, rule) };
  const located = (fault: RuleFault): GrammarProblem => ({
    ...about,
    ...fault,
    place: `rules[${position}].${fault.side}`,
  });
  const problems = illegalPatterns(rule).map(located);
  for (const side of SIDES)
    rule[side].nodes.forEach(({ id, symbol }, at) => {
      if (known.has(symbol)) return;
      const message = `On the ${side}, node ${id} has the symbol "${symbol}", which is not in the alphabet.`;
      const place = `rules[${position}].${side}.nodes[${at}].symbol`;
      problems.push({ ...about, code: 'unknown-symbol', message, place, side, nodes: [id] });
    });
  if (rule.max !== null && rule.min > rule.max) {
    const message = `It must be used at least ${counted(rule.min, 'time')}, but at most ${rule.max}.`;
    problems.push({ ...about, code: 'bad-limits', message, place: `rules[${position}].min` });
  }
  if (problems.length === 0 && about.fatal && known.has(grammar.start) && !prospects.rules.has(rule))
    problems.push({ ...located(neverFires(rule, prospects)), fatal: false });
  return problems;
}

function neverRemoved(grammar: Grammar, { rules }: ReachableRules): GrammarProblem[] {
  const removes = (rule: GrammarRule, name: string): boolean =>
    rule.left.nodes.some(({ id, symbol }) => {
      const becomes = rule.right.nodes.find((node) => node.id === id)?.symbol;
      return (
        (symbol === name || symbol === ANY) && becomes !== ANY && becomes !== name && gainOf(rule, name) <= 0
      );
    });
  const working = grammar.rules.filter((rule) => mayFire(grammar, rule));
  return grammar.symbols.flatMap(({ name: symbol, terminal }, at): GrammarProblem[] => {
    if (terminal || working.some((rule) => removes(rule, symbol))) return [];
    const message = `No rule removes the non-terminal "${symbol}", so a mission that has one is never finished.`;
    const about = { code: 'never-removed', message, fatal: false, symbol };
    const makers = [...rules].filter((rule) => gainOf(rule, symbol) > 0);
    if (makers.length === 0) return [{ ...about, rule: null, position: null, place: `symbols[${at}]` }];
    return makers.map((rule) => {
      const position = grammar.rules.indexOf(rule);
      const nodes = rule.right.nodes.filter((node) => node.symbol === symbol).map(({ id }) => id);
      return { ...about, rule: rule.name, position, place: `rules[${position}].right`, side: 'right', nodes };
    });
  });
}

function wholeProblems(
  grammar: Grammar,
  known: ReadonlySet<string>,
  prospects: ReachableRules,
): GrammarProblem[] {
  const { start, requirements } = grammar;
  const problems: GrammarProblem[] = [];
  const add = (code: string, place: string, message: string, fatal = true): number =>
    problems.push({ rule: null, position: null, code, place, message, fatal });
  if (start !== '' && !known.has(start))
    add('no-start', 'start', `The start symbol "${start}" is not in the alphabet.`);
  else if (start !== '')
    for (const end of ['entrance', 'goal'])
      if (!prospects.symbols.has(end))
        add(
          `no-${end}`,
          'rules',
          `No rule that fires makes the ${end}, so no mission can come of "${start}".`,
          false,
        );
  requirements.counts.forEach(({ symbol, min, max }, at) => {
    const place = `requirements.counts[${at}]`;
    if (!known.has(symbol))
      add('unknown-symbol', place, `A requirement counts "${symbol}", which is not in the alphabet.`);
    if (max !== null && min > max)
      add('bad-limits', place, `A requirement asks for at least ${min} of "${symbol}", but at most ${max}.`);
  });
  return problems;
}

/** Everything that is wrong with a grammar. One without a start symbol only rewrites missions that it is given. */
export function problemsOf(grammar: Grammar): GrammarProblem[] {
  const known = new Set(alphabetOf(grammar).map(({ name }) => name));
  const prospects = reachableRules(grammar, axiomOf(grammar));
  return [
    ...wholeProblems(grammar, known, prospects),
    ...grammar.rules.flatMap((_, position) => ruleProblems(grammar, position, known, prospects)),
    ...neverRemoved(grammar, prospects),
  ];
}

export function describeProblem({ rule, place, message }: GrammarProblem): string {
  return `${rule === null ? `At ${place}` : `Rule "${rule}", at ${place}`}: ${message}`;
}

/** `source` says where the grammar came from. */
export function requireLegal(grammar: Grammar, source?: string): void {
  const fatal = problemsOf(grammar).filter((problem) => problem.fatal);
  if (fatal.length === 0) return;
  const more =
    fatal.length > MOST_NAMED ? [`And ${counted(fatal.length - MOST_NAMED, 'more problem')}.`] : [];
  const lines = [...fatal.slice(0, MOST_NAMED).map(describeProblem), ...more];
  throw new InputError(
    [`${source ? `${source}: the` : 'The'} grammar cannot run until it is mended.`, ...lines].join('\n'),
  );
}
