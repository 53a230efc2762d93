import { capitalised, counted, listed } from '../../../base/words.ts';
import { typeOf, type Game, type StagePlan } from '../game.ts';
import type { Rule } from './schema.ts';

export const COUNT_WORDS = { exactly: 'Exactly', atLeast: 'At least', atMost: 'At most' } as const;
const MOST_NAMED = 3;

export function countedElements(game: Game, type: string, count: number): string {
  const { name, plural } = typeOf(game, type);
  return counted(count, name, plural).toLowerCase();
}

function pluralsOf(game: Game, types: readonly string[], conjunction = 'and'): string {
  const names = types.map((type) => typeOf(game, type).plural.toLowerCase());
  return listed(names, conjunction);
}

/** "a room or a hallway". */
export function anyOf(game: Game, types: readonly string[]): string {
  const names = types.map((type) => typeOf(game, type).name.toLowerCase());
  return (
    listed(
      names.map((name) => `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}`),
      'or',
    ) || 'nothing'
  );
}

export function sentenceOf(game: Game, rule: Rule): string {
  if ('count' in rule) return `${COUNT_WORDS[rule.rule]} ${countedElements(game, rule.type, rule.count)}`;
  if (rule.rule === 'noOverlap' && rule.types.length === 0)
    return 'Choose the elements that must never overlap';
  if (rule.rule === 'overlap' && rule.types.length === 0)
    return `Choose what every ${typeOf(game, rule.type).name.toLowerCase()} must overlap`;
  if (rule.rule === 'noOverlap') return `${capitalised(pluralsOf(game, rule.types))} never overlap`;
  if (rule.rule === 'overlap')
    return `Every ${typeOf(game, rule.type).name.toLowerCase()} overlaps ${anyOf(game, rule.types)}`;
  return rule.rule === 'traversable'
    ? 'The player can reach the goal and is never stuck'
    : 'The goal and all else are connected to the start';
}

/** "the pinned pipe at 12 and the hole at 13". */
export function namedElements(game: Game, { elements }: StagePlan, indices: readonly number[]): string {
  const names = indices.slice(0, MOST_NAMED).map((k) => {
    const { type, x, y, pinned } = elements[k];
    const place = y === undefined ? x : `${x}, ${y}`;
    return `the ${pinned ? 'pinned ' : ''}${typeOf(game, type).name.toLowerCase()} at ${place}`;
  });
  return listed(indices.length > MOST_NAMED ? [...names, `${indices.length - MOST_NAMED} more`] : names);
}
