import type { Point } from '../../base/grid/grid.ts';
import { DOWN, LEFT, RIGHT, UP, type Buttons } from '../buttons.ts';
import { ABILITY_BITS, apexOf, reachOf, UNIT, type Held, type Physics } from './physics.ts';
import {
  pointOfKey,
  recordLeap,
  type Footing,
  type Landing,
  type LeapShape,
  type Recording,
  type Timing,
} from './record-leap.ts';

/** A way from the middle of one tile to the middle of another on its right, recorded from the rules of movement. */
export interface Leap {
  readonly buttons: readonly Buttons[];
  /** Threes of x and y from the tile of take-off, and bits. The leap works wherever none of these tiles has such a bit. */
  readonly swept: Int16Array;
  /** Pairs of x and y: the feet at each tick, in units. */
  readonly path: readonly number[];
}

// In ticks of the usual jump, which takes `USUAL_RISE` to reach its top.
const USUAL_RISE = 22;
const HOLDS = [0, 1, 3, 5, 8, 11, 16];
const WAITS = [0, 5, 11, 18, 26];
const SECOND_JUMPS = [22, 30, 37];
/** In tiles, and short enough to stay on the tile of take-off. */
const RUN_UP = 0.75;
const FOOTINGS: readonly Landing[] = [
  'ground',
  'ladder',
  'water',
  'wall',
  'spring',
  'oneWay',
  'enemy',
  'air',
];
/** The abilities that change what a leap can do. */
const MOVES = ABILITY_BITS.doubleJump | ABILITY_BITS.dash | ABILITY_BITS.climb;

function timingsOf(physics: Physics, held: Held, { from, dx, dy }: LeapShape): Timing[] {
  const isSpring = from === 'spring';
  const rise = apexOf(physics, isSpring ? physics.springSpeed : physics.jumpSpeed).ticks;
  const scaled = (ticks: number): number => Math.ceil((ticks * rise) / USUAL_RISE);
  const runUps = from === 'ground' && dx > 0 ? [0, Math.floor(RUN_UP * physics.ticksPerTile)] : [0];
  const holds = isSpring ? [0] : HOLDS.filter((hold) => hold > 0 || from !== 'wall').map(scaled);
  const waits = dx > 0 ? WAITS.map(scaled) : [0];
  const plain = reachOf(physics.profile, 0, isSpring);
  const timings: Timing[] = [];
  if (dx === 0 && Math.abs(dy) === 1 && !isSpring && from !== 'wall' && (from !== 'ground' || dy > 0))
    timings.push({ runUp: 0, hold: 0, wait: 0, press: dy > 0 ? DOWN : UP });
  if (dx <= plain.width && -dy <= plain.height)
    for (const runUp of runUps)
      for (const hold of holds) for (const wait of waits) timings.push({ runUp, hold, wait });

  const full = { runUp: runUps[runUps.length - 1], hold: holds[holds.length - 1] };
  const dashes = (held & ABILITY_BITS.dash) !== 0 && dx >= physics.profile.dashDistance;
  if (dashes) {
    if (from === 'ground')
      timings.push({ runUp: 0, hold: 0, wait: 0, dash: 0 }, { ...full, hold: 0, wait: 0, dash: 0 });
    for (const wait of [0, rise]) timings.push({ ...full, wait, dash: rise });
  }
  if (held & ABILITY_BITS.doubleJump)
    for (const secondJump of SECOND_JUMPS.map(scaled)) {
      for (const wait of dx > 0 ? [0, rise, secondJump + full.hold] : [0])
        timings.push({ ...full, wait, secondJump });
      if (dashes) timings.push({ ...full, wait: 0, secondJump, dash: secondJump + rise });
    }
  return timings;
}

function isCoveredBy(small: Recording, large: Recording): boolean {
  for (const [key, bits] of small.spoilers) if (bits & ~(large.spoilers.get(key) ?? 0)) return false;
  return true;
}

function leapOf({ buttons, spoilers, path }: Recording): Leap {
  const swept = [...spoilers].flatMap(([key, bits]) => [pointOfKey(key).x, pointOfKey(key).y, bits]);
  return { buttons, path, swept: Int16Array.from(swept) };
}

/** The leaps of one player, recorded when they are first asked for. */
export class Leaps {
  static readonly #tables = new WeakMap<Physics, Map<Held, Leaps>>();
  readonly #physics: Physics;
  readonly #held: Held;
  readonly #known = new Map<number, readonly Leap[]>();

  private constructor(physics: Physics, held: Held) {
    this.#physics = physics;
    this.#held = held;
  }

  static of(physics: Physics, held: Held): Leaps {
    const tables = Leaps.#tables.get(physics) ?? new Map<Held, Leaps>();
    const table = tables.get(held & MOVES) ?? new Leaps(physics, held & MOVES);
    Leaps.#tables.set(physics, tables.set(held & MOVES, table));
    return table;
  }

  /** To a tile `dx` to the right and `dy` down, quickest first. None sweeps all that a quicker one does. */
  between(from: Footing, to: Landing, dx: number, dy: number): readonly Leap[] {
    const kinds = FOOTINGS.indexOf(from) * FOOTINGS.length + FOOTINGS.indexOf(to);
    const key = (dy * 64 + dx) * 64 + kinds;
    let leaps = this.#known.get(key);
    if (!leaps) this.#known.set(key, (leaps = this.#record({ from, to, dx, dy })));
    return leaps;
  }

  #record(shape: LeapShape): Leap[] {
    const reach = reachOf(this.#physics.profile, this.#held, shape.from === 'spring');
    if (shape.dx > reach.width || -shape.dy > reach.height) return [];
    const tried = timingsOf(this.#physics, this.#held, shape)
      .flatMap((timing) => recordLeap(this.#physics, this.#held, shape, timing) ?? [])
      .sort((a, b) => a.buttons.length - b.buttons.length);
    const kept: Recording[] = [];
    for (const leap of tried) if (!kept.some((other) => isCoveredBy(other, leap))) kept.push(leap);
    return kept.map(leapOf);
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
