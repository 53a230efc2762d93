import { indexOf } from '../../../base/grid/grid.ts';
import { derivedId } from '../../../base/ids.ts';
import { capitalised } from '../../../base/words.ts';
import type { EntityType, Field } from '../../../model/entity.ts';
import { entityObjects } from '../../../model/follow-entities.ts';
import { spawnWeight } from '../../../model/spawn-table.ts';
import type { MapObject } from '../../../model/tile-map.ts';
import type { Cell } from '../../kit/space.ts';
import { doorProperties, GATE_LOOKS, objectProperties } from '../describe.ts';
import { entityOf, objectIdOf } from '../entities.ts';
import type { FloorplanDoor } from '../floorplan.ts';
import { isFurnishing, type FlatLevel, type Jump } from '../level.ts';
import { orderTo } from '../walk.ts';
import { flatSiteOf, type FlatSite } from './flat-site.ts';

/** Something that a game would spawn in a flat level, in the tiles of the level's grid. */
export interface FlatEntity extends MapObject {
  readonly id: string;
  readonly entityType: EntityType;
  /** The index of its room. */
  readonly room: number;
  /** For one that was drawn in its room: its id there. */
  readonly drawnId?: string;
  /** For a lock, a gate or stairs: the index of its door. */
  readonly door?: number;
}

const ONE_TILE = { width: 1, height: 1 };
const KEY_FIELD: Field = { id: 'key', name: 'key', type: 'link' };
const TWIN_FIELD: Field = { id: 'destination', name: 'destination', type: 'link' };
const JUMP_LOOKS = {
  stairs: { icon: 'stairs', colour: '#5f6b85' },
  teleporter: { icon: 'bolt', colour: '#7a3fd1' },
};

/** The id that an entity of a room's drawing has in one room of one level. */
export function freshIdOf({ recipe, rooms }: FlatLevel, room: number, drawnId: string): string {
  return derivedId(recipe?.seed ?? 0, rooms[room].id, rooms[room].volume, drawnId);
}

function pointIn({ area }: FlatSite, [x, , z]: Cell): { x: number; y: number } {
  return { x: x - area.x, y: z - area.y };
}

function drawnEntities(level: FlatLevel, room: number): FlatEntity[] {
  const site = flatSiteOf(level);
  const placed = site.rooms[room];
  const { genre, room: drawing, grid, spotSymbols } = placed.shape;
  const objects = entityObjects(genre, drawing).filter(
    ({ x, y }) => !spotSymbols.includes(drawing.rows[y][x]),
  );
  const ids = new Set(objects.map(({ id }) => id));
  return objects.flatMap(({ id, entityType, fields = {}, ...object }): FlatEntity[] => {
    if (!id || !entityType) return [];
    const { width = 1, height = 1 } = object;
    const links = entityType.fields.filter(
      (field) => field.type === 'link' && typeof fields[field.id] === 'string',
    );
    const relinked = links.map(({ id: field }): [string, string | null] => {
      const target = String(fields[field]);
      return [field, ids.has(target) ? freshIdOf(level, room, target) : null];
    });
    return [
      {
        ...object,
        ...pointIn(site, placed.cellOf(indexOf(grid, object))),
        ...(placed.room.turns & 1 && width !== height ? { width: height, height: width } : {}),
        id: freshIdOf(level, room, id),
        drawnId: id,
        entityType,
        fields: { ...fields, ...Object.fromEntries(relinked) },
        room,
      },
    ];
  });
}

/** Those that were drawn in the rooms. */
export function drawnEntitiesOf(level: FlatLevel): FlatEntity[] {
  return flatSiteOf(level).rooms.flatMap((_, room) => drawnEntities(level, room));
}

/** By the task behind a lock: the id of the object that gives its key. Keys that are spent are paired in the order of play. */
function keysOf(level: FlatLevel, { rules, tasks, roomIndex }: FlatSite): Map<number, string | undefined> {
  const marks = level.objects.filter(({ type }) => !isFurnishing(type));
  const markOf = new Map(marks.map((object) => [tasks[roomIndex.get(object.room) ?? 0], objectIdOf(object)]));
  if (rules.items.length === 0) return new Map();
  const order = [...new Set([...(orderTo(rules, rules.goal) ?? []), ...rules.tasks.keys()])];
  const givers = rules.items.map((_, item) =>
    order.flatMap((task) =>
      Array<number>(rules.tasks[task].gives.find(([one]) => one === item)?.[1] ?? 0).fill(task),
    ),
  );
  return new Map(
    order.flatMap((task) => {
      const { requires, spends } = rules.tasks[task];
      const [item] = requires.at(0) ?? [];
      if (item === undefined) return [];
      const isSpent = spends.some(([one]) => one === item) && givers[item].length > 1;
      return [[task, markOf.get((isSpent ? givers[item].shift() : givers[item][0]) ?? -1)]];
    }),
  );
}

/** The designer's own type for a lock if there is one, with a field for its key. */
function gateType({ spawns }: FlatLevel, gate: FloorplanDoor['gate']): EntityType {
  const { name, colour } = GATE_LOOKS[gate];
  const icon = gate === 'lock' ? 'door' : 'gate';
  const plain: EntityType = {
    id: `level-${gate}`,
    name,
    role: 'door',
    size: ONE_TILE,
    icon,
    colour,
    fields: [],
  };
  if (gate !== 'lock') return plain;
  const type =
    spawns?.types.find(({ id, role }) => role === 'door' && spawnWeight(spawns, id, 1) > 0) ?? plain;
  return type.fields.some((field) => field.type === 'link')
    ? type
    : { ...type, fields: [...type.fields, KEY_FIELD] };
}

function jumpType(jump: Jump): EntityType {
  return {
    id: `level-${jump}`,
    name: capitalised(jump),
    role: 'scenery',
    size: ONE_TILE,
    ...JUMP_LOOKS[jump],
    fields: [TWIN_FIELD],
  };
}

function doorEntities(level: FlatLevel): FlatEntity[] {
  const site = flatSiteOf(level);
  const keys = keysOf(level, site);
  return site.doors.flatMap((door, index): FlatEntity[] => {
    const { jump, gate, guards, ends, width = 1 } = door;
    const idOf = (end: number): string =>
      freshIdOf(level, door.rooms[end], `door to ${level.rooms[door.rooms[1 - end]].id}`);
    const at = (end: number, entityType: EntityType): FlatEntity => ({
      type: entityType.name,
      id: idOf(end),
      entityType,
      ...pointIn(site, door.cells[end]),
      room: door.rooms[end],
      door: index,
      properties: doorProperties(level, index),
    });
    if (jump)
      return [0, 1].map((end) => ({
        ...at(end, jumpType(jump)),
        fields: { [TWIN_FIELD.id]: idOf(1 - end) },
      }));
    if (gate === 'open') return [];
    const guard = guards.find((task) => keys.has(task)) ?? guards[0];
    const type = gateType(level, gate);
    const link = type.fields.find((field) => field.type === 'link');
    return [
      {
        ...at(Math.max(0, ends.indexOf(guard)), type),
        ...(door.direction & 1 ? { height: width } : { width }),
        ...(link && { fields: { [link.id]: keys.get(guard) ?? null } }),
      },
    ];
  });
}

/** The rooms' own entities with fresh ids, then the locks and stairs, and then the level's objects. */
export function flatEntitiesOf(level: FlatLevel): FlatEntity[] {
  const site = flatSiteOf(level);
  const objects = level.objects.map((object): FlatEntity => {
    const room = site.roomIndex.get(object.room) ?? 0;
    return {
      ...entityOf(level, object),
      ...pointIn(site, object.cell),
      room,
      properties: objectProperties(level, object),
    };
  });
  return [...drawnEntitiesOf(level), ...doorEntities(level), ...objects];
}
