import type { Rect } from '../../base/grid/grid.ts';
import type { ImagePart } from '../shared/file-entity-type.ts';
import type { LdtkDefinitions, LdtkTileRect, LdtkTileset } from './definitions.ts';

export function tilesetWith({ tilesets }: LdtkDefinitions, uid?: number | null): LdtkTileset | undefined {
  return typeof uid === 'number' ? tilesets.find((tileset) => tileset.uid === uid) : undefined;
}

export function columnsOf({ pxWid, padding, spacing, tileGridSize }: LdtkTileset): number {
  return Math.max(1, Math.ceil((pxWid - 2 * padding) / (tileGridSize + spacing)));
}

/** Where a tile lies in its tileset's image. */
export function sourceOf(tileset: LdtkTileset, id: number): Rect {
  const { padding, spacing, tileGridSize: side } = tileset;
  const columns = columnsOf(tileset);
  const x = padding + (id % columns) * (side + spacing);
  return { x, y: padding + Math.floor(id / columns) * (side + spacing), width: side, height: side };
}

/** LDtk's built-in icons have no file, and give nothing. */
export function imagePartOf(defs: LdtkDefinitions, rect?: LdtkTileRect | null): ImagePart | undefined {
  const image = tilesetWith(defs, rect?.tilesetUid)?.relPath;
  return rect && image ? { image, x: rect.x, y: rect.y, width: rect.w, height: rect.h } : undefined;
}

export function colourOf(text?: string): string | undefined {
  return text?.match(/^#[\da-f]{6}$/i)?.[0].toLowerCase();
}
