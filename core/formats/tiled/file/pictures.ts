import { InputError } from '../../../base/errors.ts';
import { LOOK_SIDE, type TileKnowledge, type TilePixels } from '../../../base/tiling/looks.ts';
import { decodePng, TRANSPARENT, type Image } from '../../png/decode.ts';
import type { SourceFile } from '../../shared/format.ts';
import { IMAGE_ENDINGS, References } from '../../shared/references.ts';
import { columnsOf, type Companions } from './companions.ts';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, ID_BITS } from './tile-data.ts';

/** Of all the images that one map decodes to see how its tiles look. Further ones are drawn, but not looked at. */
const MOST_PIXELS_SEEN = 2 ** 24;

export interface Pictures extends Required<TileKnowledge> {
  fileAt(path: string): SourceFile | undefined;
  /** Only a PNG is decoded. */
  imageAt(path: string): Image | undefined;
}

function unlessBad<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What a map's tilesets tell of their tiles. Images are opened only when a tile's pixels are asked for. */
export function knowledgeOf(file: SourceFile, companions: Companions): Pictures {
  const references = new References();
  const files = new Map<string, SourceFile | undefined>();
  const images = new Map<string, Image | undefined>();
  const pictures = new Map<number, TilePixels | undefined>();
  let seen = 0;

  const fileAt = (path: string): SourceFile | undefined => {
    if (!files.has(path))
      files.set(
        path,
        unlessBad(() => references.open(file, path, IMAGE_ENDINGS)),
      );
    return files.get(path);
  };

  function imageAt(path: string): Image | undefined {
    if (!images.has(path)) {
      const source = seen < MOST_PIXELS_SEEN ? fileAt(path) : undefined;
      const image = source && unlessBad(() => decodePng(source));
      seen += image?.pixels.length ?? 0;
      images.set(path, image);
    }
    return images.get(path);
  }

  function sample(gid: number): TilePixels | undefined {
    const { art, tileset } = companions.tile(gid);
    const image = art && imageAt(art.image);
    if (!art || !image) return undefined;
    const clear = Number.parseInt(tileset?.transparentcolor.replace('#', '') ?? '', 16);
    return Int32Array.from({ length: LOOK_SIDE ** 2 }, (_, i) => {
      const across = gid & FLIP_X ? LOOK_SIDE - 1 - (i % LOOK_SIDE) : i % LOOK_SIDE;
      const down = gid & FLIP_Y ? LOOK_SIDE - 1 - Math.floor(i / LOOK_SIDE) : Math.floor(i / LOOK_SIDE);
      const [u, v] = gid & FLIP_DIAGONAL ? [down, across] : [across, down];
      // The outermost samples are the outermost pixels, which are the ones that must meet.
      const x = art.x + Math.round((u * (art.width - 1)) / (LOOK_SIDE - 1));
      const y = art.y + Math.round((v * (art.height - 1)) / (LOOK_SIDE - 1));
      const pixel = x < image.width && y < image.height ? image.pixels[y * image.width + x] : TRANSPARENT;
      return pixel === clear ? TRANSPARENT : pixel;
    });
  }

  return {
    fileAt,
    imageAt,
    pixelsOf(gid) {
      if (!pictures.has(gid)) pictures.set(gid, sample(gid));
      return pictures.get(gid);
    },
    follows(first, second, isBelow) {
      const tileset = companions.tilesets.find(({ firstgid }) => firstgid <= (first & ID_BITS));
      if (!tileset?.image || first >>> 28 !== second >>> 28) return false;
      const isDown = isBelow !== Boolean(first & FLIP_DIAGONAL);
      const step = (isDown ? columnsOf(tileset) : 1) * (first & (isBelow ? FLIP_Y : FLIP_X) ? -1 : 1);
      return step !== 0 && second - first === step;
    },
  };
}
