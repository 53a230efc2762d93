import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../base/random.ts';
import { isPlanar } from '../../../mission/evolution/planarity.ts';
import { facesOf } from './faces.ts';

test('faces are found exactly for the graphs that lie flat, and pass each link once each way', async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 2, max: 14 }), fc.nat(14), fc.nat(), (size, loops, seed) => {
      const random = new Random(seed);
      const joined = Array.from({ length: size }, () => new Set<number>());
      for (let link = 1; link < size + loops; link++) {
        const room = link < size ? link : random.between(1, size - 1);
        const other = random.below(room);
        joined[room].add(other);
        joined[other].add(room);
      }
      const steps = joined.flatMap((others, from) => [...others].map((to) => ({ from, to })));
      const faces = facesOf(
        joined.map((others) => [...others]),
        random,
      );
      expect(faces !== undefined).toBe(isPlanar(size, steps));
      if (!faces) return;
      const walked = faces.flatMap((face) => face.map((to, at) => `${face.at(at - 1)} ${to}`));
      expect(walked.sort()).toEqual(steps.map(({ from, to }) => `${from} ${to}`).sort());
      // Euler's formula.
      expect(size - steps.length / 2 + faces.length).toBe(2);
    }),
  );
});
