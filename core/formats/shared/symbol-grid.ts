import type { Rect, Size } from '../../base/grid/grid.ts';
import { checkMapSize, MAX_SYMBOLS, overLimit } from './limits.ts';

/** A character, tile id, colour or type of object, as a file has it. */
export interface FileSymbol {
  /** What a legend calls it. */
  readonly key: string;
  /** Other names that the file gives it. A legend may use them too, and guesses go by them. */
  readonly names?: readonly string[];
  /** Objects lie on top of the tiles, and can be left out. */
  readonly isObject?: boolean;
  readonly colour?: string;
  /** Its part of a tileset image, in pixels. */
  readonly art?: Rect & { readonly image: string };
  /** Our symbol, where the format or the file says which it is. */
  readonly declared?: string;
  /** Floor or wall, where something in the file points to one. */
  readonly likely?: string;
}

export interface PlacedObject extends Rect {
  /** An index into the symbols. */
  readonly symbol: number;
}

export interface LayerInfo {
  readonly name: string;
  readonly isRead: boolean;
}

/** A map in a file's own symbols, before a legend makes them ours. */
export interface SymbolGrid extends Size {
  readonly source: string;
  readonly symbols: readonly FileSymbol[];
  /** Row by row, indices into the symbols. */
  readonly cells: Uint16Array;
  /** They lie within the map. */
  readonly objects: readonly PlacedObject[];
  readonly notes: readonly string[];
  /** For text, where each row is in the file, counted from 1. Text is read to the letter: a slip is no tile. */
  readonly lines?: readonly number[];
  /** The id of the genre that the file names. */
  readonly genre?: string;
  /** Whether it began as an export of ours. Its objects that stand for no tile are then areas, whatever their names. */
  readonly isOurs?: boolean;
  readonly layers?: readonly LayerInfo[];
  /** For images. */
  readonly tileSize?: number;
  /** The files that this one names. */
  readonly references?: readonly string[];
}

type Extras = Pick<SymbolGrid, 'lines' | 'genre' | 'isOurs' | 'layers' | 'tileSize' | 'references'>;

/** Collects a reader's symbols, cells and objects. Every cell starts as the first symbol that is added. */
export class GridBuilder {
  readonly cells: Uint16Array;
  readonly size: Size;
  readonly notes: string[] = [];
  readonly #source: string;
  readonly #symbols: FileSymbol[] = [];
  readonly #indices = new Map<string | number, number>();
  readonly #objects: PlacedObject[] = [];
  #outside = 0;

  constructor(source: string, { width, height }: Size) {
    checkMapSize(source, { width, height });
    this.#source = source;
    this.size = { width, height };
    this.cells = new Uint16Array(width * height);
  }

  /** The index of the symbol known by `id`, which is described the first time it is met. */
  symbol<Id extends string | number>(id: Id, describe: (id: Id) => FileSymbol): number {
    let index = this.#indices.get(id);
    if (index === undefined) {
      index = this.#symbols.push(describe(id)) - 1;
      if (index >= MAX_SYMBOLS) throw overLimit(this.#source, MAX_SYMBOLS, 'different tiles or colours');
      this.#indices.set(id, index);
    }
    return index;
  }

  /** `box` is in tiles, with fractions. The object takes the tiles that it mostly covers, and at least its middle one. */
  addObject(symbol: FileSymbol, box: Rect): void {
    const span = (start: number, length: number, limit: number): [number, number] => {
      const middle = Math.floor(start + length / 2);
      const [from, to] = length <= 1 ? [middle, middle + 1] : [Math.round(start), Math.round(start + length)];
      return [Math.max(0, from), Math.min(limit, to) - Math.max(0, from)];
    };
    const [x, width] = span(box.x, box.width, this.size.width);
    const [y, height] = span(box.y, box.height, this.size.height);
    if (!(width > 0 && height > 0)) return void this.#outside++;
    const id = ['object', symbol.key, symbol.declared].join('\0');
    this.#objects.push({
      symbol: this.symbol(id, () => ({ ...symbol, isObject: true })),
      x,
      y,
      width,
      height,
    });
  }

  finish(extras: Extras = {}): SymbolGrid {
    const outside = this.#outside > 0 ? [`Objects outside the map were left out: ${this.#outside}.`] : [];
    return {
      ...this.size,
      source: this.#source,
      symbols: this.#symbols,
      cells: this.cells,
      objects: this.#objects,
      notes: [...this.notes, ...outside],
      ...extras,
    };
  }
}

/** By symbol: how many cells or objects have it. */
export function countSymbols({ symbols, cells, objects }: SymbolGrid): Uint32Array {
  const counts = new Uint32Array(symbols.length);
  for (let i = 0; i < cells.length; i++) counts[cells[i]]++;
  for (const { symbol } of objects) counts[symbol]++;
  return counts;
}
