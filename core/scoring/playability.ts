import { cutOffTiles, isSpecial } from '../base/grid/connect.ts';
import { codeOf, findCells, FLOOR, pointOf, WALL, withCells, type Grid } from '../base/grid/grid.ts';
import { capitalised } from '../base/words.ts';
import type { Genre } from '../model/genre.ts';
import { DirectedFlood } from '../play/directed-flood.ts';
import { reachFrom } from '../play/side/reach.ts';
import { sideMapOf } from '../play/side/terrain.ts';
import type { LoadedMap } from './loaded-map.ts';

/** A key that cannot be reached only because its own doors are shut. Both are cell indices. */
export interface LockedKey {
  readonly key: number;
  readonly doors: number[];
}

export function describeTile(genre: Genre, grid: Grid, index: number): string {
  const { x, y } = pointOf(grid, index);
  const name = genre.tiles.find((tile) => codeOf(tile.symbol) === grid.cells[index])?.name ?? 'tile';
  return `the ${name.toLowerCase()} at ${x}, ${y}`;
}

export function describeLockedKey(genre: Genre, grid: Grid, { key, doors }: LockedKey): string {
  const behind = doors.length > 0 ? describeTile(genre, grid, doors[0]) : 'a door';
  return `${capitalised(describeTile(genre, grid, key))} lies behind ${behind}, which it opens.`;
}

/** The map with only what must connect left on it: solid tiles become wall, and other scenery floor. */
export function groundOf(genre: Genre, grid: Grid): Grid {
  const becomes = Uint8Array.from({ length: 128 }, (_, code) => code);
  for (const { symbol, passage, mustConnect } of genre.tiles)
    if (passage === 'solid' || !mustConnect) becomes[codeOf(symbol)] = passage === 'solid' ? WALL : FLOOR;
  return withCells(
    grid,
    grid.cells.map((code) => becomes[code]),
  );
}

/** Marks with 1 each passable tile that the player cannot reach. `map` has the grid loaded. */
export function unreachedTiles(genre: Genre, grid: Grid, map: LoadedMap): Uint8Array {
  const ground = groundOf(genre, grid);
  if (!map.movement.directed) return cutOffTiles(ground);
  const { terrain, distances } = map;
  const missedFrom = (source: number): Uint8Array => {
    distances.run(source);
    return ground.cells.map((code, index) =>
      Number(code !== WALL && distances.distance[terrain.slotOf(index)] < 0),
    );
  };
  const bodily = map.missedByBody();
  if (bodily?.length) {
    const failing = Math.max(
      0,
      bodily.findIndex(({ length }) => length > 0),
    );
    const reached = reachFrom(sideMapOf(genre, grid), pointOf(grid, terrain.indexOf(map.sources()[failing])));
    const unreached = ground.cells.map((code, index) => Number(code === FLOOR && !reached[index]));
    for (const index of bodily[failing]) unreached[index] = 1;
    return unreached;
  }
  const wanted = findCells(ground.cells, (code) => isSpecial(code) && !map.movement.deadly[code]).map(
    (index) => terrain.slotOf(index),
  );
  const sources = map.sources();
  const failing = sources.find((source) => {
    distances.run(source);
    return wanted.some((slot) => distances.distance[slot] < 0);
  });
  return sources.length > 0 ? missedFrom(failing ?? sources[0]) : new Uint8Array(grid.cells.length);
}

/** The keys that lie behind their own doors. */
export function lockedKeysOf(map: LoadedMap): LockedKey[] {
  const { distances, movement, terrain, codes } = map;
  const start = map.sources().at(0);
  if (!(distances instanceof DirectedFlood) || start === undefined) return [];
  return movement.keys.flatMap((symbol, bit) => {
    const keys = map.slotsOf(symbol);
    distances.run(start);
    if (keys.some((slot) => distances.distance[slot] >= 0)) return [];
    const { held } = distances;
    distances.held |= 1 << bit;
    distances.run(start);
    distances.held = held;
    return keys
      .filter((slot) => distances.distance[slot] >= 0)
      .map((slot) => ({
        key: terrain.indexOf(slot),
        doors: distances
          .routeTo(slot)
          .filter((step) => movement.needs[codes[step]] === 1 << bit)
          .map((door) => terrain.indexOf(door)),
      }));
  });
}
