import { describe, expect, test } from 'vitest';
import { stageOf } from '../../../tests/support/stages.ts';
import { parseDocument } from '../../documents/documents.ts';
import type { Element } from './element.ts';
import { stageExamples } from './examples.ts';
import { matchOf, rhythmOf } from './fun.ts';
import { stageKind } from './kind.ts';
import { describeFault, review } from './review.ts';
import { conflictsOf } from './rules/conflicts.ts';
import type { Rule } from './rules/schema.ts';
import { resized, stageSchema, type Stage } from './stage.ts';

const enemy = (x: number, pinned = false): Element => ({ type: 'enemy', x, height: 0, pinned });
const hole = (x: number, pinned = false): Element => ({ type: 'hole', x, width: 3, pinned });
const platform = (x: number): Element => ({ type: 'platform', x, width: 3, height: 2 });
const ruled = (elements: Element[], ...rules: Rule[]): Stage => ({
  ...stageOf('platformer', 60, 12, elements),
  rules,
});

describe('rules', () => {
  test.each([
    ['exactly', 5, 2],
    ['exactly', 1, 2],
    ['atLeast', 7, 4],
    ['atLeast', 3, 0],
    ['atMost', 1, 2],
    ['atMost', 3, 0],
  ] as const)('%s %i is %i from three enemies', (rule, count, distance) =>
    expect(
      review(
        ruled(
          [10, 20, 30].map((x) => enemy(x)),
          { rule, type: 'enemy', count },
        ),
      ).distance,
    ).toBe(distance),
  );

  test('overlaps count and name the elements at fault', () => {
    const stage = ruled(
      [hole(10), hole(12), hole(15), platform(16), platform(30)],
      { rule: 'noOverlap', types: ['hole'] },
      { rule: 'overlap', type: 'platform', types: ['hole'] },
    );
    const found = review(stage);
    expect(found.distance).toBe(3);
    expect(found.faults.map((fault) => describeFault(stage, found, fault))).toEqual([
      'The hole at 10 and the hole at 12 overlap.',
      'The platform at 30 does not overlap a hole.',
    ]);
  });

  test('an adventure is as far from connected as the wall between its ends is thick', () => {
    const hallway = (length: number): Element => ({
      type: 'hallway',
      x: 3,
      y: 5,
      length,
      direction: 'horizontal',
    });
    const distance = (...elements: Element[]) =>
      review({ ...stageOf('adventure', 30, 12, elements), start: { x: 2, y: 5 }, goal: { x: 23, y: 5 } })
        .distance;
    expect([distance(), distance(hallway(14)), distance(hallway(20))]).toEqual([20, 6, 0]);
    expect(distance(hallway(20), { type: 'room', x: 5, y: 8, width: 3, height: 3 })).toBe(1);
  });
});

describe('conflicts', () => {
  const messages = (stage: Stage) =>
    conflictsOf(stage)
      .map(({ message }) => message)
      .join(' ');

  test('counts that contradict each other, or the pins', () => {
    const atMost: Rule = { rule: 'atMost', type: 'enemy', count: 1 };
    expect(messages(ruled([], { rule: 'atLeast', type: 'enemy', count: 4 }, atMost))).toBe(
      '"At least 4 enemies" and "At most 1 enemy" contradict each other.',
    );
    expect(conflictsOf(ruled([enemy(9, true), enemy(15), enemy(20, true)], atMost))).toMatchObject([
      { rules: [0], elements: [0, 2] },
    ]);
  });

  test('an overlap that other rules forbid', () => {
    expect(messages(stageOf('platformer', 60, 12, [], { platform: 2, hole: 0 }))).toMatch(
      /"Exactly 2 platforms", .* and "Exactly 0 holes" contradict/,
    );
    expect(messages(stageOf('platformer', 60, 12, [], { platform: 0, hole: 0 }))).toBe('');
  });

  test('counts that cannot fit, and pins that overlap', () => {
    expect(messages(stageOf('platformer', 60, 12, [], { pipe: 30 }))).toMatch(
      /30 pipes cannot fit.* 60 columns, and the stage has 58/,
    );
    expect(conflictsOf(stageOf('platformer', 60, 12, [hole(10, true), hole(11, true)]))).toMatchObject([
      { elements: [0, 1] },
    ]);
  });
});

describe('fun', () => {
  const pacing = { window: 3, upper: 2.5, lower: 0.5 };
  const rhythm = (...challenge: number[]) => rhythmOf(Float64Array.from(challenge), pacing);

  test('challenge after a peak costs fun until the player has rested', () => {
    expect(rhythm(1, 1, 1, 1, 1)).toMatchObject({ fun: 1, peaks: 1 });
    expect(rhythm(1, 1, 1, 0, 0, 1)).toMatchObject({ fun: 2, peaks: 1 });
    expect(rhythm(1, 1, 1, 0, 0, 0, 1, 1, 1)).toMatchObject({ fun: 6, peaks: 2 });
  });

  test('the level is centred on its cause, and a curve that equals it matches fully', () => {
    const { levels } = rhythm(0, 0, 2, 0, 0);
    expect([...levels]).toEqual([0, 2, 2, 2, 0]);
    expect(matchOf(levels, [0, 2, 2, 2, 0])).toBe(1);
    expect(matchOf(levels, [3, 0, 0, 0, 3])).toBeLessThan(0.1);
  });
});

describe('the document', () => {
  test.each([
    [{ elements: [{ type: 'dragon', x: 1 }] }, /elements\[0\]\.type: "dragon" is no element/],
    [{ elements: [{ type: 'hole', x: 1 }] }, /elements\[0\]\.width: it must be a whole number from 1/],
    [{ elements: [{ type: 'pipe', x: 1, height: 2, plant: 'true' }] }, /plant: it must be false or true/],
    [{ rules: [{ rule: 'atMost', type: '__proto__', count: 1 }] }, /rules\[0\]: "__proto__" is no element/],
    [{ width: 1e6 }, /measure from 16 × 8 to/],
    [{ goal: { x: 60, y: 0 } }, /goal: it lies outside/],
  ])('refuses %j', (fields, message) =>
    expect(() => parseDocument({ ...ruled([]), ...fields }, 'a.json')).toThrow(message),
  );

  test.each(stageExamples)(
    '$name meets its rules, exports its elements and survives shrinking',
    ({ body }) => {
      const stage = stageSchema.parse(body);
      expect(review(stage).faults).toEqual([]);
      const [{ objects, rows, tiles }] = stageKind.tileMaps!(stage);
      // A row of coins is one element, and an object for each coin.
      const coins = rows.join('').split('o').length - 1;
      expect(objects).toHaveLength(stage.elements.filter(({ type }) => type !== 'coin').length + coins + 2);
      expect(new Set(rows.join(''))).toEqual(new Set(tiles.map(({ symbol }) => symbol)));
      expect(stageKind.thumbnail(stageSchema.parse(resized(stage, { width: 16, height: 10 })))).toContain(
        '<svg',
      );
    },
  );
});
