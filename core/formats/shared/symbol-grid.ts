import { MAX_SIDE, type Point, type Rect, type Size } from '../../base/grid/grid.ts';
import type { FieldType, FieldValue } from '../../model/entity.ts';
import type { MovementProfile } from '../../model/movement-profile.ts';
import type { EntityDefinition, FileEntityType } from './file-entity-type.ts';
import { checkMapSize, MAX_SYMBOLS, overLimit } from './limits.ts';

/** A character, tile id, colour or type of object, as a file has it. */
export interface FileSymbol {
  /** What a legend calls it. */
  readonly key: string;
  /** Other names that the file gives it. A legend may use them too, and guesses go by them. */
  readonly names?: readonly string[];
  /** Further keys that a legend may know it by, which say nothing of what it is. */
  readonly aliases?: readonly string[];
  /** Objects lie on top of the tiles, and can be left out. */
  readonly isObject?: boolean;
  readonly colour?: string;
  /** Its part of a tileset image, in pixels. */
  readonly art?: Rect & { readonly image: string };
  /** Our symbol, where the format or the file says which it is. */
  readonly declared?: string;
  /** Floor or wall, where something in the file points to one. */
  readonly likely?: string;
  /** Whether collision data settles `likely`, so that neither its names nor its looks can make it a wall or a floor. */
  readonly isCertain?: boolean;
  /** Ground that is neither wall nor floor. It is floor in a genre that has no tile for it. */
  readonly passage?: Passage;
  /** For the objects of a game's map, once `withEntityTypes` has worked it out. */
  readonly type?: FileEntityType;
}

export type Passage = 'ladder' | 'water' | 'ledge';

export interface FileField {
  readonly name: string;
  readonly type: FieldType;
  /** A link holds the id of the other `FileEntity`. */
  readonly value: FieldValue;
}

/** One object's own data. */
export interface FileEntity {
  /** No other in its level has it. */
  readonly id: string;
  /** Whether its id only numbers it within the file, so that a sketch need not keep it. */
  readonly isUnnamed?: boolean;
  /** The one tile that it is on. */
  readonly cell: Point;
  /** In tiles. */
  readonly size: Size;
  readonly fields: readonly FileField[];
}

/** What told walls from floor. The last two are guesses until a legend confirms them. */
export interface WallSource {
  readonly kind: 'legend' | 'collision' | 'terrains' | 'art';
  readonly sentence: string;
}

export interface PlacedObject extends Rect {
  /** An index into the symbols. */
  readonly symbol: number;
  readonly entity?: FileEntity;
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
  /** Those of the notes that name what only an import lacks: a link keeps it. */
  readonly losses?: readonly string[];
  /** For text, where each row is in the file, counted from 1. Text is read to the letter: a slip is no tile. */
  readonly lines?: readonly number[];
  /** The id of the genre that the file names. */
  readonly genre?: string;
  /** The player's movement, if the file has it from an export of ours. */
  readonly movement?: MovementProfile;
  /** Whether it began as an export of ours. Its objects that stand for no tile are then areas, whatever their names. */
  readonly isOurs?: boolean;
  readonly layers?: readonly LayerInfo[];
  readonly walls?: WallSource;
  /** The types of entity that the file defines, also those that this map lacks. */
  readonly definitions?: readonly EntityDefinition[];
  /** Set by `withEntityTypes`. */
  readonly entityTypes?: readonly FileEntityType[];
  /** Whether its tiles have other neighbours than those of a square grid. */
  readonly isStaggered?: boolean;
  /** For images. */
  readonly tileSize?: number;
  /** The files that this one names. */
  readonly references?: readonly string[];
}

type Extras = Omit<SymbolGrid, keyof Size | 'source' | 'symbols' | 'cells' | 'objects' | 'notes'>;

interface ObjectOptions {
  readonly entity?: Pick<FileEntity, 'id' | 'isUnnamed' | 'fields'>;
  /** Which of its tiles it is on: by default the middle one. Our own exports hang an entity from its corner. */
  readonly anchor?: 'middle' | 'feet' | 'corner';
}

/** A point counts as one tile. */
const sideOf = (length: number): number =>
  Math.min(MAX_SIDE, Math.max(0, Math.round(length * 1000) / 1000) || 1);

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
  addObject(symbol: FileSymbol, box: Rect, { entity, anchor }: ObjectOptions = {}): void {
    const span = (start: number, length: number): [from: number, to: number] => {
      const middle = Math.floor(start + length / 2);
      return length <= 1 ? [middle, middle + 1] : [Math.round(start), Math.round(start + length)];
    };
    const [left, right] = span(box.x, box.width);
    const [top, bottom] = span(box.y, box.height);
    const x = Math.max(0, left);
    const y = Math.max(0, top);
    const width = Math.min(this.size.width, right) - x;
    const height = Math.min(this.size.height, bottom) - y;
    if (!(width > 0 && height > 0)) return void this.#outside++;
    // The anchor is found before the box is cut to the map, so that it stays the same spot of the object near an edge.
    const middle = { x: Math.floor((left + right) / 2), y: Math.floor((top + bottom) / 2) };
    const spot = { middle, feet: { ...middle, y: bottom - 1 }, corner: { x, y } }[anchor ?? 'middle'];
    const cell = {
      x: Math.min(Math.max(spot.x, x), x + width - 1),
      y: Math.min(Math.max(spot.y, y), y + height - 1),
    };
    const index = this.symbol(`object\0${symbol.key}\0${symbol.declared ?? ''}`, () => ({
      ...symbol,
      isObject: true,
    }));
    if (!entity) return void this.#objects.push({ symbol: index, x, y, width, height });
    const { id, isUnnamed, fields } = entity;
    const size = { width: sideOf(box.width), height: sideOf(box.height) };
    this.#objects.push({ symbol: index, x, y, width, height, entity: { id, isUnnamed, fields, cell, size } });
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
