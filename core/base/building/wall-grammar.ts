import type { Point } from '../grid/grid.ts';
import type { Random } from '../random.ts';
import type { Motifs } from './motifs.ts';

const { floor, max, min, round, PI } = Math;

/** The corners of one wall, with `x` along it from its start and `y` out of the room. */
type Profile = Point[];

/** In tiles. */
const LEAST = { wing: 3, bow: 6, recessedWall: 12 };
const BOW_PIECES = 8;

const shifted = (profile: Profile, x: number, y: number): Profile =>
  profile.map((at) => ({ x: at.x + x, y: at.y + y }));
export const reversed = (profile: Profile, length: number): Profile =>
  profile.map(({ x, y }) => ({ x: length - x, y })).reverse();

/** Rewrites straight walls into walls with wings, whose own far walls are rewritten in turn. */
export class WallGrammar {
  readonly #motifs: Motifs;
  readonly #random: Random;

  constructor(motifs: Motifs, random: Random) {
    this.#motifs = motifs;
    this.#random = random;
  }

  /** A wall that reaches `depth` tiles out. One with the way in keeps its middle free for a door. */
  wall(length: number, depth: number, form: 'entered' | 'even' | 'free'): Profile {
    const random = this.#random;
    if (depth === 0) return form === 'entered' ? [] : this.#recess(length, form);
    if (form === 'free' && random.chance(0.75)) {
      const profile = this.#lopsided(length, depth);
      return random.chance(0.5) ? profile : reversed(profile, length);
    }
    if (form !== 'entered' && length >= 3 * max(LEAST.wing + 1, depth) && random.chance(0.3))
      return this.#row(length, depth);
    const margin = min(floor((length - LEAST.wing) / 2), round(length * (0.1 + 0.25 * random.next())));
    const isWhole = this.#motifs.splay + this.#motifs.bowing > 0.3 && random.chance(0.3);
    const from = isWhole ? 0 : max(0, margin);
    return shifted(this.#wing(length - 2 * from, depth), from, 0);
  }

  #wing(span: number, depth: number): Profile {
    const random = this.#random;
    if (span >= max(LEAST.bow, 1.5 * depth) && depth > 1 && random.chance(this.#motifs.bowing))
      return Array.from({ length: BOW_PIECES + 1 }, (_, piece) => ({
        x: (span / 2) * (1 - Math.cos((PI * piece) / BOW_PIECES)),
        y: (depth + 0.2) * Math.sin((PI * piece) / BOW_PIECES),
      }));
    const rise = depth >= 4 && span >= 8 && random.chance(0.45) ? random.between(2, depth - 2) : depth;
    const wanted = round(rise * this.#motifs.splay);
    const splay = span - 2 * wanted >= LEAST.wing ? wanted : 0;
    const beyond = rise < depth ? this.wall(span - 2 * splay, depth - rise, 'entered') : [];
    return [
      { x: 0, y: 0 },
      { x: splay, y: rise },
      ...shifted(beyond, splay, rise),
      { x: span - splay, y: rise },
      { x: span, y: 0 },
    ];
  }

  /** One wing, repeated from end to end. */
  #row(length: number, depth: number): Profile {
    const count = this.#random.between(2, max(2, min(4, floor(length / (depth + 4)))));
    const span = max(LEAST.wing, floor((length / count) * (0.5 + 0.3 * this.#random.next())));
    const wing = this.#wing(span, depth);
    const startOf = (k: number): number => floor((k * (length - span)) / (count - 1));
    return Array.from({ length: count }, (_, k) => {
      if (2 * k === count - 1) return shifted(this.#wing(length - 2 * startOf(k), depth), startOf(k), 0);
      return shifted(wing, 2 * k < count ? startOf(k) : length - span - startOf(count - 1 - k), 0);
    }).flat();
  }

  /** A wall that starts far out and comes back in a step or a slant. */
  #lopsided(length: number, depth: number): Profile {
    const random = this.#random;
    const span = max(min(LEAST.wing, length), round(length * (0.25 + 0.45 * random.next())));
    const slope = this.#motifs.corner === 'slant' ? random.pick([0, 1, 1, 1, 2]) : this.#motifs.splay;
    const run = round(depth * slope) <= length - span ? round(depth * slope) : 0;
    const rise = depth >= 4 && span >= 8 && run === 0 ? random.between(2, depth) : depth;
    return [
      { x: 0, y: rise },
      ...shifted(rise < depth ? this.wall(span, depth - rise, 'free') : [], 0, rise),
      { x: span, y: rise },
      { x: span + run, y: 0 },
    ];
  }

  /** A long wall may have a part that stands into the room. */
  #recess(length: number, form: 'even' | 'free'): Profile {
    const random = this.#random;
    if (length < LEAST.recessedWall || !random.chance(0.3 * this.#motifs.winging)) return [];
    const margin = round(length * (0.28 + 0.12 * random.next()));
    const aside = form === 'free' ? random.between(3 - margin, margin - 3) : 0;
    const wing = this.#wing(length - 2 * margin, random.between(1, 2));
    return wing.map(({ x, y }) => ({ x: x + margin + aside, y: -y }));
  }
}
