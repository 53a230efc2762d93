import type { Rect } from '../../../core/base/grid/grid.ts';
import type { ArtTile, MapArt } from '../../../core/model/map-art.ts';
import { MAX_IMAGE_SIDE } from '../../host/bitmaps.ts';
import type { ArtImages } from './art-images.ts';
import { drawTile } from './draw-art.ts';

/** A plain copy of an `ImageData`'s members, each of which is slow to read. */
type Pixels = Pick<ImageData, 'data' | 'width' | 'height'>;
const plain = ({ data, width, height }: ImageData): Pixels => ({ data, width, height });

const looksAlike = (a: ArtTile, b: ArtTile): boolean =>
  a.image === b.image &&
  a.flipX === b.flipX &&
  a.flipY === b.flipY &&
  a.flipDiagonal === b.flipDiagonal &&
  a.rotation === b.rotation &&
  a.opacity === b.opacity &&
  a.source.width === b.source.width &&
  a.source.height === b.source.height &&
  a.target.width === b.target.width &&
  a.target.height === b.target.height;

function blend(into: Pixels, stamp: Pixels, left: number, top: number): void {
  const to = into.data;
  const from = stamp.data;
  for (let y = Math.max(0, -top); y < Math.min(stamp.height, into.height - top); y++)
    for (let x = Math.max(0, -left); x < Math.min(stamp.width, into.width - left); x++) {
      const source = 4 * (y * stamp.width + x);
      const target = 4 * ((y + top) * into.width + x + left);
      const above = from[source + 3];
      if (above === 0) continue;
      const below = (to[target + 3] * (255 - above)) / 255;
      for (let channel = 0; channel < 3; channel++)
        to[target + channel] =
          (from[source + channel] * above + to[target + channel] * below) / (above + below);
      to[target + 3] = above + below;
    }
}

/**
 * Draws art far below its own size. A canvas takes seconds over the hundred thousand tiles of a large map, so each
 * different tile is reduced once and then copied pixel by pixel.
 */
export class ReducedArt {
  readonly #art: MapArt;
  readonly #images: ArtImages;
  readonly #side: number;
  /** By a tile's corner in its image. */
  readonly #stamps = new Map<number, { tile: ArtTile; stamp?: Pixels }[]>();

  /** A cell is `side` pixels square. */
  constructor(art: MapArt, images: ArtImages, side: number) {
    this.#art = art;
    this.#images = images;
    this.#side = side;
  }

  pixelsOf(cells: Rect): ImageData {
    const side = this.#side;
    const { tileSize, layers } = this.#art;
    const pixels = new ImageData(cells.width * side, cells.height * side);
    const target = plain(pixels);
    const scaleX = side / tileSize.width;
    const scaleY = side / tileSize.height;
    for (const layer of layers)
      for (const tile of layer.tilesIn(cells)) {
        const { x, y, width, height } = tile.target;
        const stamp = this.#stampOf(tile, Math.ceil(width * scaleX) || 1, Math.ceil(height * scaleY) || 1);
        if (stamp)
          blend(
            target,
            stamp,
            Math.round(x * scaleX) - cells.x * side,
            Math.round(y * scaleY) - cells.y * side,
          );
      }
    return pixels;
  }

  #stampOf(tile: ArtTile, width: number, height: number): Pixels | undefined {
    const corner = tile.source.y * MAX_IMAGE_SIDE + tile.source.x;
    const known = this.#stamps.get(corner) ?? [];
    for (const one of known) if (looksAlike(one.tile, tile)) return one.stamp;
    const sheet = this.#images.of(tile);
    const context =
      sheet && new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    if (context) {
      context.imageSmoothingQuality = 'high';
      drawTile(context, sheet, { ...tile, target: { x: 0, y: 0, width, height } });
    }
    const stamp = context ? plain(context.getImageData(0, 0, width, height)) : undefined;
    this.#stamps.set(corner, [...known, { tile, stamp }]);
    return stamp;
  }
}
