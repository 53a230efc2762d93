import type { Size } from '../../../base/grid/grid.ts';
import { symbolsWithRole } from '../../../model/entity-types.ts';
import type { Role } from '../../../model/entity.ts';
import type { Genre, SpecialTile } from '../../../model/genre.ts';
import type { Composer } from '../search/composer.ts';
import { ONE_WAY_STEPS } from './stock.ts';
import { drawTopDown } from './top-down.ts';
import { isWarrenSized } from './warren/warren.ts';

/** How many tiles of map there are to each enemy and each treasure. */
const TILES_FOR_EACH: Readonly<Record<'warren' | 'rooms', Partial<Record<Role, number>>>> = {
  warren: { enemy: 18, treasure: 13 },
  rooms: { enemy: 32, treasure: 46 },
};
/** Up to this side a wall round the map would take a third of it. */
const UNWALLED_SIDE = 12;
const BUSY_AREA = 400;
/** With doors, scoring floods the map once for each entity. Busy area times area stays below this, or a huge map would be refused. */
const MOST_FLOODING = 6e8;
/** From this area up there is room for a vault beside the quest. */
const VAULT_AREA = 500;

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
    ? UNWALLED_SIDE * Math.sqrt(area)
    : area * Math.min(1.15, (BUSY_AREA / area) ** (role === 'treasure' ? 0.42 : 0.33));
  return Math.min(area, busy, hasDoors(genre) ? MOST_FLOODING / area : Infinity) / each;
}

/** How many more of a tile a drawn map may hold than usual: a one-way tile for a short cut, or a door for a vault. */
export function drawnExtraOf(genre: Genre, size: Size, tile: SpecialTile): number {
  if (!topDownComposer.suits(genre) || !hasDoors(genre)) return 0;
  const isVaultDoor =
    tile.symbol === symbolsWithRole(genre, 'door')[0] && size.width * size.height >= VAULT_AREA;
  return Number(isVaultDoor || tile.passage in ONE_WAY_STEPS);
}
