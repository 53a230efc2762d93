import type { CanvasPointer } from '../../renderer/canvas/pointer.ts';

export type Spot = [x: number, y: number];
export type Keys = Partial<Pick<CanvasPointer, 'secondary' | 'alt' | 'shift' | 'mod'>>;

export function pointerAt([x, y]: Spot, keys: Keys = {}): CanvasPointer {
  return { x, y, screen: { x, y }, secondary: false, alt: false, shift: false, mod: false, ...keys };
}

type Controller = Record<'press' | 'move' | 'release', (pointer: CanvasPointer) => void>;

/** Presses at the first spot and moves through the others, with the button still down. */
export function hold(controller: Controller, spots: readonly Spot[], keys: Keys = {}): void {
  controller.press(pointerAt(spots[0], keys));
  for (const spot of spots.slice(1)) controller.move(pointerAt(spot, keys));
}

export function dragThrough(controller: Controller, spots: readonly Spot[], keys: Keys = {}): void {
  hold(controller, spots, keys);
  controller.release(pointerAt(spots[spots.length - 1], keys));
}
