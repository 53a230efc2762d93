import { symbolsWithRole } from '../../model/entity-types.ts';
import type { Genre } from '../../model/genre.ts';

export function dangerSymbolsOf(genre: Genre): string {
  return symbolsWithRole(genre, 'enemy', 'hazard').join('');
}

export function doorSymbolsOf({ tiles }: Genre): string {
  return tiles.flatMap(({ symbol, passage }) => (passage === 'door' ? [symbol] : [])).join('');
}
