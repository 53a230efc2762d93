import type { Role } from '../../model/entity.ts';
import { CUSTOM, genreNamed, type Genre } from '../../model/genre.ts';
import { tilesWithLocks, withMovement } from '../../model/side-view-genre.ts';
import { countSymbols, type FileSymbol, type SymbolGrid } from '../shared/symbol-grid.ts';
import { groundByWords } from './guess.ts';
import { LEGEND_PRESETS, parseLegend, type Legend } from './legend.ts';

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
  if (grid.movement || has('ledge')) return true;
  const walkers = objects.filter(({ symbol }) => WALKERS.includes(symbols[symbol].type?.role));
  const standing = walkers.filter(({ x, y, width: across, height }) => {
    const below = (y + height) * width + x + (across >> 1);
    const hasHeadroom = y === 0 || !isWall(symbols[cells[(y - 1) * width + x]]);
    return below < cells.length && isWall(symbols[cells[below]]) && hasHeadroom;
  });
  if (has('ladder')) return walkers.length === 0 || standing.length > 0;
  return standing.length > 1 && standing.length >= STANDING_SHARE * walkers.length;
}

/** Whether a legend is the preset of a game that is seen from the side. */
export function isSideViewPreset(legend: Legend): boolean {
  return LEGEND_PRESETS.some(
    ({ genre, pairs }) => genreNamed(genre).jump > 0 && [...parseLegend(pairs)].join() === [...legend].join(),
  );
}

/** A side-view genre with the movement that an export of ours carries, and with the locks of an exported stage. */
export function asExported({ movement, symbols }: SymbolGrid, genre: Genre): Genre {
  if (!movement || genre.jump === 0 || genre.movement) return genre;
  const tiles =
    genre.id === CUSTOM
      ? genre.tiles
      : tilesWithLocks(
          genre,
          symbols.map(({ declared }) => declared),
        );
  return withMovement(tiles.length > genre.tiles.length ? { ...genre, id: CUSTOM, tiles } : genre, movement);
}
