import type { Rect, Size } from '../../../base/grid/grid.ts';
import { groupBy } from '../../../base/group-by.ts';
import type { Assets } from '../../../model/asset.ts';
import type { ArtTile } from '../../../model/map-art.ts';
import { assetOfImage } from '../part-art.ts';
import type { SideFiles } from './side-files.ts';

const WIDEST_GAP = 16;

/** An image that is cut into tiles, for writing one editor's art in the other's format. Sizes are in pixels. */
export interface TileSheet extends Size {
  /** The name of its file beside the export. */
  readonly name: string;
  readonly margin: number;
  readonly spacing: number;
  readonly columns: number;
  readonly rows: number;
  tileAt(source: Rect): number;
}

function pngSize(bytes: Uint8Array): Size | undefined {
  const isPng = bytes.length > 24 && bytes[1] === 0x50 && bytes[2] === 0x4e && bytes[3] === 0x47;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return isPng ? { width: view.getUint32(16), height: view.getUint32(20) } : undefined;
}

/** The narrowest gaps with which every tile lies on the sheet's grid. */
function gapsOf(sources: readonly Rect[], tile: Size): { margin: number; spacing: number } {
  for (let spacing = 0; spacing <= WIDEST_GAP; spacing++)
    for (let margin = 0; margin <= WIDEST_GAP; margin++)
      if (
        sources.every(
          ({ x, y }) =>
            (x - margin) % (tile.width + spacing) === 0 && (y - margin) % (tile.height + spacing) === 0,
        )
      )
        return { margin, spacing };
  return { margin: 0, spacing: 0 };
}

export function fillsOneTile({ source }: ArtTile, tile: Size): boolean {
  return source.width === tile.width && source.height === tile.height;
}

/** By image: the sheets that these tiles come from. */
export function tileSheetsOf(
  tiles: readonly ArtTile[],
  tile: Size,
  assets: Assets,
  side: SideFiles,
): Map<string, TileSheet> {
  const sheets = [...groupBy(tiles, ({ image }) => image)].map(([image, own]): [string, TileSheet] => {
    const sources = own.map(({ source }) => source);
    const bytes = assets.get(assetOfImage(image)) ?? new Uint8Array();
    const { margin, spacing } = gapsOf(sources, tile);
    const { width, height } = pngSize(bytes) ?? {
      width: sources.reduce((most, { x }) => Math.max(most, x + tile.width + margin), 0),
      height: sources.reduce((most, { y }) => Math.max(most, y + tile.height + margin), 0),
    };
    const columns = Math.floor((width - margin + spacing) / (tile.width + spacing));
    const rows = Math.floor((height - margin + spacing) / (tile.height + spacing));
    const tileAt = ({ x, y }: Rect): number =>
      Math.round((y - margin) / (tile.height + spacing)) * columns +
      Math.round((x - margin) / (tile.width + spacing));
    return [
      image,
      {
        name: side.add(image, bytes, assetOfImage(image)),
        width,
        height,
        margin,
        spacing,
        columns,
        rows,
        tileAt,
      },
    ];
  });
  return new Map(sheets);
}
