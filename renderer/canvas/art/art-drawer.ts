import { toRows, type Grid } from '../../../core/base/grid/grid.ts';
import { editedMapOf } from '../../../core/formats/links/linked-sketch.ts';
import { redrawn } from '../../../core/kinds/sketch/editing/redraw.ts';
import type { Sketch } from '../../../core/kinds/sketch/sketch.ts';
import type { MapArt } from '../../../core/model/map-art.ts';
import type { Pen } from '../tiles/pen.ts';
import { ArtCache } from './art-cache.ts';
import type { OpenLink } from './open-link.ts';

/** Draws one state of a map after another in its game's art, redoing only what differs between them. */
export class ArtDrawer {
  readonly art: MapArt;
  readonly #cache: ArtCache;
  #shown: { sketch: Sketch; grid: Grid } | undefined;

  constructor({ map, images }: OpenLink) {
    this.art = map.art();
    this.#cache = new ArtCache(this.art, images);
  }

  /** `grid` is the sketch's own, or that of a stroke or suggestion that its entities then follow. */
  show(sketch: Sketch, grid: Grid): void {
    if (this.#shown?.sketch === sketch && this.#shown.grid === grid) return;
    this.#shown = { sketch, grid };
    const rows = toRows(grid);
    const isOwn = rows.every((row, y) => row === sketch.rows[y]);
    const changed = this.art.update(editedMapOf(isOwn ? sketch : redrawn(sketch, rows)));
    if (changed) this.#cache.invalidate(changed);
  }

  draw(pen: Pen): void {
    this.#cache.draw(pen);
  }
}
