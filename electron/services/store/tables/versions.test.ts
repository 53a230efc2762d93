import { statSync } from 'node:fs';
import * as fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Random } from '../../../../core/base/random.ts';
import { oneMapProject, opened, sketch } from '../../../../tests/support/projects.ts';
import { DAY, HOUR, MINUTE } from './thinning.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2030, 0, 1) }));
afterEach(() => void vi.useRealTimers());
const wait = (ms) => vi.setSystemTime(Date.now() + ms);

test('however saves, names and thinning fall, each version reads as it was saved, and named ones stay', async () => {
  const { project, path } = oneMapProject();
  const step = fc.record({
    pause: fc.constantFrom(1000, 2 * MINUTE, HOUR, 3 * DAY),
    named: fc.constantFrom(false, false, true),
    width: fc.integer({ min: 1, max: 50 }),
  });
  await fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 25 }), (steps) => {
      let entry = project.add({ name: 'Map', body: sketch('.') });
      const savedAt = new Map([[Date.now(), sketch('.')]]);
      project.file.write(() => {
        for (const [i, { pause, named, width }] of steps.entries()) {
          wait(pause);
          const body = sketch(...Array(i + 2).fill('#'.padStart(width, '.')));
          entry = project.save({ ...entry, body });
          savedAt.set(Date.now(), body);
          if (named) project.keepVersion(entry.id, `Step ${i}`);
        }
      });
      const reopened = opened(path);
      const versions = reopened.versions(entry.id);
      for (const version of versions)
        expect(reopened.version(entry.id, version.id)).toEqual(savedAt.get(version.savedAt));
      expect(versions.filter(({ name }) => name !== null)).toHaveLength(
        steps.filter(({ named }) => named).length,
      );
      expect(versions.length).toBeGreaterThan(0);
    }),
    { numRuns: 25 },
  );
});

test('versions thin out with age', () => {
  const { project, entry: first } = oneMapProject();
  let entry = first;
  project.file.write(() => {
    for (let i = 1; i <= 200; i++) {
      wait(2 * MINUTE);
      entry = project.save({ ...entry, body: sketch('.'.repeat(i)) });
    }
  });
  const ages = project.versions(entry.id).map(({ savedAt }) => Date.now() - savedAt);
  expect(ages.filter((age) => age < 15 * MINUTE)).toHaveLength(7);
  expect(ages.filter((age) => age > 2 * HOUR).length).toBeLessThanOrEqual(6);
  expect(Math.max(...ages)).toBeGreaterThan(5 * HOUR);
});

test('strokes on a large map add no copy of it to the file', () => {
  const { project, path } = oneMapProject();
  const random = new Random(1);
  let rows = Array.from({ length: 512 }, () =>
    Array.from({ length: 512 }, () => random.pick('..#')).join(''),
  );
  let entry = project.add({ name: 'Large', body: sketch(...rows) });
  const before = statSync(path).size;
  for (let x = 0; x < 10; x++) {
    wait(MINUTE);
    rows = rows.map((row) => `${row.slice(0, 40 * x)}#${row.slice(40 * x + 1)}`);
    // The recipe changes the body's length, which SQLite cannot overwrite in place.
    entry = project.save({
      ...entry,
      body: { ...sketch(...rows), recipe: { generator: 'x'.repeat(x), seed: 1, settings: {}, sources: [] } },
    });
  }
  expect(project.versions(entry.id)).toHaveLength(10);
  expect(statSync(path).size - before).toBeLessThan((512 * 512) / 4);
});

test('a damaged version is refused, and saving goes on', () => {
  const { project, entry } = oneMapProject();
  const saved = project.save({ ...entry, body: sketch('B#B') });
  project.file.read((database) => database.exec("UPDATE versions SET delta = x'00ff'"));
  project.save({ ...saved, body: sketch('BRB') });
  expect(() => project.version(entry.id, project.versions(entry.id)[0].id)).toThrow(
    'this version of "Map" is damaged',
  );
  expect(project.get(entry.id).body).toEqual(sketch('BRB'));
});
