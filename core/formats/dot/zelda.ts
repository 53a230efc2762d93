import { capitalised, freeName, listed } from '../../base/words.ts';
import type { MissionEdge, MissionNode } from '../../kinds/mission/mission.ts';
import type { Items } from '../../kinds/mission/symbols.ts';
import { someOf } from '../shared/decode.ts';
import { leftOut } from '../shared/layer-choice.ts';
import { joinEdges, type MissionParts } from './mission-parts.ts';
import { plainText, type Attributes, type DotGraph } from './parse.ts';

// The dungeon graphs of the Video Game Level Corpus, whose labels are lists of one-letter marks.

/** A room takes its symbol from the first of these marks that it has. */
const ROOM_MARKS = new Map([
  ['s', { word: 'start', symbol: 'entrance' }],
  ['t', { word: 'triforce', symbol: 'goal' }],
  ['b', { word: 'boss', symbol: 'boss' }],
  ['K', { word: 'boss key', symbol: 'key' }],
  ['I', { word: 'key item', symbol: 'treasure' }],
  ['k', { word: 'key', symbol: 'key' }],
  ['S', { word: 'switch', symbol: 'DoorPuzzle' }],
  ['p', { word: 'puzzle', symbol: 'DoorPuzzle' }],
  ['e', { word: 'enemy', symbol: 'Enemy' }],
]);

const OPEN_DOORS = new Map([
  ['b', 'Walls that a bomb opens'],
  ['l', 'Soft-locked doors'],
]);

function marksOf(attributes: Attributes): string[] {
  return plainText(attributes.get('label')?.slice(0, 200) ?? '')
    .split(/[,\s]+/, 100)
    .filter(Boolean);
}

/** What a room with this mark gives, and a door with it asks for. `S1` is the first of several switches. */
function itemOf(mark: string): string | undefined {
  if (/^S\d+$/.test(mark)) return `switch ${mark.slice(1)}`;
  return /^[kKIS]$/.test(mark) ? ROOM_MARKS.get(mark)?.word : undefined;
}

export function isZeldaGraph({ nodes }: DotGraph): boolean {
  const all = [...nodes.values()];
  const marks = all.flatMap(marksOf);
  const isShort =
    all.every((own) => own.has('label') && !own.has('symbol')) && marks.every(({ length }) => length <= 3);
  return isShort && 2 * marks.filter((mark) => ROOM_MARKS.has(mark)).length >= Math.max(1, marks.length);
}

function roomOf(id: string, attributes: Attributes, unknown: string[]): MissionNode & { marks: string[] } {
  // Now and then a comma is missing, as in "ei".
  const marks = marksOf(attributes).flatMap((mark) => (/^[a-z]+$/i.test(mark) ? [...mark] : mark));
  unknown.push(...marks.filter((mark) => !ROOM_MARKS.has(mark) && !itemOf(mark)));
  const known = [...ROOM_MARKS].filter(([letter]) =>
    marks.some((mark) => mark.replace(/(?<=^S)\d+$/, '') === letter),
  );
  const gives = marks.flatMap((mark) => itemOf(mark) ?? []);
  return {
    id,
    symbol: known[0]?.[1].symbol ?? 'normal',
    label: capitalised(listed(known.map(([, { word }]) => word)) || 'room'),
    ...(gives.length > 0 && { gives }),
    marks,
  };
}

/** A small key is used up, and everything else is kept. */
function lockOf(items: readonly string[]): Items {
  const spends = items.filter((item) => item === 'key');
  const needs = items.filter((item) => item !== 'key');
  return { ...(needs.length > 0 && { needs }), ...(spends.length > 0 && { spends }) };
}

/** A locked door becomes a task between its rooms. Both of its sides share that task, so it takes one key. */
export function zeldaParts(graph: DotGraph): MissionParts {
  const unknown: string[] = [];
  const rooms = [...graph.nodes].map(([id, attributes]) => roomOf(id, attributes, unknown));
  const locks = new Map<string, MissionNode>();
  const ids = new Set(graph.nodes.keys());
  const edges: MissionEdge[] = [];
  const seen = new Set<string>();
  const loops: string[] = [];
  const doorMarks: string[] = [];
  for (const { from, to, attributes } of graph.edges) {
    const marks = marksOf(attributes);
    const pair = [from, to].sort().join('–');
    const items = marks.flatMap((mark) => itemOf(mark) ?? []).sort();
    const link = (start: string, end: string): number =>
      edges.push({ from: start, to: end, kind: 'weak', ...(!graph.directed && { twoWay: true }) });
    doorMarks.push(...marks.filter((mark) => !itemOf(mark) && mark !== 's'));
    if (from === to) loops.push(from);
    else if (marks.includes('s')) seen.add(pair);
    else if (items.length === 0) link(from, to);
    else {
      const key = JSON.stringify([[from, to].sort(), items]);
      const id = locks.get(key)?.id ?? freeName(`lock ${pair}`, (name) => ids.has(name));
      locks.set(key, { id, symbol: 'lock', label: `${capitalised(listed(items))} door`, ...lockOf(items) });
      ids.add(id);
      link(from, id);
      link(id, to);
    }
  }
  const open = [...OPEN_DOORS]
    .filter(([mark]) => doorMarks.includes(mark))
    .map(([mark, what]) => `${what} (${mark})`);
  const idsWith = (mark: string): string[] =>
    rooms.filter(({ marks }) => marks.includes(mark)).map(({ id }) => id);
  return {
    nodes: [...rooms.map(({ marks, ...node }) => node), ...locks.values()],
    edges: joinEdges(edges),
    starts: idsWith('s'),
    goals: idsWith('t'),
    notes: [
      ...open.map((what) => `${what} became open ways, since they need no item from the graph.`),
      ...(seen.size > 0 ? [`Rooms that only see each other (s) were not joined: ${someOf([...seen])}.`] : []),
      ...leftOut('Edges from a room to itself were left out', loops),
      ...leftOut('These marks have no known meaning, and were left out', [
        ...unknown,
        ...doorMarks.filter((mark) => !OPEN_DOORS.has(mark)),
      ]),
    ],
  };
}
