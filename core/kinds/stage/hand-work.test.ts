import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { filled, stageOf } from '../../../tests/support/stages.ts';
import { lostWork } from '../../model/hand-work.ts';
import { DEFAULT_PROFILE } from '../../model/movement-profile.ts';
import { pasted, withCurve } from './edits.ts';
import { handWorkOf } from './hand-work.ts';
import { withOwnElement } from './own-edits.ts';
import { ownElementSchema } from './own-schema.ts';
import { resized, stageSchema, type Stage } from './stage.ts';

const CURVE = [0, 3, 1];
const HAND_EDITS: ((stage: Stage, n: number) => Stage)[] = [
  (stage, n) =>
    pasted(stage, [{ type: 'block', x: 0, width: 2, height: 4, id: `${stage.elements.length} ${n}` }], {
      x: n,
      y: 0,
    }),
  (stage) => withCurve(stage, CURVE),
  (stage) => withOwnElement(stage, ownElementSchema.parse({ id: 'own', name: 'Stump', rows: ['B'] })),
];
const ACTIONS: ((stage: Stage, n: number) => Stage | Promise<Stage>)[] = [
  (stage, n) => resized(stage, { width: 16 + n, height: 8 + (n % 6) }),
  (stage) => withCurve(stage),
  (stage, n) => ({ ...stage, movement: { ...DEFAULT_PROFILE, height: 3 + (n % 2) } }),
  async (stage, n) => (await filled(stage, { seed: n, drawn: n % 2 === 0, evaluations: 20 })).stage,
  async (stage, n) =>
    (await filled(stage, { stretch: { from: 3, to: 3 + n }, drawn: true, evaluations: 20 })).stage,
];

test('after any edits and actions, each piece of hand work is still there, or was named', async () => {
  const step = fc.record({ which: fc.nat(HAND_EDITS.length + ACTIONS.length - 1), n: fc.nat(50) });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 12 }), async (steps) => {
      let stage = stageOf('platformer', 60, 12);
      for (const { which, n } of steps) {
        if (which < HAND_EDITS.length) {
          stage = HAND_EDITS[which](stage, n);
          continue;
        }
        const next = stageSchema.parse(await ACTIONS[which - HAND_EDITS.length](stage, n));
        const named = lostWork(handWorkOf(stage), handWorkOf(next)).join();
        const gone = stage.elements.filter(
          (pin) => pin.pinned && !next.elements.some(({ id }) => id === pin.id),
        );
        for (const { x } of gone) expect(named).toContain(`The pinned block at ${x}`);
        // Only a smaller stage has cause to lose anything.
        if (which > HAND_EDITS.length) expect([gone, named]).toEqual([[], '']);
        expect([next.curve ?? next.keptCurve, next.ownElements]).toEqual([
          stage.curve ?? stage.keptCurve,
          stage.ownElements,
        ]);
        stage = next;
      }
    }),
    { numRuns: 25, endOnFailure: true },
  );
});
