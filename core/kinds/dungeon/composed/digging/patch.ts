import { distancesTo } from '../../../../base/grid/distances.ts';
import { findCells, type Rect, type Size } from '../../../../base/grid/grid.ts';
import { forEachInRect, grown, labelRegions } from '../../../../base/grid/shapes.ts';
import { SquareFit } from '../../../../base/grid/squares.ts';

const IS_SET = Uint8Array.of(0, 1);

/** Some of the tiles in a window on the map. Shapes are worked out in one, so that their cost does not grow with the map. */
export class Patch {
  readonly #map: Size;
  /** It has a rim of one tile that is never set. */
  readonly #window: Rect;
  readonly #mask: Uint8Array;

  constructor(map: Size, rect: Rect, belongs: (index: number, x: number, y: number) => boolean) {
    this.#map = map;
    this.#window = grown(rect, 1);
    this.#mask = new Uint8Array(this.#window.width * this.#window.height);
    forEachInRect(
      map,
      rect,
      (index, x, y) => (this.#mask[this.#slotOf(x, y)] = Number(belongs(index, x, y))),
    );
  }

  /** For a place in the window: the straight distance to the nearest tile that belongs, or with `0` that does not. */
  distances(value: 0 | 1): (x: number, y: number) => number {
    const distances = distancesTo(this.#window, this.#mask, value);
    return (x, y) => distances[this.#slotOf(x, y)];
  }

  /** Drops what is narrower than a square of this side. */
  atLeast(side: number): this {
    if (side > 1)
      for (const slot of new SquareFit(this.#window, side).run(this.#mask, IS_SET, 0).slivers())
        this.#mask[slot] = 0;
    return this;
  }

  /** Its separate pieces as tiles of the map, the largest first. */
  pieces(): number[][] {
    const { x, y, width } = this.#window;
    const { labels, sizes } = labelRegions(this.#window, (slot) => this.#mask[slot] === 1);
    const pieces = sizes.map((): number[] => []);
    for (const slot of findCells(labels, (label) => label >= 0))
      pieces[labels[slot]].push((y + Math.floor(slot / width)) * this.#map.width + x + (slot % width));
    return pieces.sort((a, b) => b.length - a.length);
  }

  #slotOf(x: number, y: number): number {
    return (y - this.#window.y) * this.#window.width + x - this.#window.x;
  }
}
