import type { Properties, TileLook } from '../../model/tile-map.ts';
import { labelOf, type MissionNode } from '../mission/mission.ts';
import { ITEM_FIELDS } from '../mission/symbols.ts';
import { floorplanOf } from './floorplan-of.ts';
import type { Gate } from './floorplan.ts';
import { isFurnishing, type Level, type LevelObject } from './level.ts';

export { OBJECT_LOOKS } from './entities.ts';

export const GATE_LOOKS: Readonly<Record<Gate, TileLook>> = {
  open: { symbol: '+', name: 'Door', colour: '#b9905a' },
  lock: { symbol: 'L', name: 'Lock', colour: '#e8a317' },
  breakable: { symbol: '%', name: 'Breakable wall', colour: '#b5573a' },
  portcullis: { symbol: '=', name: 'Portcullis', colour: '#5f86b3' },
};

function itemProperties(
  nodes: readonly MissionNode[],
  fields: readonly (typeof ITEM_FIELDS)[number][],
): Properties {
  const lists = fields.map((field) => [field, nodes.flatMap((node) => node[field] ?? []).join(', ')]);
  return Object.fromEntries(lists.filter(([, items]) => items));
}

export function taskOfRoom(level: Level, room: number): MissionNode | undefined {
  return level.mission.nodes[floorplanOf(level).tasks[room]];
}

/** What a designer calls a room. */
export function roomName(level: Level, room: number): string {
  const node = taskOfRoom(level, room);
  return node ? labelOf(node) : 'Corridor';
}

/** The data that goes along with a room in other formats. Lists of items are joined by commas. */
export function roomProperties(level: Level, room: number): Properties {
  const { id, volume } = level.rooms[room];
  const node = taskOfRoom(level, room);
  return {
    room: id,
    volume,
    ...(node && { task: node.id, symbol: node.symbol, ...itemProperties([node], ITEM_FIELDS) }),
  };
}

export function doorProperties(level: Level, door: number): Properties {
  const { gate, guards } = floorplanOf(level).doors[door];
  const [from, to] = level.doors[door].rooms;
  const nodes = guards.map((task) => level.mission.nodes[task]);
  const guarded = gate !== 'open' && nodes.length > 0 && { guards: nodes.map(({ id }) => id).join(', ') };
  return { from, to, gate, ...guarded, ...itemProperties(nodes, ['needs', 'spends']) };
}

export function objectProperties(level: Level, { type, room }: LevelObject): Properties {
  const node = !isFurnishing(type) && taskOfRoom(level, floorplanOf(level).roomIndex.get(room) ?? 0);
  return { room, ...(node && { task: node.id, ...itemProperties([node], ['gives']) }) };
}

/** How many corridor pieces a level of volumes has, and how many whole corridors a flat one has. */
export function corridorsIn(level: Level): number {
  const { tasks, doors } = floorplanOf(level);
  const pieces = tasks.filter((task) => task < 0).length;
  return level.tiles
    ? pieces - doors.filter(({ rooms }) => rooms.every((room) => tasks[room] < 0)).length
    : pieces;
}
