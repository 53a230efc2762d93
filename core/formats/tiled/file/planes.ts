import type { Point, Rect } from '../../../base/grid/grid.ts';
import { checkMapSize, MAX_SYMBOLS, MAX_UNPACKED_CELLS, overLimit } from '../../shared/limits.ts';
import { blocksOf, shiftOf, type Block, type Layer } from './layers.ts';
import type { TiledMap } from './schema.ts';
import { ID_BITS } from './tile-data.ts';

/** A tile layer, laid over the area that is read. */
export interface Plane {
  readonly layer: Layer;
  /** Row by row, with their flips. */
  readonly gids: Uint32Array;
  /** How often each tile is used, whatever its flips. */
  readonly tally: ReadonlyMap<number, number>;
  readonly filled: number;
  /** How many of its tiles are flipped or turned. */
  readonly flipped: number;
}

export interface Planes {
  /** In the map's own tiles. An infinite map is cut to the smallest box round those that it has. */
  readonly area: Rect;
  readonly planes: readonly Plane[];
  /** How many tiles lie outside the area. */
  readonly outside: number;
}

function eachTile(block: Block, shift: Point, visit: (gid: number, x: number, y: number) => void): void {
  const ids = block.ids();
  for (let y = 0, at = 0; y < block.height; y++)
    for (let x = 0; x < block.width; x++, at++)
      if (ids[at] !== 0) visit(ids[at], shift.x + block.x + x, shift.y + block.y + y);
}

function boundsOf(map: TiledMap, blocks: ReadonlyMap<Layer, readonly Block[]>): Rect | undefined {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const [layer, own] of blocks)
    for (const block of own)
      eachTile(block, shiftOf(map, layer), (_gid, x, y) => {
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x);
        bottom = Math.max(bottom, y);
      });
  return left <= right ? { x: left, y: top, width: right - left + 1, height: bottom - top + 1 } : undefined;
}

const SMALL_IDS = 4096;

export function planeOf(source: string, layer: Layer, gids: Uint32Array): Plane {
  const tally = new Map<number, number>();
  // Most ids are small, and an array counts them several times as fast as a map.
  const smallCounts = new Uint32Array(SMALL_IDS);
  let flipped = 0;
  for (let cell = 0; cell < gids.length; cell++) {
    const id = gids[cell] & ID_BITS;
    if (id !== gids[cell]) flipped++;
    if (id < SMALL_IDS && smallCounts[id]++ > 0) continue;
    if (id !== 0) tally.set(id, (tally.get(id) ?? 0) + 1);
    if (tally.size > MAX_SYMBOLS) throw overLimit(source, MAX_SYMBOLS, 'different tiles or colours');
  }
  for (const id of tally.keys()) if (id < SMALL_IDS) tally.set(id, smallCounts[id]);
  return { layer, gids, tally, filled: gids.length - smallCounts[0], flipped };
}

export function planesOf(source: string, map: TiledMap, layers: readonly Layer[], within?: Rect): Planes {
  const blocks = new Map(layers.map((layer) => [layer, blocksOf(source, map, layer)]));
  const checkCount = (cells: number): void => {
    if (cells > MAX_UNPACKED_CELLS)
      throw overLimit(source, MAX_UNPACKED_CELLS, 'tiles in the layers to read');
  };
  checkCount([...blocks.values()].flat().reduce((sum, { width, height }) => sum + width * height, 0));
  const area = within ??
    (map.infinite ? boundsOf(map, blocks) : undefined) ?? {
      x: 0,
      y: 0,
      width: map.width,
      height: map.height,
    };
  checkMapSize(source, area);
  checkCount(layers.length * area.width * area.height);

  let outside = 0;
  const lay = (layer: Layer, own: readonly Block[]): Uint32Array => {
    const shift = shiftOf(map, layer);
    const fits = ({ x, y, width, height }: Block): boolean =>
      x + shift.x === area.x && y + shift.y === area.y && width === area.width && height === area.height;
    if (own.length === 1 && fits(own[0])) return own[0].ids();
    const gids = new Uint32Array(area.width * area.height);
    for (const block of own)
      eachTile(block, { x: shift.x - area.x, y: shift.y - area.y }, (gid, x, y) => {
        if (x < 0 || y < 0 || x >= area.width || y >= area.height) outside++;
        else gids[y * area.width + x] = gid;
      });
    return gids;
  };
  const planes = [...blocks].map(([layer, own]) => planeOf(source, layer, lay(layer, own)));
  return { area, planes, outside };
}
