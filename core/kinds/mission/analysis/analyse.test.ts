import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { everyOrder, missionOf, smallMissions } from '../../../../tests/support/missions.ts';
import type { Mission } from '../mission.ts';
import { analyse } from './analyse.ts';

/** `locks` side rooms that each cost a key and hold one, then a lock before the goal. */
function vaults(locks: number, padding: number): Mission {
  const sides = Array.from({ length: locks }, (_, i) => `start>lock${i} lock${i}>vault${i}`);
  const halls = Array.from({ length: padding }, (_, i) => `vault${i % locks}>hall${i}`);
  const details = sides.flatMap((_, i) => [
    [`lock${i}`, { spends: ['key'] }],
    [`vault${i}`, { gives: ['key'] }],
  ]);
  return missionOf(`${sides.join(' ')} ${halls.join(' ')} start>gate gate>goal`, {
    ...Object.fromEntries(details),
    start: { gives: ['key'] },
    gate: { spends: ['key'] },
  });
}

describe('analyse', () => {
  it('agrees with playing every order', async () => {
    await fc.assert(
      fc.property(smallMissions, (mission) => {
        const fates = everyOrder(mission);
        const reached = new Set([...fates.keys()].flatMap((key) => key.split(',')));
        expect(analyse(mission)).toMatchObject({
          proven: true,
          completable: fates.get(mission.start),
          strandable: [...fates.values()].includes(false),
          unreachable: mission.nodes.map(({ id }) => id).filter((id) => !reached.has(id)),
        });
      }),
      { numRuns: 1500 },
    );
  });

  it('sees that a harmless task can be skipped until it is too late', () => {
    const mission = missionOf('start>armoury start>bridge bridge|armoury bridge>goal', {
      armoury: { gives: ['sword'] },
      goal: { needs: ['sword'] },
    });
    expect(analyse(mission)).toMatchObject({ completable: true, strandable: true });
  });

  it('counts an item twice where it is listed twice', () => {
    const withGems = (...gives: string[]) =>
      analyse(missionOf('start>goal', { start: { gives }, goal: { needs: ['gem', 'gem'] } })).completable;
    expect([withGems('gem'), withGems('gem', 'gem')]).toEqual([false, true]);
  });

  it('stays exact on 200 tasks with a dozen locks that share their keys', () => {
    expect(analyse(vaults(12, 175))).toMatchObject({ proven: true, sound: true });
  });

  it('claims nothing that it has not proven when the budget runs out', async () => {
    expect(analyse(vaults(12, 0), 500)).toMatchObject({ proven: false, sound: false, strandable: null });
    await fc.assert(
      fc.property(smallMissions, fc.nat(30), (mission, budget) => {
        const hasty = analyse(mission, budget);
        const exact = analyse(mission);
        expect([null, exact.completable]).toContain(hasty.completable);
        expect([null, exact.strandable]).toContain(hasty.strandable);
        expect(exact.unreachable).toEqual(expect.arrayContaining(hasty.unreachable));
      }),
      { numRuns: 400 },
    );
  });

  it('finds no way through a mission without a start or a goal', () => {
    for (const end of ['start', 'goal'])
      expect(analyse({ ...missionOf('start>goal'), [end]: '' })).toMatchObject({
        completable: false,
        sound: false,
      });
  });
});
