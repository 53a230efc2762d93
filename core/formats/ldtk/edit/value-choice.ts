import { codeOf, type Point } from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';
import { groundKindOf } from '../../import/guess.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import type { ValueLayer } from '../read/level.ts';

/** How far "nearby" reaches, in tiles. Beyond it the whole level counts. */
const NEARBY = 3;
const CODES = 128;

/** A value of one of the layers that the ground is read from. */
interface Candidate {
  readonly layer: number;
  readonly value: number;
  readonly count: number;
}

/** Chooses the values that give a cell a new meaning. It goes by the file alone, and not by other edits. */
export class ValueChoice {
  readonly #opened: OpenedLevel;
  readonly #layers: readonly ValueLayer[];
  /** What an empty cell means. */
  readonly #blank: string;
  readonly #candidates = new Map<number, readonly Candidate[]>();

  constructor(opened: OpenedLevel) {
    this.#opened = opened;
    this.#layers = opened.valueLayers;
    this.#blank = opened.symbols.meanings[0];
  }

  meaningOf(layer: number, value: number): string {
    return this.#opened.symbols.meanings[this.#layers[layer].symbols.get(value) ?? 0];
  }

  /** A value for each layer, or nothing if none has that meaning. `cell` is the file's cell at `place`, or -1. */
  valuesFor(meaning: string, place: Point, cell: number): number[] | undefined {
    const chosen = meaning === this.#blank ? undefined : this.#commonest(this.#candidatesFor(meaning), place);
    if (!chosen && meaning !== this.#blank) return undefined;
    return this.#layers.map(({ values }, layer) => {
      if (layer === chosen?.layer) return chosen.value;
      if (cell >= 0 && [this.#blank, meaning].includes(this.meaningOf(layer, values[cell])))
        return values[cell];
      // Other layers, such as zones, say nothing of a level that is all new.
      if (cell < 0 && this.#layers[layer].layer !== this.#opened.main) return 0;
      return this.#commonest(this.#candidatesFor(this.#blank, layer), place)?.value ?? 0;
    });
  }

  /** The commonest in the level first. Water or a ladder that is only read as floor is no floor to spread. */
  #candidatesFor(meaning: string, only?: number): readonly Candidate[] {
    const key = codeOf(meaning) + CODES * ((only ?? -1) + 1);
    const known = this.#candidates.get(key);
    if (known) return known;
    const { symbols } = this.#opened.reading.grid;
    const all = this.#layers.flatMap(({ values, symbols: own }, layer) => {
      if (only !== undefined && layer !== only) return [];
      const counts = new Map(
        [0, ...own.keys()]
          .filter((value) => this.meaningOf(layer, value) === meaning)
          .map((value) => [value, 0]),
      );
      for (const value of values) if (counts.has(value)) counts.set(value, (counts.get(value) ?? 0) + 1);
      return [...counts].map(([value, count]) => ({
        layer,
        value,
        count,
        isPlain: !groundKindOf(symbols[own.get(value) ?? 0]),
      }));
    });
    const plain = all.filter(({ isPlain }) => isPlain);
    const candidates = (plain.length > 0 ? plain : all)
      .sort((a, b) => b.count - a.count)
      .filter(({ count }, k) => count > 0 || k === 0);
    this.#candidates.set(key, candidates);
    return candidates;
  }

  #commonest(candidates: readonly Candidate[], { x, y }: Point): Candidate | undefined {
    if (candidates.length < 2) return candidates.at(0);
    const around = { x: x - NEARBY, y: y - NEARBY, width: 2 * NEARBY + 1, height: 2 * NEARBY + 1 };
    const counts = candidates.map(({ layer, value }) => {
      let count = 0;
      forEachInRect(
        this.#opened.reading.grid,
        around,
        (cell) => (count += Number(this.#layers[layer].values[cell] === value)),
      );
      return count;
    });
    return candidates[counts.indexOf(Math.max(...counts))];
  }
}
