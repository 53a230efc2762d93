import { UnmetError } from '../../../base/errors.ts';
import { codeOf } from '../../../base/grid/grid.ts';
import type { DesignRules } from '../../../model/design-rules.ts';
import { typeIdOf } from '../../../model/entity-types.ts';
import { hasFields } from '../../../model/entity.ts';
import { countedTiles, type SpecialTile } from '../../../model/genre.ts';
import { ruleSentence } from '../../../scoring/rules/words.ts';
import type { CountRange } from '../search/limits.ts';
import { genreOf, type Sketch } from '../sketch.ts';

/** By symbol: the least and the most. */
export type AskedCounts = ReadonlyMap<string, readonly [number, number]>;

/** Tiles that shape the ground, such as water and ledges, rather than being placed on it. */
export function isScenery(tile: SpecialTile): boolean {
  return tile.passage === 'solid' || !tile.mustConnect;
}

/** Suggestions stay within a quarter of the designer's own count, and never move away from the genre's range. */
function nearCount(tile: SpecialTile, count: number, twinned: boolean): CountRange {
  const code = codeOf(tile.symbol);
  const [least, most] = tile.count;
  if (isScenery(tile)) return { code, least: Math.min(count, least), most: twinned ? 4 * count : count };
  const slack = tile.keepCount ? 0 : Math.max(twinned ? 3 : 1, Math.floor(count / 4));
  return {
    code,
    least: Math.min(count, Math.max(least, count - slack)),
    most: Math.max(count, Math.min(most, count + slack)),
  };
}

/** How many of each special tile a search may leave on the map. `countOf` tells how many it has now. */
export function countRanges(
  sketch: Sketch,
  { asked, rules, twinned }: { asked?: AskedCounts; rules: DesignRules; twinned: boolean },
  countOf: (code: number) => number,
): CountRange[] {
  const genre = genreOf(sketch);
  const withFields = new Set(sketch.entities?.filter(hasFields).map(({ entityType }) => entityType));
  return genre.tiles.map((tile) => {
    const code = codeOf(tile.symbol);
    const count = countOf(code);
    const [least, most] = asked?.get(tile.symbol) ?? [];
    if (rules.keep?.includes(tile.symbol)) {
      if (count >= (least ?? 0) && count <= (most ?? count)) return { code, least: count, most: count };
      const wanted = count < (least ?? 0) ? `at least ${least}` : `at most ${most}`;
      throw new UnmetError(
        `The rule "${ruleSentence(genre, rules, 'keep').slice(0, -1)}" cannot hold: a map of this size starts with ${countedTiles(count, tile)}, and the counts ask for ${wanted}.`,
      );
    }
    if (least !== undefined && most !== undefined) return { code, least, most };
    const range = nearCount(tile, count, twinned);
    // The game's own entities carry data that no search can make up, and removing one could take fields with it.
    if (sketch.link && !isScenery(tile) && !twinned) return { code, least: count, most: count };
    return withFields.has(typeIdOf(tile)) ? { ...range, least: count } : range;
  });
}
