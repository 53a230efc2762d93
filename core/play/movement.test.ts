import { expect, test } from 'vitest';
import { heist } from '../../tests/support/sketches.ts';
import { fromRows } from '../base/grid/grid.ts';
import { report } from '../kinds/sketch/report-job.ts';
import { genreNamed } from '../model/genre.ts';
import { evaluate } from '../scoring/evaluate.ts';
import { describeLockedKey } from '../scoring/playability.ts';

const platformer = genreNamed('platformer');
const adventure = genreNamed('adventure');

function leap(gap: number, rise: number, ceiling = 8): string[] {
  const level = (y: number) =>
    `${y === 1 ? 'A' : y < 1 ? '#' : '.'}${'.'.repeat(gap)}${y === rise + 1 ? 'Z' : y <= rise ? '#' : '.'}`;
  return Array.from({ length: ceiling + 2 }, (_, row) => level(ceiling - row));
}

test('a jump climbs four tiles and clears four, both at once, and no more', () => {
  const makes = (...args: Parameters<typeof leap>) => evaluate(platformer, fromRows(leap(...args))).playable;
  expect([makes(4, 0), makes(0, 4), makes(4, 4)]).toEqual([true, true, true]);
  expect([makes(5, 0), makes(0, 5), makes(1, 0, 1)]).toEqual([false, false, false]);
});

test('a ledge is climbed from below and stood on', () => {
  const tower = (ledge: string) => ['Z.', '#.', '..', '..', `.${ledge}`, '..', '..', '.A', '##'];
  expect(['=', '.'].map((ledge) => evaluate(platformer, fromRows(tower(ledge))).playable)).toEqual([
    true,
    false,
  ]);
});

test('one-way tiles are passed one way', () => {
  expect(['A>Z', 'A<Z'].map((row) => evaluate(adventure, fromRows([row])).playable)).toEqual([true, false]);
});

test('the way to the goal fetches the key first', () => {
  expect(report(adventure, fromRows(['k..AK.Z'])).routeLength).toBe(9);
});

test('a key behind its own door is named, with the door', () => {
  const grid = fromRows(['pA.PKk.Z']);
  const { playable, lockedKeys, cutOff } = evaluate(adventure, grid);
  expect({ playable, lockedKeys, cutOff }).toEqual({
    playable: false,
    lockedKeys: [{ key: 5, doors: [4] }],
    cutOff: [4, 5, 7],
  });
  expect(describeLockedKey(adventure, grid, lockedKeys[0])).toBe(
    'The gold key at 5, 0 lies behind the gold door at 4, 0, which it opens.',
  );
  expect(evaluate(adventure, fromRows(['A.#kKZ'])).lockedKeys).toEqual([]);
});

test('a solid tile blocks the way, but not the view', () => {
  expect(evaluate(heist, fromRows(['A~G.']))).toMatchObject({
    playable: false,
    cutOff: [2],
    scores: { sight: 0 },
  });
});

test('dead ends, choke points and unused floor are counted', () => {
  const rows = ['B..#....', '........', '...#...B', '#.##....', '#.##....', '#.##....', '#.##....'];
  const facts = report(genreNamed('strategy'), fromRows(rows), { structure: 'deadEnds' });
  expect(facts).toMatchObject({
    deadEnds: 1,
    chokePoints: 1,
    routeLength: 9,
    distances: [{ from: 0, to: 23, steps: 9 }],
  });
  expect(facts.view).toEqual({ kind: 'deadEnds', marked: '0'.repeat(24) + '01000000'.repeat(4) });
  expect(report(genreNamed('strategy'), fromRows(['B.B.....'])).unusedFloor).toBe(3 / 8);
});
