import type { Grid } from '../../base/grid/grid.ts';
import { rulesInForce, type DesignRules, type RuleName } from '../../model/design-rules.ts';
import type { Genre } from '../../model/genre.ts';
import { scorerFor } from '../evaluate.ts';
import { RULE_CHECKS, type RuleCheck, type RuleContext, type RuleSubject } from './checks.ts';
import { ruleSentence } from './words.ts';

export interface BrokenRule {
  readonly rule: RuleName;
  /** What the rule asks. */
  readonly sentence: string;
  /** The cell indices at fault. */
  readonly tiles: number[];
}

/** Checks one map after another, each while the subject's scorer has it loaded. */
export class RuleChecker {
  readonly #subject: RuleSubject;
  readonly #checks: { rule: RuleName; check: RuleCheck }[];

  constructor(subject: RuleSubject) {
    this.#subject = subject;
    this.#checks = rulesInForce(subject.rules).map((rule) => ({ rule, check: RULE_CHECKS[rule](subject) }));
  }

  /** How many tiles are at fault, over all rules. */
  faults(cells: Uint8Array, checkpoint?: () => void): number {
    let count = 0;
    for (let i = 0; i < this.#checks.length; i++) {
      checkpoint?.();
      count += this.#checks[i].check(cells).length;
    }
    return count;
  }

  broken(cells: Uint8Array): BrokenRule[] {
    const { genre, rules } = this.#subject;
    return this.#checks
      .map(({ rule, check }) => ({ rule, sentence: ruleSentence(genre, rules, rule), tiles: check(cells) }))
      .filter(({ tiles }) => tiles.length > 0);
  }
}

/** The design rules that a map breaks, each with the tiles at fault. */
export function brokenRules(
  genre: Genre,
  grid: Grid,
  rules: DesignRules,
  context: RuleContext = {},
): BrokenRule[] {
  if (rulesInForce(rules).length === 0) return [];
  return new RuleChecker({ ...context, genre, rules, scorer: scorerFor(genre, grid) }).broken(grid.cells);
}
