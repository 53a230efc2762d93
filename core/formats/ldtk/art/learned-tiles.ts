import { countDifferences, type Rect } from '../../../base/grid/grid.ts';
import { ELSEWHERE, Retiler } from '../../../base/tiling/retiler.ts';
import type { EditedGround } from '../edit/edited-ground.ts';
import { isElsewhere, isSameFrame, ownFrameOf, sourceCell } from '../open/frame.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import type { LdtkLayer } from '../schema.ts';
import type { Redrawing } from './hand-layer.ts';
import { tileOfNumber, type HandPaintedExample } from './tile-example.ts';

/** Redraws a level's hand-painted layers round the edits, as the level itself shows how. */
export class LearnedTiles {
  readonly #opened: OpenedLevel;
  readonly #example: HandPaintedExample;
  readonly #ground: EditedGround;
  #retiler: Retiler | undefined;

  constructor(opened: OpenedLevel, example: HandPaintedExample, ground: EditedGround) {
    this.#opened = opened;
    this.#example = example;
    this.#ground = ground;
  }

  update(): Rect | null {
    const { frame, meanings } = this.#ground;
    const { main, reading } = this.#opened;
    // A level that is only looked at is spared the learning.
    if (
      !this.#retiler &&
      isSameFrame(frame, ownFrameOf(main)) &&
      countDifferences(meanings.cells, reading.ground.cells) === 0
    )
      return null;
    this.#retiler ??= new Retiler(this.#example.art);
    return this.#retiler.update(meanings, isElsewhere(frame, this.#opened) ? ELSEWHERE : frame.origin);
  }

  readonly redrawing: Redrawing = (layer, cell) => {
    const { frame } = this.#ground;
    const source = sourceCell(frame, layer, cell % frame.width, Math.floor(cell / frame.width));
    const isOwn = (plane: number): boolean => this.#example.planes[plane].layer === layer;
    const isRedrawn = this.#retiler?.layers.some(
      (tiles, plane) => isOwn(plane) && tiles[cell] !== (this.#example.planes[plane].tiles[source] ?? 0),
    );
    const isRead = this.#opened.valueLayers.some((one) => one.layer === layer);
    return isRedrawn && (!isRead || this.#readsRight(cell))
      ? this.#stackAt(layer, cell).map(tileOfNumber)
      : undefined;
  };

  #stackAt(layer: LdtkLayer, cell: number): number[] {
    const planes = this.#retiler?.layers ?? [];
    return planes.flatMap((tiles, plane) =>
      this.#example.planes[plane].layer === layer && tiles[cell] > 0 ? tiles[cell] : [],
    );
  }

  /** Where the tiles are the walls, art that would read as something else gives way. */
  #readsRight(cell: number): boolean {
    const { choice, meanings } = this.#ground;
    const wanted = String.fromCharCode(meanings.cells[cell]);
    const read = this.#opened.valueLayers.map(({ layer }, position) =>
      choice.meaningOf(
        position,
        layer.__type === 'Tiles'
          ? tileOfNumber(this.#stackAt(layer, cell).at(-1) ?? 0).id + 1
          : this.#ground.gridOf(layer).values[cell],
      ),
    );
    return (
      read.includes(wanted) &&
      read.every((meaning) => meaning === wanted || meaning === this.#opened.symbols.meanings[0])
    );
  }
}
