import { FLOOR, toRows, WALL, withCells, type Grid, type Point } from '../../../core/base/grid/grid.ts';
import { editedMapOf } from '../../../core/formats/links/linked-sketch.ts';
import { redrawn } from '../../../core/kinds/sketch/editing/redraw.ts';
import type { Sketch } from '../../../core/kinds/sketch/sketch.ts';
import type { MapArt } from '../../../core/model/map-art.ts';
import type { Pen } from '../tiles/pen.ts';
import { ArtCache } from './art-cache.ts';
import type { OpenLink } from './open-link.ts';

/** Draws one state of a map after another in its game's art, redoing only what differs between them. */
export class ArtDrawer {
  /** The cells whose shape the art has no tile for. Finding them reads the whole map, so a stroke leaves them be. */
  undrawable: readonly Point[] = [];
  readonly #art: MapArt;
  readonly #cache: ArtCache;
  #shown: { sketch: Sketch; grid: Grid } | undefined;

  constructor({ map, images }: OpenLink) {
    this.#art = map.art();
    this.#cache = new ArtCache(this.#art, images);
  }

  /** `grid` is the sketch's own, or that of a stroke or suggestion that its entities then follow. */
  show(sketch: Sketch, grid: Grid): void {
    if (this.#shown?.sketch === sketch && this.#shown.grid === grid) return;
    this.#shown = { sketch, grid };
    const rows = toRows(grid);
    const isOwn = rows.every((row, y) => row === sketch.rows[y]);
    const changed = this.#art.update(editedMapOf(isOwn ? sketch : redrawn(sketch, rows)));
    if (changed) this.#cache.invalidate(changed);
    if (isOwn && sketch.link?.undrawable) this.undrawable = this.#art.undrawable();
  }

  /** Art is learned at the first edit. An edit that is taken back at once gets that done before the first stroke. */
  prepare(): void {
    if (!this.#shown) return;
    const { sketch, grid } = this.#shown;
    const cells = grid.cells.with(0, grid.cells[0] === WALL ? FLOOR : WALL);
    this.show(sketch, withCells(grid, cells));
    this.show(sketch, grid);
  }

  draw(pen: Pen): void {
    this.#cache.draw(pen);
  }
}
