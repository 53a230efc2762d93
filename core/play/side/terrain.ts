import { codeOf, WALL, type Grid, type Point } from '../../base/grid/grid.ts';
import { roleOf } from '../../model/entity-types.ts';
import type { Genre } from '../../model/genre.ts';
import { pickupsOf, type MovementProfile } from '../../model/movement-profile.ts';
import { profileOf } from '../../model/side-view-genre.ts';
import { movementOf } from '../movement.ts';
import { ABILITY_BITS, KEY_BITS, type Held } from './physics.ts';

// What a tile is to a body, as bits.
export const SOLID = 1;
export const DEADLY = 2;
/** It holds whatever comes down on it, and nothing else. */
export const ONE_WAY = 4;
export const LADDER = 8;
export const WATER = 16;
export const SPRING = 32;
/** A wall beside it can be held on to. In a chimney there is one on each side. */
export const CLING = 64;
export const CHIMNEY = 128;
/** Solid only until its key is found, so no proof stands on it. */
export const DOOR = 256;
/** An enemy stands here, or paces over it. */
export const GUARDED = 512;
export const CHECKPOINT = 1024;
/** Start, goal and whatever else enemies keep away from. */
export const OCCUPIED = 2048;
export const PLANT = 4096;

export const BARRED = SOLID | DEADLY | GUARDED;

/** By tile code: its bits, what touching it gives, and what it takes to pass it. */
export interface Legend {
  readonly bits: Uint16Array;
  readonly gives: Uint16Array;
  readonly needs: Uint16Array;
}

/** A map seen from the side: a stage's tiles or a sketch's. */
export interface SideMap {
  readonly tiles: Grid;
  readonly legend: Legend;
  readonly profile: MovementProfile;
}

const TERRAIN_BITS = { ladder: LADDER, water: WATER, spring: SPRING, checkpoint: CHECKPOINT };
const legends = new WeakMap<Genre, Legend>();

/** Sideways and downward one-way tiles have no meaning to a moving body, so they count as solid. */
export function legendOf(genre: Genre): Legend {
  const known = legends.get(genre);
  if (known) return known;
  const keys = movementOf(genre);
  const legend = { bits: new Uint16Array(256), gives: new Uint16Array(256), needs: new Uint16Array(256) };
  legend.bits[WALL] = SOLID;
  legend.gives.set(keys.gives);
  legend.needs.set(keys.needs);
  for (const tile of genre.tiles) {
    const code = codeOf(tile.symbol);
    const role = roleOf(genre, tile);
    if (tile.ability) legend.gives[code] |= ABILITY_BITS[tile.ability];
    if (tile.passage === 'up') legend.bits[code] = ONE_WAY;
    else if (tile.passage === 'door') legend.bits[code] = SOLID | DOOR;
    else if (tile.passage !== 'open') legend.bits[code] = SOLID;
    else if (role === 'hazard') legend.bits[code] = DEADLY;
    else if (role === 'enemy') legend.bits[code] = GUARDED;
    else if (tile.terrain) legend.bits[code] = TERRAIN_BITS[tile.terrain];
    else if (role !== 'treasure' && role !== 'scenery') legend.bits[code] = OCCUPIED;
    if (tile.ability) legend.bits[code] |= OCCUPIED;
  }
  legends.set(genre, legend);
  return legend;
}

export function sideMapOf(genre: Genre, tiles: Grid): SideMap {
  return { tiles, legend: legendOf(genre), profile: profileOf(genre) };
}

/** What touching a tile gives: keys, and those abilities that the profile says have to be found. */
export function giftOf({ legend, profile }: SideMap, code: number): Held {
  const gift = legend.gives[code];
  return gift && gift & pickupsOf(profile).reduce((all, ability) => all | ABILITY_BITS[ability], KEY_BITS);
}

/** The sides of a map are walls. Above it is open sky, and below it nothing. */
export function bitsAt({ tiles, legend }: Omit<SideMap, 'profile'>, x: number, y: number): number {
  if (x < 0 || x >= tiles.width) return SOLID;
  return y >= 0 && y < tiles.height ? legend.bits[tiles.cells[y * tiles.width + x]] : 0;
}

function isFooting(map: Omit<SideMap, 'profile'>, x: number, y: number): boolean {
  return (bitsAt(map, x, y + 1) & (SOLID | ONE_WAY)) !== 0 && !(bitsAt(map, x, y) & SOLID);
}

/** The row where something let go at `x, y` comes to rest, climbing out of solid tiles first. Null over a hole. */
export function restingRow(map: Omit<SideMap, 'profile'>, x: number, y: number): number | null {
  const { height } = map.tiles;
  let row = Math.max(0, y);
  while (row >= 0 && bitsAt(map, x, row) & (SOLID | ONE_WAY)) row--;
  while (row >= 0 && row < height && !isFooting(map, x, row)) row++;
  return row >= 0 && row < height ? row : null;
}

/** An enemy, and the columns that it paces between. */
export interface Patrol extends Point {
  readonly from: number;
  readonly to: number;
}

/**
 * An enemy paces a tile to each side, but never onto the end of a ledge, beside the start or the goal, or towards another
 * enemy that is close. Enemies side by side stand still, so that a jump clears them.
 */
export function patrolOf(map: SideMap, x: number, y: number): Patrol {
  const isEnemy = (column: number): boolean => (bitsAt(map, column, y) & GUARDED) !== 0;
  const isFree = (column: number): boolean => isFooting(map, column, y) && bitsAt(map, column, y) === 0;
  const paces = (side: number): number =>
    isFooting(map, x, y) && isFree(x + side) && isFree(x + 2 * side) && !isEnemy(x + 3 * side) ? side : 0;
  if (isEnemy(x - 1) || isEnemy(x + 1)) return { x, y, from: x, to: x };
  return { x, y, from: x + paces(-1), to: x + paces(1) };
}

function tableFor({ legend, profile }: SideMap, held: Held): Uint16Array {
  const table = legend.bits.slice(0, 128);
  for (let code = 0; code < table.length; code++) {
    const bits = table[code];
    if (bits & DOOR && (legend.needs[code] & ~held) === 0) table[code] = 0;
    else if (bits & ONE_WAY && !profile.ledges) table[code] = SOLID;
    else if (bits & WATER && !(held & ABILITY_BITS.swim)) table[code] = DEADLY;
    else if (bits & LADDER && profile.climb === 'no') table[code] = 0;
  }
  return table;
}

function markWalls({ width, height }: Grid, bits: Uint16Array): void {
  const isWall = (at: number): boolean => (bits[at] & (SOLID | DOOR)) === SOLID;
  for (let y = 0; y < height - 1; y++)
    for (let x = 0, at = y * width; x < width; x++, at++) {
      if (bits[at] & (SOLID | ONE_WAY | LADDER | WATER | SPRING) || bits[at + width] & (SOLID | ONE_WAY))
        continue;
      const walls = Number(x > 0 && isWall(at - 1)) + Number(x < width - 1 && isWall(at + 1));
      if (walls > 0) bits[at] |= walls === 2 ? CLING | CHIMNEY : CLING;
    }
}

/** The tiles' bits for a player who holds `held`, with the enemies and the tiles of whatever would add to that. */
export function terrainOf(
  map: SideMap,
  held: Held,
): { bits: Uint16Array; patrols: Patrol[]; pickups: number[] } {
  const { width, cells } = map.tiles;
  const table = tableFor(map, held);
  const bits = new Uint16Array(cells.length);
  const patrols: Patrol[] = [];
  const pickups: number[] = [];
  for (let at = 0; at < cells.length; at++) {
    const here = table[cells[at]];
    if (here === 0) continue;
    bits[at] = here;
    if (here === SOLID) continue;
    if (here & GUARDED) patrols.push(patrolOf(map, at % width, Math.floor(at / width)));
    else if (here & LADDER && !(bits[at - width] & LADDER)) bits[at] |= ONE_WAY;
    else if (giftOf(map, cells[at]) & ~held) pickups.push(at);
  }
  for (const { y, from, to } of patrols) for (let x = from; x <= to; x++) bits[y * width + x] |= GUARDED;
  if (held & ABILITY_BITS.wallJump) markWalls(map.tiles, bits);
  return { bits, patrols, pickups };
}
