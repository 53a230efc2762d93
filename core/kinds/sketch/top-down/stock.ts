import { codeOf, findCells, type Point } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { roleOf } from '../../../model/entity-types.ts';
import type { Genre } from '../../../model/genre.ts';
import type { CompositionRequest } from '../search/composer.ts';
import type { CountRange } from '../search/limits.ts';

export type TopDownRequest = Pick<
  CompositionRequest,
  'genre' | 'width' | 'height' | 'counts' | 'frozen' | 'start' | 'rules'
> &
  Partial<Pick<CompositionRequest, 'wallShare' | 'checkpoint'>>;

/** In steps from the start: where no enemy stands, if no rule says. */
export const QUIET_STEPS = 2;

/** In tiles. */
export const WIDE_DOOR = 3;

export interface DoorTile {
  readonly code: number;
  /** The code of the key that opens it. */
  readonly key: number;
}

/** The special tiles that a new map is to hold, one character code for each, by what they are for. */
export interface TileStock {
  /** The start, then the goal, then any further exits. */
  readonly ends: number[];
  readonly keys: number[];
  readonly doors: DoorTile[];
  /** Further doors that the counts leave room for. None of them has to be used. */
  readonly spareDoors: DoorTile[];
  readonly enemies: number[];
  /** The codes of the enemies and prizes beyond the least of their counts, which may be left out. */
  readonly surplus: number[];
  readonly prizes: number[];
  /** Potions and the like. */
  readonly cures: number[];
  /** The one-way tiles that the counts leave room for. None of them has to be used. */
  readonly oneWays: { code: number; step: Point }[];
}

export const ONE_WAY_STEPS: Readonly<Partial<Record<string, Point>>> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};

/** Draws a number of each tile from its range, or takes the share `fullness` of the most, less those that are locked. Null if some have no place in such a layout. */
export function stockOf(
  genre: Genre,
  counts: readonly CountRange[],
  locked: Uint8Array,
  random: Random,
  fullness?: number,
): TileStock | null {
  const stock: TileStock = {
    ends: [],
    keys: [],
    doors: [],
    spareDoors: [],
    enemies: [],
    surplus: [],
    prizes: [],
    cures: [],
    oneWays: [],
  };
  for (const tile of genre.tiles) {
    const code = codeOf(tile.symbol);
    const role = roleOf(genre, tile);
    const { least = 0, most = 0 } = counts.find((range) => range.code === code) ?? {};
    const present = findCells(locked, (other) => other === code).length;
    const isGround = !tile.mustConnect || (tile.passage !== 'open' && tile.passage !== 'door');
    const filling =
      fullness === undefined || tile.keepCount ? random.between(least, most) : Math.round(fullness * most);
    const wanted = role === 'door' ? most : isGround ? least : Math.max(least, Math.min(most, filling));
    const count = Math.max(0, wanted - present);
    const codes = new Array<number>(count).fill(code);
    const shapesTheWay = ['start', 'goal', 'key', 'door'].includes(role);
    if ((shapesTheWay && present > 0) || (count > 0 && tile.passage !== 'open' && tile.passage !== 'door'))
      return null;
    stock.surplus.push(...codes.slice(Math.max(0, least - present)));
    const step = ONE_WAY_STEPS[tile.passage];
    for (let left = most - present; step && left > 0; left--) stock.oneWays.push({ code, step });
    if (role === 'start') stock.ends.unshift(...codes);
    else if (role === 'goal') stock.ends.push(...codes);
    else if (role === 'key') stock.keys.push(...codes);
    else if (role === 'door')
      codes.forEach((_, k) =>
        (k < least ? stock.doors : stock.spareDoors).push({ code, key: codeOf(tile.key) }),
      );
    else if (role === 'enemy' || role === 'hazard') stock.enemies.push(...codes);
    else if (role === 'healing') stock.cures.push(...codes);
    else stock.prizes.push(...codes);
  }
  random.shuffle(stock.enemies);
  random.shuffle(stock.prizes);
  // A key that is there anyway should have a door, and a spare door needs its key.
  for (const door of stock.spareDoors.splice(0).filter(({ key }) => stock.keys.includes(key)))
    (stock.doors.some(({ key }) => key === door.key) ? stock.spareDoors : stock.doors).push(door);
  const canOpenAll = stock.doors.every(({ key }) => stock.keys.includes(key));
  return stock.ends.length >= 2 && canOpenAll ? stock : null;
}
