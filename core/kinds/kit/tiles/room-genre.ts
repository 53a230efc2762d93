import { typeIdOf } from '../../../model/entity-types.ts';
import type { Genre, SpecialTile } from '../../../model/genre.ts';
import type { TileLook } from '../../../model/tile-map.ts';
import { DOOR_WALL, OUTSIDE, ROOM_SYMBOLS, SPAWN_SYMBOLS, TASK_SPOT } from './tile-room.ts';

const SPARE_SYMBOLS = 'ABCEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz567890@$%&*+=?!~^<>()[]{}';

export const OUTSIDE_LOOK: TileLook = { symbol: OUTSIDE, name: 'Outside', colour: '#1b1d24' };

/** How the symbols of rooms are named and drawn. */
export const ROOM_LOOKS: readonly TileLook[] = [
  { symbol: DOOR_WALL, name: 'Door wall', colour: '#2f74d8' },
  OUTSIDE_LOOK,
  { symbol: SPAWN_SYMBOLS.enemy, name: 'Enemy spawn', colour: '#e08488', icon: 'skull' },
  { symbol: SPAWN_SYMBOLS.treasure, name: 'Treasure spawn', colour: '#d6b268', icon: 'chest' },
  { symbol: SPAWN_SYMBOLS.trap, name: 'Trap spawn', colour: '#8f96a5', icon: 'fang' },
  { symbol: TASK_SPOT, name: 'Task spot', colour: '#8b7fdb', icon: 'star' },
];

/** `wanted`, or another symbol if that is taken. It is empty if none is left. */
export function freeSymbol(wanted: string, taken: readonly string[]): string {
  const isFree = (symbol: string): boolean => !['.', '#', ...ROOM_SYMBOLS, ...taken].includes(symbol);
  return [wanted, ...SPARE_SYMBOLS].find(isFree) ?? '';
}

/** The genre with other symbols for the tiles that have one of those that rooms keep for themselves. */
export function roomGenreOf(genre: Genre): Genre {
  const taken = genre.tiles.map(({ symbol }) => symbol);
  const renamed = new Map<string, string>();
  for (const symbol of taken.filter((one) => ROOM_SYMBOLS.includes(one)))
    renamed.set(symbol, freeSymbol(symbol, [...taken, ...renamed.values()]));
  const now = (symbol: string): string => renamed.get(symbol) ?? symbol;
  const tiles = genre.tiles.map((tile): SpecialTile => ({
    ...tile,
    id: typeIdOf(tile),
    symbol: now(tile.symbol),
    key: now(tile.key),
  }));
  // Rooms are not scored, so nothing else of the genre names a tile.
  const { rules: _, ...rest } = genre;
  return {
    ...rest,
    tiles,
    start: now(genre.start),
    goal: now(genre.goal),
    aliases: {},
    measures: [],
    presets: [],
    template: ['.'],
  };
}
