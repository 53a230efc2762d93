import { CHECKED_EVERY, neighboursOf, type Grid, type Point, type Rect, type Size } from './grid.ts';

/** The tiles from one point to another. Each touches the last by a side, so a wall has no leaks and a path can be walked. */
export function linePoints(from: Point, to: Point): Point[] {
  const across = Math.abs(to.x - from.x);
  const down = Math.abs(to.y - from.y);
  const stepX = Math.sign(to.x - from.x);
  const stepY = Math.sign(to.y - from.y);
  const points = [from];
  for (let i = 0, j = 0; i < across || j < down;) {
    if ((1 + 2 * i) * down < (1 + 2 * j) * across) i++;
    else j++;
    points.push({ x: from.x + i * stepX, y: from.y + j * stepY });
  }
  return points;
}

/** The rectangle with these two tiles as opposite corners. */
export function rectBetween(a: Point, b: Point): Rect {
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x) + 1,
    height: Math.abs(a.y - b.y) + 1,
  };
}

/** The rectangle with each side moved outwards. */
export function grown({ x, y, width, height }: Rect, across: number, down = across): Rect {
  return { x: x - across, y: y - down, width: width + 2 * across, height: height + 2 * down };
}

/** It lies between tiles if a side is even. */
export function middleOf({ x, y, width, height }: Rect): Point {
  return { x: x + (width - 1) / 2, y: y + (height - 1) / 2 };
}

export function rectContains(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;
}

/** The part of `rect` that lies on the map, if any. */
export function clipRect(rect: Rect, size: Size): Rect | null {
  const x = Math.max(0, rect.x);
  const y = Math.max(0, rect.y);
  const width = Math.min(size.width, rect.x + rect.width) - x;
  const height = Math.min(size.height, rect.y + rect.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

/** Visits each tile of `rect` that lies on the map. */
export function forEachInRect(
  size: Size,
  rect: Rect,
  visit: (index: number, x: number, y: number) => void,
): void {
  const right = Math.min(size.width, rect.x + rect.width);
  const bottom = Math.min(size.height, rect.y + rect.height);
  for (let y = Math.max(0, rect.y); y < bottom; y++)
    for (let x = Math.max(0, rect.x); x < right; x++) visit(y * size.width + x, x, y);
}

/** Whether any tile of `rect` that lies on the map passes the test. */
export function someInRect(size: Size, rect: Rect, test: (index: number) => boolean): boolean {
  const right = Math.min(size.width, rect.x + rect.width);
  const bottom = Math.min(size.height, rect.y + rect.height);
  for (let y = Math.max(0, rect.y); y < bottom; y++)
    for (let x = Math.max(0, rect.x); x < right; x++) if (test(y * size.width + x)) return true;
  return false;
}

/** The tiles of `rect` that lie on the map, in reading order. */
export function tilesInRect(size: Size, rect: Rect): number[] {
  const tiles: number[] = [];
  forEachInRect(size, rect, (index) => tiles.push(index));
  return tiles;
}

export function fillRect(grid: Grid, rect: Rect, code: number): void {
  forEachInRect(grid, rect, (index) => (grid.cells[index] = code));
}

/** The tiles joined to `start`, by their sides, through tiles that belong. */
export function regionAt(size: Size, start: number, belongs: (index: number) => boolean): number[] {
  const seen = new Uint8Array(size.width * size.height);
  const region = [start];
  seen[start] = 1;
  for (const index of region)
    for (const next of neighboursOf(size, index))
      if (!seen[next] && belongs(next)) {
        seen[next] = 1;
        region.push(next);
      }
  return region;
}

/** Numbers the separate regions of tiles that belong, from 0 in reading order. Other tiles get -1. */
export function labelRegions(
  size: Size,
  belongs: (index: number) => boolean,
  checkpoint?: () => void,
): { labels: Int32Array; sizes: number[] } {
  const { width } = size;
  const labels = new Int32Array(width * size.height).fill(-1);
  const queue = new Int32Array(labels.length);
  const sizes: number[] = [];
  let tail = 0;
  const visit = (index: number): void => {
    if (labels[index] >= 0 || !belongs(index)) return;
    labels[index] = sizes.length;
    queue[tail++] = index;
  };
  for (let start = 0; start < labels.length; start++) {
    tail = 0;
    visit(start);
    for (let head = 0; head < tail; head++) {
      if (head % CHECKED_EVERY === CHECKED_EVERY - 1) checkpoint?.();
      const index = queue[head];
      if (index % width > 0) visit(index - 1);
      if (index % width < width - 1) visit(index + 1);
      if (index >= width) visit(index - width);
      if (index + width < labels.length) visit(index + width);
    }
    if (tail > 0) sizes.push(tail);
  }
  return { labels, sizes };
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
