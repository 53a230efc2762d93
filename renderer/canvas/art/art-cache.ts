import type { Rect } from '../../../core/base/grid/grid.ts';
import { clipRect } from '../../../core/base/grid/shapes.ts';
import type { MapArt } from '../../../core/model/map-art.ts';
import type { Pen } from '../tiles/pen.ts';
import type { ArtImages } from './art-images.ts';
import { drawArt } from './draw-art.ts';
import { ReducedArt } from './reduced-art.ts';

const CHUNK_PIXELS = 512;
/** In pixels a cell. Above it, few enough tiles are in view for the canvas to draw each. */
const MOST_REDUCED_SIDE = 8;
/** A few screenfuls, at a megabyte each. */
const MOST_CHUNKS = 160;

interface Chunk {
  readonly cells: Rect;
  readonly context: OffscreenCanvasRenderingContext2D;
  /** The parts of it that have changed since they were drawn. */
  stale: Rect[];
}

function overlapOf(a: Rect, b: Rect): Rect | null {
  const inside = clipRect({ ...a, x: a.x - b.x, y: a.y - b.y }, b);
  return inside && { ...inside, x: inside.x + b.x, y: inside.y + b.y };
}

/** A map's art as ready pictures, so that a frame costs only what has changed and a few copies. */
export class ArtCache {
  readonly #art: MapArt;
  readonly #images: ArtImages;
  /** The least recently shown first. */
  readonly #chunks = new Map<string, Chunk>();
  readonly #reduced = new Map<number, ReducedArt>();

  constructor(art: MapArt, images: ArtImages) {
    this.#art = art;
    this.#images = images;
  }

  invalidate(cells: Rect): void {
    for (const chunk of this.#chunks.values()) {
      const part = overlapOf(cells, chunk.cells);
      if (part) chunk.stale = chunk.stale.length > 8 ? [chunk.cells] : [...chunk.stale, part];
    }
  }

  draw(pen: Pen): void {
    const { context, visible } = pen;
    const shownSide = pen.tile * context.getTransform().a;
    const side = this.#sideFor(shownSide);
    const span = Math.ceil(CHUNK_PIXELS / side);
    // Enlarged pixel art stays crisp, and reduced art does not shimmer.
    context.imageSmoothingEnabled = shownSide < side;
    for (let y = visible.y - (visible.y % span); y < visible.y + visible.height; y += span)
      for (let x = visible.x - (visible.x % span); x < visible.x + visible.width; x += span) {
        const cells = { x, y, width: span, height: span };
        const shown = overlapOf(cells, visible);
        if (!shown) continue;
        const source = [
          (shown.x - x) * side,
          (shown.y - y) * side,
          shown.width * side,
          shown.height * side,
        ] as const;
        context.drawImage(this.#pictureOf(cells, side), ...source, ...pen.box(shown));
      }
  }

  /** The art's own size, halved for as long as that is still enough for the screen. */
  #sideFor(shownSide: number): number {
    let side = Math.max(this.#art.tileSize.width, this.#art.tileSize.height);
    while (side > 1 && side / 2 >= shownSide) side = Math.ceil(side / 2);
    return side;
  }

  #pictureOf(cells: Rect, side: number): OffscreenCanvas {
    const key = `${side} ${cells.x} ${cells.y}`;
    const chunk = this.#chunks.get(key) ?? this.#newChunk(cells, side);
    this.#chunks.delete(key);
    this.#chunks.set(key, chunk);
    for (const part of chunk.stale.splice(0)) this.#redraw(chunk, part, side);
    return chunk.context.canvas;
  }

  #redraw({ context, cells }: Chunk, part: Rect, side: number): void {
    const { tileSize, background } = this.#art;
    if (side > MOST_REDUCED_SIDE || side >= tileSize.width)
      return drawArt(context, this.#art, this.#images, part, side);
    const reduced = this.#reduced.get(side) ?? new ReducedArt(this.#art, this.#images, side);
    this.#reduced.set(side, reduced);
    context.putImageData(reduced.pixelsOf(part), (part.x - cells.x) * side, (part.y - cells.y) * side);
    context.globalCompositeOperation = 'destination-over';
    context.fillStyle = background ?? 'transparent';
    context.fillRect(part.x * side, part.y * side, part.width * side, part.height * side);
    context.globalCompositeOperation = 'source-over';
  }

  #newChunk(cells: Rect, side: number): Chunk {
    const [oldest] = this.#chunks.keys();
    if (this.#chunks.size >= MOST_CHUNKS) this.#chunks.delete(oldest);
    const context = new OffscreenCanvas(cells.width * side, cells.height * side).getContext('2d');
    if (!context) throw new Error('There is no memory left for drawing the map.');
    context.translate(-cells.x * side, -cells.y * side);
    return { cells, context, stale: [cells] };
  }
}
