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
import type { TileLook } from '../../../core/model/tile-map.ts';
import { tileUnder, type CanvasPointer } from '../pointer.ts';
import type { Board, Easel, Gesture, Selection, Tool } from './tool.ts';
import { pick, select } from './tools.ts';

export interface PainterOptions {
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

/** Turns presses and moves into gestures of the chosen tool, and each finished gesture into one edit. */
export class Painter {
  readonly options: PainterOptions;
  readonly #tool;
  readonly #symbol = shallowRef<string | null>(null);
  readonly #selection = shallowRef<Selection | null>(null);
  readonly #draft = shallowRef<Board | null>(null);
  #active: { gesture: Gesture; draft: Board; base: Board; last: Point; selection: Selection | null } | null =
    null;
  /** The board that a floating selection was put down on. After any other edit, what it covered is out of date. */
  #floatsOn: Board | null = null;

  constructor(options: PainterOptions) {
    this.options = options;
    this.#tool = shallowRef(options.tools[0]);
  }

  /** What to show: the gesture so far, or else the document. */
  get board(): Board {
    return this.#draft.value ?? this.options.board();
  }

  get painting(): boolean {
    return this.#draft.value !== null;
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
    const base = this.options.board();
    const { selection } = this;
    const draft = { tiles: copyGrid(base.tiles), locks: copyGrid(base.locks) };
    const from = tileUnder(pointer);
    this.selection = selection;
    this.#draft.value = draft;
    const gesture = (pointer.alt ? pick : this.tool).start(from, this.#easel(base, draft, pointer.secondary));
    this.#active = { gesture, draft, base, last: from, selection };
    this.#reach(from);
  }

  move(pointer: CanvasPointer): void {
    const point = tileUnder(pointer);
    if (this.#active && (point.x !== this.#active.last.x || point.y !== this.#active.last.y))
      this.#reach(point);
  }

  release(pointer: CanvasPointer): void {
    this.move(pointer);
    if (!this.#active) return;
    const { gesture, draft, base } = this.#active;
    // An undo in the middle of the gesture has pulled the map from under it.
    if (base !== this.options.board()) return this.cancel();
    this.#active = null;
    this.apply(gesture.label, draft);
    this.#draft.value = null;
  }

  cancel(): void {
    if (this.#active) this.selection = this.#active.selection;
    this.#active = null;
    this.#draft.value = null;
  }

  /** Makes `board` the document, as one undo step if it differs. */
  apply(label: string, board: Board): void {
    const { tiles, locks } = this.options.board();
    board = {
      tiles: this.#mirrored(tiles, board.tiles, this.headings),
      locks: this.#mirrored(locks, board.locks, new Map()),
    };
    if (
      countDifferences(tiles.cells, board.tiles.cells) + countDifferences(locks.cells, board.locks.cells) >
      0
    )
      this.options.commit(label, board);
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

  #reach(point: Point): void {
    if (!this.#active) return;
    const { gesture, draft } = this.#active;
    this.#active.last = point;
    gesture.to(point);
    // New objects round the same cells tell Vue that they changed, without a copy.
    this.#draft.value = { tiles: { ...draft.tiles }, locks: { ...draft.locks } };
  }

  #easel(base: Board, draft: Board, erasing: boolean): Easel {
    const selection = this.#selection;
    const paint = this.#twinBrush(draft.tiles, this.headings);
    return {
      draft,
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
        if (contains(draft.tiles, point)) paint(point, code);
      },
      restart() {
        draft.tiles.cells.set(base.tiles.cells);
        draft.locks.cells.set(base.locks.cells);
      },
      choose: (code) => (this.symbol = String.fromCharCode(code)),
    };
  }
}
