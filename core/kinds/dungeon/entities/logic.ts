import { codeOf, fromRows, indexOf, type Grid } from '../../../base/grid/grid.ts';
import { keySymbolsOf } from '../../../model/genre-schema.ts';
import { CUSTOM, genreNamed, type Genre } from '../../../model/genre.ts';
import type { Dungeon } from '../dungeon.ts';
import { isEntrance, placesIn, standingLocks, type EntityPlace } from './entities.ts';

const PLAIN = genreNamed('dungeon');
const ADVENTURE = genreNamed('adventure');
const KEYS = keySymbolsOf(ADVENTURE);
const DOORS = KEYS.map((key) => ADVENTURE.tiles.find((tile) => tile.key === key)?.symbol ?? '');

/** The dungeon genre, with the keys and doors of the lock and key genre. */
export const LOCKED_DUNGEON_GENRE: Genre = {
  ...PLAIN,
  id: CUSTOM,
  name: 'Dungeon with locks',
  tiles: [
    ...PLAIN.tiles,
    ...ADVENTURE.tiles
      .filter(({ symbol }) => KEYS.includes(symbol) || DOORS.includes(symbol))
      .map((tile): Genre['tiles'][number] => ({ ...tile, count: [0, tile.count[1]], keepCount: false })),
  ],
};

export function symbolOf({ role, lock = 0 }: EntityPlace): string {
  return { goal: 'X', enemy: 'E', treasure: 'T', key: KEYS[lock], door: DOORS[lock] }[role];
}

/** The map as it is played: the rows with the keys and doors on them, and the genre that knows those. */
export function logicOf(
  dungeon: Dungeon,
  locks: readonly EntityPlace[] = standingLocks(dungeon),
): { genre: Genre; grid: Grid } {
  const grid = fromRows(dungeon.rows);
  for (const part of locks) grid.cells[indexOf(grid, part)] = codeOf(symbolOf(part));
  return { genre: locks.length > 0 ? LOCKED_DUNGEON_GENRE : PLAIN, grid };
}

/** The map in a genre that ships, so that it reads back as it plays. With locks, the entrance is its start and other exits are goals. */
export function exportedMapOf(dungeon: Dungeon): { genre: Genre; grid: Grid } {
  const { genre, grid } = logicOf(dungeon);
  if (genre === PLAIN) return { genre, grid };
  for (const exit of placesIn(dungeon.rows).filter(({ role }) => role === 'goal'))
    grid.cells[indexOf(grid, exit)] = codeOf(isEntrance(dungeon, exit) ? ADVENTURE.start : ADVENTURE.goal);
  return { genre: ADVENTURE, grid };
}
