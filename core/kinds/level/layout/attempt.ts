import type { Random } from '../../../base/random.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import type { Corridors } from './corridors.ts';
import type { Guide } from './guide/guide.ts';
import { middleOf, orderOf, type PlacingOrder } from './order.ts';
import { Placer } from './placer.ts';
import { neighboursOf } from './room-graph.ts';
import type { RoomLayout } from './room-layout.ts';
import type { AttemptSettings } from './tuning.ts';

const LONGEST_CORRIDOR = 40;
/** The lengths that are tried, in pieces, for a link between two rooms that are there already. */
const KEPT_LINK_LENGTHS = [2, 6, LONGEST_CORRIDOR];
const STEPS_PER_FAILURE = 100;
/** A room earns `failures ** growth / per` more corridor pieces. */
const EARNED_PIECES = { growth: 1.3, per: 3 };
/** A room that was blamed earns a step of spacing for every `per` times, up to `most`. */
const EARNED_SPACING = { per: 2, most: 3 };
/** After this many failures of a room, rooms that were kept from an earlier layout give way. */
const KEPT_ROOMS_HOLD = 2;
/** At every so many failures the blame goes farther back. */
const BLAME_PASSES_EVERY = 4;
/**
 * On one storey the blame goes back by chance: to a room that was shut in, to any neighbour in place of the last, or
 * another step back. A step is less likely while there have been few failures, and the more rooms it would cost.
 */
const FLAT_BLAME = { shutIn: 0.5, anyNeighbour: 0.3, stepBack: 0.85, patience: 1.5, perRoomLost: 0.5 };
/** After this many failures a tile room may be the same as its neighbour. */
const FAILURES_BEFORE_REPEAT = 8;

/** One try at placing every room. A room that finds no place takes away a room that it hangs on. */
export class LayoutAttempt {
  /** By slot: how often it found no place. */
  readonly failures: Int32Array;
  readonly #layout: RoomLayout;
  readonly #fixed: ReadonlySet<number>;
  readonly #corridors: Corridors;
  readonly #random: Random;
  readonly #settings: AttemptSettings;
  readonly #order: PlacingOrder;
  readonly #placer: Placer;
  /** By slot: how often it was taken away for another's sake. */
  readonly #blame: Int32Array;

  constructor(
    layout: RoomLayout,
    fixed: ReadonlySet<number>,
    corridors: Corridors,
    random: Random,
    settings: AttemptSettings,
    guide?: Guide,
  ) {
    const { graph } = layout;
    this.#layout = layout;
    this.#fixed = fixed;
    this.#corridors = corridors;
    this.#random = random;
    const firstRoom = (): number => {
      if (!layout.tuning.flat) return graph.start;
      if (settings.first !== undefined) return settings.first;
      return settings.startsAnywhere
        ? random.pick(random.pick([[graph.start], ...graph.links]))
        : middleOf(graph);
    };
    this.#settings = settings;
    this.#order = orderOf(graph, fixed.size > 0 ? [...fixed] : [firstRoom()], settings.goesFirst);
    this.#placer = new Placer(layout, this.#order, corridors, random, guide);
    this.failures = new Int32Array(graph.slots.length);
    this.#blame = new Int32Array(graph.slots.length);
  }

  /** The places tried, without the corridor pieces, which `Corridors` counts. */
  get steps(): number {
    return this.#placer.steps;
  }

  /** Whether all rooms were placed within the budget. */
  run(checkpoint: SearchContext['checkpoint']): boolean {
    const { graph, placements, tuning } = this.#layout;
    const { sequence, rank } = this.#order;
    const { base, perRoom, perLoop, most } = tuning.steps;
    const spent = (): number => this.steps + this.#corridors.steps;
    const loops = graph.links.length - graph.slots.length + Math.max(1, this.#fixed.size);
    const budget = spent() + Math.min(most, base + perRoom * graph.slots.length + perLoop * loops);
    if (!this.#joinKeptRooms()) return false;

    let record = { rank: 0, spent: spent() };
    while (spent() < Math.min(budget, record.spent + this.#settings.patience)) {
      checkpoint();
      const slot = sequence.find((one) => !placements[one]);
      if (slot === undefined) return true;
      if (rank[slot] > record.rank) record = { rank: rank[slot], spent: spent() };
      if (this.#place(slot)) continue;
      this.failures[slot]++;
      this.#placer.steps += STEPS_PER_FAILURE;
      this.#makeWayFor(slot);
    }
    return false;
  }

  #joinKeptRooms(): boolean {
    const { graph, connections, placements } = this.#layout;
    const open = [...graph.links.keys()].filter(
      (link) => !connections[link] && graph.links[link].every((end) => placements[end]),
    );
    const unjoined = this.#random
      .shuffle(open)
      .find((link) => !KEPT_LINK_LENGTHS.some((pieces) => this.#placer.connect(link, pieces)));
    if (unjoined !== undefined) this.failures[graph.links[unjoined][0]]++;
    return unjoined === undefined;
  }

  #place(slot: number): boolean {
    const { pieces, spacing } = this.#settings;
    const failures = this.failures[slot];
    return this.#placer.place(slot, {
      pieces: Math.min(
        LONGEST_CORRIDOR,
        pieces + Math.floor(failures ** EARNED_PIECES.growth / EARNED_PIECES.per),
      ),
      spacing: spacing + Math.min(EARNED_SPACING.most, Math.floor(this.#blame[slot] / EARNED_SPACING.per)),
      mayRepeat: failures >= FAILURES_BEFORE_REPEAT,
    });
  }

  #placedNeighbours(slot: number): number[] {
    const { graph, placements } = this.#layout;
    return neighboursOf(graph, slot).filter((other) => placements[other]);
  }

  #earlier(slot: number): number[] {
    const { rank } = this.#order;
    return this.#placedNeighbours(slot).filter((other) => rank[other] < rank[slot]);
  }

  #latest(slots: readonly number[]): number {
    const { rank } = this.#order;
    return slots.reduce((a, b) => (rank[a] > rank[b] ? a : b));
  }

  #makeWayFor(slot: number): void {
    const { rank } = this.#order;
    const kept = this.#placedNeighbours(slot).filter(
      (other) => rank[other] > rank[slot] && !this.#fixed.has(other),
    );
    if (kept.length > 0) {
      if (this.failures[slot] > KEPT_ROOMS_HOLD) this.#ripUp(this.#latest(kept));
    } else if (this.#earlier(slot).length > 0)
      this.#ripUp(this.#layout.tuning.flat ? this.#flatCulpritFor(slot) : this.#culpritFor(slot));
  }

  #flatCulpritFor(slot: number): number {
    const random = this.#random;
    const { shutIn } = this.#placer;
    const pick = (some: number[]): number =>
      random.chance(FLAT_BLAME.anyNeighbour) ? random.pick(some) : this.#latest(some);
    const isMovable =
      shutIn >= 0 && shutIn !== slot && !this.#fixed.has(shutIn) && this.#earlier(shutIn).length > 0;
    let culprit = isMovable && random.chance(FLAT_BLAME.shutIn) ? shutIn : pick(this.#earlier(slot));
    while (this.#earlier(culprit).length > 0) {
      const next = pick(this.#earlier(culprit));
      const pressure = this.failures[slot] + this.#blame[culprit];
      const reluctance = FLAT_BLAME.patience + FLAT_BLAME.perRoomLost * this.#leaningOn(next).size;
      if (!random.chance((FLAT_BLAME.stepBack * pressure) / (pressure + reluctance))) break;
      culprit = next;
    }
    this.#blame[culprit]++;
    return culprit;
  }

  /** Mostly the room that was placed last. For a room that closes a loop it may lie any way back along the loop. */
  #culpritFor(slot: number): number {
    const failures = this.failures[slot];
    const earlier = this.#earlier(slot);
    const closes = earlier.length > 1;
    const passesBlame = failures % BLAME_PASSES_EVERY === 0;
    let culprit = passesBlame ? this.#random.pick(earlier) : this.#latest(earlier);
    const canGoBack = (): boolean => this.#earlier(culprit).length > 0;
    let back = closes ? this.#random.below(Math.min(this.#order.inLoop[culprit], failures)) : 0;
    for (; back > 0 && canGoBack(); back--) culprit = this.#latest(this.#earlier(culprit));
    if (!closes || passesBlame)
      while (++this.#blame[culprit] % BLAME_PASSES_EVERY === 0 && canGoBack())
        culprit = this.#latest(this.#earlier(culprit));
    return culprit;
  }

  /** A room, and the rooms placed after it that lean on it. */
  #leaningOn(first: number): Set<number> {
    const { rank } = this.#order;
    const leaning = new Set([first]);
    for (const slot of leaning)
      for (const next of this.#placedNeighbours(slot))
        if (rank[next] > rank[slot] && !this.#fixed.has(next)) leaning.add(next);
    return leaning;
  }

  #ripUp(first: number): void {
    for (const slot of this.#leaningOn(first)) if (!this.#fixed.has(slot)) this.#layout.remove(slot);
  }
}
