import type { Grid, Point, Rect, Size } from '../grid/grid.ts';
import type { TileKnowledge } from './looks.ts';

/** A map in a game's own art, to learn from and to redraw. */
export interface TileExample extends TileKnowledge {
  /** What each cell means, as the code of its symbol. Entities that are not tiles are left out. */
  readonly ground: Grid;
  /** The lowest first. 0 is no tile, and any other number is one. */
  readonly layers: readonly Uint32Array[];
  /** Whether a decoration may be strewn over new ground. By default all may. */
  readonly mayRepeat?: (tile: number) => boolean;
}

/** The map that is being drawn, laid over the example. */
export interface RedrawnMap extends Size {
  /** Where the example's top left tile lies on it. */
  readonly origin: Point;
  /** For each cell: the example's cell that lies there, or -1. */
  readonly source: Int32Array;
  /** The ground under the decorations: water under a pier, grass under a tree. */
  readonly bare: Grid;
  /** 1 where the bare ground is not the example's, or what stood on it has gone. */
  readonly changed: Uint8Array;
}

/** Draws some of the layers. What it gives a cell depends only on the map within `REACH` of that cell. */
export interface LayerPainter {
  paint(map: RedrawnMap, rect: Rect, layers: readonly Uint32Array[]): void;
}

export const REACH = 9;

export function grown({ x, y, width, height }: Rect, by: number, within: Size): Rect {
  const left = Math.max(0, x - by);
  const top = Math.max(0, y - by);
  return {
    x: left,
    y: top,
    width: Math.min(within.width, x + width + by) - left,
    height: Math.min(within.height, y + height + by) - top,
  };
}

export function joinedRect(a: Rect | null, b: Rect): Rect {
  if (!a) return b;
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

export function eachCell(
  rect: Rect,
  stride: number,
  visit: (cell: number, x: number, y: number) => void,
): void {
  for (let y = rect.y; y < rect.y + rect.height; y++)
    for (let x = rect.x, cell = y * stride + x; x < rect.x + rect.width; x++, cell++) visit(cell, x, y);
}

/** Whether any cell within `reach` of this one has changed. */
export function isNearChange(
  { width, height, changed }: RedrawnMap,
  x: number,
  y: number,
  reach: number,
): boolean {
  for (let row = Math.max(0, y - reach); row <= y + reach && row < height; row++)
    for (let column = Math.max(0, x - reach); column <= x + reach && column < width; column++)
      if (changed[row * width + column]) return true;
  return false;
}

/** From 0 up to 1, and always the same for one place. It stands in for chance, so that redrawing a cell gives the same. */
export function noiseAt(x: number, y: number, salt: number): number {
  let mixed = Math.imul(x, 0x9e3779b1) ^ Math.imul(y, 0x85ebca6b) ^ Math.imul(salt + 1, 0xc2b2ae35);
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
  return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
}

export class Tally<Key> extends Map<Key, number> {
  total = 0;

  add(key: Key, count = 1): void {
    this.set(key, (this.get(key) ?? 0) + count);
    this.total += count;
  }

  shareOf(key: Key): number {
    return (this.get(key) ?? 0) / (this.total || 1);
  }

  /** Of equals, the first that was counted. */
  commonest(isAllowed: (key: Key) => boolean = () => true): Key | undefined {
    let best: Key | undefined;
    let most = 0;
    for (const [key, count] of this) if (count > most && isAllowed(key)) [best, most] = [key, count];
    return best;
  }
}

/** The value under `key`, which is made the first time that it is asked for. */
export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
