import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  brokenRules,
  changedSegments,
  create,
  overviews,
  regrown,
  segmentRows,
} from '../../../tests/support/dungeons.ts';
import { fromRows } from '../../base/grid/grid.ts';
import type { Dungeon } from './dungeon.ts';
import { cutOffSegments, overviewSketch, slotsOf, suggestedOverview } from './overview/overview.ts';
import { revise, rolledAgain } from './revise.ts';
import { standardTypes } from './segment-types.ts';
import { stitched } from './stitch.ts';

const VAULT = fromRows([
  '#########',
  '#t.#....#',
  '#..m....#',
  '####..m.#',
  '####....n',
  '####....#',
  '#########',
  '#########',
  '#########',
]);

async function withPaintedVault(): Promise<Dungeon> {
  return stitched(await create({ overview: ['SX', '#c'] }), [{ index: 0, grid: VAULT, hold: 'painted' }]);
}

it('regrows only the segments whose type or connections an edit changes', () =>
  fc.assert(
    fc.asyncProperty(
      overviews,
      fc.nat(),
      fc.constantFrom(...'.SXCcRr#'),
      fc.integer({ min: 6, max: 11 }),
      async (overview, place, letter, side) => {
        const width = overview[0].length;
        const x = place % width;
        const y = Math.floor(place / width) % overview.length;
        const edited = overview.with(y, [...overview[y]].with(x, letter).join(''));
        const before = await create({ overview, segmentSize: { width: side, height: 7 }, seed: place });
        fc.pre(/[^#]/.test(edited.join('')) && cutOffSegments({ ...before, overview: edited }).length === 0);
        const after = await regrown(revise(before, { overview: edited }));
        expect(brokenRules(after)).toEqual([]);
        const old = slotsOf(before);
        const now = slotsOf(after);
        for (const index of changedSegments(before, after)) expect(now[index]).not.toEqual(old[index]);
        if (letter !== '#' && overview[y][x] !== '#')
          expect(changedSegments(before, after)).toEqual(letter === overview[y][x] ? [] : [y * width + x]);
      },
    ),
    { numRuns: 40 },
  ));

it('rolls one segment again and leaves the others', async () => {
  const before = await create({ overview: ['XS', 'cr'] });
  const after = await regrown(rolledAgain(before, 2));
  expect(changedSegments(before, after)).toEqual([2]);
  expect(brokenRules(after)).toEqual([]);
});

it("regrows a type's segments when its counts change, and none when its name does", async () => {
  const before = await create({ overview: ['SXS'] });
  const types = (change: object) => before.types.with(1, { ...before.types[1], ...change });
  expect(revise(before, { types: types({ name: 'Guardroom' }) }).regrow).toEqual([]);
  expect(revise(before, { types: types({ monsters: [4, 4] }) }).regrow).toEqual([0, 2]);
});

it('keeps a painted segment through a new seed', async () => {
  const before = await withPaintedVault();
  const after = await regrown(revise(before, { seed: 9 }));
  expect(changedSegments(before, after)).toEqual([1, 3]);
  expect(brokenRules(after)).toEqual([]);
});

it('reports a painted segment whose connections change, and mends or releases it', async () => {
  const before = await withPaintedVault();
  const change = { overview: ['SX', '.c'] };
  expect(revise(before, change)).toMatchObject({ reconnected: [0], lost: [] });
  const kept = await regrown(revise(before, change));
  const released = await regrown(revise(before, change, true));
  expect(segmentRows(kept, 0).slice(0, 4)).toEqual(segmentRows(before, 0).slice(0, 4));
  expect([kept, released].map(({ segments }) => segments[0].hold)).toEqual(['painted', 'free']);
  expect([kept, released].flatMap(brokenRules)).toEqual([]);
});

it('reports a painted segment that would be lost', async () => {
  const before = await withPaintedVault();
  expect(revise(before, { overview: ['#X', '#c'] }).lost).toEqual([0]);
  expect(revise(before, { segmentSize: { width: 7, height: 7 } }).lost).toEqual([0]);
  expect(revise(before, { overview: ['X', 'c'], anchor: { x: 1, y: 0 } }).lost).toEqual([0]);
});

it('moves segments, the entrance and names with the anchor of a resize', async () => {
  const before = await create({ overview: ['XC', '.X'] });
  const revision = revise(
    { ...before, themes: [{ ...before.themes[0], name: 'Mine' }] },
    { overview: ['#XC', '#.X'], anchor: { x: 1, y: 0 } },
  );
  const after = await regrown(revision);
  expect(revision.regrow).toEqual([]);
  expect(after.rows.map((row) => row.slice(9))).toEqual(before.rows);
  expect(after.entrance).toEqual({ x: before.entrance!.x + 9, y: before.entrance!.y });
  expect([after.themes[0].name, after.areas[0].name]).toEqual(['Mine', before.areas[0].name]);
});

it("locks the designer's own types in the sketch for suggestions, and puts them back", async () => {
  const types = standardTypes();
  const dungeon = await create({ overview: ['XB.'], types: [...types, { ...types[3], symbol: 'B' }] });
  expect(overviewSketch(dungeon)).toMatchObject({ rows: ['XC.'], locks: ['.x.'] });
  expect(suggestedOverview(dungeon, ['RCX'])).toEqual(['RBX']);
});
