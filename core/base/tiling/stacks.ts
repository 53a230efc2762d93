import type { Size } from '../grid/grid.ts';
import { entryOf } from './example.ts';
import { colourDistance, LOOK_SIDE, type TileKnowledge } from './looks.ts';

/** The different piles of tiles that some layers make on a cell, numbered with the commonest first. */
export interface Stacks {
  /** By stack: its tile in each of the layers. */
  readonly tiles: readonly (readonly number[])[];
  /** By cell. */
  readonly at: Int32Array;
}

export function stacksOf({ width, height }: Size, layers: readonly Uint32Array[]): Stacks {
  const at = new Int32Array(width * height);
  let tiles: number[][] = [[]];
  for (const layer of layers) {
    const numbers = new Map<number, number>();
    const next: number[][] = [];
    for (let cell = 0; cell < at.length; cell++) {
      const key = layer[cell] * tiles.length + at[cell];
      let number = numbers.get(key);
      if (number === undefined) numbers.set(key, (number = next.push([...tiles[at[cell]], layer[cell]]) - 1));
      at[cell] = number;
    }
    tiles = next;
  }
  const counts = new Int32Array(tiles.length);
  for (const stack of at) counts[stack]++;
  const order = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const ranks = new Int32Array(order.length);
  order.forEach((stack, rank) => (ranks[stack] = rank));
  return { tiles: order.map((stack) => tiles[stack]), at: at.map((stack) => ranks[stack]) };
}

/** Rarer stacks all cost the same beside any other, which bounds the table. */
const MOST_STACKS = 1024;
const UNSEEN = 0.15;
const WORST = 1.5;
/** Edges whose colours differ by this much on average do not meet at all. */
const CLASH = 60;
/** An edge is compared in this many parts, so that a texture's grain does not count. */
const PARTS = 4;
const MOST_COMPARED = 12;
const CLEAR = -1;

/** How badly two stacks go side by side: not at all if the example has them so, and else by how their edges look. */
export class Seams {
  readonly #size: number;
  /** To the right, and then downwards. Negative until it is worked out. */
  readonly #costs: Float32Array;
  /** By stack and side (right, below, left, above): the stacks seen there. */
  readonly #seen = new Map<number, Set<number>>();
  readonly #edges = new Map<number, number[] | null>();
  readonly #stacks: Stacks;
  readonly #knowledge: TileKnowledge;

  constructor({ width }: Size, stacks: Stacks, knowledge: TileKnowledge) {
    this.#stacks = stacks;
    this.#knowledge = knowledge;
    const size = (this.#size = Math.min(MOST_STACKS, stacks.tiles.length));
    this.#costs = new Float32Array(2 * size * size).fill(-1);
    const note = (first: number, second: number, axis: number): void => {
      const slot = (axis * size + first) * size + second;
      if (first >= size || second >= size || this.#costs[slot] === 0) return;
      this.#costs[slot] = 0;
      entryOf(this.#seen, 4 * first + axis, () => new Set()).add(second);
      entryOf(this.#seen, 4 * second + axis + 2, () => new Set()).add(first);
    };
    for (let cell = 0; cell < stacks.at.length; cell++) {
      if (cell % width > 0) note(stacks.at[cell - 1], stacks.at[cell], 0);
      if (cell >= width) note(stacks.at[cell - width], stacks.at[cell], 1);
    }
  }

  /** With `second` to the right of `first` for axis 0, and below it for 1. A negative stack is none. */
  cost(first: number, second: number, axis: number): number {
    const size = this.#size;
    if (first < 0 || second < 0) return 0;
    if (first >= size || second >= size) return WORST / 2;
    const slot = (axis * size + first) * size + second;
    if (this.#costs[slot] < 0)
      this.#costs[slot] = UNSEEN + (WORST - UNSEEN) * this.#mismatch(first, second, axis);
    return this.#costs[slot];
  }

  #beside(stack: number, side: number): number[] {
    return [...(this.#seen.get(4 * stack + side) ?? [])].sort((a, b) => a - b).slice(0, MOST_COMPARED);
  }

  /** From 0 to 1. Two also meet if one has the edge of something that the other was seen with. */
  #mismatch(first: number, second: number, axis: number): number {
    const near = this.#edge(first, axis);
    const far = this.#edge(second, axis + 2);
    const partners = this.#beside(first, axis);
    if (!near || !far) {
      const isLinked = this.#beside(second, axis + 2).some((other) =>
        partners.some((one) => this.#seen.get(4 * other + axis)?.has(one)),
      );
      return isLinked ? 0.2 : 0.6;
    }
    const differences = [
      differenceOf(near, far),
      ...partners.map((other) => differenceOf(far, this.#edge(other, axis + 2))),
      ...this.#beside(second, axis + 2).map((other) => differenceOf(near, this.#edge(other, axis))),
    ];
    return Math.min(1, Math.min(...differences) / CLASH);
  }

  #edge(stack: number, side: number): number[] | null {
    return entryOf(this.#edges, 4 * stack + side, () => {
      const pictures = this.#stacks.tiles[stack]
        .filter(Boolean)
        .map((tile) => this.#knowledge.pixelsOf?.(tile));
      if (!this.#knowledge.pixelsOf || pictures.includes(undefined)) return null;
      const line = side < 2 ? LOOK_SIDE - 1 : 0;
      const pixels = Array.from({ length: LOOK_SIDE }, (_, along) => {
        const at = side % 2 === 0 ? along * LOOK_SIDE + line : line * LOOK_SIDE + along;
        return pictures.findLast((picture) => picture && picture[at] >= 0)?.[at] ?? CLEAR;
      });
      const length = LOOK_SIDE / PARTS;
      return Array.from({ length: PARTS }, (_, part) =>
        meanColour(pixels.slice(part * length, (part + 1) * length)),
      );
    });
  }
}

function meanColour(pixels: readonly number[]): number {
  const shown = pixels.filter((pixel) => pixel >= 0);
  if (2 * shown.length < pixels.length) return CLEAR;
  const mean = (shift: number): number =>
    shown.reduce((sum, pixel) => sum + ((pixel >> shift) & 255), 0) / shown.length;
  return (mean(16) << 16) | (mean(8) << 8) | mean(0);
}

function differenceOf(a: readonly number[], b: readonly number[] | null): number {
  if (!b) return Infinity;
  const parts = a.map((colour, i) =>
    colour === b[i] ? 0 : colour < 0 || b[i] < 0 ? 2 * CLASH : colourDistance(colour, b[i]),
  );
  return parts.reduce((sum, part) => sum + part) / PARTS;
}
