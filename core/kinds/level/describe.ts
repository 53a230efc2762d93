import palette from '../../../assets/tiles/palette.json' with { type: 'json' };
import type { Properties, TileLook } from '../../model/tile-map.ts';
import { labelOf, type MissionNode } from '../mission/mission.ts';
import { ITEM_FIELDS } from '../mission/symbols.ts';
import { isFurnishing, type Level, type LevelObject, type ObjectType } from './level.ts';
import { siteOf, type Gate } from './site.ts';

/** How each object is named and drawn on a plan. */
export const OBJECT_LOOKS: Readonly<Record<ObjectType, TileLook>> = {
  enemy: { symbol: 'E', name: 'Enemy', colour: '#d2393f', icon: 'skull' },
  treasure: { symbol: 'T', name: 'Treasure', colour: '#b87708', icon: 'chest' },
  trap: { symbol: 'x', name: 'Trap', colour: '#4d5566', icon: 'fang' },
  start: { symbol: 'A', name: 'Start', colour: '#1a8f55', icon: 'arch' },
  goal: { symbol: 'Z', name: 'Goal', colour: palette.owners[0], icon: 'flag' },
  key: { symbol: 'K', name: 'Key', colour: '#d9590b', icon: 'gem' },
  boss: { symbol: 'B', name: 'Boss', colour: '#5b1a73', icon: 'skull' },
  altar: { symbol: 'a', name: 'Altar', colour: '#5a48c9', icon: 'castle' },
  potion: { symbol: 'p', name: 'Potion', colour: '#d63570', icon: 'cross' },
  card: { symbol: 'c', name: 'Card', colour: palette.owners[0], icon: 'dot' },
  item: { symbol: 'i', name: 'Item', colour: '#0b8797', icon: 'gem' },
  lever: { symbol: 'l', name: 'Lever', colour: '#7a4a1e', icon: 'crosshair' },
  merchant: { symbol: 'm', name: 'Merchant', colour: '#1a8f55', icon: 'coin' },
};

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
  return level.mission.nodes[siteOf(level).tasks[room]];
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
  const { gate, guards } = siteOf(level).doors[door];
  const [from, to] = level.doors[door].rooms;
  const nodes = guards.map((task) => level.mission.nodes[task]);
  const guarded = gate !== 'open' && nodes.length > 0 && { guards: nodes.map(({ id }) => id).join(', ') };
  return { from, to, gate, ...guarded, ...itemProperties(nodes, ['needs', 'spends']) };
}

export function objectProperties(level: Level, { type, room }: LevelObject): Properties {
  const node = !isFurnishing(type) && taskOfRoom(level, siteOf(level).roomIndex.get(room) ?? 0);
  return { room, ...(node && { task: node.id, ...itemProperties([node], ['gives']) }) };
}
