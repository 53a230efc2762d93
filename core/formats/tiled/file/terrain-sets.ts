import type { LoadedTileset } from './companions.ts';
import type { TiledProperties } from './schema.ts';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, ID_BITS } from './tile-data.ts';

export interface Terrain {
  readonly name: string;
  readonly colour: string;
  readonly properties: TiledProperties;
}

export interface TerrainSet {
  readonly tileset: LoadedTileset;
  readonly terrains: readonly Terrain[];
  /** By global id: the terrain at each of its edges and corners, clockwise from the top. They count from 1, and 0 is none. */
  readonly tiles: ReadonlyMap<number, readonly number[]>;
}

const POINTS = 8;

/** The terrains round a tile once it is flipped as `gid` says. */
export function flippedPoints(points: readonly number[], gid: number): readonly number[] {
  const mirrored = (list: readonly number[], flip: number, axis: number): readonly number[] =>
    gid & flip ? list.map((_, i) => list[(axis - i + POINTS) % POINTS]) : list;
  return mirrored(mirrored(mirrored(points, FLIP_DIAGONAL, 6), FLIP_X, 0), FLIP_Y, 4);
}

export function pointsOf({ tiles }: TerrainSet, gid: number): readonly number[] | undefined {
  const points = tiles.get(gid & ID_BITS);
  return points && flippedPoints(points, gid);
}

/** Its Wang sets, and the one set of corner terrains that files from before Tiled 1.5 have. */
export function terrainSetsOf(tileset: LoadedTileset): TerrainSet[] {
  const old = {
    colors: tileset.terrains,
    wangtiles: tileset.tiles.map(({ id, terrain: [topLeft, topRight, bottomLeft, bottomRight] }) => ({
      tileid: id,
      wangid: [topRight, bottomRight, bottomLeft, topLeft].flatMap((terrain) => [0, terrain + 1]),
    })),
  };
  return [...tileset.wangsets, old].flatMap(({ colors, wangtiles }) => {
    const isValid = (points: readonly number[]): boolean =>
      points.length === POINTS &&
      points.some(Boolean) &&
      points.every((point) => Number.isInteger(point) && point >= 0 && point <= colors.length);
    const tiles = new Map(
      wangtiles
        .filter(({ wangid }) => isValid(wangid))
        .map(({ tileid, wangid }) => [tileset.firstgid + tileid, wangid]),
    );
    const terrains = colors.map(({ name, color, properties }, i) => ({
      name: name || `Terrain ${i + 1}`,
      colour: color,
      properties,
    }));
    return tiles.size > 0 ? [{ tileset, terrains, tiles }] : [];
  });
}

/** Those that show on a tile, the one with most of it first. */
export function terrainsOn(sets: readonly TerrainSet[], id: number): Terrain[] {
  const set = sets.find(({ tiles }) => tiles.has(id));
  const points = set?.tiles.get(id)?.filter(Boolean) ?? [];
  const share = (point: number): number => points.filter((other) => other === point).length;
  return [...new Set(points)]
    .sort((a, b) => share(b) - share(a) || a - b)
    .flatMap((point) => set?.terrains[point - 1] ?? []);
}
