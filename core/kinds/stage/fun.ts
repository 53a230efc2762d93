export interface Pacing {
  /** How many tiles of the route a player's sense of challenge covers. */
  readonly window: number;
  /** Above this, challenge stops being fun. */
  readonly upper: number;
  /** Below this, the player has rested. */
  readonly lower: number;
}

export interface Rhythm {
  readonly fun: number;
  /** How often the challenge rises above the upper threshold. */
  readonly peaks: number;
  /** The challenge within the window centred on each point. */
  readonly levels: Float64Array;
  /** 1 where the player needs a rest, in step with `levels`. */
  readonly strained: Uint8Array;
}

/** Sums drift by rounding, which must not decide whether a threshold is crossed. */
const TOLERANCE = 1e-9;

/** Challenge adds to fun until the window holds too much of it, and then takes fun away until the player has rested. */
export function rhythmOf(challenge: Float64Array, { window, upper, lower }: Pacing): Rhythm {
  const { length } = challenge;
  const levels = new Float64Array(length);
  const strained = new Uint8Array(length);
  const lag = window >> 1;
  let fun = 0;
  let peaks = 0;
  let level = 0;
  let mood = 1;
  for (let at = 0; at < length + lag; at++) {
    const here = at < length ? challenge[at] : 0;
    fun += mood * here;
    level += here - (at >= window ? challenge[at - window] : 0);
    if (mood > 0 && level > upper + TOLERANCE) {
      mood = -1;
      peaks++;
    } else if (mood < 0 && level < Math.max(lower - TOLERANCE, TOLERANCE)) mood = 1;
    if (at < lag) continue;
    levels[at - lag] = Math.max(0, level);
    strained[at - lag] = mood < 0 ? 1 : 0;
  }
  return { fun, peaks, levels, strained };
}

/** The height of a curve of evenly spaced samples, from 0 at its start to 1 at its end. */
function curveAt(curve: ArrayLike<number>, share: number): number {
  const place = Math.max(0, Math.min(1, share)) * (curve.length - 1);
  const before = Math.floor(place);
  return curve[before] + (curve[Math.min(before + 1, curve.length - 1)] - curve[before]) * (place - before);
}

/** The part of a curve between two shares of its length, as `count` samples. */
export function resampled(curve: ArrayLike<number>, count: number, from = 0, to = 1): number[] {
  return Array.from({ length: count }, (_, k) => curveAt(curve, from + ((to - from) * k) / (count - 1)));
}

/** How closely the levels follow a drawn curve: the area under both, divided by the area under either. */
export function matchOf(levels: Float64Array, curve: readonly number[]): number {
  let both = 0;
  let either = 0;
  for (let at = 0; at < levels.length; at++) {
    const wanted = curveAt(curve, at / Math.max(1, levels.length - 1));
    both += Math.min(wanted, levels[at]);
    either += Math.max(wanted, levels[at]);
  }
  // One tile's worth on each side lets a search approach a curve that is flat at zero.
  return (both + 1) / (either + 1);
}
