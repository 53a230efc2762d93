import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  changedSegments,
  create,
  overviews,
  regrown,
  segmentRows,
} from '../../../../tests/support/dungeons.ts';
import { findCells, fromRows, indexOf, pointOf, WALL } from '../../../base/grid/grid.ts';
import { hasHookedCross } from '../../../base/grid/hooked-cross.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import { runInline } from '../../../base/job.ts';
import { layoutChange } from '../defaults.ts';
import { dungeonSchema, roomSegments, segmentAt, type Dungeon } from '../dungeon.ts';
import { entitiesOf } from '../entities/entities.ts';
import { withHolds } from '../hand-work.ts';
import { ownerAt } from '../owners.ts';
import { revise, rolledAgain } from '../revise.ts';
import { brokenDungeonRules } from '../rules.ts';
import { dungeonVerdict } from '../verdict.ts';
import { roomAlternativesJob } from './alternatives-job.ts';

const verdictOf = (dungeon: Dungeon) => dungeonVerdict(dungeon, fromRows(dungeon.rows));
const withRole = (dungeon: Dungeon, role: string) => entitiesOf(dungeon).filter((one) => one.role === role);
const samples = await Promise.all([1, 2, 3, 4].map((seed) => create({ drawn: true, seed })));
const climaxOf = ({ segments }: Dungeon) => segments.findIndex(({ room }) => room?.isClimax);

describe.each(samples)('the default dungeon of seed $seed', (dungeon) => {
  const map = fromRows(dungeon.rows);
  const enemies = withRole(dungeon, 'enemy');

  it('needs each of its keys', () => {
    expect(verdictOf(dungeon).tone).toBe('good');
    expect(withRole(dungeon, 'key').length).toBeGreaterThan(0);
    expect(brokenDungeonRules({ ...dungeon, rules: { locksMatter: true } })).toEqual([]);
  });

  it('has a quiet entrance, its enemies in the open, and few chests', () => {
    const steps = stepsFrom(map, [indexOf(map, dungeon.entrance!)], (index) => map.cells[index] !== WALL);
    expect(Math.min(...enemies.map((at) => steps[indexOf(map, at)]))).toBeGreaterThan(8);
    const isInGap = (index: number) =>
      [1, map.width].some((step) => map.cells[index - step] === WALL && map.cells[index + step] === WALL);
    expect(enemies.filter((at) => isInGap(indexOf(map, at)))).toEqual([]);
    expect(withRole(dungeon, 'treasure').length).toBeLessThan(28);
    expect(hasHookedCross(map)).toBe(false);
  });

  it('has its greatest fight in a landmark', () => {
    const enemiesIn = (index: number) =>
      enemies.filter((at) => roomSegments(dungeon, index).includes(ownerAt(dungeon, at))).length;
    expect(roomSegments(dungeon, climaxOf(dungeon)).length).toBeGreaterThanOrEqual(4);
    expect(enemiesIn(climaxOf(dungeon))).toBe(Math.max(...[...dungeon.segments.keys()].map(enemiesIn)));
  });
});

it('is sound for any overview, segment size and style, and leaves wall segments solid', () =>
  fc.assert(
    fc.asyncProperty(
      overviews,
      fc.record({ width: fc.integer({ min: 5, max: 14 }), height: fc.integer({ min: 5, max: 14 }) }),
      fc.constantFrom('mix', 'rooms', 'halls', 'caves', 'maze'),
      fc.nat(),
      async (overview, segmentSize, style, seed) => {
        const dungeon = dungeonSchema.parse(
          await create({ drawn: true, overview, segmentSize, style, seed }),
        );
        expect(verdictOf(dungeon).tone).not.toBe('bad');
        expect(brokenDungeonRules(dungeon)).toEqual([]);
        expect(withRole(dungeon, 'goal')).toHaveLength(overview.join('').split('X').length - 1);
        [...overview.join('')].forEach(
          (letter, index) => letter === '#' && expect(segmentRows(dungeon, index).join('')).toMatch(/^#+$/),
        );
      },
    ),
    { numRuns: 60 },
  ));

it('keeps a locked room through a new seed, and joins it up again', async () => {
  const climax = climaxOf(samples[0]);
  const before = withHolds(samples[0], (index) => index === climax || undefined);
  const after = await regrown(revise(before, { seed: 99 }));
  expect(
    changedSegments(before, after).filter((index) => roomSegments(before, climax).includes(index)),
  ).toEqual([]);
  expect(changedSegments(before, after).length).toBeGreaterThan(10);
  expect(verdictOf(after).tone).toBe('good');
});

/** The floor of a segment's room, wherever it reaches. */
function floorOf(dungeon: Dungeon, segment: number): number[] {
  const map = fromRows(dungeon.rows);
  const own = roomSegments(dungeon, segment);
  return findCells(
    map.cells,
    (code, index) => code !== WALL && own.includes(ownerAt(dungeon, pointOf(map, index))),
  );
}

it('keeps the whole of a locked room that reaches into the segments beside it', async () => {
  const reaching = samples.flatMap((dungeon) => {
    const map = fromRows(dungeon.rows);
    const tile = findCells(
      map.cells,
      (_, index) => ownerAt(dungeon, pointOf(map, index)) !== segmentAt(dungeon, pointOf(map, index)),
    ).at(0);
    return tile === undefined ? [] : { dungeon, segment: ownerAt(dungeon, pointOf(map, tile)) };
  });
  expect(reaching.length).toBeGreaterThan(2);
  for (const { dungeon, segment } of reaching) {
    const after = await regrown(
      revise(
        withHolds(dungeon, (index) => index === segment || undefined),
        { seed: 99 },
      ),
    );
    const tilesOf = ({ rows }: Dungeon) => floorOf(dungeon, segment).map((index) => rows.join('')[index]);
    expect(tilesOf(after)).toEqual(tilesOf(dungeon));
    expect(floorOf(after, segment)).toEqual(expect.arrayContaining(floorOf(dungeon, segment)));
  }
});

it('edits a dungeon that was stored without the owners of its tiles', async () => {
  const [dungeon] = samples;
  const stored = dungeonSchema.parse({
    ...dungeon,
    segments: dungeon.segments.map(({ owners, ...state }) => state),
  });
  expect(verdictOf(await regrown(rolledAgain(stored, climaxOf(stored)))).tone).toBe('good');
});

it('offers other rooms, and gives the one that was offered', async () => {
  const [dungeon] = samples;
  const index = climaxOf(dungeon);
  const offered = await runInline(roomAlternativesJob, { dungeon, index });
  const picked = await regrown(rolledAgain(dungeon, index, offered[3].rolls));
  expect(offered.length).toBeGreaterThan(6);
  expect(picked.rows).toEqual(offered[3].rows);
  expect(changedSegments(dungeon, picked).length).toBeLessThan(dungeon.segments.length / 2);
});

it('changes only the rooms round a wall that is added or removed, and keeps its locks', async () => {
  const overview = ['X..S.c..', '.#.##.#.', 'S..c..CC', '#.#r#.CC', 'R.#R#.#X'];
  const before = await create({ drawn: true, overview });
  const opened = await regrown(revise(before, { overview: overview.with(1, '...##.#.') }));
  const closed = await regrown(revise(before, { overview: overview.with(1, '##.##.#.') }));
  for (const after of [opened, closed]) {
    expect(changedSegments(before, after).length).toBeGreaterThan(0);
    expect(after.rows.map((row) => row.slice(5 * 9))).toEqual(before.rows.map((row) => row.slice(5 * 9)));
    expect(withRole(after, 'key')).toHaveLength(withRole(before, 'key').length);
    expect(after.segments.every(({ hold }) => hold === 'free')).toBe(true);
    expect(verdictOf(after).tone).toBe('good');
  }
});

it('keeps its locks through a new seed with many rooms locked', async () => {
  for (const dungeon of samples) {
    const before = withHolds(
      dungeon,
      (index) => (index % 3 === 0 && dungeon.segments[index].style !== null) || undefined,
    );
    expect(withRole(await regrown(revise(before, { seed: 99 })), 'key')).toHaveLength(2);
  }
});

it('lays the last key in the climax if the exit is near the entrance', async () => {
  const dungeon = await create({
    drawn: true,
    overview: ['X.S.X', '#.###', 'r.c.R', '#.###', '#SCC#', '##CC#'],
  });
  const last = withRole(dungeon, 'key').at(-1)!;
  expect(dungeon.segments[ownerAt(dungeon, last)].room?.isClimax).toBe(true);
  expect(brokenDungeonRules({ ...dungeon, rules: { locksMatter: true } })).toEqual([]);
});

it('keeps its locks sound when the rules reshape its walls', async () => {
  const overview = ['#S.c##', '#....X', 'RCS.S.', '#..S#S', 'c.X...', 'C.##R#'];
  const rules = { width: 2, thickness: 3, locksMatter: true };
  expect(brokenDungeonRules(await create({ drawn: true, overview, rules, seed: 9 }))).toEqual([]);
});

it('says so if it has fewer locks than were asked for', async () => {
  expect(verdictOf(await create({ drawn: true, overview: ['XcX'] })).text).toContain('0 of the 2 locks');
});

it('mirrors a symmetrical overview about the line from its entrance', async () => {
  const { rows } = await create({
    drawn: true,
    overview: ['.SXS.', '.#.#.', '..C..', '##.##', '##X##'],
    lockCount: 0,
    style: 'halls',
  });
  const walls = rows.slice(0, 18).map((row) => row.replace(/[^#]/g, '.'));
  expect(walls.map((row) => [...row].reverse().join(''))).toEqual(walls);
});

it('moves as it is when the overview is widened', async () => {
  const [dungeon] = samples;
  const after = await regrown(
    revise(dungeon, { overview: dungeon.overview.map((row) => `#${row}`), anchor: { x: 1, y: 0 } }),
  );
  expect(after.rows.map((row) => row.slice(9))).toEqual(dungeon.rows);
  expect(after.entities?.map(({ id }) => id)).toEqual(dungeon.entities?.map(({ id }) => id));
});

it('changes to the other layout and back', async () => {
  const plain = await regrown(revise(samples[1], layoutChange(samples[1], 'segments')));
  expect([verdictOf(plain).tone, withRole(plain, 'door')]).toEqual(['good', []]);
  expect((await regrown(revise(plain, layoutChange(plain, 'composed')))).rows).toEqual(samples[1].rows);
});

describe.each(['composed', 'segments'] as const)('a dungeon laid out as %s', (layout) => {
  const overview = ['XS.c', '.#Cc', 'r#..', '#R.X'];

  it.each([
    { safeStart: 12 },
    { width: 2 },
    { width: 3 },
    { thickness: 2 },
    { width: 2, thickness: 2 },
    { contested: 'T' },
  ])('obeys %o', async (rules) => {
    const dungeon = await create({ overview, layout, rules });
    expect(brokenDungeonRules(dungeon)).toEqual([]);
    expect(verdictOf(dungeon).tone).not.toBe('bad');
  });

  it('keeps the tiles that it is told to keep', async () => {
    const before = await create({ overview, layout, rules: { keep: 'XT' } });
    const after = await regrown(revise(before, { seed: 8 }));
    const prizes = ({ rows }: Dungeon) => rows.join('').replace(/[^XT]/g, ' ');
    expect(prizes(after)).toBe(prizes(before));
    expect(after.rows).not.toEqual(before.rows);
    expect(verdictOf(after).tone).not.toBe('bad');
  });
});
