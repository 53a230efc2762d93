import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkHandWorkSurvives } from '../../../tests/support/level-hand-work.ts';
import { missionOf } from '../../../tests/support/missions.ts';
import { lostWork } from '../../model/hand-work.ts';
import { renameVolume } from '../kit/kit-edits.ts';
import { starterKit } from '../kit/starter-kit.ts';
import type { Mission } from '../mission/mission.ts';
import { buildLevel } from './build.ts';
import type { BuildRequest } from './building/level-maker.ts';
import { obstruction, withObjectField, withObjectPlaced, withObjectType, withPin } from './edits.ts';
import { levelHandWork } from './hand-work.ts';
import { levelKind } from './kind.ts';
import type { Level } from './level.ts';
import { siteOf } from './site.ts';

const chain = missionOf('start>a a>b b>goal');
const build = (mission: Mission, more: Partial<BuildRequest> = {}) =>
  buildLevel({ mission, kit: starterKit(), seed: 1, ...more }).level;
const swapped = (previous: Level, room: string, volume: string) =>
  build(previous.mission, { previous, swap: { room, volume } });
const indexOf = (level: Level, id: string) => level.rooms.findIndex((room) => room.id === id);
const freeCells = (level: Level, id: string) =>
  siteOf(level)
    .cellsOf(indexOf(level, id))
    .filter((cell) => !obstruction(level, cell));
const lost = (before: Level, after: Level) => lostWork(levelHandWork(before), levelHandWork(after));

describe('hand work in a level', () => {
  it('is still there after any edits and generators, or is named as lost', async () => {
    await fc.assert(
      fc.property(fc.nat(1e6), (seed) => checkHandWorkSurvives(starterKit(), ['Arena', 'Chamber'], seed)),
      { numRuns: 8, endOnFailure: true },
    );
  });

  it('outlasts a new task, a renamed volume and new layouts', () => {
    let previous = swapped(build(chain), 'a', 'Arena');
    previous = withObjectPlaced(previous, 'enemy', freeCells(previous, 'b')[0]);
    const kit = structuredClone(starterKit());
    renameVolume(kit, 'Arena', 'Pit');
    for (const seed of [1, 2, 3]) {
      const level = build(missionOf('start>a a>b b>goal b>extra'), { previous, kit, seed });
      expect(level.rooms[indexOf(level, 'a')]).toMatchObject({ volume: 'Pit', swapped: true });
      expect(lost(previous, level)).toEqual([]);
    }
  });

  it('keeps doors away from placed objects', () => {
    let previous = swapped(build(chain), 'a', 'Arena');
    const { doorways, corner } = siteOf(previous).rooms[indexOf(previous, 'a')].pose.shape;
    const drawn = (level: Level, cell) => siteOf(level).toDrawn(indexOf(level, 'a'), cell).join();
    const doors = doorways.map(({ cell }) => cell.map((value, axis) => value + corner[axis]).join());
    for (const cell of freeCells(previous, 'a').filter((one) => doors.includes(drawn(previous, one))))
      previous = withObjectPlaced(previous, 'trap', cell);
    const places = (level: Level) =>
      level.objects.filter(({ pinned }) => pinned).map(({ cell }) => drawn(level, cell));
    expect(places(previous).length).toBeGreaterThan(1);
    for (const seed of [2, 3, 4, 5])
      expect(places(build(chain, { previous, seed }))).toEqual(places(previous));
  });

  it('moves into the new volume in a swap, with its type and fields, and reaches the exports', () => {
    const health = { id: 'hp', name: 'Health', type: 'number' } as const;
    const size = { width: 1, height: 1 };
    const ogre = {
      id: 'ogre',
      name: 'Ogre',
      role: 'enemy',
      size,
      icon: 'skull',
      colour: '#112233',
      fields: [health],
    } as const;
    const first = build(chain, {
      kit: { ...starterKit(), spawns: { types: [{ ...ogre, fields: [health] }], weights: {} } },
    });
    const placed = withObjectPlaced(first, 'enemy', freeCells(first, 'a')[0]);
    const last = first.objects.length;
    const previous = withObjectField(withObjectType(placed, last, 'ogre'), last, 'hp', 30);
    // The kit of these two builds has no such type any more.
    const level = build(chain, { previous: swapped(previous, 'a', 'Arena'), seed: 2 });
    expect(levelKind.tileMaps?.(level).flatMap(({ objects }) => objects)).toContainEqual(
      expect.objectContaining({
        id: previous.objects[last].id,
        type: 'Ogre',
        entityType: ogre,
        fields: { hp: 30 },
      }),
    );
  });

  it('is named when its task goes, and never passes to another task', () => {
    const first = build(chain);
    const previous = withPin(first, indexOf(first, 'a'), true);
    const renumbered = missionOf('start>a a>b b>goal', { a: { symbol: 'shop' } });
    for (const level of [
      build(missionOf('start>c c>b b>goal'), { previous }),
      build(renumbered, { previous, isDerived: true }),
    ]) {
      expect(level.rooms.filter(({ pinned }) => pinned)).toEqual([]);
      expect(lost(previous, level)).toEqual([expect.stringMatching(/^The pinned room of /)]);
    }
  });
});
