import type { Point, Size } from '../../../base/grid/grid.ts';
import { JUMP, LEFT, RIGHT, type Buttons } from '../../../play/buttons.ts';

/** Positions and speeds are whole numbers of these to a tile, so that a replay is exact on every machine. */
export const UNIT = 256;
export const RUN_SPEED = UNIT / 8;
export const HALF_WIDTH = 96;
export const BODY_HEIGHT = 232;
/** From the tile of take-off to the tile of landing: over a gap of four, and four up. */
export const REACH: Size = { width: 5, height: 4 };

const JUMP_SPEED = 126;
/** Letting go of the button cuts the jump to this speed. */
const HOP_SPEED = 40;
const HANG_SPEED = 21;
const GRAVITY = { rising: 7, hanging: 3, falling: 12 };
const FASTEST_FALL = 150;
/** A jump still counts this many ticks after running off a ledge, or before landing. */
const GRACE_TICKS = 6;

export type IsSolid = (x: number, y: number) => boolean;

export interface Body {
  /** The middle of the feet. */
  x: number;
  y: number;
  /** Downwards. */
  speed: number;
  grounded: boolean;
  /** The columns last stood on, from which the reach is measured. */
  leftFoot: number;
  rightFoot: number;
  /** The ticks for which a jump is still allowed, and for which one is still wished. */
  allowed: number;
  wished: number;
  jumpHeld: boolean;
}

export function standingAt({ x, y }: Point): Body {
  return {
    x: (x + 0.5) * UNIT,
    y: (y + 1) * UNIT,
    speed: 0,
    grounded: true,
    leftFoot: x,
    rightFoot: x,
    allowed: GRACE_TICKS,
    wished: 0,
    jumpHeld: false,
  };
}

export const tileOf = (units: number): number => Math.floor(units / UNIT);

function run(body: Body, side: number, isSolid: IsSolid): void {
  const x = body.x + side * RUN_SPEED;
  const column = tileOf(side > 0 ? x + HALF_WIDTH - 1 : x - HALF_WIDTH);
  if (column > body.rightFoot + REACH.width || column < body.leftFoot - REACH.width) return;
  if (!isSolid(column, tileOf(body.y - 1)) && !isSolid(column, tileOf(body.y - BODY_HEIGHT))) body.x = x;
}

function fall(body: Body, isSolid: IsSolid): void {
  const { speed } = body;
  const gravity =
    speed < -HANG_SPEED ? GRAVITY.rising : speed < HANG_SPEED ? GRAVITY.hanging : GRAVITY.falling;
  body.speed = Math.min(FASTEST_FALL, speed + gravity);
  body.y += body.speed;
  body.grounded = false;
  if (body.speed === 0) return;
  const left = tileOf(body.x - HALF_WIDTH);
  const right = tileOf(body.x + HALF_WIDTH - 1);
  const row = tileOf(body.speed > 0 ? body.y - 1 : body.y - BODY_HEIGHT);
  const hitsLeft = isSolid(left, row);
  const hitsRight = isSolid(right, row);
  if (!hitsLeft && !hitsRight) return;
  body.grounded = body.speed > 0;
  body.y = body.grounded ? row * UNIT : (row + 1) * UNIT + BODY_HEIGHT;
  body.speed = 0;
  if (!body.grounded) return;
  body.leftFoot = hitsLeft ? left : right;
  body.rightFoot = hitsRight ? right : left;
}

/** One tick of running and jumping. These are the only movement rules, for play and for the proof. */
export function advance(body: Body, buttons: Buttons, isSolid: IsSolid): void {
  const jumping = (buttons & JUMP) !== 0;
  body.wished = jumping && !body.jumpHeld ? GRACE_TICKS : Math.max(0, body.wished - 1);
  body.allowed = body.grounded ? GRACE_TICKS : Math.max(0, body.allowed - 1);
  body.jumpHeld = jumping;
  if (body.wished > 0 && body.allowed > 0) {
    body.speed = -JUMP_SPEED;
    body.wished = body.allowed = 0;
  } else if (!jumping) body.speed = Math.max(body.speed, -HOP_SPEED);
  const side = (buttons & RIGHT ? 1 : 0) - (buttons & LEFT ? 1 : 0);
  if (side !== 0) run(body, side, isSolid);
  fall(body, isSolid);
}

/** Off an enemy's head. */
export function bounce(body: Body): void {
  body.speed = (-0.6 * JUMP_SPEED) | 0;
}
