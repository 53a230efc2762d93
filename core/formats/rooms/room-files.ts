import { InputError } from '../../base/errors.ts';
import { fingerprint } from '../../base/fingerprint.ts';
import { codeOf, contains, FLOOR, fromRows, indexOf, toRows, WALL, type Size } from '../../base/grid/grid.ts';
import { DOOR_WALL, MAX_ROOM_SIDE, OUTSIDE, type TileRoom } from '../../kinds/kit/tiles/tile-room.ts';
import { groundMapOf, type LevelPart } from '../../kinds/level/flat/parts.ts';
import type { PlacedRoom } from '../../kinds/level/flat/placed-room.ts';
import type { FlatLevel } from '../../kinds/level/level.ts';
import type { Assets } from '../../model/asset.ts';
import type { Genre } from '../../model/genre.ts';
import { withFiles } from '../links/linked-sketch.ts';
import { pathFrom } from '../shared/file-names.ts';
import type { EditedMap, GameMap } from '../shared/game-map.ts';
import { gameLevelsOf, type RoomSource } from './game-levels.ts';

/** A room that was drawn in Tiled or LDtk, opened from the project's copies of its files. */
export interface OpenedRoom {
  readonly map: GameMap;
  /** The map or project first. */
  readonly files: readonly RoomSource[];
  /** The name of its level, in a project. */
  readonly level?: string;
  /** The asset behind a path from the first file's folder. */
  assetAt(path: string): string | undefined;
}

/** Opening a room learns its art, which other layouts of the same rooms need not do again. */
const MOST_KEPT_OPEN = 48;
const lastOpened = new Map<string, OpenedRoom>();

export function hasArt(room: TileRoom): boolean {
  return room.file?.tileSize !== undefined;
}

/** The room whose art corridors and painted rooms are drawn in: of those with art, the largest that fills its rectangle. */
export function modelRoomOf(rooms: readonly TileRoom[]): TileRoom | undefined {
  const worth = ({ rows }: TileRoom): number =>
    rows.join('').length / (rows.join('').includes(OUTSIDE) ? MAX_ROOM_SIDE ** 2 : 1);
  return rooms
    .filter(hasArt)
    .sort((a, b) => worth(b) - worth(a))
    .at(0);
}

/**
 * By each tile in or just behind an open door: a tile farther in. In a top-view room with an outline, the art may take the emptiness round
 * the room for a floor, and leave a door with no tile at all. It then gets the ground of that one.
 */
export function doorGrounds({
  shape,
  grid,
}: Pick<PlacedRoom, 'shape' | 'grid'>): [door: number, inside: number][] {
  if (shape.genre.jump > 0 || !grid.cells.includes(codeOf(OUTSIDE))) return [];
  return shape.stretches.flatMap((stretch) =>
    shape.insideOf(stretch).flatMap((inside, at): [number, number][] => {
      const lane = stretch.lanes[at];
      if (grid.cells[lane[0]] === WALL) return [];
      const deeper = 2 * inside - lane[lane.length - 1];
      return [[inside, deeper], ...lane.map((tile): [number, number] => [tile, inside])];
    }),
  );
}

export function openRoom({ name, file }: TileRoom, genre: Genre, assets: Assets): OpenedRoom {
  const linked = file?.files ?? [];
  if (!file || !assets.has(linked[0].asset))
    throw new InputError(`The copy of the file of the room "${name}" is missing. Link the room again.`);
  const files = linked.flatMap(({ path, asset }) => {
    const bytes = assets.get(asset);
    return bytes ? [{ path, bytes }] : [];
  });
  const assetAt = (path: string): string | undefined =>
    linked.find((one) => pathFrom('', one.path) === pathFrom('', path))?.asset;
  const key = fingerprint([linked, files.length, file.level, genre]);
  const opened = lastOpened.get(key) ?? { ...openAmong(files, genre, file.level), assetAt };
  lastOpened.delete(key);
  lastOpened.set(key, opened);
  if (lastOpened.size > MOST_KEPT_OPEN) lastOpened.delete([...lastOpened.keys()][0]);
  return opened;
}

function openAmong(files: readonly RoomSource[], genre: Genre, level?: string): Omit<OpenedRoom, 'assetAt'> {
  const map = gameLevelsOf(files)
    .find(({ name }) => name === (level ?? ''))
    ?.gameMap?.({ genre: genre.fileTypes && genre, guess: true });
  if (!map) throw new InputError(`${files[0].path}: there is no level "${level}".`);
  return { map, files, level };
}

/** The same room once some of its files have changed. `level` is the one to open then. */
export function reopened(
  room: OpenedRoom,
  changed: readonly RoomSource[],
  genre: Genre,
  level = room.level,
): OpenedRoom {
  return { ...room, ...openAmong(withFiles(room.files, changed), genre, level) };
}

/** A room's file as a level has it: doors open or walled up, and with no object that only marks a place. */
export function editedRoom(
  { shape, grid: now }: Pick<PlacedRoom, 'shape' | 'grid'>,
  { sketch }: GameMap,
): EditedMap {
  const grid = fromRows(sketch.rows);
  const markers = new Set(shape.room.file?.markers);
  const read = fromRows(shape.room.file?.rows ?? shape.room.rows);
  grid.cells.forEach((_, tile) => {
    const code = now.cells[tile];
    if (code !== read.cells[tile] && (code === WALL || code === FLOOR)) grid.cells[tile] = code;
    else if (read.cells[tile] === codeOf(DOOR_WALL) && code !== codeOf(OUTSIDE)) grid.cells[tile] = FLOOR;
  });
  const stands = (entity: { id: string; x: number; y: number }): boolean =>
    !markers.has(entity.id) &&
    contains(grid, entity) &&
    ![FLOOR, WALL].includes(grid.cells[indexOf(grid, entity)]);
  return { rows: toRows(grid), entities: sketch.entities?.filter(stands) };
}

/** The files of the rooms of one level, each opened once. */
export class RoomFiles {
  readonly level: FlatLevel;
  /** In pixels. */
  readonly tileSize: Size;
  readonly #model: TileRoom;
  readonly #assets: Assets;
  readonly #opened = new Map<TileRoom, OpenedRoom>();

  /** `model` is that of the level's rooms. */
  constructor(level: FlatLevel, model: TileRoom, assets: Assets) {
    this.level = level;
    this.tileSize = model.file?.tileSize ?? { width: 1, height: 1 };
    this.#model = model;
    this.#assets = assets;
  }

  get model(): OpenedRoom {
    return this.open(this.#model);
  }

  open(room: TileRoom): OpenedRoom {
    const opened = this.#opened.get(room) ?? openRoom(room, this.level.tiles.genre, this.#assets);
    this.#opened.set(room, opened);
    return opened;
  }

  /** The files that differ once a room is as `map` has it. */
  written(room: OpenedRoom, map: EditedMap, part: LevelPart): readonly RoomSource[] {
    const { files, obstacles } = room.map.writeBack(map);
    if (obstacles.length > 0)
      throw new InputError(`${room.files[0].path}: for ${part.name}: ${obstacles[0].sentence}`);
    return files;
  }

  /** The files that differ once the model has been redrawn as a part's ground, in a new level if it is a project. */
  redrawn(part: LevelPart, room = this.model): RoomSource[] {
    const { files } = room.map.like([groundMapOf(this.level, part)], room.files[0].path, '');
    return files.map(({ name, bytes }) => ({ path: name, bytes }));
  }
}

/** Nothing for a level whose rooms are all painted or text. */
export function roomFilesOf(level: FlatLevel, assets: Assets = new Map()): RoomFiles | undefined {
  const model = modelRoomOf(level.tiles.rooms);
  return model && new RoomFiles(level, model, assets);
}
