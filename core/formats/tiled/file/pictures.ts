import { type TileKnowledge, type TilePixels } from '../../../base/tiling/looks.ts';
import type { Image } from '../../png/decode.ts';
import { TileSampler } from '../../png/tile-sampler.ts';
import type { SourceFile } from '../../shared/format.ts';
import { columnsOf, type Companions } from './companions.ts';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, ID_BITS } from './tile-data.ts';

export interface Pictures extends Required<TileKnowledge> {
  fileAt(path: string): SourceFile | undefined;
  /** Only a PNG is decoded. */
  imageAt(path: string): Image | undefined;
}

/** What a map's tilesets tell of their tiles. Images are opened only when a tile's pixels are asked for. */
export function knowledgeOf(file: SourceFile, companions: Companions): Pictures {
  const sampler = new TileSampler(file);
  const sample = (gid: number): TilePixels | undefined => {
    const { art, tileset } = companions.tile(gid);
    const [flipX, flipY, flipDiagonal] = [FLIP_X, FLIP_Y, FLIP_DIAGONAL].map((bit) => (gid & bit) !== 0);
    const clear = Number.parseInt(tileset?.transparentcolor.replace('#', '') ?? '', 16);
    return sampler.pixelsOf(gid, art, { flipX, flipY, flipDiagonal, clear });
  };
  return {
    fileAt: (path) => sampler.fileAt(path),
    imageAt: (path) => sampler.imageAt(path),
    pixelsOf: sample,
    follows(first, second, isBelow) {
      const tileset = companions.tilesets.find(({ firstgid }) => firstgid <= (first & ID_BITS));
      if (!tileset?.image || first >>> 28 !== second >>> 28) return false;
      const isDown = isBelow !== Boolean(first & FLIP_DIAGONAL);
      const step = (isDown ? columnsOf(tileset) : 1) * (first & (isBelow ? FLIP_Y : FLIP_X) ? -1 : 1);
      return step !== 0 && second - first === step;
    },
  };
}
