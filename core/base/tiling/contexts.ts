import { FLOOR, WALL, type Grid } from '../grid/grid.ts';
import { eachCell, entryOf, Tally } from './example.ts';
import type { Stacks } from './stacks.ts';

/** A stack that may go on a cell. */
export interface Candidate {
  readonly stack: number;
  /** How far the nearest place that has it differs from this one. */
  readonly cost: number;
  /** The logarithm of how common it is in such places. */
  readonly frequency: number;
}

/** What may go on the cells of one ground that have the same four neighbours. */
interface Pool {
  readonly stacks: readonly {
    readonly stack: number;
    /** Where it was seen, and how often in each. */
    readonly contexts: Int32Array;
    readonly counts: Int32Array;
    readonly isUnfit: boolean;
    readonly needsExactFit: boolean;
  }[];
  /** By context. */
  readonly answers: Map<number, readonly Candidate[]>;
}

const maskOf = (picture: string): number =>
  Number.parseInt([...picture.replaceAll(' ', '')].reverse().join(''), 2);
const CROSS = maskOf('00000 00100 01010 00100 00000');
const CORNERS = maskOf('00000 01010 00000 01010 00000');
const FAR_CROSS = maskOf('00100 00000 10001 00000 00100');
const FAR_REST = maskOf('11011 10001 00000 10001 11011');
/** What a difference costs, by where it lies. A seam that does not meet at all costs 1.5. */
const COSTS = { cross: 2, corner: 0.5, farCross: 0.25, far: 0.06 };
/** For a stack that mostly stands for other ground, such as grass under an unseen wall, or is part of a thing. */
const UNFIT = 2;
const TYPICAL = 0.15;
/** These bound the work for one cell: the stacks that are considered, and the places that each is compared at. */
const MOST_STACKS = 200;
const MOST_CONTEXTS = 48;
const MOST_CANDIDATES = 20;
const MOST_CACHED = 10_000;

function bitCount(bits: number): number {
  let count = bits - ((bits >>> 1) & 0x55555555);
  count = (count & 0x33333333) + ((count >>> 2) & 0x33333333);
  return Math.imul((count + (count >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A bit for each cell of the 5 × 5 round this one that borders on it: walls for floor, and anything else for the rest. */
export function contextAt({ width, height, cells }: Grid, x: number, y: number): number {
  const own = cells[y * width + x];
  let context = 0;
  for (let dy = -2, bit = 1; dy <= 2; dy++) {
    const start = Math.min(Math.max(y + dy, 0), height - 1) * width;
    for (let dx = -2; dx <= 2; dx++, bit <<= 1) {
      const other = cells[start + Math.min(Math.max(x + dx, 0), width - 1)];
      if (own === FLOOR ? other === WALL : other !== own) context |= bit;
    }
  }
  return context;
}

/** Which stacks the example has in which surroundings. */
export class Contexts {
  /** By meaning, then by context. */
  readonly #seen = new Map<number, Map<number, Tally<number>>>();
  readonly #pools = new Map<number, Pool>();
  readonly #meanings = new Map<number, Tally<number>>();
  readonly #inThings: ReadonlyMap<number, boolean>;

  /** `inThings` has the stacks that are parts of things, and tells whether the thing is whole without decorations. */
  constructor(bare: Grid, { at }: Stacks, inThings: ReadonlyMap<number, boolean>) {
    this.#inThings = inThings;
    eachCell({ x: 0, y: 0, ...bare }, bare.width, (cell, x, y) => {
      const byContext = entryOf(this.#seen, bare.cells[cell], () => new Map<number, Tally<number>>());
      entryOf(byContext, contextAt(bare, x, y), () => new Tally()).add(at[cell]);
      entryOf(this.#meanings, at[cell], () => new Tally()).add(bare.cells[cell]);
    });
  }

  /** Whether some stack is mostly seen on this ground. */
  hasArtFor(meaning: number): boolean {
    return [...this.#meanings.values()].some((tally) => tally.shareOf(meaning) >= 0.5);
  }

  /** Whether the example has this ground with the same four neighbours, or draws it alike whatever they are. */
  canDraw(meaning: number, context: number): boolean {
    const seen = [...(this.#seen.get(meaning) ?? [])];
    if (seen.some(([other]) => ((other ^ context) & CROSS) === 0)) return true;
    const inner = new Tally<number>();
    const outer = new Tally<number>();
    for (const [other, stacks] of seen)
      for (const [stack, count] of stacks) (other & CROSS ? outer : inner).add(stack, count);
    const special = [...outer].reduce((sum, [stack, count]) => sum + (inner.has(stack) ? 0 : count), 0);
    return seen.length > 0 && ((outer.size <= 1 && inner.size === 0) || special <= outer.total / 2);
  }

  /** The best first. Ground that the example lacks is drawn as floor. */
  candidates(meaning: number, context: number): readonly Candidate[] {
    const seen = this.#seen.get(meaning);
    if (!seen) return meaning !== FLOOR && this.#seen.has(FLOOR) ? this.candidates(FLOOR, 0) : [];
    const cross = context & CROSS;
    const key = 256 * cross + meaning;
    const pool = this.#pools.get(key) ?? entryOf(this.#pools, key, () => this.#poolFor(meaning, seen, cross));
    // With nothing to choose between, all contexts share one answer.
    const asked = pool.stacks.length === 1 ? cross : context;
    if (pool.answers.size > MOST_CACHED) pool.answers.clear();
    return pool.answers.get(asked) ?? entryOf(pool.answers, asked, () => rank(pool, asked));
  }

  /** The stacks seen with these four neighbours, or all if there is none. */
  #poolFor(meaning: number, seen: ReadonlyMap<number, Tally<number>>, cross: number): Pool {
    const alike = [...seen].filter(([context]) => (context & CROSS) === cross);
    const byStack = new Map<number, Tally<number>>();
    for (const [context, stacks] of alike.length > 0 ? alike : seen)
      for (const [stack, count] of stacks) entryOf(byStack, stack, () => new Tally()).add(context, count);
    const commonest = [...byStack].sort(([, a], [, b]) => b.total - a.total).slice(0, MOST_STACKS);
    const stacks = commonest.map(([stack, tally]) => {
      const sorted = [...tally.keys()].sort((a, b) => tally.shareOf(b) - tally.shareOf(a));
      // Each arrangement of the eight neighbours is kept, however rare.
      const firsts = new Map(sorted.toReversed().map((context) => [context & (CROSS | CORNERS), context]));
      const contexts = Int32Array.from(new Set([...sorted.slice(0, MOST_CONTEXTS), ...firsts.values()]));
      const isWhole = this.#inThings.get(stack);
      const isTypical = (this.#meanings.get(stack)?.shareOf(meaning) ?? 0) >= TYPICAL;
      const counts = contexts.map((context) => tally.get(context) ?? 0);
      return {
        stack,
        contexts,
        counts,
        isUnfit: !isTypical || isWhole === false,
        needsExactFit: isWhole === true,
      };
    });
    return { stacks, answers: new Map() };
  }
}

function rank({ stacks }: Pool, context: number): Candidate[] {
  return stacks
    .map(({ stack, contexts, counts, isUnfit, needsExactFit }) => {
      let least = Infinity;
      let count = 0;
      let isExact = false;
      for (let i = 0; i < contexts.length; i++) {
        const unlike = contexts[i] ^ context;
        const near = COSTS.cross * bitCount(unlike & CROSS) + COSTS.corner * bitCount(unlike & CORNERS);
        if (near > least) continue;
        const cost =
          near + COSTS.farCross * bitCount(unlike & FAR_CROSS) + COSTS.far * bitCount(unlike & FAR_REST);
        if (cost === least) count += counts[i];
        if (cost >= least) continue;
        least = cost;
        count = counts[i];
        isExact = near === 0;
      }
      return {
        stack,
        cost: least + (isUnfit || (needsExactFit && !isExact) ? UNFIT : 0),
        frequency: Math.log(count),
      };
    })
    .sort((a, b) => a.cost - b.cost || b.frequency - a.frequency)
    .slice(0, MOST_CANDIDATES);
}
