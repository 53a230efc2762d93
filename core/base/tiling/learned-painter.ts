import type { Grid, Rect } from '../grid/grid.ts';
import { contextAt, Contexts, type Candidate } from './contexts.ts';
import {
  eachCell,
  entryOf,
  grown,
  isNearChange,
  noiseAt,
  Tally,
  type LayerPainter,
  type RedrawnMap,
  type TileExample,
} from './example.ts';
import { Seams, stacksOf, type Stacks } from './stacks.ts';
import type { Thing } from './things.ts';

/** Each sweep mends seams on the two colours of a checkerboard in turn, and so carries a change two cells farther. */
const SWEEPS = 3;
/** How much frequency and chance weigh against contexts and seams: they only choose among equals. */
const CHANCE = 0.03;
/** What it is worth that a stack is common near the edit. */
const NEARNESS = 0.2;
/** What a cell must gain to give up the tiles that it has. */
const STICKINESS = 0.35;
const BLOCK = 8;
const NONE = -1;
/** Adding these to the logarithms of frequencies and taking the largest picks in proportion to them. */
const GUMBEL = Float32Array.from({ length: 1024 }, (_, i) => -Math.log(-Math.log((i + 0.5) / 1024)));

/** Draws layers as the example does: each cell gets a stack seen in like surroundings, which meets its neighbours. */
export class LearnedPainter implements LayerPainter {
  readonly contexts: Contexts;
  readonly #layers: readonly number[];
  readonly #bare: Grid;
  readonly #stacks: Stacks;
  readonly #seams: Seams;
  readonly #nearby = new Map<number, Tally<number>>();

  constructor(example: TileExample, layers: readonly number[], bare: Grid, things: readonly Thing[] = []) {
    this.#layers = layers;
    this.#bare = bare;
    this.#stacks = stacksOf(
      bare,
      layers.map((layer) => example.layers[layer]),
    );
    this.#seams = new Seams(bare, this.#stacks, example);
    const inThings = new Map<number, boolean>();
    for (const { parts } of things) {
      const own = parts.filter(({ layer }) => layers.includes(layer));
      for (const { cell } of own) inThings.set(this.#stacks.at[cell], own.length === parts.length);
    }
    this.contexts = new Contexts(bare, this.#stacks, inThings);
  }

  paint(map: RedrawnMap, rect: Rect, layers: readonly Uint32Array[]): void {
    if (this.#layers.length === 0) return;
    const window = grown(rect, 2 * SWEEPS, map);
    // With a rim of no stack, so that every cell has four neighbours.
    const stride = window.width + 2;
    const slotOf = (x: number, y: number): number => (y - window.y + 1) * stride + x - window.x + 1;
    const stacks = new Int32Array(stride * (window.height + 2)).fill(NONE);
    const kept = new Int32Array(stacks.length).fill(NONE);
    const choices = new Array<readonly Candidate[] | undefined>(stacks.length).fill(undefined);
    const isDue = new Uint8Array(stacks.length).fill(1);

    eachCell(window, map.width, (cell, x, y) => {
      const slot = slotOf(x, y);
      const old = map.source[cell] < 0 || map.changed[cell] ? NONE : this.#stacks.at[map.source[cell]];
      stacks[slot] = old;
      if (old !== NONE && !isNearChange(map, x, y, 2)) return;
      const candidates = this.contexts.candidates(map.bare.cells[cell], contextAt(map.bare, x, y));
      const fits = ({ stack, cost }: Candidate): boolean =>
        stack === old && cost <= candidates[0].cost + STICKINESS;
      choices[slot] = candidates;
      if (old !== NONE && (!isNearChange(map, x, y, 1) || candidates.some(fits))) kept[slot] = old;
      else stacks[slot] = this.#likeliest(candidates, x - map.origin.x, y - map.origin.y);
    });

    const seams = this.#seams;
    const seamsOf = (stack: number, slot: number): number =>
      seams.cost(stacks[slot - 1], stack, 0) +
      seams.cost(stack, stacks[slot + 1], 0) +
      seams.cost(stacks[slot - stride], stack, 1) +
      seams.cost(stack, stacks[slot + stride], 1);
    const settle = (slot: number, candidates: readonly Candidate[], x: number, y: number): number => {
      let best = kept[slot] === NONE ? stacks[slot] : kept[slot];
      let least = kept[slot] === NONE ? Infinity : candidates[0].cost + seamsOf(best, slot) - STICKINESS;
      for (const { stack, cost, frequency } of candidates) {
        const luck =
          frequency - candidates[0].frequency + GUMBEL[Math.floor(noiseAt(x, y, stack) * GUMBEL.length)];
        const own = cost - CHANCE * luck;
        const total = own < least ? own + seamsOf(stack, slot) : Infinity;
        if (total < least) [best, least] = [stack, total];
      }
      return best;
    };
    for (let half = 0; half < 2 * SWEEPS; half++)
      for (let y = window.y; y < window.y + window.height; y++)
        for (let x = window.x + ((window.x + y + half) & 1); x < window.x + window.width; x += 2) {
          const slot = slotOf(x, y);
          const candidates = choices[slot];
          if (!isDue[slot] || !candidates?.length) continue;
          isDue[slot] = 0;
          const stack = settle(slot, candidates, x - map.origin.x, y - map.origin.y);
          if (stack !== stacks[slot])
            isDue[slot - 1] = isDue[slot + 1] = isDue[slot - stride] = isDue[slot + stride] = 1;
          stacks[slot] = stack;
        }

    const targets = this.#layers.map((layer) => layers[layer]);
    eachCell(rect, map.width, (cell, x, y) => {
      const stack = stacks[slotOf(x, y)];
      for (let i = 0; i < targets.length; i++)
        targets[i][cell] = stack === NONE ? 0 : this.#stacks.tiles[stack][i];
    });
  }

  /** With no chance in it, so that a wide new area starts as one kind of ground. `x` and `y` are the example's. */
  #likeliest(candidates: readonly Candidate[], x: number, y: number): number {
    if (candidates.length < 2) return candidates.at(0)?.stack ?? NONE;
    const nearby = this.#stacksNear(x, y);
    let best = NONE;
    let least = Infinity;
    for (const { stack, cost, frequency } of candidates) {
      if (cost > candidates[0].cost + NEARNESS) break;
      const count = nearby?.get(stack) ?? 0;
      const total = cost - CHANCE * (frequency / 2 + 2 * Math.log1p(count));
      if (total < least) [best, least] = [stack, total];
    }
    return best;
  }

  /** Beside the example, its edge counts. Far from it, nothing does. */
  #stacksNear(x: number, y: number): Tally<number> | undefined {
    const { width, height } = this.#bare;
    if (x < -width || y < -height || x >= 2 * width || y >= 2 * height) return undefined;
    const left = Math.min(Math.max(x, 0), width - 1) & -BLOCK;
    const top = Math.min(Math.max(y, 0), height - 1) & -BLOCK;
    return entryOf(this.#nearby, top * width + left, () => {
      const tally = new Tally<number>();
      eachCell(
        grown({ x: left, y: top, width: BLOCK, height: BLOCK }, BLOCK / 2, this.#bare),
        width,
        (cell) => tally.add(this.#stacks.at[cell]),
      );
      return tally;
    });
  }
}
