import type { Genre } from '../../model/genre.ts';
import type { FileSymbol } from '../shared/symbol-grid.ts';

/** Gives a map's locked doors and their openers the doors and keys of a genre that ships, as far as it has pairs. */
export function tiedTiles(used: readonly FileSymbol[], { tiles }: Genre): Map<FileSymbol, string> {
  const doors = tiles.filter(({ passage, key }) => passage === 'door' && key !== '');
  const isPresent = (id?: string): boolean => id !== undefined && used.some(({ type }) => type?.id === id);
  const openers = [...new Set(used.map(({ type }) => type?.opener).filter(isPresent))];
  const tied = new Map<FileSymbol, string>();
  for (const [pair, opener] of openers.slice(0, doors.length).entries())
    for (const symbol of used) {
      if (symbol.type?.opener === opener) tied.set(symbol, doors[pair].symbol);
      else if (symbol.type?.id === opener) tied.set(symbol, doors[pair].key);
    }
  return tied;
}
