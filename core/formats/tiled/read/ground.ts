import type { Rect } from '../../../base/grid/grid.ts';
import { overLimit } from '../../shared/limits.ts';
import { isOrthogonal } from '../file/layers.ts';
import type { Plane } from '../file/planes.ts';
import { ID_BITS } from '../file/tile-data.ts';
import { cellsUnder, drawnBoxOf, tileOutlines } from './geometry.ts';
import type { TiledLevel } from './level.ts';
import { RANK, type Meaning, type TileMeanings } from './meanings.ts';

/** A tile covers further cells once it is this many times the size of one. */
const OVERSIZED = 1.5;
const MAX_REACHED = 2 ** 22;
const MOST_TABLED_IDS = 4096;

/** For a solid tile that is larger than its cell: the cells that it covers when it is placed at `cell`. */
export function reachOf(
  { map, companions }: TiledLevel,
  area: Rect,
  gid: number,
): ((cell: number) => number[]) | undefined {
  const info = companions.tile(gid);
  const box = drawnBoxOf(map, info, gid);
  if (
    !isOrthogonal(map) ||
    (box.width < OVERSIZED * map.tilewidth && box.height < OVERSIZED * map.tileheight)
  )
    return undefined;
  return (cell) => {
    const x = box.x + (area.x + (cell % area.width)) * map.tilewidth;
    const y = box.y + (area.y + Math.floor(cell / area.width)) * map.tileheight;
    return cellsUnder(map, area, tileOutlines(info, gid, { ...box, x, y }));
  };
}

/** The quick way for a lone layer, whose tiles compete with none. It stops at a flipped or large tile, and gives that cell. */
function layAlone(
  gids: Uint32Array,
  cells: Uint8Array | Uint16Array,
  numberOf: (gid: number) => number | undefined,
): number {
  const numbers = new Int32Array(MOST_TABLED_IDS).fill(-1);
  for (let cell = 0; cell < gids.length; cell++) {
    const gid = gids[cell];
    if (gid === 0) continue;
    if (gid >= MOST_TABLED_IDS || (numbers[gid] < 0 && (numbers[gid] = numberOf(gid) ?? -1) < 0)) return cell;
    cells[cell] = numbers[gid];
  }
  return gids.length;
}

/** Fills `cells` with the number that `numberOf` gives to the meaning that counts on each. Empty cells are left alone. */
export function layTiles(
  level: TiledLevel,
  meanings: TileMeanings,
  cells: Uint8Array | Uint16Array,
  numberOf: (meaning: Meaning) => number,
  { area, planes }: { readonly area: Rect; readonly planes: readonly Plane[] } = level,
): void {
  const ranks = new Uint8Array(cells.length);
  let reached = 0;
  for (const [position, { gids }] of planes.entries()) {
    const describe = (gid: number) => {
      const meaning = meanings.of(level.planes[position], gid & ID_BITS);
      const reach = meaning.rank === RANK.solid ? reachOf(level, area, gid) : undefined;
      return { rank: meaning.rank, isBridge: meaning.isBridge, number: numberOf(meaning), reach };
    };
    const plain: ReturnType<typeof describe>[] = [];
    const flipped = new Map<number, ReturnType<typeof describe>>();
    const numberAlone = (gid: number): number | undefined => {
      const { reach, number } = (plain[gid] = describe(gid));
      return reach ? undefined : number;
    };
    const first = planes.length === 1 ? layAlone(gids, cells, numberAlone) : 0;
    for (let cell = first; cell < gids.length; cell++) {
      const gid = gids[cell];
      if ((gid & ID_BITS) === 0) continue;
      let tile = gid > ID_BITS ? flipped.get(gid) : (plain[gid] ??= describe(gid));
      if (!tile) flipped.set(gid, (tile = describe(gid)));
      if (tile.reach)
        for (const covered of tile.reach(cell)) {
          if (++reached > MAX_REACHED)
            throw overLimit(level.file.name, MAX_REACHED, 'cells under large solid tiles');
          cells[covered] = tile.number;
          ranks[covered] = tile.rank;
        }
      else if (tile.rank >= ranks[cell] || tile.isBridge) {
        cells[cell] = tile.number;
        ranks[cell] = tile.rank;
      }
    }
  }
}
