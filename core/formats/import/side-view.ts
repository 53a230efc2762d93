import type { Role } from '../../model/entity.ts';
import { countSymbols, type FileSymbol, type SymbolGrid } from '../shared/symbol-grid.ts';
import { groundByWords } from './guess.ts';

const WALKERS: readonly (Role | undefined)[] = ['start', 'goal', 'enemy'];
/** Seen from above, a few things lie against a lower wall by chance. */
const STANDING_SHARE = 0.6;

const isWall = ({ key, names = [], declared, likely, passage, isCertain }: FileSymbol): boolean =>
  passage === 'ledge' ||
  (!passage &&
    (declared ?? (isCertain ? likely : undefined) ?? groundByWords([key, ...names].join(' ')) ?? likely) ===
      '#');

/** Whether a game's map is seen from the side: it has one-way platforms or ladders, or what walks stands on something. */
export function looksSideOn(grid: SymbolGrid): boolean {
  const { symbols, objects, cells, width } = grid;
  const counts = countSymbols(grid);
  const has = (passage: string): boolean =>
    symbols.some((symbol, index) => symbol.passage === passage && counts[index] > 0);
  if (has('ledge')) return true;
  const walkers = objects.filter(({ symbol }) => WALKERS.includes(symbols[symbol].type?.role));
  const standing = walkers.filter(({ x, y, width: across, height }) => {
    const below = (y + height) * width + x + (across >> 1);
    const hasHeadroom = y === 0 || !isWall(symbols[cells[(y - 1) * width + x]]);
    return below < cells.length && isWall(symbols[cells[below]]) && hasHeadroom;
  });
  if (has('ladder')) return walkers.length === 0 || standing.length > 0;
  return standing.length > 1 && standing.length >= STANDING_SHARE * walkers.length;
}
