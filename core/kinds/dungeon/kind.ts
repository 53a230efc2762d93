import { fromRows, indexOf, type Point } from '../../base/grid/grid.ts';
import { gridThumbnail } from '../../base/grid/thumbnail.ts';
import type { DocumentKind } from '../../model/document-kind.ts';
import { genreNamed, tilesOf } from '../../model/genre.ts';
import { iconObjects, type MapObject, type TileMap } from '../../model/tile-map.ts';
import { evaluate, evaluationCost, INSTANT_COST, totalOf } from '../../scoring/evaluate.ts';
import { dungeonSchema, overviewSize, segmentAt, type Dungeon } from './dungeon.ts';

/** Each icon with its tier, theme and area, and then one rectangle for each segment of a named area. */
function tileMapOf(dungeon: Dungeon): TileMap {
  const { rows, entrance, themes, areas, segmentSize } = dungeon;
  const tiles = tilesOf(genreNamed('dungeon')).map((tile) => ({ ...tile, passable: tile.symbol !== '#' }));
  const key = ({ x, y }: Point): string => `${x},${y}`;
  const marks = new Map(dungeon.objects.map((object) => [key(object), object]));
  const areaNames = new Map(
    areas.flatMap(({ name, segments }) => segments.map((at) => [indexOf(overviewSize(dungeon), at), name])),
  );

  const icons = iconObjects(rows, tiles).map((object): MapObject => {
    const mark = marks.get(key(object));
    const theme = themes[mark?.theme ?? -1]?.name;
    const area = areaNames.get(segmentAt(dungeon, object));
    const isExit = rows[object.y][object.x] === 'X';
    return {
      ...object,
      properties: {
        ...(isExit && { entrance: entrance !== null && key(entrance) === key(object) }),
        ...(mark && { tier: mark.tier }),
        ...(theme !== undefined && { theme }),
        ...(area !== undefined && { area }),
      },
    };
  });
  const regions = areas.flatMap(({ name, segments }) =>
    segments.map(({ x, y }) => ({
      type: 'Area',
      name,
      x: x * segmentSize.width,
      y: y * segmentSize.height,
      ...segmentSize,
      properties: { area: name },
    })),
  );
  return { name: '', rows, tiles, objects: [...icons, ...regions], properties: { genre: 'dungeon' } };
}

export const dungeonKind: DocumentKind<Dungeon> = {
  schema: dungeonSchema,
  summary: ({ overview, rows }) =>
    `${overview[0].length} × ${overview.length} segments · ${rows[0].length} × ${rows.length}`,
  thumbnail: ({ rows }) => gridThumbnail(fromRows(rows), genreNamed('dungeon').tiles),
  size: ({ rows }) => rows[0].length * rows.length,
  score({ rows }) {
    const genre = genreNamed('dungeon');
    const grid = fromRows(rows);
    if (evaluationCost(genre, grid) > INSTANT_COST) return null;
    const { scores } = evaluate(genre, grid);
    return totalOf(scores) / Object.keys(scores).length;
  },
  essence: ({ rows }) => ({ rows }),
  tileMaps: (dungeon) => [tileMapOf(dungeon)],
};
