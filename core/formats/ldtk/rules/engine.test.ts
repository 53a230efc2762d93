import { expect, test } from 'vitest';
import { rule } from '../../../../tests/support/ldtk.ts';
import { cellHash } from './chance.ts';
import { RuleEngine } from './engine.ts';
import { activeRules, ruleGroupsSchema, ruleSchema } from './schema.ts';

/** Values 1 and 2 are in group 0, and 3 in group 1. Only tile 9 is opaque. */
function drawn(rows: string[], ...rules: object[]) {
  const engine = new RuleEngine({
    rules: rules.map((one) => ruleSchema.parse(one)),
    ...{ seed: 5, gridSize: 8, tilePivot: { x: 0, y: 0 }, columns: 4, opaque: '0000000001' },
    groups: new Map([
      [1, 0],
      [2, 0],
      [3, 1],
    ]),
  });
  const grid = {
    width: rows[0].length,
    height: rows.length,
    values: Uint32Array.from(rows.join(''), Number),
  };
  return rows.map((row, y) => [...row].map((_, x) => engine.tilesAt(grid, x, y)));
}
const idsOf = (...input: Parameters<typeof drawn>): string =>
  drawn(...input)
    .map((row) => row.map((tiles) => tiles.map(({ id }) => id).join('') || '.').join(' '))
    .join(' / ');
const leftOf = (left: number, middle: number) => [0, 0, 0, left, middle, 0, 0, 0, 0];

test.each([
  [2, '. . 7 .'],
  [-2, '7 7 . 7'],
  [1_000_001, '. 7 7 7'],
  [-1_000_001, '7 . . .'],
  [1_000, '. 7 7 .'],
  [-2_000, '7 7 7 .'],
])('a pattern cell of %i', (cell, ids) => expect(idsOf(['0123'], rule(1, [cell], [7]))).toBe(ids));

test('outside the level nothing matches, unless the rule gives a value there', () => {
  expect(idsOf(['11'], rule(1, leftOf(-2, 1), [7]))).toBe('. 7');
  expect(idsOf(['11'], rule(1, leftOf(2, 1), [7], { outOfBoundsValue: 2 }))).toBe('7 .');
});

test('flips are tried in turn, and only the first counts when the rule breaks on a match', () => {
  const flipsAt = (breakOnMatch: boolean) =>
    drawn(['010'], rule(1, leftOf(-1, 1), [7], { flipX: true, breakOnMatch }))[0][1].map(
      ({ flips }) => flips,
    );
  expect([flipsAt(true), flipsAt(false)]).toEqual([[0], [0, 1]]);
});

test.each([
  [9, {}, '9'],
  [9, { alpha: 0.5 }, '92'],
  [9, { tileXOffset: 1 }, '92'],
  [7, {}, '72'],
])('tile %i with %o leaves %s', (tile, more, ids) => {
  expect(idsOf(['1'], rule(1, [1], [tile], { breakOnMatch: false, ...more }), rule(2, [1], [2]))).toBe(ids);
});

test('modulos, offsets and checkers choose the cells', () => {
  expect(idsOf(['1111'], rule(1, [1], [7], { xModulo: 3, xOffset: 1 }))).toBe('. 7 . .');
  expect(idsOf(['111', '111'], rule(1, [1], [7], { xModulo: 2, checker: 'Horizontal' }))).toBe(
    '7 . 7 / . 7 .',
  );
});

test('a stamp hangs from its pivot, and is mirrored with its rule', () => {
  const stamp = rule(1, leftOf(-1, 1), [], {
    tileMode: 'Stamp',
    tileRectsIds: [[0, 1, 4]],
    pivotY: 1,
    flipX: true,
  });
  const places = (rows: string[]) => drawn(rows, stamp)[0][1].map(({ x, y }) => `${x},${y}`);
  expect([places(['011']), places(['110'])]).toEqual([
    ['8,-8', '16,-8', '8,0'],
    ['8,-8', '0,-8', '8,0'],
  ]);
});

test("the hash is LDtk's, whose products lose their low bits", () => {
  expect([cellHash(4_328_776, 16, 1, 100), cellHash(77, 2_000, 1_500, 1_000)]).toMatchInlineSnapshot(`
    [
      53,
      86,
    ]
  `);
});

test('groups count by their switch, the level and its biomes', () => {
  const groups = ruleGroupsSchema.parse(
    [
      {},
      { active: false },
      { isOptional: true },
      { requiredBiomeValues: ['Snow', 'Cave'] },
      { requiredBiomeValues: ['Snow', 'Cave'], biomeRequirementMode: 1 },
    ].map((more, uid) => ({ uid, rules: [rule(uid, [1], [1])], ...more })),
  );
  const uids = (optional: number[], biomes: string[]) =>
    activeRules(groups, optional, biomes).map(({ uid }) => uid);
  expect([uids([], []), uids([2], ['Snow']), uids([], ['Cave', 'Snow'])]).toEqual([
    [0],
    [0, 2, 3],
    [0, 3, 4],
  ]);
});
