import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exhaustiveBest, settingOf } from '../../../../tests/support/furnishing.ts';
import { missionOf } from '../../../../tests/support/missions.ts';
import { Random } from '../../../base/random.ts';
import { PRESETS } from '../../kit/furnishing.ts';
import { type Cell } from '../../kit/space.ts';
import { starterKit } from '../../kit/starter-kit.ts';
import { buildLevel } from '../build.ts';
import { countsHold } from '../counts.ts';
import { obstruction, withFurnishing, withObjectMoved, withObjectPlaced } from '../edits.ts';
import { furnishingOf, objectsByRoom } from '../floorplan-of.ts';
import { prove } from '../prove.ts';
import { cellsOf, siteOf, toShape } from '../site.ts';
import { arrange } from './arrange.ts';
import { furnish } from './furnish.ts';
import { Measures, trapRange } from './measures.ts';
import { arrangeAsInPaper } from './paper.ts';

const checkpoint = () => undefined;
const searching = (seed: number) => ({ random: new Random(seed), checkpoint });
const kitOf = (volume: string) => ({
  ...starterKit(),
  instructions: [],
  plainRooms: [{ volume, weight: 1 }],
});

it('the starter kit stands no enemies side by side or three in a line', () => {
  const isRow = (cells: readonly Cell[]): boolean =>
    cells.some(
      ([x, , z]) =>
        cells.some((other) => Math.abs(other[0] - x) + Math.abs(other[2] - z) === 1) ||
        cells.filter((other) => other[0] === x).length > 2 ||
        cells.filter((other) => other[2] === z).length > 2,
    );
  const [scattered, unscattered] = [true, false].map((scattersEnemies) => {
    const mission = missionOf(
      'start>a a>b b>c c>goal',
      Object.fromEntries(['a', 'b', 'c'].map((id) => [id, { symbol: 'Enemy' }])),
    );
    const { level } = buildLevel({ mission, kit: { ...starterKit(), scattersEnemies }, seed: 1 });
    return objectsByRoom(level).filter((objects) =>
      isRow(objects.filter(({ type }) => type === 'enemy').map(({ cell }) => cell)),
    ).length;
  });
  expect([scattered, unscattered > 0, starterKit().scattersEnemies]).toEqual([0, true, true]);
});

describe('the measures', () => {
  it('sum as the formulas say', () => {
    // A straight hall, 3 × 6, with its path down the middle from z = 0 to z = 5.
    const setting = settingOf('I path');
    const at = (x: number, z: number) => setting.shape.walkways.numberOf([x, 0, z]);
    const [guard, block, patrol, intercept] = new Measures(setting, 'walking').sums(
      [at(1, 2), at(0, 5)],
      [at(2, 2)],
    );
    expect(guard).toBeCloseTo(1 / 3 + 1 + 1 + 1 / 5);
    expect([block, patrol]).toEqual([1, 16 + 9]);
    expect(intercept).toBeCloseTo(1 + 1 / 2 + 1 / 3 + 1 / 4 + 1 / 5 + 1 / 6);
  });
});

describe('furnishing a room', () => {
  it('reaches the optimum of the Treasure room under any weights', async () => {
    const weight = fc.integer({ min: -4, max: 4 }).map((quarters) => quarters / 4);
    await fc.assert(
      fc.property(fc.nat(1e6), weight, weight, fc.boolean(), (seed, guard, patrol, isPreset) => {
        const { weights, counts } = PRESETS[0].furnishing;
        const setting = settingOf('Treasure', {
          counts,
          weights: isPreset ? weights : { ...weights, guard, patrol },
        });
        const measures = new Measures(setting, 'walking');
        const { enemy, treasure } = arrange(setting, measures, [], searching(seed));
        expect(measures.score(enemy, treasure)).toBeCloseTo(exhaustiveBest(setting, measures), 6);
      }),
      { numRuns: 25, endOnFailure: true },
    );
  });

  it.each(['Narrow', 'Trunk'])('beats the genetic algorithm in the %s room, on its own distances', (name) => {
    const setting = settingOf(name);
    const measures = new Measures(setting, 'straight');
    const gains = [1, 2, 3].map((seed) => {
      const ours = arrange(setting, measures, [], searching(seed));
      const theirs = arrangeAsInPaper(setting, measures, searching(seed));
      for (const { enemy, treasure, trap } of [ours, theirs]) {
        const [least, most] = trapRange(setting, enemy.length, treasure.length);
        expect(trap.length >= least && trap.length <= most).toBe(true);
      }
      return measures.score(ours.enemy, ours.treasure) - measures.score(theirs.enemy, theirs.treasure);
    });
    expect(Math.min(...gains)).toBeGreaterThan(-1e-9);
    expect(Math.max(...gains)).toBeGreaterThan(0);
  });
});

describe('furnishing a level', () => {
  const { level } = buildLevel({
    mission: missionOf('start>a a>b b>c c>d d>goal'),
    kit: kitOf('I path'),
    seed: 1,
  });
  const site = siteOf(level);
  const free = (room: number) => cellsOf(site.rooms[room]).filter((cell) => !obstruction(level, cell));

  it('does not furnish the rooms of one volume alike', () => {
    const enemies = objectsByRoom(level)
      .slice(1, 4)
      .map((objects, i) =>
        objects
          .filter(({ type }) => type === 'enemy')
          .map(({ cell }) => toShape(site.rooms[i + 1], cell))
          .join(' '),
      );
    expect(new Set(enemies).size).toBe(3);
  });

  it.each(['default', 'paper'] as const)(
    'works round what was placed by hand, with the %s method',
    (method) => {
      const placed = withObjectPlaced(level, 'treasure', free(1)[0]);
      const moved = withObjectMoved(
        placed,
        placed.objects.findIndex(({ type }) => type === 'enemy'),
        free(2)[0],
      );
      const again = { ...moved, objects: furnish(moved, { seed: 2, method, rooms: [1, 2] }, checkpoint) };
      expect(again.objects.filter(({ pinned }) => pinned).map(({ cell }) => cell)).toEqual([
        free(1)[0],
        free(2)[0],
      ]);
      for (const one of [moved, again]) {
        expect(
          objectsByRoom(one).every((objects, room) => countsHold(furnishingOf(one, room), objects)),
        ).toBe(true);
        expect(prove(one).faults).toEqual([]);
      }
    },
  );

  it('keeps objects out of doorways and off each other', () => {
    expect(obstruction(level, level.doors[0].cells[0])).toBe('Nothing stands in a doorway.');
    expect(obstruction(level, level.objects[0].cell)).toBe('Something stands there already.');
    expect(
      obstruction(
        level,
        free(1)[0],
        level.objects.findIndex(({ type }) => type === 'start'),
      ),
    ).toContain('marks its task');
  });

  it("follows a room's own counts, and refuses those that do not fit", () => {
    const asking = (trap: number) =>
      withFurnishing(level, 1, {
        weights: PRESETS[3].furnishing.weights,
        counts: { enemy: [0, 0], treasure: [0, 0], trap: [trap, trap], total: [0, 99] },
      });
    const options = { seed: 1, method: 'default', rooms: [1] } as const;
    expect(
      furnish(asking(16), options, checkpoint).filter(({ room }) => room === level.rooms[1].id),
    ).toHaveLength(16);
    expect(() => furnish(asking(17), options, checkpoint)).toThrow(
      '("I path") asks for at least 17 objects, but has room for 16',
    );
  });
});
