import type { EntityType, Role } from './entity.ts';
import type { Genre, SpecialTile } from './genre-schema.ts';

type Tiles = Pick<Genre, 'tiles' | 'start' | 'goal'>;

/** Genres of version 1 name no roles. There, a tile's icon was all that said what it is. */
const ROLE_OF_ICON = new Map<string, Role>([
  ['skull', 'enemy'],
  ['fang', 'enemy'],
  ['chest', 'treasure'],
  ['coin', 'treasure'],
  ['gem', 'treasure'],
  ['cross', 'healing'],
  ['heart', 'healing'],
  ['stairs', 'goal'],
]);

/** The role that a tile has unless the genre's movement rules give it one. */
export function ownRoleOf({ role, icon }: SpecialTile): Role {
  return role ?? ROLE_OF_ICON.get(icon) ?? 'scenery';
}

/** The genre's start, goal, doors and keys are known by its movement rules, which therefore come first. */
export function roleOf(genre: Tiles, tile: SpecialTile): Role {
  if (tile.symbol === genre.start) return 'start';
  if (tile.symbol === genre.goal) return 'goal';
  if (tile.passage === 'door') return 'door';
  if (genre.tiles.some(({ passage, key }) => passage === 'door' && key === tile.symbol)) return 'key';
  return ownRoleOf(tile);
}

/** A tile that was stored without an id goes by its symbol, and gets that id for good when it is first edited. */
export function typeIdOf({ id, symbol }: SpecialTile): string {
  return id ?? `tile-${symbol}`;
}

export function entityTypeOf(genre: Tiles, tile: SpecialTile): EntityType {
  const { name, icon, colour, sprite, combat, size = { width: 1, height: 1 }, fields = [] } = tile;
  return {
    id: typeIdOf(tile),
    name,
    role: roleOf(genre, tile),
    size,
    icon,
    colour,
    ...(sprite && { sprite }),
    ...(combat && { combat }),
    fields,
  };
}

/** The tiles that are entities. One without an icon is ground, such as water. */
export function entityTilesOf({ tiles }: Pick<Genre, 'tiles'>): SpecialTile[] {
  return tiles.filter(({ icon }) => icon !== '');
}

export function entityTypesOf(genre: Tiles): EntityType[] {
  return entityTilesOf(genre).map((tile) => entityTypeOf(genre, tile));
}

/** The symbols of the tiles that have one of these roles. */
export function symbolsWithRole(genre: Tiles, ...roles: readonly Role[]): string[] {
  return genre.tiles.filter((tile) => roles.includes(roleOf(genre, tile))).map(({ symbol }) => symbol);
}

/** Whether an entity of several tiles has its symbol on all of them, since it shuts them all. */
export function fillsItsBox({ passage, role }: SpecialTile): boolean {
  return passage === 'door' || passage === 'solid' || role === 'door';
}
