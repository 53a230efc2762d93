import { cutOffTiles, isSpecial } from '../../../base/grid/connect.ts';
import {
  codeOf,
  findCells,
  FLOOR,
  pointOf,
  WALL,
  withCells,
  type Grid,
  type Rect,
} from '../../../base/grid/grid.ts';
import { hasHookedCross } from '../../../base/grid/hooked-cross.ts';
import { forEachInRect, labelRegions } from '../../../base/grid/shapes.ts';
import type { Genre } from '../../../model/genre.ts';
import { scorerFor } from '../../../scoring/evaluate.ts';
import { groundOf } from '../../../scoring/playability.ts';
import { doorSymbolsOf } from '../../../scoring/rules/rule-tiles.ts';
import { tilesWith } from '../search/group-moves.ts';
import { LOCKED, locksOf, sizeOf, type Sketch } from '../sketch.ts';

/** Sealed floor that reaches the edge and covers this share of the map is the outside of a building. */
const LEAST_OUTSIDE_SHARE = 0.03;

function edgeOf({ width, height }: Grid): number[] {
  const edge: number[] = [];
  for (let x = 0; x < width; x++) edge.push(x, (height - 1) * width + x);
  for (let y = 1; y < height - 1; y++) edge.push(y * width, (y + 1) * width - 1);
  return edge;
}

/** A wall right round the map is surely meant, so it is kept like a lock. So are the doors in it. */
export function outerWallOf(grid: Grid): number[] {
  const edge = edgeOf(grid);
  return Math.min(grid.width, grid.height) >= 5 && edge.every((index) => grid.cells[index] !== FLOOR)
    ? edge
    : [];
}

/** By tile: 1 if it is locked, or lies outside the selection and its twins. */
export function heldTiles(
  sketch: Sketch,
  within: Rect | undefined,
  twins: Int32Array | undefined,
): Uint8Array {
  const size = sizeOf(sketch);
  const held = new Uint8Array(size.width * size.height).fill(within ? 1 : 0);
  const release = (index: number): void => {
    for (let twin = index; held[twin]; twin = twins?.[twin] ?? twin) held[twin] = 0;
  };
  if (within) forEachInRect(size, within, release);
  if (sketch.locks.length > 0) for (const index of tilesWith(locksOf(sketch).cells, LOCKED)) held[index] = 1;
  return held;
}

export function withTwins(held: Uint8Array, twins: Int32Array | undefined): Uint8Array {
  if (!twins) return held;
  return held.map(
    (own, at) => own | held[twins[at]] | held[twins[twins[at]]] | held[twins[twins[twins[at]]]],
  );
}

/** The floor that the designer sealed off. */
export function sealedFloorOf(genre: Genre, grid: Grid): number[] {
  const map = scorerFor(genre, grid);
  if (map.joined() === map.passable) return [];
  const ground = groundOf(genre, grid);
  return findCells(cutOffTiles(ground), (apart, index) => apart === 1 && !isSpecial(ground.cells[index]));
}

function withRing(grid: Grid, tiles: readonly number[], belongs: (index: number) => boolean): number[] {
  const found = new Set<number>();
  for (const tile of tiles) {
    const { x, y } = pointOf(grid, tile);
    forEachInRect(
      grid,
      { x: x - 1, y: y - 1, width: 3, height: 3 },
      (index) => belongs(index) && found.add(index),
    );
  }
  return [...tiles, ...found];
}

/** The ground outside a building, and the walls that part it from the inside. */
export function outsideOf(grid: Grid, sealed: readonly number[]): number[] {
  const least = LEAST_OUTSIDE_SHARE * grid.cells.length;
  if (sealed.length < least) return [];
  const isSealed = new Uint8Array(grid.cells.length);
  for (const index of sealed) isSealed[index] = 1;
  const { labels, sizes } = labelRegions(grid, (index) => isSealed[index] === 1);
  const outer = new Set(
    edgeOf(grid)
      .map((index) => labels[index])
      .filter((label) => sizes[label] >= least),
  );
  const outside = sealed.filter((index) => outer.has(labels[index]));
  return withRing(grid, outside, (index) => grid.cells[index] === WALL);
}

/** The doors, each with its frame and the floor on either side. */
export function doorwaysOf(genre: Genre, grid: Grid): number[] {
  const doors = [...doorSymbolsOf(genre)].flatMap((symbol) => tilesWith(grid.cells, codeOf(symbol)));
  return withRing(grid, doors, (index) => !isSpecial(grid.cells[index]));
}

/** Whether a hooked cross stays whatever becomes of the free tiles, so that no map could be offered. */
export function hasLockedCross(grid: Grid, frozen: Uint8Array): boolean {
  const withFreeTiles = (code: number): Grid =>
    withCells(
      grid,
      grid.cells.map((own, index) => (frozen[index] ? own : code)),
    );
  return hasHookedCross(grid) && hasHookedCross(withFreeTiles(FLOOR)) && hasHookedCross(withFreeTiles(WALL));
}
