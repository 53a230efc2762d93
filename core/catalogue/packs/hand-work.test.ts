import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { runInline } from '../../base/job.ts';
import { handWorkOf } from '../../documents/documents.ts';
import { emptyPlaces, packSchema, withPlacesEmptied } from '../../kinds/pack/pack.ts';
import { sketchOf } from '../../kinds/sketch/sketch.ts';
import { genreNamed } from '../../model/genre.ts';
import { lostWork } from '../../model/hand-work.ts';
import { packJob } from './jobs.ts';

const model = sketchOf(genreNamed('crawl'), [
  'A.......',
  '.##.##..',
  '..E..T..',
  '.##.##..',
  '........',
  '..H....Z',
]);
const source = { id: 'drawn', kind: 'sketch', name: 'Drawn', fingerprint: '0' };
const steps = fc.array(fc.tuple(fc.constantFrom('pin', 'bring', 'curve', 'roll'), fc.nat(2)), {
  minLength: 3,
  maxLength: 6,
});

test('no sequence of edits and rolls takes a pinned or brought level out of a pack', async () => {
  await fc.assert(
    fc.asyncProperty(steps, async (sequence) => {
      const places = emptyPlaces(3, 0, 0).map((place) => ({ ...place, level: model }));
      let pack = packSchema.parse({ kind: 'pack', model, places });
      for (const [step, at] of [...sequence, ['roll', 0] as const]) {
        const change = { pin: { pinned: true }, bring: { level: model, source }, curve: { wanted: 0.1 } }[
          step
        ];
        if (change) pack = { ...pack, places: pack.places.with(at, { ...pack.places[at], ...change }) };
        else {
          const before = handWorkOf(pack);
          pack = withPlacesEmptied(
            pack,
            pack.places.map(({ id }) => id),
          );
          for (const { position, ...result } of await runInline(packJob, pack))
            pack = { ...pack, places: pack.places.with(position, { ...pack.places[position], ...result }) };
          expect(lostWork(before, handWorkOf(pack))).toEqual([]);
        }
      }
    }),
    { numRuns: 4 },
  );
});
