import { capitalised, listed } from '../base/words.ts';
import { symbolsWithRole } from '../model/entity-types.ts';
import { countedTiles, type Genre, type SpecialTile } from '../model/genre.ts';

/** Where players begin: the start, or else the bases, spawns or exits. */
export function homeSymbolsOf(genre: Genre): string {
  const byRole = symbolsWithRole(genre, 'start');
  if (byRole.length > 0) return byRole.join('');
  const fixed = genre.tiles.filter((tile) => tile.keepCount && tile.mustConnect && tile.passage === 'open');
  const others = symbolsWithRole(genre, 'key', 'enemy', 'hazard');
  return fixed.flatMap(({ symbol }) => (others.includes(symbol) ? [] : [symbol])).join('');
}

export interface MissingTiles {
  readonly tile: SpecialTile;
  /** How many more it takes. */
  readonly count: number;
}

/** The starts, goals, bases, spawns or exits that a map needs before it can be played at all. `counts` is by symbol. */
export function missingTiles(genre: Genre, counts: Readonly<Record<string, number>>): MissingTiles[] {
  const needed = [...homeSymbolsOf(genre), genre.goal];
  return genre.tiles
    .filter(({ symbol }) => needed.includes(symbol))
    .toSorted((a, b) => needed.indexOf(a.symbol) - needed.indexOf(b.symbol))
    .map((tile) => {
      const isEnd = tile.symbol === genre.start || tile.symbol === genre.goal;
      return { tile, count: Math.max(tile.count[0], Number(isEnd)) - counts[tile.symbol] };
    })
    .filter(({ count }) => count > 0);
}

/** "The map lacks 1 start and 1 goal." */
export function describeMissing(missing: readonly MissingTiles[]): string {
  return capitalised(`the map lacks ${listed(missing.map(({ tile, count }) => countedTiles(count, tile)))}.`);
}
