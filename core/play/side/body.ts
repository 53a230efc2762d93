import type { Point } from '../../base/grid/grid.ts';
import { DASH, DOWN, JUMP, LEFT, RIGHT, UP, type Buttons } from '../buttons.ts';
import {
  ABILITY_BITS,
  gravityAt,
  HALF_WIDTH,
  reachAcross,
  tileOf,
  UNIT,
  type Held,
  type Physics,
} from './physics.ts';
import { CHIMNEY, CLING, LADDER, ONE_WAY, SOLID, SPRING, WATER } from './terrain.ts';

/** A jump still counts this many ticks after running off a ledge, or before landing. */
const GRACE_TICKS = 6;
const GRAB_TICKS = 4;
/** How much slower than running it is to climb or swim. */
const CLIMB_SLOWNESS = 1.25;
/** Running steps a tick. */
const DASH_PACE = 2;

/** All that a body moves by. */
export interface World {
  readonly physics: Physics;
  readonly held: Held;
  bitsAt(x: number, y: number): number;
}

export interface Body {
  /** The middle of the feet. */
  x: number;
  y: number;
  /** Downwards. */
  speed: number;
  grounded: boolean;
  /** On a ladder, a wall or a spring, or in water: it then rests in the middle of a tile, and moves a tile at a time. */
  holding: boolean;
  /** The ticks left of such a move, and the tile at which it ends. */
  gliding: number;
  toX: number;
  toY: number;
  /** The columns last stood on, from which the reach is measured. */
  leftFoot: number;
  rightFoot: number;
  /** The ticks for which a jump is still allowed, and for which one is still wished. */
  allowed: number;
  wished: number;
  /** The buttons of the tick before. */
  buttons: Buttons;
  facing: number;
  /** The running steps left of a dash. */
  dashing: number;
  hasDashed: boolean;
  hasJumpedTwice: boolean;
  isSprung: boolean;
  /** The column in which a wall was last jumped from. It cannot be held again, so one wall alone is never climbed. */
  lastWall: number;
  /** Whether the last tick ran it into a wall. */
  isBlocked: boolean;
}

/** At rest in the middle of a tile. */
export function bodyAt({ x, y }: Point, holding = false): Body {
  return {
    x: (x + 0.5) * UNIT,
    y: (y + 1) * UNIT,
    speed: 0,
    grounded: !holding,
    holding,
    gliding: 0,
    toX: x,
    toY: y,
    leftFoot: x,
    rightFoot: x,
    allowed: GRACE_TICKS,
    wished: 0,
    buttons: 0,
    facing: 1,
    dashing: 0,
    hasDashed: false,
    hasJumpedTwice: false,
    isSprung: false,
    lastWall: -1,
    isBlocked: false,
  };
}

/** The row of the middle of the body's lowest tile. */
export const rowOf = ({ y }: Body): number => tileOf(y - UNIT / 2);
export const isAtRest = (body: Body): boolean => body.grounded || (body.holding && body.gliding === 0);

function isClear(world: World, column: number, feet: number): boolean {
  for (let row = tileOf(feet - world.physics.bodyHeight), last = tileOf(feet - 1); row <= last; row++)
    if (world.bitsAt(column, row) & SOLID) return false;
  return true;
}

function recover(body: Body, leftFoot: number, rightFoot: number): void {
  body.leftFoot = leftFoot;
  body.rightFoot = rightFoot;
  body.hasDashed = body.hasJumpedTwice = body.isSprung = false;
  body.lastWall = -1;
}

function glideTo(body: Body, world: World, x: number, y: number, ticks: number): boolean {
  if (!isClear(world, x, (y + 1) * UNIT)) return false;
  body.toX = x;
  body.toY = y;
  body.gliding = ticks;
  body.holding = true;
  body.grounded = false;
  body.speed = body.dashing = body.wished = 0;
  return true;
}

/** What holds a body of its own accord, or for as long as it likes. */
function holdsOf({ held }: World): number {
  return WATER | SPRING | (held & ABILITY_BITS.climb ? LADDER : 0);
}

function glide(body: Body): void {
  body.x += Math.trunc(((body.toX + 0.5) * UNIT - body.x) / body.gliding);
  body.y += Math.trunc(((body.toY + 1) * UNIT - body.y) / body.gliding);
  if (--body.gliding === 0) recover(body, body.toX, body.toX);
}

/** One tick at rest in a hold. False if the body has left it, and moves freely in this tick. */
function hold(body: Body, world: World, buttons: Buttons, side: number, isJumping: boolean): boolean {
  const { physics } = world;
  const { toX: x, toY: y } = body;
  const bits = world.bitsAt(x, y);
  const isOnWall = !(bits & holdsOf(world));
  const down = (buttons & DOWN ? 1 : 0) - (buttons & UP ? 1 : 0);
  const ticks = Math.round(physics.ticksPerTile * CLIMB_SLOWNESS);
  body.holding = false;
  body.allowed = 0;
  if (bits & SPRING) {
    body.speed = -physics.springSpeed;
    body.isSprung = true;
  } else if (isJumping) {
    body.allowed = GRACE_TICKS;
    if (isOnWall && !(bits & CHIMNEY)) body.lastWall = x;
  } else if (isOnWall) body.holding = down <= 0 && (side === 0 || !isClear(world, x + side, body.y));
  else if (down > 0 && (world.bitsAt(x, y + 1) & (ONE_WAY | LADDER)) === ONE_WAY) body.holding = true;
  else {
    if (!(side !== 0 && glideTo(body, world, x + side, y, ticks)) && down !== 0)
      glideTo(body, world, x, y + down, ticks);
    body.holding = true;
    // A step out of the hold ends in a fall.
    body.allowed = body.gliding > 0 ? -1 : 0;
  }
  return body.holding;
}

/** Takes hold of a ladder or a wall, if the buttons ask for it. */
function grab(body: Body, world: World, buttons: Buttons): boolean {
  const x = tileOf(body.x);
  const y = rowOf(body);
  const ladders = holdsOf(world) & LADDER;
  if (body.speed < -world.physics.hopSpeed) return false;
  if (buttons & DOWN && body.grounded && world.bitsAt(x, y + 1) & ladders)
    return glideTo(body, world, x, y + 1, GRAB_TICKS);
  const bits = world.bitsAt(x, y);
  const isAsked = (buttons & UP) !== 0;
  const isPressedToWall = body.isBlocked && body.speed > 0;
  const clings = bits & CLING && !body.grounded && x !== body.lastWall && (isAsked || isPressedToWall);
  return Boolean((isAsked && bits & ladders) || clings) && glideTo(body, world, x, y, GRAB_TICKS);
}

function run(body: Body, world: World, side: number): void {
  const { physics, held } = world;
  const x = body.x + side * physics.runSpeed;
  const column = tileOf(side > 0 ? x + HALF_WIDTH - 1 : x - HALF_WIDTH);
  const width = reachAcross(physics.profile, held, body.isSprung);
  if (column > body.rightFoot + width || column < body.leftFoot - width) return;
  if (isClear(world, column, body.y)) body.x = x;
  else body.isBlocked = true;
}

function fall(body: Body, world: World): void {
  const { physics } = world;
  const rowBefore = tileOf(body.y - 1);
  body.speed = Math.min(physics.fastestFall, body.speed + gravityAt(physics, body.speed));
  body.y += body.speed;
  body.grounded = false;
  if (body.speed === 0) return;
  const left = tileOf(body.x - HALF_WIDTH);
  const right = tileOf(body.x + HALF_WIDTH - 1);
  const row = tileOf(body.speed > 0 ? body.y - 1 : body.y - physics.bodyHeight);
  const stops = body.speed > 0 && row > rowBefore ? SOLID | ONE_WAY : SOLID;
  const hitsLeft = world.bitsAt(left, row) & stops;
  const hitsRight = world.bitsAt(right, row) & stops;
  if (!hitsLeft && !hitsRight) return;
  body.grounded = body.speed > 0;
  body.y = body.grounded ? row * UNIT : (row + 1) * UNIT + physics.bodyHeight;
  body.speed = 0;
  if (body.grounded) recover(body, hitsLeft ? left : right, hitsRight ? right : left);
}

function jump(body: Body, { physics, held }: World, buttons: Buttons, pressed: Buttons): void {
  body.wished = pressed & JUMP ? GRACE_TICKS : Math.max(0, body.wished - 1);
  body.allowed = body.grounded ? GRACE_TICKS : Math.max(0, body.allowed - 1);
  const isSecond =
    body.allowed === 0 && pressed & JUMP && held & ABILITY_BITS.doubleJump && !body.hasJumpedTwice;
  if ((body.wished > 0 && body.allowed > 0) || isSecond) {
    body.hasJumpedTwice ||= body.allowed === 0;
    body.speed = -physics.jumpSpeed;
    body.wished = body.allowed = 0;
  } else if (!(buttons & JUMP) && !body.isSprung) body.speed = Math.max(body.speed, -physics.hopSpeed);
}

/** One tick. These are the only rules of movement in a side view, for play and for the proof. */
export function advance(body: Body, buttons: Buttons, world: World): void {
  const { physics, held } = world;
  const pressed = buttons & ~body.buttons;
  const side = (buttons & RIGHT ? 1 : 0) - (buttons & LEFT ? 1 : 0);
  body.buttons = buttons;
  if (body.dashing === 0) body.facing = side || body.facing;
  if (body.gliding > 0) {
    glide(body);
    if (body.gliding > 0 || body.allowed >= 0) return;
    body.holding = (world.bitsAt(body.toX, body.toY) & holdsOf(world)) !== 0;
    body.allowed = 0;
    return;
  }
  if (body.holding ? hold(body, world, buttons, side, (pressed & JUMP) !== 0) : grab(body, world, buttons))
    return;
  body.isBlocked = false;

  if (pressed & DASH && held & ABILITY_BITS.dash && !body.hasDashed && body.dashing === 0) {
    body.dashing = physics.profile.dashDistance * physics.ticksPerTile;
    body.hasDashed = true;
    body.grounded = false;
    body.speed = body.allowed = 0;
  }
  if (body.dashing > 0) {
    for (let step = 0; step < DASH_PACE && body.dashing > 0; step++, body.dashing--)
      run(body, world, body.facing);
    return;
  }
  jump(body, world, buttons, pressed);
  if (side !== 0) run(body, world, side);
  fall(body, world);
  if (isSinking(body) && world.bitsAt(tileOf(body.x), rowOf(body)) & (WATER | SPRING))
    glideTo(body, world, tileOf(body.x), rowOf(body), GRAB_TICKS);
}

/** Water and springs catch a body unless it is on its way up. */
export const isSinking = (body: Body): boolean => body.grounded || body.speed > 0;
