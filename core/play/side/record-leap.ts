import type { Point } from '../../base/grid/grid.ts';
import { DASH, JUMP, RIGHT, UP, type Buttons } from '../buttons.ts';
import { advance, bodyAt, isSinking, rowOf, type Body, type World } from './body.ts';
import { HALF_WIDTH, tileOf, UNIT, type Held, type Physics } from './physics.ts';
import { BARRED, CHIMNEY, CLING, LADDER, ONE_WAY, SOLID, SPRING, WATER } from './terrain.ts';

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

export interface Recording {
  readonly buttons: Buttons[];
  /** By tile, as `keyOf` gives it: the bits that would spoil the leap if that tile had them. */
  readonly spoilers: Map<number, number>;
  /** Pairs of x and y: the feet at each tick, in units. */
  readonly path: number[];
}

const HOLD_BITS: Partial<Record<Landing, number>> = {
  ladder: LADDER,
  water: WATER,
  wall: CLING | CHIMNEY,
  spring: SPRING,
};
/** No leap is as wide as this. */
const KEY_STRIDE = 64;
/** Steering this many ticks in vain ends an attempt. */
const PATIENCE = 8;
const LONGEST = 4000;

const keyOf = (x: number, y: number): number => y * KEY_STRIDE + x;
export const pointOfKey = (key: number): Point => ({
  x: key & (KEY_STRIDE - 1),
  y: Math.floor(key / KEY_STRIDE),
});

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

/** Notes the tiles that a body passes over. */
class Sweep {
  readonly spoilers = new Map<number, number>();
  readonly #world: World;
  #lastBox = NaN;
  #lastSunk = NaN;

  constructor(world: World) {
    this.#world = world;
  }

  mark(x: number, y: number, bits: number): void {
    const key = keyOf(x, y);
    this.spoilers.set(key, (this.spoilers.get(key) ?? 0) | (bits & ~this.#world.bitsAt(x, y)));
  }

  sink(x: number, y: number): void {
    if (keyOf(x, y) !== this.#lastSunk) this.mark(x, y, WATER | SPRING);
    this.#lastSunk = keyOf(x, y);
  }

  cover(x: number, feet: number, hasDropped: boolean): void {
    const left = tileOf(x - HALF_WIDTH);
    const right = tileOf(x + HALF_WIDTH - 1);
    const top = tileOf(feet - this.#world.physics.bodyHeight);
    const bottom = tileOf(feet - 1);
    const box = 2 * KEY_STRIDE * (top + bottom) + left + right;
    if (box === this.#lastBox && !hasDropped) return;
    this.#lastBox = box;
    for (let column = left; column <= right; column++)
      for (let row = top; row <= bottom; row++)
        this.mark(column, row, hasDropped && row === bottom ? BARRED | ONE_WAY : BARRED);
  }
}

function hasArrived(body: Body, { to, dx, dy }: LeapShape): boolean {
  if (body.x !== (dx + 0.5) * UNIT || rowOf(body) !== dy || body.gliding > 0) return false;
  if (to === 'air') return body.dashing === 0 && !body.holding && !body.isSprung;
  return (to in HOLD_BITS ? body.holding : body.grounded) && !(body.buttons & JUMP);
}

/** Tries one timing with the real rules of movement. Null if it does not end where it should. */
export function recordLeap(
  physics: Physics,
  held: Held,
  shape: LeapShape,
  { runUp, hold, wait, secondJump = Infinity, dash, press = 0 }: Timing,
): Recording | null {
  const { to, dx, dy } = shape;
  const world = worldOf(physics, held, shape);
  const body = bodyAt({ x: 0, y: 0 }, shape.from !== 'ground');
  const endX = (dx + 0.5) * UNIT;
  const endY = (dy + 1) * UNIT;
  const sweep = new Sweep(world);
  const buttons: Buttons[] = [];
  const path: number[] = [];
  let isOverEnemy = to === 'enemy';

  while (buttons.length === 0 || !hasArrived(body, shape)) {
    const tick = buttons.length - runUp;
    const steers = body.x < endX && (tick < 0 || tick >= wait);
    const jumps =
      (tick >= 0 && tick < hold) || (tick >= secondJump && tick < secondJump + (hold || Infinity));
    const grabs =
      (to === 'ladder' || to === 'wall') && body.x === endX && rowOf(body) === dy && !body.holding;
    const pressed =
      (steers || tick === dash ? RIGHT : 0) |
      (jumps && !body.gliding ? JUMP : 0) |
      (tick === dash ? DASH : 0) |
      (grabs ? UP : 0) |
      (tick === 0 ? press : 0);
    buttons.push(pressed);
    const { y, gliding } = body;
    advance(body, pressed, world);
    // A tick moves sideways first, and then up or down.
    sweep.cover(body.x, y, false);
    sweep.cover(body.x, body.y, tileOf(body.y - 1) > tileOf(y - 1));
    if (isSinking(body)) sweep.sink(tileOf(body.x), rowOf(body));
    if (gliding === 1 && !body.holding) sweep.mark(body.toX, body.toY, LADDER | WATER | SPRING);
    path.push(body.x, body.y);

    if (isOverEnemy && sweep.spoilers.has(keyOf(dx, dy))) {
      if (body.x !== endX || body.speed <= 0 || pressed !== 0 || y > dy * UNIT) return null;
      isOverEnemy = false;
    }
    const mayCling = body.isBlocked && body.speed > 0 && physics.profile.wallJump !== 'no';
    const isResting = body.grounded || (body.holding && body.gliding === 0);
    const isStuck = isResting && (body.y !== endY || dx === 0) && tick > Math.max(wait, hold) + PATIENCE;
    const isLost =
      body.speed > 0 &&
      body.y > Math.max(endY, UNIT) + UNIT &&
      tick > (secondJump < Infinity ? secondJump : -1);
    const hasFailed = isStuck || isLost || body.x > endX || tick > LONGEST;
    if (mayCling || (hasFailed && !hasArrived(body, shape))) return null;
  }
  return { buttons, spoilers: sweep.spoilers, path };
}
