import { codeOf, contains, copyGrid, FLOOR, indexOf, type Grid, type Point } from '../../base/grid/grid.ts';
import { tilesInRect } from '../../base/grid/shapes.ts';
import { DoorFinder } from '../../kinds/kit/tiles/doors.ts';
import {
  DOOR_WALL,
  MAX_DOOR_WIDTH,
  SPAWN_SYMBOLS,
  TASK_SPOT,
  type DoorSetting,
  type TileRoom,
} from '../../kinds/kit/tiles/tile-room.ts';
import { walkableCodes } from '../../kinds/kit/tiles/tile-shape.ts';
import { entityTypesOf } from '../../model/entity-types.ts';
import type { Role } from '../../model/entity.ts';
import type { Genre } from '../../model/genre.ts';
import type { FileLevel } from '../shared/format.ts';
import type { FileSymbol, PlacedObject, SymbolGrid } from '../shared/symbol-grid.ts';

const DOOR_WORDS = /door|socket|connector|exit|entrance|gate/i;
/** A layer that only marks where doors may be. */
export const DOOR_LAYER = /(^|\/)(doors?|doorways?|sockets?)$/i;
export const SPAWN_WORD = /spawn/i;
const SPAWN_WORDS: readonly [RegExp, string][] = [
  [/treasure|loot|chest|item|reward|coin|pickup/i, SPAWN_SYMBOLS.treasure],
  [/trap|hazard|spike/i, SPAWN_SYMBOLS.trap],
  [/task|key|boss|goal|player|start|hero/i, TASK_SPOT],
];
const SYMBOL_OF_ROLE: Partial<Record<Role, string>> = {
  enemy: SPAWN_SYMBOLS.enemy,
  treasure: SPAWN_SYMBOLS.treasure,
  healing: SPAWN_SYMBOLS.treasure,
  hazard: SPAWN_SYMBOLS.trap,
};

/** What a file marks in a room, beside its walls and entities. */
export interface RoomMarkers {
  /** The room with its doors and spawn points. */
  readonly grid: Grid;
  readonly doors: DoorSetting[];
  readonly spawnTypes: NonNullable<TileRoom['spawnTypes']>;
  /** The ids of the objects that were such markers. */
  readonly ids: string[];
}

const namesOf = ({ key, names = [] }: FileSymbol): string => [key, ...names].join(' ');

function fieldOf({ entity }: PlacedObject, name: RegExp): string {
  return String(entity?.fields.find((field) => name.test(field.name))?.value ?? '');
}

/** An object is one door as wide as itself, unless a field gives a width with which doors may lie anywhere along it. */
function settingOf(object: PlacedObject): DoorSetting {
  const width =
    Math.round(Number(fieldOf(object, /^(door_?)?width$/i))) || Math.max(object.width, object.height);
  const type = fieldOf(object, /^(door_?type|socket(_?type)?|type|kind)$/i);
  const way = fieldOf(object, /^direction$/i);
  const direction = /^(in|entrance|entry)$/i.test(way) ? 'in' : /^(out|exit)$/i.test(way) ? 'out' : undefined;
  return {
    x: object.x,
    y: object.y,
    width: Math.max(1, Math.min(MAX_DOOR_WIDTH, width)),
    ...(type && { type }),
    ...(direction && { direction }),
  };
}

/** The tiles that are named for doors, and all that a layer of doors holds. */
function doorTiles(level: FileLevel, file: SymbolGrid): number[] {
  const named = file.symbols.map((symbol) => !symbol.isObject && DOOR_WORDS.test(namesOf(symbol)));
  const layers = (file.layers ?? [])
    .filter(({ name }) => DOOR_LAYER.test(name))
    .map(({ name }) => level.read({ layers: [name] }));
  return [...file.cells.keys()].filter(
    (tile) =>
      named[file.cells[tile]] ||
      layers.some(
        (layer) =>
          'cells' in layer &&
          layer.cells.length === file.cells.length &&
          layer.symbols[layer.cells[tile]].key !== '0',
      ),
  );
}

/** Whether an object has floor before and behind it, as a door within a room has. */
function isInPassage(logic: Grid, { x, y, width, height }: PlacedObject): boolean {
  const isFloor = (point: Point): boolean =>
    contains(logic, point) && logic.cells[indexOf(logic, point)] === FLOOR;
  return (
    (height >= width && isFloor({ x: x - 1, y }) && isFloor({ x: x + width, y })) ||
    (width >= height && isFloor({ x, y: y - 1 }) && isFloor({ x, y: y + height }))
  );
}

/** Whatever is named for a door counts as one only if it lies in the room's outer wall. */
export function markersOf(level: FileLevel, file: SymbolGrid, logic: Grid, genre: Genre): RoomMarkers {
  const markers: RoomMarkers = { grid: copyGrid(logic), doors: [], spawnTypes: [], ids: [] };
  const nameOf = (object: PlacedObject): string => namesOf(file.symbols[object.symbol]);
  const doorObjects = file.objects.filter(
    (object) => DOOR_WORDS.test(nameOf(object)) && !isInPassage(logic, object),
  );
  const tiles = doorTiles(level, file);
  const trial = copyGrid(logic);
  for (const tile of [...tiles, ...doorObjects.flatMap((object) => tilesInRect(logic, object))])
    trial.cells[tile] = codeOf(DOOR_WALL);
  const stray = new Set(new DoorFinder(trial, (code) => walkableCodes(genre)[code] === 1, []).strayMarks);

  for (const tile of tiles) if (!stray.has(tile)) markers.grid.cells[tile] = codeOf(DOOR_WALL);
  for (const object of doorObjects) {
    const own = tilesInRect(logic, object);
    if (own.some((tile) => stray.has(tile))) continue;
    for (const tile of own) markers.grid.cells[tile] = codeOf(DOOR_WALL);
    markers.doors.push(settingOf(object));
    if (object.entity) markers.ids.push(object.entity.id);
  }

  const types = entityTypesOf(genre);
  for (const object of file.objects.filter((one) => SPAWN_WORD.test(nameOf(one)))) {
    const cell = object.entity?.cell ?? object;
    const wanted = fieldOf(object, /^(spawns?|entity(_?type)?|type|kind|what)$/i);
    const type = types.find(
      ({ name, role }) => name.toLowerCase() === wanted.toLowerCase() && SYMBOL_OF_ROLE[role],
    );
    const byWords = SPAWN_WORDS.find(([words]) => words.test(`${nameOf(object)} ${wanted}`))?.[1];
    markers.grid.cells[indexOf(logic, cell)] = codeOf(
      (type && SYMBOL_OF_ROLE[type.role]) ?? byWords ?? SPAWN_SYMBOLS.enemy,
    );
    if (type) markers.spawnTypes.push({ x: cell.x, y: cell.y, entityType: type.id });
    if (object.entity) markers.ids.push(object.entity.id);
  }
  return markers;
}
