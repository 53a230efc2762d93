import {
  codeOf,
  FLOOR,
  indexOf,
  pointOf,
  WALL,
  withCells,
  type Grid,
  type Point,
} from '../../../base/grid/grid.ts';
import { symbolsWithRole } from '../../../model/entity-types.ts';
import type { Genre } from '../../../model/genre.ts';
import { LedgeGraph, trapsOf } from '../../../play/side/graph.ts';
import type { Ledge } from '../../../play/side/ledges.ts';
import { tilesReached } from '../../../play/side/reach.ts';
import { sideMapOf } from '../../../play/side/terrain.ts';
import { walkableCodes, type TileShape } from './tile-shape.ts';

/** What the player can do in a room that is seen from the side, while its doors are shut. */
interface SideReach {
  /** By tile: 1 on the ground between all of whose ledges the player can go to and fro. */
  readonly home: Uint8Array;
  /** By tile: above 0 wherever they can get to from there. */
  readonly reached: Uint8Array;
  /** The tiles of the ledges that they can get to, and not back from. */
  readonly traps: readonly number[];
}

/** The ledges of some rooms, with whatever cannot be walked on as wall, and with no enemies. */
export function ledgeGraphOf(genre: Genre, grid: Grid): LedgeGraph {
  const walkable = walkableCodes(genre);
  const enemies = symbolsWithRole(genre, 'enemy').map(codeOf);
  const cells = grid.cells.map((code) => (!walkable[code] ? WALL : enemies.includes(code) ? FLOOR : code));
  return new LedgeGraph(sideMapOf(genre, withCells(grid, cells)));
}

function findSideReach({ genre, closed, floor }: TileShape): SideReach {
  const graph = ledgeGraphOf(genre, closed);
  const tilesOf = ({ y, from, to }: Ledge): number[] =>
    Array.from({ length: to - from + 1 }, (_, along) => indexOf(closed, { x: from + along, y }));
  const ground = graph.first.all.filter((ledge) => ledge.footing === 'ground' && floor[tilesOf(ledge)[0]]);
  const reaches = new Map(ground.map((ledge) => [ledge, graph.explore(ledge, ledge.from)]));
  const mutual = ground.map((ledge) =>
    ground.filter((other) => reaches.get(ledge)?.has(other) && reaches.get(other)?.has(ledge)),
  );
  const largest = mutual.reduce(
    (best, some) => (some.flatMap(tilesOf).length > best.flatMap(tilesOf).length ? some : best),
    [],
  );
  const arrivals = reaches.get(largest[0]) ?? new Map<Ledge, never>();
  const home = new Uint8Array(floor.length);
  for (const tile of largest.flatMap(tilesOf)) home[tile] = 1;
  const atHome = [...arrivals.keys()].filter((ledge) => home[tilesOf(ledge)[0]]);
  return {
    home,
    reached: tilesReached(graph.map, arrivals),
    traps: trapsOf(arrivals, atHome).flatMap(tilesOf),
  };
}

const found = new WeakMap<TileShape, SideReach>();

function sideReachOf(shape: TileShape): SideReach {
  const reach = found.get(shape) ?? findSideReach(shape);
  found.set(shape, reach);
  return reach;
}

/** By tile: 1 where the player can stand, and get to and from the doors. */
export function standingTiles(shape: TileShape): Uint8Array {
  return shape.genre.jump > 0 ? sideReachOf(shape).home : shape.floor;
}

/** A tile on which the player can stand, if there is one. */
export function homeOf(shape: TileShape): Point | undefined {
  const tile = standingTiles(shape).indexOf(1);
  return tile < 0 ? undefined : pointOf(shape.grid, tile);
}

/** In a side view: the ledges that would strand the player, and the doors that they cannot get to. */
export function unreachableIn(shape: TileShape): { traps: readonly number[]; doors: number[] } {
  if (shape.genre.jump === 0) return { traps: [], doors: [] };
  const { reached, traps } = sideReachOf(shape);
  const lost = shape.stretches.filter((stretch) => shape.insideOf(stretch).every((tile) => !reached[tile]));
  return { traps, doors: lost.flatMap(({ lanes }) => lanes.flat()) };
}
