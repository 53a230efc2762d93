import type { Point, Size } from './grid.ts';

/** A polygon, or a line through its points. In tiles. */
export interface Outline {
  readonly points: readonly Point[];
  readonly isClosed: boolean;
}

/** By line through the middles of a row of tiles: where the outline crosses it, from left to right. */
function crossingsOf({ points, isClosed }: Outline, rows: number): Map<number, number[]> {
  const crossings = new Map<number, number[]>();
  for (let i = isClosed ? 0 : 1; i < points.length; i++) {
    const from = points.at(i - 1) ?? points[i];
    const to = points[i];
    const end = Math.min(rows, Math.ceil(Math.max(from.y, to.y) - 0.5));
    for (let row = Math.max(0, Math.ceil(Math.min(from.y, to.y) - 0.5)); row < end; row++) {
      const list = crossings.get(row) ?? [];
      list.push(from.x + ((row + 0.5 - from.y) / (to.y - from.y)) * (to.x - from.x));
      crossings.set(row, list);
    }
  }
  for (const list of crossings.values()) list.sort((a, b) => a - b);
  return crossings;
}

function* spansOf(outline: Outline, rows: number): Generator<[row: number, from: number, to: number]> {
  const step = outline.isClosed ? 2 : 1;
  for (const [row, list] of crossingsOf(outline, rows))
    for (let i = 0; i + step <= list.length; i += step) yield [row, list[i], list[i + step - 1]];
}

/** Whether it is convex and at least a tile across in every direction, so that no step can pass through it. */
function isThick({ points, isClosed }: Outline): boolean {
  const MOST_POINTS = 100;
  return (
    isClosed &&
    points.length <= MOST_POINTS &&
    points.every((to, i) => {
      const from = points.at(i - 1) ?? to;
      const length = Math.hypot(to.x - from.x, to.y - from.y);
      const offsets = points.map(
        ({ x, y }) => ((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)) / length,
      );
      const [near, far] = [Math.max(...offsets), -Math.min(...offsets)].sort((a, b) => a - b);
      return length === 0 || (near < 1e-6 && far >= 1 - 1e-6);
    })
  );
}

/** The cells whose centres a shape holds, and enough others that a thin one leaves no gap and a small one shows. */
export function coveredCells(outline: Outline, { width, height }: Size): number[] {
  const cells = new Set<number>();
  const add = (x: number, y: number): unknown =>
    x >= 0 && y >= 0 && x < width && y < height && cells.add(y * width + x);
  const has = (x: number, y: number): boolean => x >= 0 && x < width && cells.has(y * width + x);
  for (const [y, from, to] of spansOf(outline, height))
    for (let x = Math.max(0, Math.ceil(from - 0.5)); x < Math.min(width, to - 0.5); x++) add(x, y);

  if (!isThick(outline)) {
    for (const [y, from, to] of spansOf(outline, height)) {
      const left = Math.ceil(from - 0.5) - 1;
      if (!has(left, y) && !has(left + 1, y)) add(Math.floor((from + to) / 2), y);
    }
    const turned = { ...outline, points: outline.points.map(({ x, y }) => ({ x: y, y: x })) };
    for (const [x, from, to] of spansOf(turned, width)) {
      const above = Math.ceil(from - 0.5) - 1;
      if (!has(x, above) && !has(x, above + 1)) add(x, Math.floor((from + to) / 2));
    }
  }
  if (cells.size === 0) {
    const mean = (axis: keyof Point): number =>
      Math.floor(outline.points.reduce((sum, point) => sum + point[axis], 0) / outline.points.length);
    add(mean('x'), mean('y'));
  }
  return [...cells];
}
