import { FLOOR } from '../../../base/grid/grid.ts';
import { NO_TERRAIN, type TerrainTile, type TerrainTiles } from '../../../base/tiling/terrain-fit.ts';
import type { Plane } from '../file/planes.ts';
import { flippedPoints, pointsOf, type TerrainSet } from '../file/terrain-sets.ts';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y } from '../file/tile-data.ts';
import type { TiledReading } from '../read/read.ts';

/** The flips that a tileset allows, with none first. */
function allowedFlips({ transformations }: TerrainSet['tileset']): number[] {
  const { hflip, vflip, rotate } = transformations ?? {};
  if (rotate && (hflip || vflip)) return [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => bits * FLIP_DIAGONAL);
  if (rotate) return [0, FLIP_DIAGONAL + FLIP_X, FLIP_X + FLIP_Y, FLIP_DIAGONAL + FLIP_Y];
  return (hflip ? [0, FLIP_X] : [0]).flatMap((flip) => (vflip ? [flip, flip + FLIP_Y] : [flip]));
}

function choicesOf(
  { tileset, tiles }: TerrainSet,
  meaningOf: (id: number) => number | undefined,
): TerrainTile[] {
  const unflipped = new Set([...tiles.values()].map((points) => points.join()));
  return allowedFlips(tileset).flatMap((flips) =>
    [...tiles].flatMap(([id, own]) => {
      const points = flippedPoints(own, flips);
      if (flips > 0 && tileset.transformations?.preferuntransformed && unflipped.has(points.join()))
        return [];
      return {
        tile: id + flips,
        points,
        weight: tileset.byId.get(id - tileset.firstgid)?.probability ?? 1,
        meaning: meaningOf(id),
      };
    }),
  );
}

/** The terrain sets that the map is drawn with. `codeIn` gives what a tile of a layer that is read means. */
export function terrainTilesOf(
  { level, meanings }: TiledReading,
  codeIn: (plane: Plane, gid: number) => number,
): TerrainTiles[] {
  return level.terrainSets.map((set) => {
    const plane = level.planes.find(({ tally }) => [...set.tiles.keys()].some((id) => tally.has(id)));
    const codes = new Map([...set.tiles.keys()].map((id) => [id, plane ? codeIn(plane, id) : FLOOR]));
    // Where collision is kept elsewhere, these tiles all read as floor, which says nothing of them.
    const tellsWalls = [...codes.values()].some((code) => code !== FLOOR);
    const isByTerrain = tellsWalls && meanings.source.kind !== 'collision';
    const choices = choicesOf(set, (id) => (tellsWalls ? codes.get(id) : undefined));
    return {
      choices,
      pointsOf: (gid) => pointsOf(set, gid),
      meaningOf(terrain) {
        const used = [...NO_TERRAIN.keys()].filter((point) =>
          choices.some(({ points }) => points[point] > 0),
        );
        const pure = choices
          .filter(({ points }) => used.every((point) => points[point] === terrain))
          .sort((a, b) => b.weight - a.weight);
        const meaning = pure.at(0)?.meaning;
        return meaning !== FLOOR || isByTerrain ? meaning : undefined;
      },
    };
  });
}
