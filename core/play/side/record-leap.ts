import { DASH, JUMP, RIGHT, UP, type Buttons } from '../buttons.ts';
import { advance, bodyAt, isSinking, rowOf, type Body, type World } from './body.ts';
import { tileOf, UNIT, type Held, type Physics } from './physics.ts';
import { Sweep } from './sweep.ts';
import { CHIMNEY, CLING, LADDER, ONE_WAY, SOLID, SPRING, WATER } from './terrain.ts';

/** Where a body can be at rest. */
export type Footing = 'ground' | 'ladder' | 'water' | 'wall' | 'spring';
/** Where a leap ends: also on a one-way ledge, on an enemy's head, or anywhere in the air. */
export type Landing = Footing | 'oneWay' | 'enemy' | 'air';

/** To the right. A leap to the left is its mirror image. */
export interface LeapShape {
  readonly from: Footing;
  readonly to: Landing;
  readonly dx: number;
  readonly dy: number;
}

/** One way of pressing the buttons. Times are in ticks from the end of the run-up. */
export interface Timing {
  readonly runUp: number;
  /** How long the jump button is held, and the wait before steering onwards. */
  readonly hold: number;
  readonly wait: number;
  readonly secondJump?: number;
  readonly dash?: number;
  /** Pressed once, at the start. */
  readonly press?: Buttons;
}

/** A way from the middle of one tile to the middle of another on its right, recorded from the rules of movement. */
export interface Leap {
  readonly buttons: readonly Buttons[];
  /** Threes of x and y from the tile of take-off, and bits. The leap works wherever none of these tiles has such a bit. */
  readonly swept: Int16Array;
  /** Pairs of x and y: the feet at each tick, in units. */
  readonly path: readonly number[];
}

const HOLD_BITS: Partial<Record<Landing, number>> = {
  ladder: LADDER,
  water: WATER,
  wall: CLING | CHIMNEY,
  spring: SPRING,
};
/** Steering this many ticks in vain ends an attempt. */
const PATIENCE = 8;
const LONGEST = 4000;
/** In rows: how far down an envelope is followed. */
export const DEEPEST = 16;

/** A world that is empty but for what the leap begins and ends on. */
function worldOf(physics: Physics, held: Held, { from, to, dx, dy }: LeapShape): World {
  const floor = to === 'oneWay' ? ONE_WAY : to === 'ground' || to === 'enemy' ? SOLID : 0;
  const ownFloor = from !== 'ground' ? 0 : to === 'ladder' && dx === 0 && dy === 1 ? ONE_WAY : SOLID;
  const start = HOLD_BITS[from] ?? 0;
  const end = HOLD_BITS[to] ?? 0;
  const bitsAt = (x: number, y: number): number =>
    (x !== 0 ? 0 : y === 0 ? start : y === 1 ? ownFloor : 0) |
    (x !== dx ? 0 : y === dy ? end : y === dy + 1 ? floor : 0);
  return { physics, held, bitsAt };
}

function hasArrived(body: Body, { to, dx, dy }: LeapShape): boolean {
  if (body.x !== (dx + 0.5) * UNIT || rowOf(body) !== dy || body.gliding > 0) return false;
  if (to === 'air') return body.dashing === 0 && !body.holding && !body.isSprung;
  return (HOLD_BITS[to] ? body.holding : body.grounded) && !(body.buttons & JUMP);
}

function buttonsAt(timing: Timing, tick: number, body: Body, endX: number): Buttons {
  const { hold, wait, secondJump, dash, press } = timing;
  const steers = body.x < endX && (tick < 0 || tick >= wait);
  const jumpsAgain =
    secondJump !== undefined && tick >= secondJump && (hold === 0 || tick < secondJump + hold);
  const jumps = (tick >= 0 && tick < hold) || jumpsAgain;
  return (
    (steers ? RIGHT : 0) |
    (jumps && !body.gliding ? JUMP : 0) |
    (tick === dash ? RIGHT | DASH : 0) |
    (tick === 0 ? (press ?? 0) : 0)
  );
}

/** By column: the highest that the feet can be once they are within a tile of it, in units. It rules out most leaps untried. */
export function envelopeOf(physics: Physics, held: Held, from: Footing, timing: Timing): number[] {
  const world = worldOf(physics, held, { from, to: 'air', dx: -1, dy: 0 });
  const body = bodyAt({ x: 0, y: 0 }, from !== 'ground');
  const highest: number[] = [];
  for (let tick = -timing.runUp; tick < LONGEST && body.y < DEEPEST * UNIT; tick++) {
    advance(body, buttonsAt(timing, tick, body, Infinity), world);
    for (let column = tileOf(body.x) + 1; column >= 0 && !(highest[column] <= body.y); column--)
      highest[column] = body.y;
  }
  return highest;
}

/** Tries one timing with the real rules of movement. Null if it does not end where it should. */
export function recordLeap(physics: Physics, held: Held, shape: LeapShape, timing: Timing): Leap | null {
  const { to, dx, dy } = shape;
  const { runUp, hold, wait, secondJump = -1 } = timing;
  const world = worldOf(physics, held, shape);
  const body = bodyAt({ x: 0, y: 0 }, shape.from !== 'ground');
  const endX = (dx + 0.5) * UNIT;
  const endY = (dy + 1) * UNIT;
  const isGrabbed = to === 'ladder' || to === 'wall';
  const clings = physics.profile.wallJump !== 'no';
  const sweep = Sweep.begin(world);
  const buttons: Buttons[] = [];
  const path: number[] = [];
  let isOverEnemy = to === 'enemy';

  for (let tick = -runUp; ; tick++) {
    const grabs = isGrabbed && body.x === endX && rowOf(body) === dy && !body.holding;
    const pressed = buttonsAt(timing, tick, body, endX) | (grabs ? UP : 0);
    buttons.push(pressed);
    const { x, y, gliding, dashing } = body;
    advance(body, pressed, world);
    // Where the limit of the reach stops a dash depends on the floor that it began from, so no leap may count on it.
    if (body.x - x < (dashing - body.dashing) * physics.runSpeed && !body.isBlocked) return null;
    // A tick moves sideways first, and then up or down.
    sweep.cover(body.x, y, false);
    sweep.cover(body.x, body.y, tileOf(body.y - 1) > tileOf(y - 1));
    if (isSinking(body)) sweep.mark(tileOf(body.x), rowOf(body), WATER | SPRING);
    if (gliding === 1 && !body.holding) sweep.mark(body.toX, body.toY, LADDER | WATER | SPRING);
    path.push(body.x, body.y);

    if (isOverEnemy && sweep.has(dx, dy)) {
      if (body.x !== endX || body.speed <= 0 || pressed !== 0 || y > dy * UNIT) return null;
      isOverEnemy = false;
    }
    if (clings && body.isBlocked && body.speed > 0) return null;
    if (hasArrived(body, shape)) return { buttons, swept: sweep.tiles(), path };
    const isResting = body.grounded || (body.holding && body.gliding === 0);
    const isStuck = isResting && (body.y !== endY || dx === 0) && tick > Math.max(wait, hold) + PATIENCE;
    const isLost = body.speed > 0 && body.y > Math.max(endY, UNIT) + UNIT && tick > secondJump;
    if (isStuck || isLost || body.x > endX || tick > LONGEST) return null;
  }
}
