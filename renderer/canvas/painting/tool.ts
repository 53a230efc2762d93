import type { Component } from 'vue';
import type { Grid, Point, Rect } from '../../../core/base/grid/grid.ts';
import type { Entity } from '../../../core/model/entity.ts';

/** All that painting changes. */
export interface Board {
  readonly tiles: Grid;
  readonly locks: Grid;
  /** On a map that has them. A selection carries those that it holds. */
  entities?: readonly Entity[];
}

/** Some tiles, and the entities on them. */
export interface Layer {
  readonly tiles: Grid;
  readonly entities: readonly Entity[];
}

/** A selection that was moved or pasted remembers what it covers, so that moving it on uncovers that again. */
export interface Selection extends Rect {
  readonly floating?: { readonly piece: Layer; readonly under: Layer };
}

/** What a tool works on, from the press to the release. */
export interface ToolContext {
  /** A copy to draw on. It becomes the document at the release, or is dropped on Escape. */
  readonly board: Board;
  /** The tile to paint: the chosen one, or the blank one for the right button. */
  readonly code: number;
  readonly blank: number;
  readonly erasing: boolean;
  selection: Selection | null;
  /** Sets one tile of the board, if it lies on the map. */
  paint(point: Point, code: number): void;
  /** Takes the board back to where it began, for tools that redraw their shape as it grows. */
  restart(): void;
  choose(code: number): void;
}

/** A tool between press and release. `to` is called for the pressed tile, and then for each tile moved to. */
export interface ToolStroke {
  /** The undo step's name. */
  readonly label: string;
  to(point: Point): void;
}

export interface Tool {
  readonly id: string;
  readonly name: string;
  readonly key: string;
  readonly icon: Component;
  readonly cursor: string;
  /** For the status line. */
  readonly hint: string;
  start(from: Point, context: ToolContext): ToolStroke;
}
