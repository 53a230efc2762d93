import type { Genre, SpecialTile } from './genre-schema.ts';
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

/** A side view's movement. One that has only the older single number jumps that far up and across. */
export function profileOf({ movement, jump }: Pick<Genre, 'movement' | 'jump'>): MovementProfile {
  return movement ?? { ...DEFAULT_PROFILE, height: jump, distance: jump };
}

/** Whether a genre's maps are proven and played by a moving body, and not tile by tile. */
export function hasProfile({ movement, jump }: Pick<Genre, 'movement' | 'jump'>): boolean {
  return jump > 0 && movement !== undefined;
}

/** The genre with this movement, and with a tile for each ability that has to be found. */
export function withMovement(genre: Genre, movement: MovementProfile): Genre {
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
  return { ...genre, tiles, movement, jump: movement.height };
}
