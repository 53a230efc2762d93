import { z } from 'zod';
import { InputError } from '../base/errors.ts';
import { listed } from '../base/words.ts';

export const MAX_SAFE_STEPS = 1_000;
export const MAX_RULE_SIDE = 32;
const MAX_RULE_SYMBOLS = 94;

const sideSchema = z.int().min(1).max(MAX_RULE_SIDE);
const symbolsSchema = z.string().max(MAX_RULE_SYMBOLS);

/** What a level must never do. A rule that is left out does not apply. */
export const designRulesSchema = z.object({
  locksMatter: z.boolean().optional(),
  /** In steps. */
  safeStart: z.int().min(1).max(MAX_SAFE_STEPS).optional(),
  /** Both in tiles. */
  width: sideSchema.optional(),
  thickness: sideSchema.optional(),
  /** Both are the symbols of tiles. */
  contested: symbolsSchema.optional(),
  keep: symbolsSchema.optional(),
});

export type DesignRules = z.output<typeof designRulesSchema>;
export type RuleName = keyof DesignRules;

export const RULE_NAMES = designRulesSchema.keyof().options;

/** Each rule's name on the command line, and an example of its value. */
const SPELLINGS: Readonly<Record<RuleName, { flag: string; example: string }>> = {
  locksMatter: { flag: 'locks-matter', example: '' },
  safeStart: { flag: 'safe-start', example: '=8' },
  width: { flag: 'width', example: '=3' },
  thickness: { flag: 'thickness', example: '=2' },
  contested: { flag: 'contested', example: '=W' },
  keep: { flag: 'keep', example: '=XT' },
};
const RANGES = { safeStart: MAX_SAFE_STEPS, width: MAX_RULE_SIDE, thickness: MAX_RULE_SIDE };

export const RULE_EXAMPLES = Object.values(SPELLINGS).map(({ flag, example }) => flag + example);

export function ruleFlagOf(name: RuleName): string {
  return SPELLINGS[name].flag;
}

export function rulesInForce(rules: DesignRules): RuleName[] {
  return RULE_NAMES.filter((name) => rules[name]);
}

/** The rules with one more, written as on the command line: `width=3`. Symbols add to those named before. */
export function withRule(rules: DesignRules, text: string): DesignRules {
  const [flag, value = ''] = text.trim().split(/=(.*)/s);
  const name = RULE_NAMES.find((one) => SPELLINGS[one].flag === flag);
  if (!name) throw new InputError(`There is no rule "${flag}". Choose ${listed(RULE_EXAMPLES, 'or')}.`);
  const example = `such as ${flag}${SPELLINGS[name].example}`;
  if (name === 'locksMatter') {
    if (value !== '') throw new InputError(`The rule ${flag} takes no value.`);
    return { ...rules, locksMatter: true };
  }
  if (name === 'contested' || name === 'keep') {
    if (!/^[!-~]+$/.test(value))
      throw new InputError(`The rule ${flag} takes the symbols of tiles, ${example}.`);
    return { ...rules, [name]: [...new Set((rules[name] ?? '') + value)].join('') };
  }
  if (!/^\d+$/.test(value) || Number(value) < 1 || Number(value) > RANGES[name])
    throw new InputError(`The rule ${flag} takes a whole number from 1 to ${RANGES[name]}, ${example}.`);
  return { ...rules, [name]: Number(value) };
}

/** The rules once tiles have other symbols. A tile that has gone gets the empty string. */
export function withRuleSymbols(rules: DesignRules, symbolOf: (old: string) => string): DesignRules {
  const { contested, keep, ...rest } = rules;
  const next: DesignRules = rest;
  for (const name of ['contested', 'keep'] as const) {
    const symbols = [...new Set([...(rules[name] ?? '')].map(symbolOf))].join('');
    if (symbols) next[name] = symbols;
  }
  return next;
}
