import type { Point } from '../../core/base/grid/grid.ts';

/** The pointer in world units. */
export interface CanvasPointer extends Point {
  /** In pixels from the canvas's corner. */
  readonly screen: Point;
  /** Whether the press began with the right button. */
  readonly secondary: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
  /** Ctrl, or Cmd on macOS. */
  readonly mod: boolean;
}

export function tileUnder({ x, y }: Point): Point {
  return { x: Math.floor(x), y: Math.floor(y) };
}
