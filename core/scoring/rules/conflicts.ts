import type { Size } from '../../base/grid/grid.ts';
import { counted } from '../../base/words.ts';
import type { DesignRules, RuleName } from '../../model/design-rules.ts';
import { symbolsWithRole } from '../../model/entity-types.ts';
import type { Genre } from '../../model/genre.ts';
import { homeSymbolsOf } from '../missing-tiles.ts';
import { dangerSymbolsOf, doorSymbolsOf } from './rule-tiles.ts';
import { namesOf, ruleSentence } from './words.ts';

/** The least and the most of a tile that a search may give a map. */
type RangeOf = (symbol: string) => readonly [number, number];

/** Why no map of this size and these counts can keep the rules, as a sentence. Null if nothing plainly forbids it. */
export function ruleConflict(genre: Genre, rules: DesignRules, size: Size, rangeOf: RangeOf): string | null {
  const total = (symbols: Iterable<string>, end: 0 | 1): number =>
    [...symbols].reduce((sum, symbol) => sum + rangeOf(symbol)[end], 0);
  const quoted = (name: RuleName): string => `"${ruleSentence(genre, rules, name).slice(0, -1)}"`;
  const cannot = (name: RuleName, cause: string): string => `The rule ${quoted(name)} cannot hold: ${cause}.`;
  const { locksMatter, safeStart, width = 1, contested = '' } = rules;
  const homes = homeSymbolsOf(genre);
  const doors = total(doorSymbolsOf(genre), 1);

  if (width > Math.min(size.width, size.height))
    return cannot('width', `the map is only ${size.width} × ${size.height}`);
  if (locksMatter && total(symbolsWithRole(genre, 'goal'), 0) > 0) {
    if (doors === 0) return cannot('locksMatter', 'the map has no door');
    if (doors < width)
      return `The rules ${quoted('locksMatter')} and ${quoted('width')} cannot hold together: ${counted(doors, 'door tile')} cannot shut so wide a passage.`;
  }
  if (safeStart && total(dangerSymbolsOf(genre), 0) > 0 && safeStart >= (size.width * size.height) / width)
    return cannot('safeStart', `no walk on a ${size.width} × ${size.height} map is that long`);
  if (total(contested, 0) > 0 && total(homes, 0) > 0) {
    const home = namesOf(genre, homes, 'name');
    if (total(homes, 1) < 2) return cannot('contested', `with only one ${home}, every tile is safe for it`);
    if ([...contested].some((symbol) => homes.includes(symbol) && rangeOf(symbol)[0] > 0))
      return cannot('contested', `a ${home} is always safe for itself`);
  }
  return null;
}
