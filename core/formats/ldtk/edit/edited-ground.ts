import { codeOf, filledGrid, FLOOR, type Grid, type Rect } from '../../../base/grid/grid.ts';
import { quoted } from '../../shared/decode.ts';
import { layerFrameOf, ownFrameOf, sourceCell, type Frame } from '../open/frame.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import { valuesOf } from '../read/values.ts';
import type { ValueGrid } from '../rules/pattern.ts';
import type { LdtkLayer } from '../schema.ts';
import { ValueChoice } from './value-choice.ts';

export const UNCHANGED = 0;
export const CHANGED = 1;
/** The file has no value with the cell's meaning. */
export const UNWRITABLE = 2;

/** The values of a level's layers for an edited map of one frame. */
export class EditedGround {
  readonly frame: Frame;
  readonly choice: ValueChoice;
  /** What each cell means, without the entities. */
  readonly meanings: Grid;
  /** For each cell: one of the three constants above. */
  readonly states: Uint8Array;
  readonly #opened: OpenedLevel;
  readonly #grids = new Map<LdtkLayer, ValueGrid>();
  readonly #read: readonly Uint32Array[];
  #rows: readonly string[] = [];

  constructor(opened: OpenedLevel, frame: Frame) {
    this.frame = frame;
    this.#opened = opened;
    this.choice = new ValueChoice(opened);
    this.meanings = filledGrid(frame, FLOOR);
    this.states = new Uint8Array(frame.width * frame.height);
    this.#read = opened.valueLayers.map(({ layer }) => {
      const values = new Uint32Array(this.states.length);
      this.#grids.set(layer, { ...frame, values });
      return values;
    });
  }

  /** A layer's values in the file. */
  originalOf(layer: LdtkLayer): ValueGrid {
    const { valueLayers, place } = this.#opened;
    const values =
      valueLayers.find((one) => one.layer === layer)?.values ??
      valuesOf(`${place}, layer ${quoted(layer.__identifier)}`, layer);
    return { ...ownFrameOf(layer), values };
  }

  /** A layer's values now. One that was not read only follows a resize. */
  gridOf(layer: LdtkLayer): ValueGrid {
    const known = this.#grids.get(layer);
    if (known) return known;
    const frame = layerFrameOf(this.frame, layer, this.#opened);
    const original = this.originalOf(layer).values;
    const values = Uint32Array.from(
      { length: frame.width * frame.height },
      (_, cell) =>
        original[sourceCell(frame, layer, cell % frame.width, Math.floor(cell / frame.width))] ?? 0,
    );
    this.#grids.set(layer, { ...frame, values });
    return { ...frame, values };
  }

  /** Gives the box round the cells whose symbols differ from those of the last call. */
  update(rows: readonly string[]): Rect | null {
    const { width, height } = this.frame;
    const box = { left: width, right: -1, top: height, bottom: -1 };
    for (let y = 0; y < height; y++) {
      const before = this.#rows.at(y);
      if (rows[y] === before) continue;
      for (let x = 0; x < width; x++) {
        if (rows[y][x] === before?.[x]) continue;
        this.#set(x, y, rows[y][x]);
        box.left = Math.min(box.left, x);
        box.right = Math.max(box.right, x);
      }
      box.top = Math.min(box.top, y);
      box.bottom = y;
    }
    this.#rows = rows;
    return box.bottom < 0
      ? null
      : { x: box.left, y: box.top, width: box.right - box.left + 1, height: box.bottom - box.top + 1 };
  }

  #set(x: number, y: number, symbol: string): void {
    const { reading, symbols, main, valueLayers } = this.#opened;
    const cell = y * this.frame.width + x;
    const source = sourceCell(this.frame, main, x, y);
    const place = { x: x - this.frame.origin.x, y: y - this.frame.origin.y };
    const meaning = symbols.isEntity(symbol) ? '.' : symbol;
    const isKept =
      source >= 0 &&
      (reading.sketch.rows[place.y][place.x] === symbol || reading.ground.cells[source] === codeOf(meaning));
    const values = isKept ? undefined : this.choice.valuesFor(meaning, place, source);
    this.meanings.cells[cell] = isKept ? reading.ground.cells[source] : codeOf(meaning);
    this.states[cell] = isKept ? UNCHANGED : values ? CHANGED : UNWRITABLE;
    for (let layer = 0; layer < valueLayers.length; layer++)
      this.#read[layer][cell] = values?.[layer] ?? (source < 0 ? 0 : valueLayers[layer].values[source]);
  }
}
