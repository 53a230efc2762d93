import { expect, it } from 'vitest';
import { fromRows, toRows } from '../../../base/grid/grid.ts';
import { genreNamed } from '../../../model/genre.ts';
import { evaluate } from '../../../scoring/evaluate.ts';
import { growSegment } from '../grow-segment.ts';
import { standardTypes } from '../segment-types.ts';
import { inspectSegment } from './faults.ts';
import { expectRoom } from './feasible-start.ts';
import { COMPASS_POINTS, connectionsAt, frameOf, type CompassPoint, type SegmentSlot } from './frame.ts';

const slotOf = (
  symbol: string,
  connections: readonly CompassPoint[],
  width = 9,
  height = width,
): SegmentSlot => ({
  type: standardTypes().find((type) => type.symbol === symbol)!,
  connections,
  size: { width, height },
});
const grow = (slot: SegmentSlot, method: 'default' | 'paper') =>
  growSegment({ ...slot, method, style: 'pure', seed: 1, openings: [] }, () => undefined);
const faultsOf = (slot: SegmentSlot, rows: string[]) => inspectSegment(slot, fromRows(rows).cells).faults;

it('freezes the walls and connections that the neighbours dictate', () => {
  const connections = connectionsAt(fromRows(['.#.', '#..', '...']), 4);
  expect(connections).toEqual(['E', 'SE', 'S']);
  expect(toRows(frameOf(slotOf('S', connections, 6, 5)))).toEqual([
    '######',
    '#.....',
    '#....n',
    '#.....',
    '#..n.n',
  ]);
});

it('calls a prize unguarded if any border tile reaches it, not only a connection', () => {
  const slot = slotOf('S', ['N'], 7, 5);
  expect(faultsOf(slot, ['#.#n..#', '#t.m.m#', '####..#', '#######', '#######'])).toMatchObject([
    { tiles: [8] },
  ]);
  expect(faultsOf(slot, ['###n..#', '#t.m.m#', '####..#', '#######', '#######'])).toEqual([]);
});

it('says what is cut off and what is miscounted', () => {
  expect(
    faultsOf(slotOf('C', ['N'], 5), ['##n##', '#.m.#', '#####', '#.t##', '#####']).map(({ text }) => text),
  ).toEqual([
    '2 tiles are cut off from the rest.',
    'It has 1 monster, and its type asks for 3 to 5.',
    'It has 1 treasure, and its type asks for 0.',
  ]);
});

it('reports the weighted scores of the rows that it returns, and beats the GA', () => {
  const slot = slotOf('c', ['N', 'S']);
  const ours = grow(slot, 'default');
  const papers = grow(slot, 'paper');
  for (const { rows, fitness } of [ours, papers]) {
    const { scores } = evaluate(genreNamed('segment'), fromRows(rows));
    const { safety, ...sought } = scores;
    expect(fitness).toBeCloseTo(
      Object.values(sought).reduce((sum, score) => sum + score, -safety),
      9,
    );
    expect(faultsOf(slot, rows)).toEqual([]);
  }
  expect(ours.fitness).toBeGreaterThan(papers.fitness);
});

it('fits every type into 5 × 5, but for a reward that is open on all sides', () => {
  const layouts = Array.from({ length: 256 }, (_, bits) =>
    COMPASS_POINTS.filter((_, k) => (bits >> k) & 1),
  ).filter((layout) =>
    layout.every((direction) => [...direction].every((side) => layout.includes(side as CompassPoint))),
  );
  const refused: string[] = [];
  for (const { symbol } of standardTypes())
    for (const layout of layouts)
      try {
        expectRoom([slotOf(symbol, layout, 5)], () => undefined);
      } catch {
        refused.push(`${symbol} ${layout.length}`);
      }
  expect(refused).toEqual(['r 8']);
});
