import { shallowRef } from 'vue';
import {
  codeOf,
  contains,
  copyGrid,
  countDifferences,
  findCells,
  indexOf,
  pointOf,
  type Grid,
  type Point,
} from '../../../core/base/grid/grid.ts';
import { clipRect } from '../../../core/base/grid/shapes.ts';
import { imagesOf, type Symmetry } from '../../../core/base/grid/symmetry.ts';
import { counterpartsOf, type Headings } from '../../../core/base/grid/turning.ts';
import type { Entity } from '../../../core/model/entity.ts';
import type { TileLook } from '../../../core/model/tile-map.ts';
import { GestureMachine, type Gesture } from '../gesture-machine.ts';
import { tileUnder, type CanvasPointer } from '../pointer.ts';
import type { Board, Selection, Tool, ToolContext } from './tool.ts';
import { pick, select } from './tools.ts';

export interface TileControllerOptions {
  /** The document as it stands. It must be the same object until the document changes. */
  readonly board: () => Board;
  /** The first is the blank tile, and the second is chosen at the start. */
  readonly looks: () => readonly TileLook[];
  readonly tools: readonly Tool[];
  /** Every change is repeated on the tiles that must match. */
  readonly symmetry?: () => Symmetry;
  /** Tiles that point somewhere turn with a mirror or a flip. */
  readonly headings?: () => Headings;
  /** Makes one undo step. */
  readonly commit: (label: string, board: Board) => void;
}

function standAlike(before: readonly Entity[] = [], after: readonly Entity[] = before): boolean {
  const placed = ({ id, x, y }: Entity): string => `${id} ${x} ${y}`;
  const known = new Set(before.map(placed));
  return after.every((entity) => known.has(placed(entity)));
}

/** Turns presses and moves into gestures of the chosen tool, and each finished gesture into one edit. */
export class TileController {
  readonly options: TileControllerOptions;
  readonly #tool;
  readonly #symbol = shallowRef<string | null>(null);
  readonly #selection = shallowRef<Selection | null>(null);
  readonly #gestures: GestureMachine<Board>;
  /** The board that a floating selection was put down on. After any other edit, what it covered is out of date. */
  #floatsOn: Board | null = null;

  constructor(options: TileControllerOptions) {
    this.options = options;
    this.#tool = shallowRef(options.tools[0]);
    this.#gestures = new GestureMachine({
      content: options.board,
      commit: (label, board) => this.apply(label, board),
    });
  }

  /** What to show: the gesture so far, or else the document. */
  get board(): Board {
    return this.#gestures.shown;
  }

  get painting(): boolean {
    return this.#gestures.gesture !== null;
  }

  get tool(): Tool {
    return this.#tool.value;
  }

  set tool(tool: Tool) {
    this.#tool.value = tool;
    if (tool !== select) this.#selection.value = null;
  }

  get symbol(): string {
    const looks = this.options.looks();
    return (looks.find(({ symbol }) => symbol === this.#symbol.value) ?? looks[1] ?? looks[0]).symbol;
  }

  set symbol(symbol: string) {
    this.#symbol.value = symbol;
  }

  get symmetry(): Symmetry {
    return this.options.symmetry?.() ?? 'none';
  }

  get headings(): Headings {
    return this.options.headings?.() ?? new Map();
  }

  get blank(): number {
    return codeOf(this.options.looks()[0].symbol);
  }

  get selection(): Selection | null {
    const selection = this.#selection.value;
    if (!selection || this.painting || (selection.floating && this.#floatsOn === this.options.board()))
      return selection;
    return clipRect(selection, this.options.board().tiles);
  }

  set selection(selection: Selection | null) {
    this.#selection.value = selection;
  }

  press(pointer: CanvasPointer): void {
    const from = tileUnder(pointer);
    this.cancel();
    this.#gestures.begin(this.#gestureOf(pointer.alt ? pick : this.tool, from, pointer.secondary));
    this.#gestures.move(from);
  }

  move(pointer: CanvasPointer): void {
    this.#gestures.move(tileUnder(pointer));
  }

  release(pointer: CanvasPointer): void {
    this.move(pointer);
    this.#gestures.release();
  }

  cancel(): void {
    this.#gestures.cancel();
  }

  /** Makes `board` the document, as one undo step if it differs. */
  apply(label: string, board: Board): void {
    const { tiles, locks, entities } = this.options.board();
    board = {
      entities: board.entities,
      tiles: this.#mirrored(tiles, board.tiles, this.headings),
      locks: this.#mirrored(locks, board.locks, new Map()),
    };
    const changed =
      countDifferences(tiles.cells, board.tiles.cells) + countDifferences(locks.cells, board.locks.cells);
    // A flip can swap two entities of one type, and change no tile.
    if (changed > 0 || !standAlike(entities, board.entities)) this.options.commit(label, board);
    // What a selection covered no longer holds once its twins have changed too.
    this.#floatsOn = this.symmetry === 'none' ? this.options.board() : null;
  }

  /** Repeats each change on its twins. Where two changes meet, drawing wins over erasing. */
  #mirrored(before: Grid, after: Grid, headings: Headings): Grid {
    if (this.symmetry === 'none') return after;
    const result = copyGrid(after);
    const changed = findCells(after.cells, (code, index) => code !== before.cells[index]);
    const isErased = (index: number): number => Number(after.cells[index] === this.blank);
    const paint = this.#twinBrush(result, headings);
    for (const index of changed.sort((a, b) => isErased(b) - isErased(a)))
      paint(pointOf(after, index), after.cells[index]);
    return result;
  }

  #twinBrush(grid: Grid, headings: Headings): (point: Point, code: number) => void {
    const { symmetry } = this;
    const counterparts = counterpartsOf(headings, symmetry);
    return (point, code) => {
      const images = imagesOf(grid, symmetry, point);
      // Backwards, so that a tile on an axis ends as it was painted.
      for (let i = images.length - 1; i >= 0; i--)
        grid.cells[indexOf(grid, images[i])] = counterparts.get(code)?.[i] ?? code;
    };
  }

  #gestureOf(tool: Tool, from: Point, erasing: boolean): Gesture<Board> {
    const base = this.options.board();
    const { selection } = this;
    const board = { ...base, tiles: copyGrid(base.tiles), locks: copyGrid(base.locks) };
    this.selection = selection;
    const stroke = tool.start(from, this.#context(base, board, erasing));
    let last: Point | undefined;
    return {
      label: stroke.label,
      drag: (point) => {
        if (point.x === last?.x && point.y === last.y) return this.#gestures.preview;
        last = point;
        stroke.to(point);
        // New objects round the same cells tell Vue that they changed, without a copy.
        return { ...board, tiles: { ...board.tiles }, locks: { ...board.locks } };
      },
      cancel: () => (this.selection = selection),
    };
  }

  #context(base: Board, board: Board, erasing: boolean): ToolContext {
    const selection = this.#selection;
    const paint = this.#twinBrush(board.tiles, this.headings);
    return {
      board,
      erasing,
      blank: this.blank,
      code: erasing ? this.blank : codeOf(this.symbol),
      get selection() {
        return selection.value;
      },
      set selection(next) {
        selection.value = next;
      },
      paint(point, code) {
        if (contains(board.tiles, point)) paint(point, code);
      },
      restart() {
        board.tiles.cells.set(base.tiles.cells);
        board.locks.cells.set(base.locks.cells);
      },
      choose: (code) => (this.symbol = String.fromCharCode(code)),
    };
  }
}
