import { describe, expect, test } from 'vitest';
import { missionIn, read } from '../../../tests/support/formats.ts';
import { analyse } from '../../kinds/mission/analysis/analyse.ts';

function graph(text: string) {
  const { body, notes } = read('a.dot', text);
  const mission = missionIn(body);
  return {
    mission,
    notes,
    edges: mission.edges.map(({ from, to, twoWay }) => `${from}${twoWay ? '<>' : '>'}${to}`),
  };
}

describe('a graph of rooms with one-letter marks', () => {
  const rooms = (middle: string) => `0 [label="s"] 1 [label="${middle}"] 2 [label="e"] 3 [label="t"]`;
  const both = (a: number, b: number, label = '') =>
    `${a} -> ${b} [label="${label}"] ${b} -> ${a} [label="${label}"]`;

  test('a locked door takes one key from either side, and cannot be passed without', () => {
    const doors = `${both(0, 1)} ${both(0, 2, 'k')} ${both(2, 3, 'K')}`;
    const { mission, edges } = graph(`digraph { ${rooms('e,k,\r\nK,')} ${doors} }`);
    expect(edges).toEqual(['0<>1', '0<>lock 0–2', 'lock 0–2<>2', '2<>lock 2–3', 'lock 2–3<>3']);
    expect(mission.nodes).toMatchObject([
      { id: '0' },
      { gives: ['key', 'boss key'] },
      {},
      {},
      { spends: ['key'] },
      { needs: ['boss key'] },
    ]);
    expect(analyse(mission).sound).toBe(true);
    expect(analyse(graph(`digraph { ${rooms('K')} ${doors} }`).mission).completable).toBe(false);
  });

  test('one-way doors stay one-way, and a lock may hold on one side only', () => {
    const { edges } = graph(`digraph { ${rooms('S1')} 0->1 0->1 1->2 [label="S1"] 2->1 [label="l"] 3->2 }`);
    expect(edges).toEqual(['0>1', '1>lock 1–2', 'lock 1–2>2', '2>1', '3>2']);
  });

  test('views, loops, unknown marks and a second goal are listed', () => {
    const { mission, edges, notes } = graph(`digraph { ${rooms('t,ei')} 0->1 0->0 ${both(1, 3, 's')} }`);
    expect([mission.goal, edges]).toEqual(['1', ['0>1']]);
    for (const note of [
      'were not joined: 1–3',
      'to itself were left out: "0"',
      'left out: "i"',
      'not carried over as goals: "3"',
    ])
      expect(notes).toContain(note);
  });
});

test('the whole grammar is read', () => {
  const { mission, edges, notes } = graph(`/* a */ strict DiGraph "g" { // b
# c
    rankdir = LR; node [shape=box]
    Start:e -> { hall; "crypt" } -> subgraph cluster { boss [label=<<b>Big</b> &amp; bad>] } [color=red][label="way"];
    hall, vault -> boss [dir=both]; vault [label = "The " + "va\\
ult", gives="key, map"]; exit -> boss [dir=back]
  }`);
  expect(mission).toMatchObject({ start: 'Start', goal: 'exit' });
  expect(mission.nodes.map(({ symbol }) => symbol)).toEqual([
    'Start',
    'hall',
    'crypt',
    'Big & bad',
    'The vault',
    'exit',
  ]);
  expect(mission.nodes[4].gives).toEqual(['key', 'map']);
  expect(edges).toEqual([
    'Start>hall',
    'Start>crypt',
    'hall<>boss',
    'crypt>boss',
    'vault<>boss',
    'boss>exit',
  ]);
  expect(notes).toContain('These attributes were left out: "shape" and "color".');
});

test('an undirected graph is two-way, and unmarked ends are guessed and said', () => {
  const { edges, notes } = graph('graph { a -- b -- c }');
  expect(edges).toEqual(['a<>b', 'b<>c']);
  expect(notes).toContain('No node is marked as the goal, so "c" was taken for it.');
});

const many = (prefix: string): string => `{${Array.from({ length: 300 }, (_, i) => prefix + i).join(' ')}}`;

test.each([
  ['', 'a.dot: line 1, column 1: the file holds no graph'],
  ['digraph {\n a -> b [label="x', 'line 2, column 16: the file is cut off in the string'],
  ['digraph {\n a -> b', 'line 2, column 8: the file is cut off'],
  ['B..#', '"digraph" or "graph" should stand here'],
  ['digraph {}', 'the graph has no nodes'],
  [`digraph ${'{'.repeat(5000)}`, 'nests deeper than the limit of 100'],
  [`digraph { ${many('a')} -> ${many('b')} }`, 'more edges than the limit'],
])('refuses bad file %#', (content, message) => expect(() => read('a.dot', content)).toThrow(message));

test('no-break spaces from a web page are spaces', () => {
  const text = 'digraph { start -> café -> goal }';
  expect(read('a.dot', text.replaceAll(' ', '\u00a0'))).toEqual(read('a.dot', text));
});
