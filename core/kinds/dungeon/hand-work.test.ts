import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { create, regrown, segmentRows, SPAWNS } from '../../../tests/support/dungeons.ts';
import { FLOOR, fromRows, pointOf, WALL } from '../../base/grid/grid.ts';
import { runInline } from '../../base/job.ts';
import { annotated } from './annotation/annotate.ts';
import { nameIdOf, renamed } from './annotation/names.ts';
import { dungeonSchema, overviewSize, type Dungeon } from './dungeon.ts';
import { entitiesOf, withField } from './entities/entities.ts';
import { lostByEdit, withHolds, withPainting } from './hand-work.ts';
import { alternativesJob } from './jobs.ts';
import { retyped } from './overview/retype.ts';
import { revise, rolledAgain, type DungeonChange } from './revise.ts';
import { stitched } from './stitch.ts';
import { dungeonVerdict } from './verdict.ts';

function painted(dungeon: Dungeon, index: number, rows: string[]): Dungeon {
  return annotated(stitched(dungeon, [{ index, grid: fromRows(rows), hold: 'painted' }]));
}

const small = (overview: string[]) => create({ overview, segmentSize: { width: 7, height: 7 } });
const verdictOf = (dungeon: Dungeon) => dungeonVerdict(dungeon, fromRows(dungeon.rows));
const SEALED = ['#######', '#.#...#', '###...#', 'n.....n', '#######', '#######', '#######'];

it('names a painted segment that is freed or replaced', async () => {
  const before = painted(await small(['X.X']), 1, SEALED);
  const [{ rows }] = await runInline(alternativesJob, { dungeon: before, index: 1 });
  const named = ['The painted segment at 1, 0'];
  expect(
    lostByEdit(
      before,
      withHolds(before, () => false),
    ),
  ).toEqual(named);
  expect(lostByEdit(before, stitched(before, [{ index: 1, grid: fromRows(rows) }]))).toEqual(named);
  expect(
    lostByEdit(
      before,
      withHolds(before, () => true),
    ),
  ).toEqual([]);
});

it('finds sealed floor, unguarded prizes and a missing exit in segments that are not held', async () => {
  const sound = await small(['X.X']);
  const freed = (rows: string[]) => withHolds(painted(sound, 1, rows), () => false);
  expect(verdictOf(sound).tone).toBe('good');
  expect(verdictOf(freed(SEALED))).toMatchObject({ tone: 'bad', text: '1 tile is cut off from the rest' });
  expect(verdictOf(freed(SEALED.with(1, '###t.m#'))).text).toContain('1 prize can be taken');
  expect(verdictOf(await small(['X.'])).text).toContain('no exit to head for');
});

it('moves objects off an edge that closes, and keeps a pocket that was painted', async () => {
  const before = painted(await small(['X..']), 1, SEALED.with(2, '###...t').with(4, '#####.m'));
  const after = await regrown(revise(before, { overview: ['X.#'] }));
  const rows = segmentRows(after, 1);
  expect(rows.map((row) => row[6]).join('')).toBe('#######');
  expect([rows[1], rows[2], rows[4]]).toEqual(['#.#...#', '###..T#', '#####E#']);
});

it('keeps a name with a high challenge that moves, and names it when that goes', async () => {
  const grown = await small(['XC.S']);
  const before = renamed(grown, 'themes', nameIdOf(grown.themes[0]), 'Undead');
  expect((await regrown(revise(before, { overview: ['X.CS'] }))).themes[0].name).toBe('Undead');
  expect(lostByEdit(before, await regrown(revise(before, { overview: ['X..S'] })))).toEqual([
    'The theme that you named "Undead"',
  ]);
});

it('knows segment types by id, whatever their letter', async () => {
  const { types: standard } = await small(['X']);
  const lair = { ...standard[1], id: 'lair', symbol: 'B' };
  const dungeon = { overview: ['XB'], types: [...standard, lair] };
  const edited = (...own: (typeof lair)[]) => retyped(dungeon, dungeon.types, [...standard, ...own]).overview;
  expect(edited({ ...lair, symbol: 'L' })).toEqual(['XL']);
  expect(edited({ ...lair, id: 'new' })).toEqual(['X.']);
  expect(retyped(dungeon, standard, standard)).toEqual(dungeon);
});

function changeOf({ overview }: Dungeon, action: string, n: number): DungeonChange {
  const { x, y } = pointOf(overviewSize({ overview }), n % overview.join('').length);
  if (action === 'seed') return { seed: n };
  if (action === 'size') return { segmentSize: { width: 7 + (n % 2), height: 7 } };
  if (action === 'widen') return { overview: overview.map((row) => `.${row}`), anchor: { x: 1, y: 0 } };
  if (action === 'crop')
    return { overview: overview.map((row) => row.slice(0, Math.max(2, row.length - 1))) };
  return { overview: overview.with(y, [...overview[y]].with(x, '#.SXC#R'[n % 7]).join('')) };
}

/** The hand work of a dungeon, found without `handWork`. */
function workIn(dungeon: Dungeon) {
  const held = [...dungeon.segments.keys()].filter((index) => dungeon.segments[index].hold === 'painted');
  return {
    paintings: held.map((index) => ({ index, tiles: segmentRows(dungeon, index).join('') })),
    fields: entitiesOf(dungeon).flatMap(({ id, fields }) => (fields ? `${id} ${fields.health}` : [])),
    names: [...dungeon.themes, ...dungeon.areas]
      .map(({ name }) => name)
      .filter((name) => name.startsWith('Mine')),
  };
}

function editedByHand(dungeon: Dungeon, action: string, n: number): Dungeon {
  const index = n % dungeon.segments.length;
  const enemies = entitiesOf(dungeon).filter(({ role }) => role === 'enemy');
  const list = n % 2 ? 'themes' : 'areas';
  if (action === 'field' && enemies.length > 0)
    return annotated(withField(dungeon, enemies[n % enemies.length].id, 'health', n));
  if (action === 'name' && dungeon[list].length > 0)
    return renamed(dungeon, list, nameIdOf(dungeon[list][0]), `Mine ${list}`);
  if (action !== 'paint' || dungeon.segments[index].style === null) return dungeon;
  const grid = fromRows(segmentRows(dungeon, index));
  const middle = 3 * grid.width + 1 + (n % 5);
  grid.cells[middle] = grid.cells[middle] === WALL ? FLOOR : WALL;
  return annotated(withPainting(dungeon, index, grid));
}

const BY_HAND = ['field', 'name', 'paint'];
const actions = fc.array(
  fc.tuple(
    fc.constantFrom(...BY_HAND, ...BY_HAND, 'overview', 'overview', 'seed', 'size', 'widen', 'crop', 'roll'),
    fc.nat(999),
  ),
  { minLength: 6, maxLength: 10 },
);

it.each(['segments', 'composed'] as const)(
  'keeps each piece of hand work through any edits of %s, or names it first',
  (layout) =>
    fc.assert(
      fc.asyncProperty(actions, async (steps) => {
        let dungeon = annotated({
          ...(await create({ overview: ['XSC', 'c.X'], segmentSize: { width: 7, height: 7 }, layout })),
          spawns: SPAWNS,
        });
        for (const [action, n] of steps) {
          if (BY_HAND.includes(action)) {
            dungeon = editedByHand(dungeon, action, n);
            continue;
          }
          const isRoll = action === 'roll';
          const revision = isRoll
            ? { ...rolledAgain(dungeon, n % dungeon.segments.length), reconnected: [], lost: [] }
            : revise(dungeon, changeOf(dungeon, action, n));
          const after = dungeonSchema.parse(await regrown(revision));
          const asked = lostByEdit(dungeon, after, () => !isRoll).join('\n');
          const had = workIn(dungeon);
          const has = workIn(after);
          for (const { index, tiles } of had.paintings)
            if (!has.paintings.some((kept) => kept.tiles === tiles))
              expect(
                [...revision.reconnected, ...revision.lost].includes(index) ||
                  asked.includes('painted segment'),
              ).toBe(true);
          const lostFields = had.fields.filter((one) => !has.fields.includes(one));
          expect(asked.match(/fields that you set/g) ?? []).toHaveLength(lostFields.length);
          for (const name of had.names) expect(has.names.includes(name) || asked.includes(name)).toBe(true);
          dungeon = after;
        }
      }),
      { numRuns: 15 },
    ),
);
