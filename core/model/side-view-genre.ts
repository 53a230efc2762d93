import { codeOf } from '../base/grid/grid.ts';
import { MAX_COUNT, tileSchema, type Genre, type SpecialTile } from './genre-schema.ts';
import {
  ABILITIES,
  ABILITY_NAMES,
  DEFAULT_PROFILE,
  pickupsOf,
  type Ability,
  type MovementProfile,
} from './movement-profile.ts';
import type { TileLook } from './tile-map.ts';

const PICKUP_ICONS: Readonly<Record<Ability, string>> = {
  doubleJump: 'up',
  wallJump: 'shield',
  dash: 'bolt',
  climb: 'ladder',
  swim: 'drop',
  stomp: 'down',
};
const SPARE_SYMBOLS = '789!$%&?@';

/** A pickup has the same symbol in stages and in sketches. */
export function pickupLook(ability: Ability): TileLook & { icon: string } {
  const symbol = `${ABILITIES.indexOf(ability) + 1}`;
  return { symbol, name: ABILITY_NAMES[ability], colour: '#7a3fd1', icon: PICKUP_ICONS[ability] };
}

/** The keys and doors of a stage, as its tiles and as those of the sketch that it reads back as. */
export const LOCKS = [
  ['k', 'Gold', '#c98410'],
  ['p', 'Purple', '#7c4ddb'],
  ['g', 'Green', '#16934f'],
  ['r', 'Red', '#cf3a3f'],
].map(([symbol, name, colour]) => ({
  key: { symbol, name: `${name} key`, colour, icon: 'key' },
  door: { symbol: symbol.toUpperCase(), name: `${name} door`, colour, icon: 'door' },
}));

/** The genre's tiles, and those of the locks that these symbols are part of. */
export function tilesWithLocks({ tiles }: Genre, symbols: readonly (string | undefined)[]): SpecialTile[] {
  const common = { count: [0, MAX_COUNT], keepCount: true };
  const used = LOCKS.filter(({ key, door }) => symbols.includes(key.symbol) || symbols.includes(door.symbol));
  const added = used.flatMap(({ key, door }) => [
    { ...key, ...common, plural: `${key.name}s`, role: 'key' },
    { ...door, ...common, plural: `${door.name}s`, passage: 'door', key: key.symbol, mustConnect: false },
  ]);
  return [...tiles, ...added.map((tile) => tileSchema.parse(tile))];
}

/** A side view's movement. One that has only the older single number jumps that far up and across. */
export function profileOf({ movement, jump }: Pick<Genre, 'movement' | 'jump'>): MovementProfile {
  return movement ?? { ...DEFAULT_PROFILE, height: jump, distance: jump };
}

/**
 * Whether a map is proven and played by a moving body. Side views without a profile go tile by tile, as they always
 * have, unless they hold a spring, which only a body can use.
 */
export function movesAsBody({ movement, jump, tiles }: Genre, holds: (code: number) => boolean): boolean {
  if (jump === 0) return false;
  return (
    movement !== undefined ||
    tiles.some(({ symbol, terrain }) => terrain === 'spring' && holds(codeOf(symbol)))
  );
}

const derived = new WeakMap<MovementProfile, { from: Genre; genre: Genre }>();

/** The genre with this movement, and with a tile for each ability that has to be found. */
export function withMovement(genre: Genre, movement: MovementProfile): Genre {
  // Scorers are kept for as long as the genre is the same object.
  const known = derived.get(movement);
  if (known?.from === genre) return known.genre;
  const tiles = [...genre.tiles];
  for (const ability of pickupsOf(movement)) {
    const look = pickupLook(ability);
    const symbol = [look.symbol, ...SPARE_SYMBOLS].find((free) =>
      tiles.every((tile) => tile.symbol !== free),
    );
    if (!symbol || tiles.some((tile) => tile.ability === ability)) continue;
    const pickup: SpecialTile = {
      ...look,
      id: `pickup-${ability}`,
      symbol,
      plural: `${look.name} pickups`,
      role: 'key',
      ability,
      count: [1, 1],
      keepCount: true,
      passage: 'open',
      key: '',
      mustConnect: true,
      stands: true,
    };
    tiles.push(pickup);
  }
  const moving = { ...genre, tiles, movement, jump: movement.height };
  derived.set(movement, { from: genre, genre: moving });
  return moving;
}
