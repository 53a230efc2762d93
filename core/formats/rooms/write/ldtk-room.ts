import { codeOf, contains, fromRows, indexOf, toRows } from '../../../base/grid/grid.ts';
import { OUTSIDE } from '../../../kinds/kit/tiles/tile-room.ts';
import { freshIdOf, type FlatEntity } from '../../../kinds/level/flat/flat-entities.ts';
import type { LevelPart } from '../../../kinds/level/flat/parts.ts';
import type { PlacedRoom } from '../../../kinds/level/flat/placed-room.ts';
import { genreOf } from '../../../kinds/sketch/sketch.ts';
import { typeIdOf } from '../../../model/entity-types.ts';
import type { Genre, SpecialTile } from '../../../model/genre.ts';
import { idOfIid, iidOfId } from '../../ldtk/naming.ts';
import { listIn, numberIn, textIn, type Json } from '../../ldtk/open/json.ts';
import { withFiles } from '../../links/linked-sketch.ts';
import { pathFrom } from '../../shared/file-names.ts';
import type { EditedMap } from '../../shared/game-map.ts';
import { parseJson } from '../../syntax/parse-json.ts';
import { gameLevelsOf, type RoomSource } from '../game-levels.ts';
import { editedRoom, hasArt, reopened, type OpenedRoom, type RoomFiles } from '../room-files.ts';

export const jsonOf = ({ path, bytes }: RoomSource): Json => parseJson({ name: path, bytes }) as Json;

/** The id of a type that stands for one switch of a level, or for what that opens. No other level has it. */
const NUMBERED_TYPE = /^[^=]*:\d+$/;

function keepsDrawing(placed: LevelPart['placed']): placed is PlacedRoom {
  return (
    placed !== undefined && hasArt(placed.shape.room) && placed.room.turns === 0 && !placed.room.mirrored
  );
}

/** The game's own type for an entity of a part, if it has one with all the fields. */
export function gameTileOf(
  genre: Genre,
  { entityType, drawnId }: FlatEntity,
  { placed }: Pick<LevelPart, 'placed'>,
): SpecialTile | undefined {
  if (NUMBERED_TYPE.test(entityType.id) && !(drawnId !== undefined && keepsDrawing(placed))) return undefined;
  const tile = genre.tiles.find((one) => typeIdOf(one) === entityType.id);
  return tile?.fields?.length === entityType.fields.length && genre.fileTypes?.includes(entityType.id)
    ? tile
    : undefined;
}

function levelJson(files: readonly RoomSource[], name: string | undefined): Json {
  const project = jsonOf(files[0]);
  const levels = [project, ...listIn(project, 'worlds')].flatMap((world) => listIn(world, 'levels'));
  const head = levels[gameLevelsOf(files).findIndex((level) => level.name === name)];
  const own = files.find(({ path }) => pathFrom('', path) === pathFrom('', textIn(head, 'externalRelPath')));
  const { __header__, ...level } = head.layerInstances || !own ? head : jsonOf(own);
  return level;
}

/** The map with those of `entities` on it that the game has types for. Links are set later, since they cross levels. */
function withEntities(room: OpenedRoom, map: EditedMap, entities: readonly FlatEntity[]): EditedMap {
  const grid = fromRows(map.rows);
  const records = entities.flatMap((entity) => {
    const tile = gameTileOf(genreOf(room.map.sketch), entity, {});
    if (!tile) return [];
    const { id, x, y, width = 1, height = 1, entityType, fields = {} } = entity;
    const isLink = (field: string): boolean =>
      entityType.fields.some((one) => one.id === field && one.type === 'link');
    grid.cells[indexOf(grid, entity)] = codeOf(tile.symbol);
    const size = entityType.role === 'door' && { size: { width, height } };
    return [
      {
        id,
        entityType: entityType.id,
        x,
        y,
        ...size,
        fields: Object.fromEntries(Object.entries(fields).filter(([field]) => !isLink(field))),
      },
    ];
  });
  return { rows: toRows(grid), entities: [...(map.entities ?? []), ...records] };
}

/** A layer without what lies outside a part that does not fill its rectangle. */
function cutToOutline(layer: Json, { grid }: LevelPart, side: number): Json {
  const size = numberIn(layer, '__gridSize');
  const isOwn = (x: number, y: number): boolean => {
    const point = { x: Math.floor(x / side), y: Math.floor(y / side) };
    return !contains(grid, point) || grid.cells[indexOf(grid, point)] !== codeOf(OUTSIDE);
  };
  const kept = (key: string): Json[] =>
    listIn(layer, key).filter(({ px }) => Array.isArray(px) && isOwn(Number(px[0]), Number(px[1])));
  const columns = numberIn(layer, '__cWid');
  const values: unknown[] = Array.isArray(layer.intGridCsv) ? layer.intGridCsv : [];
  const intGridCsv = values.map((value, at) =>
    isOwn((at % columns) * size, Math.floor(at / columns) * size) ? value : 0,
  );
  return { ...layer, intGridCsv, autoLayerTiles: kept('autoLayerTiles'), gridTiles: kept('gridTiles') };
}

/**
 * A part as a level of the rooms' own project, with fresh iids for its entities. LDtk cannot turn a level, so a room
 * that is turned or mirrored is drawn anew from its walls, as a corridor is.
 */
export function ldtkRoomOf(files: RoomFiles, part: LevelPart): Json {
  const { placed, entities } = part;
  const { genre } = files.level.tiles;
  const isAsDrawn = keepsDrawing(placed);
  let room = isAsDrawn ? files.open(placed.shape.room) : files.model;
  if (!isAsDrawn) {
    const changed = files.redrawn(part);
    const before = new Set(gameLevelsOf(room.files).map(({ name }) => name));
    const added = gameLevelsOf(withFiles(room.files, changed)).find(({ name }) => !before.has(name));
    room = reopened(room, changed, genre, added?.name);
  }
  const map = isAsDrawn ? editedRoom(placed, room.map) : room.map.sketch;
  const edited = withEntities(
    room,
    map,
    entities.filter(({ drawnId }) => drawnId === undefined || !isAsDrawn),
  );
  const level = levelJson(withFiles(room.files, files.written(room, edited, part)), room.level);

  const drawn = new Set(
    listIn(levelJson(room.files, room.level), 'layerInstances').flatMap((layer) =>
      listIn(layer, 'entityInstances').map(({ iid }) => iid),
    ),
  );
  const markers = placed?.shape.room.file?.markers ?? [];
  const layers = listIn(level, 'layerInstances').map((layer) => ({
    ...(isAsDrawn ? layer : cutToOutline(layer, part, files.tileSize.width)),
    entityInstances: listIn(layer, 'entityInstances').filter(
      (entity) => !markers.includes(idOfIid(textIn(entity, 'iid'))),
    ),
  }));
  const fresh = (_: string, value: unknown): unknown =>
    typeof value === 'string' && drawn.has(value)
      ? iidOfId(freshIdOf(files.level, part.rooms[0], idOfIid(value)))
      : value;
  return JSON.parse(JSON.stringify({ ...level, layerInstances: layers }), fresh) as Json;
}
