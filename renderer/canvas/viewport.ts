import type { Point, Rect, Size } from '../../core/base/grid/grid.ts';

/** Where the world lies on the screen: a point is drawn at `point * scale + (x, y)`. */
export interface View extends Point {
  readonly scale: number;
}

export interface Insets {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

export function toWorld(view: View, screen: Point): Point {
  return { x: (screen.x - view.x) / view.scale, y: (screen.y - view.y) / view.scale };
}

export function fitView(bounds: Rect, screen: Size, insets: Insets, largestScale: number): View {
  const width = Math.max(40, screen.width - insets.left - insets.right);
  const height = Math.max(40, screen.height - insets.top - insets.bottom);
  const scale = Math.min(largestScale, width / bounds.width, height / bounds.height);
  return {
    scale,
    x: insets.left + (width - bounds.width * scale) / 2 - bounds.x * scale,
    y: insets.top + (height - bounds.height * scale) / 2 - bounds.y * scale,
  };
}

/** Pans just far enough to bring a world point `margin` pixels inside the screen. It is `view` itself if it is there. */
export function revealing(view: View, point: Point, screen: Size, margin: number): View {
  const shift = (at: number, side: number): number =>
    Math.max(0, Math.min(margin, side / 2) - at) - Math.max(0, at - Math.max(side - margin, side / 2));
  const dx = shift(view.x + point.x * view.scale, screen.width);
  const dy = shift(view.y + point.y * view.scale, screen.height);
  return dx === 0 && dy === 0 ? view : { ...view, x: view.x + dx, y: view.y + dy };
}

/** Keeps the world point under `pivot` where it is. */
export function zoomedAt(view: View, pivot: Point, scale: number): View {
  const world = toWorld(view, pivot);
  return { scale, x: pivot.x - world.x * scale, y: pivot.y - world.y * scale };
}
