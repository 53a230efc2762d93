import { InputError } from '../../base/errors.ts';
import { LOOK_SIDE, type TilePixels } from '../../base/tiling/looks.ts';
import type { ImagePart } from '../shared/file-entity-type.ts';
import type { SourceFile } from '../shared/format.ts';
import { IMAGE_ENDINGS, References } from '../shared/references.ts';
import { decodePng, TRANSPARENT, type Image } from './decode.ts';

/** Of all the images that one map decodes to see how its tiles look. Further ones are drawn, but not looked at. */
const MOST_PIXELS_SEEN = 2 ** 24;

export interface TileTurn {
  readonly flipX?: boolean;
  readonly flipY?: boolean;
  readonly flipDiagonal?: boolean;
  /** The colour, as 0xRRGGBB, that stands for none. */
  readonly clear?: number;
}

function unlessBad<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Looks at the tiles of a map. An image is opened only when a tile of it is asked for. */
export class TileSampler {
  readonly #file: SourceFile;
  readonly #references = new References();
  readonly #files = new Map<string, SourceFile | undefined>();
  readonly #images = new Map<string, Image | undefined>();
  readonly #pictures = new Map<number, TilePixels | undefined>();
  #seen = 0;

  constructor(file: SourceFile) {
    this.#file = file;
  }

  /** `tile` is any number that tells this part, turned this way, from all others. */
  pixelsOf(tile: number, part: ImagePart | undefined, turn: TileTurn): TilePixels | undefined {
    if (!this.#pictures.has(tile)) this.#pictures.set(tile, part && this.#sample(part, turn));
    return this.#pictures.get(tile);
  }

  fileAt(path: string): SourceFile | undefined {
    if (!this.#files.has(path))
      this.#files.set(
        path,
        unlessBad(() => this.#references.open(this.#file, path, IMAGE_ENDINGS)),
      );
    return this.#files.get(path);
  }

  /** Only a PNG is decoded. */
  imageAt(path: string): Image | undefined {
    if (!this.#images.has(path)) {
      const source = this.#seen < MOST_PIXELS_SEEN ? this.fileAt(path) : undefined;
      const image = source && unlessBad(() => decodePng(source));
      this.#seen += image?.pixels.length ?? 0;
      this.#images.set(path, image);
    }
    return this.#images.get(path);
  }

  #sample(part: ImagePart, { flipX, flipY, flipDiagonal, clear }: TileTurn): TilePixels | undefined {
    const image = this.imageAt(part.image);
    if (!image) return undefined;
    return Int32Array.from({ length: LOOK_SIDE ** 2 }, (_, i) => {
      const across = flipX ? LOOK_SIDE - 1 - (i % LOOK_SIDE) : i % LOOK_SIDE;
      const down = flipY ? LOOK_SIDE - 1 - Math.floor(i / LOOK_SIDE) : Math.floor(i / LOOK_SIDE);
      const [u, v] = flipDiagonal ? [down, across] : [across, down];
      // The outermost samples are the outermost pixels, which are the ones that must meet.
      const x = part.x + Math.round((u * (part.width - 1)) / (LOOK_SIDE - 1));
      const y = part.y + Math.round((v * (part.height - 1)) / (LOOK_SIDE - 1));
      const pixel = x < image.width && y < image.height ? image.pixels[y * image.width + x] : TRANSPARENT;
      return pixel === clear ? TRANSPARENT : pixel;
    });
  }
}
