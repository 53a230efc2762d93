import { InvalidArgumentError, type Command } from 'commander';
import { InputError, messageOf } from '../core/base/errors.ts';
import { RULE_EXAMPLES, ruleFlagOf, withRule, type DesignRules } from '../core/model/design-rules.ts';
import type { Genre } from '../core/model/genre.ts';

export interface RuleOptions {
  readonly rule?: DesignRules;
}

function addRule(text: string, earlier: DesignRules = {}): DesignRules {
  try {
    return withRule(earlier, text);
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

export function withRules(command: Command): Command {
  return command.option(
    '--rule <name[=value]>',
    `a design rule; may be repeated: ${RULE_EXAMPLES.join(', ')}`,
    addRule,
  );
}

/** The rules that were given, once it is sure that each tile which they name is one of the genre's. */
export function rulesGiven({ rule = {} }: RuleOptions, genre: Genre): DesignRules {
  const symbols = genre.tiles.map(({ symbol }) => symbol);
  for (const name of ['contested', 'keep'] as const) {
    const stray = [...(rule[name] ?? '')].find((symbol) => !symbols.includes(symbol));
    if (stray)
      throw new InputError(
        `The rule ${ruleFlagOf(name)} names "${stray}", which is no special tile of the ${genre.name} genre (${symbols.join(' ')}).`,
      );
  }
  return rule;
}
