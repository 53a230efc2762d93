import { channelsOf } from '../../../core/formats/import/guess.ts';
import type { ArtTile } from '../../../core/model/map-art.ts';
import { bitmapOf } from '../../host/bitmaps.ts';

function withoutColour(image: ImageBitmap, colour: string): OffscreenCanvas {
  const canvas = new OffscreenCanvas(image.width, image.height);
  const context = canvas.getContext('2d');
  if (!context) return canvas;
  context.drawImage(image, 0, 0);
  const pixels = context.getImageData(0, 0, image.width, image.height);
  const { data } = pixels;
  const [red, green, blue] = channelsOf(colour);
  for (let at = 0; at < data.length; at += 4)
    if (data[at] === red && data[at + 1] === green && data[at + 2] === blue) data[at + 3] = 0;
  context.putImageData(pixels, 0, 0);
  return canvas;
}

/** The pictures that a map's art draws from. */
export class ArtImages {
  /** The paths of those that cannot be drawn, each with the cause. */
  readonly faults = new Map<string, string>();
  readonly #bitmaps = new Map<string, ImageBitmap>();
  readonly #keyed = new Map<string, OffscreenCanvas>();

  static async load(
    paths: readonly string[],
    bytesAt: (path: string) => Uint8Array | undefined,
  ): Promise<ArtImages> {
    const images = new ArtImages();
    for (const path of paths) {
      const bitmap = await bitmapOf(path, bytesAt(path));
      if (typeof bitmap === 'string') images.faults.set(path, bitmap);
      else images.#bitmaps.set(path, bitmap);
    }
    return images;
  }

  get isEmpty(): boolean {
    return this.#bitmaps.size === 0;
  }

  of({ image, colourKey }: Pick<ArtTile, 'image' | 'colourKey'>): CanvasImageSource | undefined {
    const bitmap = this.#bitmaps.get(image);
    if (!bitmap || !colourKey) return bitmap;
    const keyed = this.#keyed.get(colourKey + image) ?? withoutColour(bitmap, colourKey);
    this.#keyed.set(colourKey + image, keyed);
    return keyed;
  }
}
