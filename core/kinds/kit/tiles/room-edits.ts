import { codeOf, fromRows, indexOf, toRows, type Point, type Size } from '../../../base/grid/grid.ts';
import { crop, resizeWindow } from '../../../base/grid/transform.ts';
import { newId } from '../../../base/ids.ts';
import { MAX_NAME_LENGTH } from '../../../base/limits.ts';
import { freeName } from '../../../base/words.ts';
import type { Entity } from '../../../model/entity.ts';
import { followedEntitiesOf, followEntities } from '../../../model/follow-entities.ts';
import type { Genre } from '../../../model/genre.ts';
import { assign } from '../kit-edits.ts';
import { choiceLists, DEFAULT_WEIGHT } from '../kit.ts';
import { volumeIdOf } from '../volume.ts';
import type { DoorStretch } from './doors.ts';
import { correctionsOf } from './hand-work.ts';
import { roleByName, spawnsOf, usualDoorWidth, type TileKit } from './tile-kit.ts';
import { DOOR_WALL, OUTSIDE, type DoorSetting, type TileRoom } from './tile-room.ts';
import type { TileShape } from './tile-shape.ts';

/** A walled rectangle that takes doors anywhere but at its corners. */
export function blankRows({ width, height }: Size): string[] {
  const end = `#${DOOR_WALL.repeat(width - 2)}#`;
  return [end, ...Array<string>(height - 2).fill(DOOR_WALL + '.'.repeat(width - 2) + DOOR_WALL), end];
}

function withRooms(kit: TileKit, rooms: TileRoom[]): TileKit {
  const tables = structuredClone({
    instructions: kit.instructions,
    plainRooms: kit.plainRooms,
    corridors: kit.corridors,
  });
  return { ...kit, ...tables, tiles: { ...kit.tiles, rooms } };
}

export function withRoom(kit: TileKit, index: number, room: TileRoom): TileKit {
  return { ...kit, tiles: { ...kit.tiles, rooms: kit.tiles.rooms.with(index, room) } };
}

function freeRoomName({ tiles }: TileKit, wanted: string): string {
  return freeName(wanted, (name) => tiles.rooms.some((room) => room.name === name), MAX_NAME_LENGTH);
}

/** The kit with one more room, its last, which is listed under the one of `symbols` that its name starts with. */
export function withRoomAdded(kit: TileKit, model: TileRoom, symbols: Iterable<string>): TileKit {
  const room = { ...model, id: newId(), name: freeRoomName(kit, model.name) };
  const next = withRooms(kit, [...kit.tiles.rooms, room]);
  assign(next, roleByName(room.name, symbols), room.name, DEFAULT_WEIGHT);
  return next;
}

export function withRoomRenamed(kit: TileKit, index: number, wanted: string): TileKit {
  const room = kit.tiles.rooms[index];
  const name = freeRoomName(kit, wanted);
  const next = withRooms(kit, kit.tiles.rooms.with(index, { ...room, id: volumeIdOf(room), name }));
  for (const choice of choiceLists(next).flatMap(({ choices }) => choices))
    if (choice.volume === room.name) choice.volume = name;
  return next;
}

export function withoutRoom(kit: TileKit, index: number): TileKit {
  const { name } = kit.tiles.rooms[index];
  const next = withRooms(kit, kit.tiles.rooms.toSpliced(index, 1));
  for (const { choices } of choiceLists(next))
    choices.splice(0, choices.length, ...choices.filter(({ volume }) => volume !== name));
  return next;
}

/** `entities` are the records that a selection has moved. The others follow their tiles. */
export function paintedRoom(
  room: TileRoom,
  genre: Genre,
  rows: string[],
  entities = room.entities,
): TileRoom {
  const before = followedEntitiesOf(genre, { rows: entities === room.entities ? room.rows : rows, entities });
  const places = new Map(followEntities(genre, rows, before).map((entity) => [entity.id, entity]));
  const followed = (entities ?? []).flatMap(({ id }) => places.get(id) ?? []);
  const { entities: _, ...rest } = room;
  return { ...rest, rows, ...(followed.length > 0 && { entities: followed }) };
}

export function resizedRoom(room: TileRoom, size: Size, anchor: Point): TileRoom {
  const grid = fromRows(room.rows);
  const window = resizeWindow(grid, size, anchor);
  const moved = <Placed extends Point>(list: readonly Placed[] = []): Placed[] =>
    list
      .map((one) => ({ ...one, x: one.x - window.x, y: one.y - window.y }))
      .filter(({ x, y }) => x >= 0 && y >= 0 && x < size.width && y < size.height);
  const rows = toRows(crop(grid, window, codeOf(OUTSIDE)));
  return {
    ...room,
    rows,
    doors: moved(room.doors),
    spawnTypes: moved(room.spawnTypes),
    entities: moved<Entity>(room.entities),
  };
}

export function withDoorSetting(
  { room, grid }: TileShape,
  stretch: DoorStretch,
  change: Partial<DoorSetting>,
): TileRoom {
  const [[tile]] = stretch.lanes;
  const setting = {
    x: tile % grid.width,
    y: Math.floor(tile / grid.width),
    ...stretch.setting,
    ...change,
    isOwn: true,
  };
  return { ...room, doors: [setting, ...(room.doors ?? []).filter((one) => one !== stretch.setting)] };
}

export function withSpawnType(room: TileRoom, { x, y }: Point, entityType: string | undefined): TileRoom {
  const others = (room.spawnTypes ?? []).filter((one) => one.x !== x || one.y !== y);
  return { ...room, spawnTypes: entityType ? [{ x, y, entityType, isOwn: true }, ...others] : others };
}

/** A room as its file now has it, with what the designer set here. Corrected tiles stay as long as the room keeps its size. */
function updatedRoom(old: TileRoom, read: TileRoom): TileRoom {
  const grid = fromRows(read.rows);
  const keepsSize = old.rows.length === grid.height && old.rows[0].length === grid.width;
  for (const tile of keepsSize ? correctionsOf(old) : [])
    grid.cells[indexOf(grid, tile)] = codeOf(tile.symbol);
  const merged = <Setting extends { isOwn?: boolean }>(
    own: Setting[] = [],
    found: Setting[] = [],
  ): Setting[] => [...own.filter(({ isOwn }) => isOwn && keepsSize), ...found];
  return {
    ...old,
    rows: toRows(grid),
    entities: read.entities,
    doors: merged(old.doors, read.doors),
    spawnTypes: merged(old.spawnTypes, read.spawnTypes),
    file: read.file,
  };
}

/** Whether two rooms were read from one file, and one level of it. */
export function isSameSource({ file: a }: TileRoom, { file: b }: TileRoom): boolean {
  return a !== undefined && a.files[0].path === b?.files[0].path && a.level === b.level;
}

/** The kit with rooms that were just read from files. One whose file is linked already is brought up to date. */
export function withLinkedRooms(
  kit: TileKit,
  read: { rooms: readonly TileRoom[]; genre: Genre },
  symbols: readonly string[],
): TileKit {
  const doorWidth = kit.tiles.rooms.length > 0 ? kit.tiles.doorWidth : usualDoorWidth(read.genre, read.rooms);
  let next: TileKit = {
    ...kit,
    spawns: spawnsOf(read.genre, kit.spawns),
    tiles: { ...kit.tiles, genre: read.genre, doorWidth },
  };
  for (const room of read.rooms) {
    const index = kit.tiles.rooms.findIndex((old) => isSameSource(old, room));
    next =
      index < 0
        ? withRoomAdded(next, room, symbols)
        : withRoom(next, index, updatedRoom(kit.tiles.rooms[index], room));
  }
  return next;
}
