import type { Size } from '../../../base/grid/grid.ts';
import { symbolsWithRole } from '../../../model/entity-types.ts';
import type { Role } from '../../../model/entity.ts';
import type { Genre, SpecialTile } from '../../../model/genre.ts';
import type { Composer } from '../search/composer.ts';
import { ONE_WAY_STEPS, WIDE_DOOR } from './stock.ts';
import { drawTopDown } from './top-down.ts';
import { isWarrenSized } from './warren/warren.ts';

/** How many tiles of map there are to each enemy and each treasure. */
const TILES_FOR_EACH: Readonly<Record<'warren' | 'rooms', Partial<Record<Role, number>>>> = {
  warren: { enemy: 18, treasure: 13 },
  rooms: { enemy: 29, treasure: 52 },
};
/** Up to this side a wall round the map would take a third of it. */
const UNWALLED_SIDE = 12;
/** Between these areas, a larger map has fewer things for each tile. */
const BUSY_AREA = 400;
const QUIETEST_AREA = 180 * 180;
/** A map has room for a vault beside the quest from this area up, and for another each time that its side grows this much. */
const VAULTS = { leastArea: 200, sideForEach: 28 };

/** From this area up, ways are broad enough for wide doors. */
const WIDE_DOOR_AREA = 1_600;

function hasDoors(genre: Genre): boolean {
  return symbolsWithRole(genre, 'door').length > 0;
}

export const topDownComposer: Composer = {
  suits: (genre) =>
    genre.style === 'rooms' &&
    genre.jump === 0 &&
    symbolsWithRole(genre, 'goal').length > 0 &&
    symbolsWithRole(genre, 'enemy', 'door').length > 0,
  // A mirror would double each door, and undo the order of the locks.
  draw: (request, random) =>
    request.symmetry !== 'none' && hasDoors(request.genre) ? null : drawTopDown(request, random),
  mostMaps: 1,
};

export function isUnwalledWarren(genre: Genre, size: Size): boolean {
  return (
    topDownComposer.suits(genre) && !hasDoors(genre) && Math.max(size.width, size.height) <= UNWALLED_SIDE
  );
}

/** How many entities of a role a drawn map of this size holds, if these layouts have a say in it. */
export function drawnCountOf(genre: Genre, size: Size, role: Role): number | undefined {
  const isWarren = isWarrenSized(size, hasDoors(genre));
  const each = TILES_FOR_EACH[isWarren ? 'warren' : 'rooms'][role];
  if (!each || !topDownComposer.suits(genre)) return undefined;
  const wall = isUnwalledWarren(genre, size) ? 0 : 2;
  const area = (size.width - wall) * (size.height - wall);
  // A larger map has more quiet between its dangers.
  const busy = isWarren
    ? UNWALLED_SIDE * Math.sqrt(area) * (wall > 0 ? 0.85 : 1)
    : area *
      Math.min(1.4, (BUSY_AREA / Math.min(area, QUIETEST_AREA)) ** (role === 'treasure' ? 0.42 : 0.36));
  return (isWarren ? Math.min(area, busy) : busy) / each;
}

/** How many more of a tile a drawn map may hold than usual: a one-way tile for a short cut, or doors for vaults and broad ways. */
export function drawnExtraOf(genre: Genre, size: Size, tile: SpecialTile): number {
  if (!topDownComposer.suits(genre) || !hasDoors(genre)) return 0;
  if (tile.passage in ONE_WAY_STEPS) return 1;
  const door = symbolsWithRole(genre, 'door').indexOf(tile.symbol);
  const area = size.width * size.height;
  const vaults = area < VAULTS.leastArea ? 0 : Math.ceil(Math.sqrt(area) / VAULTS.sideForEach);
  return door < 0 ? 0 : Math.max(0, vaults - door) + (area >= WIDE_DOOR_AREA ? WIDE_DOOR - 1 : 0);
}
