import { codeOf, indexOf, toRows } from '../../../base/grid/grid.ts';
import { entityTypeOf } from '../../../model/entity-types.ts';
import { tilesOf } from '../../../model/genre.ts';
import type { MapObject, TileMap } from '../../../model/tile-map.ts';
import { overviewSize, segmentAt, type Dungeon } from '../dungeon.ts';
import { ownerAt } from '../owners.ts';
import { entitiesOf, isEntrance } from './entities.ts';
import { exportedMapOf } from './logic.ts';
import { designersTypeOf, typeOfEntity } from './types.ts';

/** Each entity with its tier, theme and area, and then one rectangle for each segment of a named area. */
export function tileMapOf(dungeon: Dungeon): TileMap {
  const { themes, areas, segmentSize } = dungeon;
  const { genre, grid } = exportedMapOf(dungeon);
  const ends = genre.tiles.filter(({ symbol }) => symbol === genre.start || symbol === genre.goal);
  const marks = new Map(dungeon.objects.map((object) => [indexOf(grid, object), object]));
  const areaNames = new Map(
    areas.flatMap(({ name, segments }) => segments.map((at) => [indexOf(overviewSize(dungeon), at), name])),
  );

  const entities = entitiesOf(dungeon).map((entity): MapObject => {
    const { id, x, y, role, lock, fields } = entity;
    const end = ends.find(({ symbol }) => codeOf(symbol) === grid.cells[indexOf(grid, entity)]);
    const entityType =
      end && !designersTypeOf(dungeon, entity) ? entityTypeOf(genre, end) : typeOfEntity(dungeon, entity);
    const { size } = entityType;
    const mark = marks.get(indexOf(grid, entity));
    const theme = themes[mark?.theme ?? -1]?.name;
    const area = areaNames.get(segmentAt(dungeon, entity));
    return {
      type: entityType.name,
      x,
      y,
      ...((size.width !== 1 || size.height !== 1) && size),
      id,
      entityType,
      ...(fields && { fields }),
      properties: {
        ...(role === 'goal' && { entrance: isEntrance(dungeon, entity) }),
        ...(lock !== undefined && { lock: lock + 1 }),
        ...(role === 'enemy' &&
          dungeon.segments[ownerAt(dungeon, entity)].room?.isClimax && { climax: true }),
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
  return {
    name: '',
    rows: toRows(grid),
    tiles: tilesOf(genre),
    objects: [...entities, ...regions],
    properties: { genre: genre.id },
  };
}
