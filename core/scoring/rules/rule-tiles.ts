import { symbolsWithRole } from '../../model/entity-types.ts';
import type { Genre } from '../../model/genre.ts';

/** Where players begin: the start, or else the bases, spawns or exits. */
export function homeSymbolsOf(genre: Genre): string {
  const byRole = symbolsWithRole(genre, 'start');
  if (byRole.length > 0) return byRole.join('');
  const fixed = genre.tiles.filter((tile) => tile.keepCount && tile.mustConnect && tile.passage === 'open');
  const others = symbolsWithRole(genre, 'key', 'enemy', 'hazard');
  return fixed.flatMap(({ symbol }) => (others.includes(symbol) ? [] : [symbol])).join('');
}

export function dangerSymbolsOf(genre: Genre): string {
  return symbolsWithRole(genre, 'enemy', 'hazard').join('');
}

export function doorSymbolsOf({ tiles }: Genre): string {
  return tiles.flatMap(({ symbol, passage }) => (passage === 'door' ? [symbol] : [])).join('');
}
