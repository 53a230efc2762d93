import { listIn, numberIn, type Json } from '../open/json.ts';
import { isWhole } from '../read/values.ts';
import type { LayerTile } from '../rules/engine.ts';
import type { LdtkLayer } from '../schema.ts';

/** A tile of a layer, with its entry in the file if it has one. */
export interface FileTile extends LayerTile {
  readonly json?: Json;
}

/** A layer of tiles on an edited level. */
export interface DrawnLayer {
  readonly layer: LdtkLayer;
  /** How many cells away from its own cell a tile can land. */
  readonly reach: number;
  tilesAt(x: number, y: number): readonly FileTile[];
  /** Tiles with a lower number are drawn first. Those with the same are drawn in the order of their cells. */
  depthOf(tile: LayerTile): number;
}

export const NO_TILES: readonly FileTile[] = [];
export const BY_HAND = -1;

/** The tiles that a layer's list holds, by their cells. An entry that cannot be read has none. */
export function storedTiles(
  layer: LdtkLayer,
  json: Json,
  key: 'autoLayerTiles' | 'gridTiles',
): Map<number, FileTile[]> {
  const byCell = new Map<number, FileTile[]>();
  for (const entry of listIn(json, key)) {
    const { px, d, t: id, a: alpha } = entry;
    if (!Array.isArray(px) || !isWhole(id) || !Number.isFinite(px[0]) || !Number.isFinite(px[1])) continue;
    const [x, y] = px;
    const under = Math.floor(y / layer.__gridSize) * layer.__cWid + Math.floor(x / layer.__gridSize);
    const [rule, cell] = key === 'autoLayerTiles' && Array.isArray(d) ? d : [BY_HAND, under];
    const tile = {
      id,
      x,
      y,
      flips: numberIn(entry, 'f'),
      alpha: typeof alpha === 'number' ? alpha : 1,
      rule,
      json: entry,
    };
    const stack = byCell.get(cell);
    if (stack) stack.push(tile);
    else byCell.set(cell, [tile]);
  }
  return byCell;
}

export function isSameTile(a: LayerTile, b: LayerTile): boolean {
  return (
    a.id === b.id &&
    a.x === b.x &&
    a.y === b.y &&
    a.flips === b.flips &&
    a.rule === b.rule &&
    a.alpha === b.alpha
  );
}
