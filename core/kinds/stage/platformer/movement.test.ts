import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { replayed, stageOf } from '../../../../tests/support/stages.ts';
import { fromRows, pointOf } from '../../../base/grid/grid.ts';
import { beginRun } from '../../../documents/playable.ts';
import { JUMP, LEFT, RIGHT } from '../../../play/buttons.ts';
import type { Element } from '../element.ts';
import { review } from '../review.ts';
import { cross } from './crossing.ts';
import { play, simulate, solve } from './play.ts';
import { GOAL, START } from './tiles.ts';

function course(rows: string[]) {
  const tiles = fromRows(rows);
  return {
    tiles,
    start: pointOf(tiles, tiles.cells.indexOf(START)),
    goal: pointOf(tiles, tiles.cells.indexOf(GOAL)),
  };
}

/** Two cliffs, `gap` apart, of which the second is `rise` higher. */
function cliffs(gap: number, rise: number) {
  const side = (y: number, top: number, mark: string) => (y > top ? '###' : y === top ? `.${mark}.` : '...');
  return course(
    Array.from({ length: 20 }, (_, y) => side(y, 10, 'A') + '.'.repeat(gap) + side(y, 10 - rise, 'Z')),
  );
}

const hold = (run: { tick(buttons: number): void }, buttons: number, ticks: number) => {
  for (let k = 0; k < ticks; k++) run.tick(buttons);
};

test('a jump clears exactly four up and a gap of four, both at once, and its buttons play', () => {
  for (let gap = 0; gap <= 6; gap++)
    for (let rise = -7; rise <= 6; rise++) {
      const run = play(cliffs(gap, rise));
      for (const buttons of solve(cliffs(gap, rise))) run.tick(buttons);
      const isProved = cross(cliffs(gap, rise)).blockages.length === 0;
      expect([gap, rise, isProved, run.won]).toEqual([
        gap,
        rise,
        gap <= 4 && rise <= 4,
        gap <= 4 && rise <= 4,
      ]);
    }
});

test('no timing gets a person five up or over a gap of five', () => {
  for (const [gap, rise] of [
    [5, 0],
    [5, -7],
    [0, 5],
  ])
    for (let takeOff = 0; takeOff < 30; takeOff++) {
      const simulation = simulate(cliffs(gap, rise));
      let state = simulation.start;
      for (let tick = 0; tick < 120; tick++) {
        ({ state } = simulation.step(state, RIGHT | (tick >= takeOff ? JUMP : 0)));
        expect(state.body.grounded && simulation.placeOf(state).x > 4).toBe(false);
      }
    }
});

test('a low ceiling spoils a jump that open sky allows', () => {
  const below = ['.A......Z.', '###....###'];
  expect(cross(course([...Array(6).fill('..........'), ...below])).blockages).toEqual([]);
  expect(cross(course([...Array(6).fill('##########'), ...below])).blockages).toMatchObject([
    { at: { x: 2, y: 6 } },
  ]);
});

test('a pit that can be entered and not left is a blockage, though the goal can be reached', () => {
  const pit = course(['.......', '.A...Z.', ...Array(5).fill('###.###'), '#######']);
  expect(cross(pit).blockages).toMatchObject([{ problem: 'is trapped', at: { x: 3, y: 6 } }]);
});

test('every blockage is found, and a wider gap is further from passable', () => {
  const holes = (width: number) =>
    review(
      stageOf('platformer', 60, 12, [
        { type: 'hole', x: 10, width },
        { type: 'hole', x: 40, width: 5 },
      ]),
    );
  expect(holes(6).crossing.blockages.map(({ at }) => at.x)).toEqual([9, 39]);
  expect(holes(9).distance).toBeGreaterThan(holes(6).distance);
});

test('holes and enemies cost a life, and an enemy can be stomped', () => {
  const outcome = (element: Element, jumpAt = Infinity) => {
    const run = beginRun(stageOf('platformer', 30, 12, [element]));
    for (let tick = 0; tick < 130 && !run.news; tick++) run.tick(RIGHT | (tick >= jumpAt ? JUMP : 0));
    return run.news?.text;
  };
  const enemy = { type: 'enemy', x: 12, height: 0 };
  expect(outcome({ type: 'hole', x: 8, width: 4 })).toBe('You fell');
  expect(outcome(enemy)).toBe('Caught by an enemy');
  expect(Array.from({ length: 60 }, (_, jumpAt) => outcome(enemy, jumpAt))).toContain('Enemy defeated');
});

test('a plant bites whoever walks into it, but stays down under a player', () => {
  const rows = ['........', '.A.V...Z', '###[]###'];
  const rash = play(course(rows));
  const patient = play(course(rows));
  hold(rash, 0, 20);
  hold(rash, RIGHT, 30);
  expect(rash.news?.text).toBe('Bitten by a plant');
  hold(patient, 0, 110);
  hold(patient, RIGHT, 20);
  hold(patient, 0, 600);
  hold(patient, LEFT, 8);
  expect(patient.news).toBeNull();
});

test('on any jumble of elements, the buttons of a proof reach the goal without a life lost', async () => {
  const x = fc.integer({ min: 0, max: 43 });
  const small = fc.integer({ min: 1, max: 6 });
  const type = <Name extends string>(...names: Name[]) => fc.constantFrom(...names);
  const element = fc.oneof(
    fc.record({ type: type('block', 'platform'), x, width: small, height: small }),
    fc.record({ type: type('pipe'), x, height: fc.integer({ min: 1, max: 4 }), plant: fc.boolean() }),
    fc.record({ type: type('hole'), x, width: small }),
    fc.record({ type: type('staircase'), x, height: small, direction: type('up', 'down') }),
    fc.record({ type: type('enemy'), x, height: fc.integer({ min: 0, max: 7 }) }),
  );
  let proved = 0;
  await fc.assert(
    fc.property(
      fc.array(element, { minLength: 6, maxLength: 22, size: 'max' }),
      fc.boolean(),
      (elements, leftwards) => {
        const plain = stageOf('platformer', 44, 12, elements);
        const stage = leftwards ? { ...plain, start: plain.goal, goal: plain.start } : plain;
        const { crossing, layout } = review(stage);
        if (crossing.blockages.length > 0 || layout.misplaced.length > 0) return;
        const run = replayed(stage);
        proved++;
        expect(run.won).toBe(true);
        expect(run.facts()).toContainEqual(['Lives lost', 0]);
      },
    ),
    { numRuns: 300 },
  );
  expect(proved).toBeGreaterThan(50);
});
