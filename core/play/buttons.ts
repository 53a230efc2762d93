import type { Direction } from '../base/grid/directions.ts';

/** The buttons that are held during one tick, as bits. A person and a proof drive a game through nothing else. */
export type Buttons = number;

export const LEFT = 1;
export const RIGHT = 2;
export const UP = 4;
export const DOWN = 8;
export const JUMP = 16;
export const DASH = 32;

export const BUTTONS = { left: LEFT, right: RIGHT, up: UP, down: DOWN, jump: JUMP, dash: DASH } as const;
export const ARROWS = [UP, LEFT, RIGHT, DOWN] as const;
export const DIRECTION_OF: Readonly<Partial<Record<Buttons, Direction>>> = {
  [LEFT]: 'left',
  [RIGHT]: 'right',
  [UP]: 'up',
  [DOWN]: 'down',
};

export const TICKS_PER_SECOND = 60;
