import { counted, listed } from '../../base/words.ts';
import type { DesignRules, RuleName } from '../../model/design-rules.ts';
import type { Genre } from '../../model/genre.ts';
import { homeSymbolsOf } from '../missing-tiles.ts';
import { dangerSymbolsOf } from './rule-tiles.ts';

/** "weapon or health pack". */
export function namesOf(genre: Genre, symbols: string, form: 'name' | 'plural', joint = 'or'): string {
  const tiles = genre.tiles.filter(({ symbol }) => symbols.includes(symbol));
  return listed(
    tiles.map((tile) => tile[form].toLowerCase()),
    joint,
  );
}

export function ruleSentence(genre: Genre, rules: DesignRules, name: RuleName): string {
  const home = namesOf(genre, homeSymbolsOf(genre), 'name');
  switch (name) {
    case 'locksMatter':
      return 'Every door shuts off the goal, a key or a treasure, and the goal lies behind a door.';
    case 'safeStart': {
      const dangers = namesOf(genre, dangerSymbolsOf(genre), 'plural') || 'enemies or hazards';
      const start = genre.start || !home ? 'the start' : `any ${home}`;
      return `No ${dangers} are within ${counted(rules.safeStart ?? 0, 'step')} of ${start}.`;
    }
    case 'width':
      return `Every passage is at least ${counted(rules.width ?? 1, 'tile')} wide.`;
    case 'thickness':
      return `Every wall is at least ${counted(rules.thickness ?? 1, 'tile')} thick.`;
    case 'contested':
      return `No ${namesOf(genre, rules.contested ?? '', 'name') || 'chosen tile'} is safe for one ${home || 'side'}.`;
    case 'keep':
      return `The ${namesOf(genre, rules.keep ?? '', 'plural', 'and') || 'chosen tiles'} stay where they are, and none is added.`;
  }
}

/** For a result that comes as near to the rules as any that was found. `breaks` are their sentences. */
export function describeBreaks(breaks: readonly string[]): string {
  return `It breaks the ${breaks.length > 1 ? 'rules' : 'rule'} ${listed(breaks.map((sentence) => `"${sentence.slice(0, -1)}"`))}.`;
}
