import type { Random } from '../../../base/random.ts';
import type { MovementProfile } from '../../../model/movement-profile.ts';
import { clamp, type Element } from '../element.ts';

/** The longest that one element can be. */
const LONGEST = 200;
/** Blocks float this high where the jump allows: there is room to jump beneath, and to hit them. */
const USUAL_TIER = 4;

export interface PieceSetting {
  readonly random: Random;
  /** With the abilities that have been found so far. */
  readonly profile: MovementProfile;
  /** The rows above the plain ground that elements may use. */
  readonly headroom: number;
  readonly demand?: number;
}

/**
 * A stretch of a platformer that is laid from left to right. Columns count from its beginning, and the heights given to
 * its methods from the ground at the cursor.
 */
export class Piece {
  readonly random: Random;
  readonly profile: MovementProfile;
  readonly elements: Element[] = [];
  /** By column: how high the ground is raised. */
  readonly heights: number[] = [];
  /** The height of the ground at the cursor. */
  level: number;
  readonly #headroom: number;
  readonly #demand: number;

  constructor({ random, profile, headroom, demand = 0.5 }: PieceSetting, level: number) {
    this.#demand = demand;
    this.random = random;
    this.profile = profile;
    this.level = level;
    this.#headroom = headroom;
  }

  get x(): number {
    return this.heights.length;
  }

  /** How high anything can be built here, with room for a player on top. */
  get room(): number {
    return Math.max(1, this.#headroom - this.level - this.profile.bodyHeight - 1);
  }

  /** How far apart storeys of blocks lie. */
  get tier(): number {
    return Math.min(this.profile.height, Math.max(USUAL_TIER, this.profile.bodyHeight + 2), this.room);
  }

  between(least: number, most: number): number {
    return this.random.between(Math.min(least, most), most);
  }

  /** A gap and a climb that take this share of the jump. */
  across(share: number): number {
    const { distance } = this.profile;
    return clamp(Math.round((share + this.#demand - 0.5) * distance), [1, distance]);
  }

  up(share: number): number {
    return clamp(Math.round(share * this.profile.height), [1, this.room]);
  }

  /** Each of these moves the cursor past what it lays, and gives the column at which that begins. */
  walk(columns: number): number {
    const { x } = this;
    for (let k = 0; k < columns; k++) this.heights.push(this.level);
    return x;
  }

  hole(width: number): number {
    const { x } = this;
    this.elements.push({ type: 'hole', x, width });
    for (let k = 0; k < width; k++) this.heights.push(0);
    return x;
  }

  spikes(width: number): number {
    this.elements.push({ type: 'spikes', x: this.x, width });
    return this.walk(width);
  }

  pipe(height: number, plant = false): number {
    this.elements.push({ type: 'pipe', x: this.x, height: clamp(height, [1, this.room]), plant });
    return this.walk(2);
  }

  stairs(height: number, direction: 'up' | 'down'): number {
    this.elements.push({ type: 'staircase', x: this.x, height, direction });
    return this.walk(height);
  }

  /** Raises or lowers the ground from here on. */
  rise(tiles: number): void {
    this.level = Math.max(0, this.level + Math.min(tiles, this.room - 1));
  }

  /** Something whose top lies `height` above the ground. */
  float(type: 'block' | 'platform' | 'ledge', x: number, width: number, height: number): void {
    this.elements.push({ type, x, width, height: Math.max(type === 'block' ? 1 : 0, this.level + height) });
  }

  /** A mass of blocks between two heights, both included. */
  mass(x: number, width: number, from: number, to: number): void {
    for (let row = from; row <= to; row++) this.float('block', x, width, row);
  }

  /** Something that stands `height` above the ground. */
  put(type: string, x: number, height = 0, more: Partial<Element> = {}): void {
    this.elements.push({ ...more, type, x, height: Math.max(0, this.level + height) });
  }

  /** Enemies two columns apart, or a pair side by side. */
  pack(x: number, count: number, height = 0): void {
    const apart = count === 2 && this.profile.distance > 2 && this.random.chance(0.4) ? 1 : 2;
    for (let k = 0; k < count; k++) this.put('enemy', x + apart * k, height);
  }

  coins(x: number, width: number, height: number, rise = 0): void {
    if (width > 0 && height + rise <= this.room + 1) this.put('coin', x, height, { width, rise });
  }

  /** Coins along the jump over `width` columns, taken from `height`. */
  arc(x: number, width: number, height = 0): void {
    const lift = Math.max(1, Math.min(this.profile.height - 1, 2 + (width >> 2)));
    const isBowed = width > 3 && lift < this.profile.height && this.random.chance(0.5);
    const inset = isBowed || width < 4 ? 0 : 1;
    if (isBowed || this.random.chance(0.7))
      this.coins(x + inset, width - 2 * inset, height + lift, Number(isBowed));
  }
}

/** High ground for a row of heights that begins at column `x`. */
export function groundFor(heights: readonly number[], x: number): Element[] {
  const elements: Element[] = [];
  for (let from = 0, to = 1; from < heights.length; from = to++) {
    while (heights[to] === heights[from] && to - from < LONGEST) to++;
    if (heights[from] > 0)
      elements.push({ type: 'ground', x: x + from, width: to - from, height: heights[from] });
  }
  return elements;
}

/** A roof of blocks over these columns. */
export function roofFor(from: number, to: number, height: number): Element[] {
  return Array.from({ length: Math.ceil((to - from) / LONGEST) }, (_, k) => {
    const x = from + k * LONGEST;
    return { type: 'block', x, width: Math.min(LONGEST, to - x), height };
  });
}
