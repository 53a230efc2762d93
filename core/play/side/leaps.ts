import type { Point } from '../../base/grid/grid.ts';
import { MAX_JUMP_HEIGHT } from '../../model/movement-profile.ts';
import { DOWN, LEFT, RIGHT, UP, type Buttons } from '../buttons.ts';
import { ABILITY_BITS, apexOf, gravityAt, reachOf, UNIT, type Held, type Physics } from './physics.ts';
import {
  DEEPEST,
  envelopeOf,
  recordLeap,
  type Footing,
  type Landing,
  type Leap,
  type LeapShape,
  type Timing,
} from './record-leap.ts';
import { isWithin } from './sweep.ts';

export type { Leap };

/** Timings are in ticks of the usual jump, which takes this long to reach its top. */
const USUAL_RISE = 22;
/** From ground to ground, low ceilings call for many timings. Other leaps are of so many kinds that each gets only a few. */
const FINE = { holds: [0, 1, 3, 5, 8, 11, 16], waits: [0, 5, 11, 18, 26] };
const COARSE = { holds: [0, 1, 6, 16], waits: [0, 16] };
const SECOND_JUMPS = [22, 35];
/** In tiles, and short enough to stay on the tile of take-off. */
const RUN_UP = 0.75;
const KINDS: Readonly<Record<Landing, number>> = {
  ground: 0,
  ladder: 1,
  water: 2,
  wall: 3,
  spring: 4,
  oneWay: 5,
  enemy: 6,
  air: 7,
};
const KIND_COUNT = Object.keys(KINDS).length;
/** No leap ends higher than this: from a spring, with a second jump. */
const HIGHEST = 3 * MAX_JUMP_HEIGHT;
/** The abilities that change what a leap can do. */
const MOVES = ABILITY_BITS.doubleJump | ABILITY_BITS.dash;
const MOST_REMEMBERED = 32;

/** How many ticks a jump with the button held this long stays at or above `dy`, or -1 if it never gets there. */
function airTimeOf(physics: Physics, launch: number, hold: number, dy: number): number {
  let last = -1;
  for (let tick = 0, y = 0, speed = -launch; speed < 0 || y <= dy * UNIT; tick++) {
    if (y <= dy * UNIT) last = tick;
    if (tick >= hold) speed = Math.max(speed, -physics.hopSpeed);
    speed = Math.min(physics.fastestFall, speed + gravityAt(physics, speed));
    y += speed;
  }
  return last;
}

function plainTimings(
  physics: Physics,
  { from, to, dx, dy }: LeapShape,
  scaled: (ticks: number) => number,
): Timing[] {
  const { ticksPerTile, profile } = physics;
  const isSpring = from === 'spring';
  const reach = reachOf(profile, 0, isSpring);
  const timings: Timing[] = [];
  if (dx === 0 && Math.abs(dy) === 1 && !isSpring && from !== 'wall' && (from !== 'ground' || dy > 0))
    timings.push({ runUp: 0, hold: 0, wait: 0, press: dy > 0 ? DOWN : UP });
  if (dx === 0 && dy > 0 && from === 'wall') timings.push({ runUp: 0, hold: 0, wait: 0, press: DOWN });
  if (dx > reach.width || -dy > reach.height) return timings;
  const { holds, waits } = from === 'ground' && (to === 'ground' || to === 'enemy') ? FINE : COARSE;
  const runUps = from === 'ground' && dx > 0 ? [0, Math.floor(RUN_UP * ticksPerTile)] : [0];
  for (const hold of isSpring ? [0] : holds.filter((ticks) => ticks > 0 || from !== 'wall').map(scaled)) {
    const launch = isSpring ? physics.springSpeed : hold > 0 ? physics.jumpSpeed : 0;
    const airTime = airTimeOf(physics, launch, isSpring ? Infinity : hold, dy + 1);
    for (const runUp of runUps)
      for (const wait of dx > 0 ? waits.map(scaled) : [0]) {
        // Most timings fall far short, which is quicker to work out than to try.
        const isHopeless =
          launch > 0 ? wait - runUp + (dx - 1) * ticksPerTile > airTime : wait > 0 || runUp > 0;
        if (airTime >= 0 && !isHopeless) timings.push({ runUp, hold, wait });
      }
  }
  return timings;
}

function abilityTimings(
  physics: Physics,
  held: Held,
  { from, dx }: LeapShape,
  scaled: (ticks: number) => number,
): Timing[] {
  const rise = scaled(USUAL_RISE);
  const hold = from === 'spring' ? 0 : scaled(FINE.holds[FINE.holds.length - 1]);
  const runUp = from === 'ground' && dx > 0 ? Math.floor(RUN_UP * physics.ticksPerTile) : 0;
  // A jump that waits before it steers goes straight up, as in a shaft.
  const startFor = (wait: number): Timing => ({ hold, wait, runUp: wait > 0 ? 0 : runUp });
  const timings: Timing[] = [];
  const dashes = (held & ABILITY_BITS.dash) !== 0 && dx >= physics.profile.dashDistance;
  if (dashes && from === 'ground') timings.push({ runUp: 0, hold: 0, wait: 0, dash: 0 });
  if (dashes) timings.push({ ...startFor(0), dash: rise }, { ...startFor(rise), dash: rise });
  if (!(held & ABILITY_BITS.doubleJump)) return timings;
  const [early, late] = SECOND_JUMPS.map(scaled);
  timings.push({ ...startFor(0), secondJump: early });
  if (dx > 0)
    timings.push({ ...startFor(0), secondJump: late }, { ...startFor(early + hold), secondJump: early });
  if (dashes) timings.push({ ...startFor(0), secondJump: late, dash: late + rise });
  return timings;
}

/** What leaps depend on. Profiles that differ only in which abilities there are to find share them. */
function tableKeyOf({ profile }: Physics, held: Held): string {
  const { height, distance, speeds, bodyHeight, dashDistance, wallJump } = profile;
  return JSON.stringify([
    height,
    distance,
    speeds,
    bodyHeight,
    dashDistance,
    wallJump === 'no',
    held & MOVES,
  ]);
}

/** The leaps of one player, recorded when they are first asked for. */
export class Leaps {
  static readonly #tables = new Map<string, Leaps>();
  readonly #physics: Physics;
  readonly #held: Held;
  /** By the kinds of its ends, its row and its column. */
  readonly #known: (readonly Leap[] | undefined)[][][] = [];
  /** For a player with more moves: the leaps that need none of them, and by footing, an envelope for each timing that does. */
  readonly #plain?: Leaps;
  readonly #envelopes = new Map<Footing, number[][]>();

  private constructor(physics: Physics, moves: Held) {
    this.#physics = physics;
    // Only a player who can climb is ever asked to leap to or from a ladder.
    this.#held = moves | ABILITY_BITS.climb;
    if (moves !== 0) this.#plain = Leaps.of(physics, 0);
  }

  static of(physics: Physics, held: Held): Leaps {
    const key = tableKeyOf(physics, held);
    const table = Leaps.#tables.get(key) ?? new Leaps(physics, held & MOVES);
    if (Leaps.#tables.size > MOST_REMEMBERED) Leaps.#tables.clear();
    Leaps.#tables.set(key, table);
    return table;
  }

  /** To a tile `dx` to the right and `dy` down, quickest first. None sweeps all that a quicker one does. */
  between(from: Footing, to: Landing, dx: number, dy: number): readonly Leap[] {
    const kinds = from === 'ground' && to === 'ground' ? 0 : KINDS[from] * KIND_COUNT + KINDS[to];
    const row = dy + HIGHEST;
    if (row < 0) return [];
    const byRow = (this.#known[kinds] ??= []);
    while (byRow.length <= row) byRow.push([]);
    return (byRow[row][dx] ??= this.#record({ from, to, dx, dy }));
  }

  #record(shape: LeapShape): Leap[] {
    const reach = reachOf(this.#physics.profile, this.#held, shape.from === 'spring');
    if (shape.dx > reach.width || -shape.dy > reach.height) return [];
    const { from, to, dx, dy } = shape;
    const timings = this.#plain
      ? this.#hopefulTimings(shape)
      : plainTimings(this.#physics, shape, this.#scaleFor(from));
    const tried = [
      ...(this.#plain?.between(from, to, dx, dy) ?? []),
      ...timings.flatMap((timing) => recordLeap(this.#physics, this.#held, shape, timing) ?? []),
    ].sort((a, b) => a.buttons.length - b.buttons.length);
    const kept: Leap[] = [];
    for (const leap of tried) if (!kept.some((other) => isWithin(other.swept, leap.swept))) kept.push(leap);
    return kept;
  }

  #scaleFor(from: Footing): (ticks: number) => number {
    const physics = this.#physics;
    const rise = apexOf(physics, from === 'spring' ? physics.springSpeed : physics.jumpSpeed).ticks;
    return (ticks) => Math.ceil((ticks * rise) / USUAL_RISE);
  }

  /** Those timings with a second jump or a dash that get far and high enough. */
  #hopefulTimings(shape: LeapShape): Timing[] {
    const { from, dx, dy } = shape;
    const timings = abilityTimings(this.#physics, this.#held, shape, this.#scaleFor(from));
    // Shorter leaps have fewer timings, and deeper ones lie beyond the envelopes.
    if (dx < this.#physics.profile.dashDistance || dy + 2 >= DEEPEST) return timings;
    const envelopes =
      this.#envelopes.get(from) ??
      timings.map((timing) => envelopeOf(this.#physics, this.#held, from, timing));
    this.#envelopes.set(from, envelopes);
    return timings.filter((_, k) => envelopes[k][dx] <= (dy + 2) * UNIT);
  }
}

/** `side` is -1 for a leap to the left. */
export function buttonsOf({ buttons }: Leap, side: number): readonly Buttons[] {
  return side < 0 ? buttons.map((held) => (held & RIGHT ? (held & ~RIGHT) | LEFT : held)) : buttons;
}

/** The middle of the body's lowest tile at each tick of a leap from this tile, in tiles. */
export function pathOf({ path }: Leap, { x, y }: Point, side: number): Point[] {
  return Array.from({ length: path.length / 2 }, (_, tick) => ({
    x: x + 0.5 + (side < 0 ? -1 : 1) * (path[2 * tick] / UNIT - 0.5),
    y: y + path[2 * tick + 1] / UNIT - 0.5,
  }));
}
