import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { everyOrder, isOpen, missionOf, smallMissions } from '../../../../tests/support/missions.ts';
import { missionSvg } from '../drawing/svg.ts';
import { reportOn } from './report.ts';

const gives = { gives: ['key'] };
const spends = { spends: ['key'] };

describe('reportOn', () => {
  it('gives an order that can be played, and that wins or is the shortest to strand', async () => {
    let stranded = 0;
    await fc.assert(
      fc.property(smallMissions, (mission) => {
        const { witness, completable, strandable, sound, faults } = reportOn(mission);
        expect(faults.length === 0).toBe(sound);
        expect(faults.every(({ message }) => message.endsWith('.'))).toBe(true);
        expect(faults.map(({ message }) => message).join()).not.toMatch(/no order reaches|for [.,]/);
        expect(witness === null).toBe(!completable);
        if (!witness) return;
        const { order } = witness;
        expect(order[0]).toBe(mission.start);
        expect(order.every((id, at) => at === 0 || isOpen(mission, order.slice(0, at), id))).toBe(true);
        if (!strandable) return void expect(order.at(-1)).toBe(mission.goal);
        stranded++;
        const fates = everyOrder(mission);
        const lengths = [...fates].filter(([, wins]) => !wins).map(([key]) => key.split(',').length);
        expect(fates.get(order.toSorted().join())).toBe(false);
        expect([order.length, witness.shortest]).toEqual([Math.min(...lengths), true]);
      }),
      { numRuns: 2500 },
    );
    expect(stranded).toBeGreaterThan(10);
  });

  it.each([
    [
      'start>Secret start>Shop start>Gate Gate>goal',
      { Secret: gives, Shop: spends, Gate: spends },
      'The only key is spent on Shop, which leaves none for Gate.',
    ],
    [
      'start>Gate Gate>Secret Gate>goal',
      { Secret: gives, Gate: spends },
      'The key in Secret lies behind Gate, which needs it.',
    ],
    ['start>Gate Gate>goal', { Gate: spends }, 'No task gives the key that Gate needs.'],
    ['start>goal goal>Vault', {}, 'Vault lies behind the goal, where play ends.'],
    ['start>Lever start>Bridge Lever|Bridge Bridge>goal', {}, 'Lever closes Bridge for good.'],
    [
      'start>Shop start>Gate Shop|Bridge Gate>Bridge Bridge>goal',
      { start: { gives: ['key', 'key', 'key'] }, Shop: spends, Gate: spends, goal: spends },
      'Shop closes Bridge for good.',
    ],
    [
      'start>Lever start>Gate Lever|Attic start>Attic Gate>goal',
      { start: gives, Lever: spends, Gate: spends },
      'The only key is spent on Lever, which leaves none for Gate.',
    ],
    [
      'start>Gate Gate>Lever Lever>Bridge Lever|Bridge Bridge>goal',
      { start: gives, Gate: spends },
      'Lever closes Bridge, which bars the way to the goal.',
    ],
    [
      'start>West start>East West>Vault East>Hall Hall>Back Back>East Hall>Gate Gate>goal',
      {
        start: gives,
        West: spends,
        East: spends,
        Back: spends,
        Vault: { gives: ['seal'] },
        Gate: { needs: ['seal'] },
      },
      'There is only one key for West and East, on the way to the goal.',
    ],
    ['start>goal', { Attic: {} }, 'Nothing leads to Attic.'],
    ['start>goal a-b', {}, 'No way leads from the start to a and b.'],
  ])('explains %s', (edges, details, message) => {
    expect(reportOn(missionOf(edges, details)).faults[0].message).toBe(message);
  });

  it('names tasks as the canvas does, and never by id', () => {
    const halls = { h7: { symbol: 'hall' }, h9: { symbol: 'hall' } };
    const mission = missionOf('start>h7 start>h9 h7|h9 h9>goal', halls);
    expect(reportOn(mission).faults[0].message).toBe('hall A closes hall B for good.');
    expect(missionSvg(mission)).toMatch(/>hall A<[^]*>hall B</);
  });

  it('finds the shortest way to be stranded among 200 two-way tasks', () => {
    const halls = Array.from({ length: 196 }, (_, i) => `h${(i + 1) >> 1}-h${i + 1}`).join(' ');
    const mission = missionOf(`start-h0 ${halls} h150-Shop h190-goal`, {
      h100: gives,
      Shop: spends,
      goal: spends,
    });
    const { witness } = reportOn(mission);
    expect(witness).toMatchObject({ outcome: 'strands', shortest: true });
    expect(witness!.order).toHaveLength(17);
  });

  it('says "not proven" when the budget runs out', () => {
    const mission = missionOf('start>a start>b start>goal', {
      start: { gives: ['key', 'key', 'key'] },
      a: spends,
      b: spends,
      goal: spends,
    });
    expect(reportOn(mission, 0).headline).toMatch(/^Not proven/);
    expect(reportOn(mission).headline).toMatch(/^Sound/);
  });
});
