import { FLOOR, WALL } from '../../../base/grid/grid.ts';
import type { Judgement } from '../../../base/search/problem.ts';
import { genreNamed, scoresOf } from '../../../model/genre.ts';
import { Scorer } from '../../../scoring/scorer.ts';
import type { ScoreId } from '../segment-types.ts';
import {
  countRanges,
  EXIT,
  frameOf,
  MONSTER,
  TREASURE,
  type SegmentFrame,
  type SegmentSlot,
} from './frame.ts';

/** Judges the maps of one slot. It keeps its buffers, so that a search allocates nothing. */
export class SegmentEvaluator {
  readonly slot: SegmentSlot;
  readonly frame: SegmentFrame;
  /** The map last judged, with the floor that cannot be reached filled in. */
  readonly filled: Uint8Array;
  /** Of the map last judged: 1 on the tiles that the border reaches without passing a monster. */
  readonly exposed: Uint8Array;
  readonly #scorer: Scorer;
  readonly #weights: readonly number[];
  readonly #ranges: ReturnType<typeof countRanges>;
  readonly #slots: Int32Array;
  readonly #queue: Int32Array;

  constructor(slot: SegmentSlot) {
    const genre = genreNamed('segment');
    this.slot = slot;
    this.frame = frameOf(slot);
    const { length } = this.frame.cells;
    this.filled = new Uint8Array(length);
    this.exposed = new Uint8Array(length);
    this.#scorer = new Scorer(genre, slot.size);
    this.#weights = scoresOf(genre).map(({ id }) => slot.type.weights[id as ScoreId]);
    this.#ranges = countRanges(slot.type);
    this.#slots = Int32Array.from({ length }, (_, index) => this.#scorer.terrain.slotOf(index));
    this.#queue = new Int32Array(length);
  }

  /** The distance counts objects that are cut off, unguarded, missing or too many. */
  judge(cells: Uint8Array): Judgement {
    const distance = this.distance(cells);
    return { distance, fitness: distance === 0 ? this.fitness() : 0 };
  }

  distance(cells: Uint8Array): number {
    const scorer = this.#scorer;
    let faults = this.#fillPockets(cells);
    for (const { code, least, most } of this.#ranges)
      faults += Math.max(0, least - scorer.counts[code], scorer.counts[code] - most);
    const needsGuards = scorer.counts[MONSTER] > 0 && scorer.counts[TREASURE] + scorer.counts[EXIT] > 0;
    if (!needsGuards) this.exposed.fill(0);
    return needsGuards ? faults + this.#countUnguarded() : faults;
  }

  /** The weighted scores of the map last judged. */
  fitness(): number {
    this.#scorer.load(this.filled);
    const scores = this.#scorer.score();
    let total = 0;
    for (let i = 0; i < this.#weights.length; i++) total += this.#weights[i] * scores[i];
    return total;
  }

  /** Whether a tile of the map last given to `distance` can be walked to. */
  reaches(index: number): boolean {
    return this.#scorer.distances.distance[this.#slots[index]] >= 0;
  }

  /** Returns how many special tiles lie in the pockets. Those stay. */
  #fillPockets(cells: Uint8Array): number {
    const { filled } = this;
    const scorer = this.#scorer;
    scorer.load(cells);
    filled.set(cells);
    const start =
      this.frame.gates[0] ??
      cells.findIndex((code) => code !== WALL && (code !== FLOOR || scorer.specials === 0));
    if (start < 0) return 1;
    scorer.distances.run(this.#slots[start]);
    if (scorer.distances.reached === scorer.passable) return 0;
    let cutOff = 0;
    for (let index = 0; index < cells.length; index++)
      if (cells[index] === WALL || this.reaches(index)) continue;
      else if (cells[index] === FLOOR) filled[index] = WALL;
      else cutOff++;
    return cutOff;
  }

  /**
   * A neighbour may open onto any free border tile, so the flood starts from all of them. It is written out because
   * it runs at each step of a search, where the shared floods cost a tenth more time.
   */
  #countUnguarded(): number {
    const { filled, exposed } = this;
    const { border, width } = this.frame;
    const queue = this.#queue;
    let tail = 0;
    let unguarded = 0;
    for (let index = 0; index < filled.length; index++) {
      exposed[index] = border[index] && filled[index] !== WALL && filled[index] !== MONSTER ? 1 : 0;
      if (exposed[index]) queue[tail++] = index;
    }
    for (let head = 0; head < tail; head++) {
      const index = queue[head];
      if (filled[index] === TREASURE || filled[index] === EXIT) unguarded++;
      for (let side = 0; side < 4; side++) {
        // A step that wraps round a row lands on the border, where every open tile is already marked.
        const next = index + (side === 0 ? -1 : side === 1 ? 1 : side === 2 ? -width : width);
        if (next < 0 || next >= filled.length || exposed[next]) continue;
        if (filled[next] === WALL || filled[next] === MONSTER) continue;
        exposed[next] = 1;
        queue[tail++] = next;
      }
    }
    return unguarded;
  }
}
