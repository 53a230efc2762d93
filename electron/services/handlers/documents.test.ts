import { expect, onTestFinished, test } from 'vitest';
import { sourceOf } from '../../../core/documents/documents.ts';
import { genreDocumentOf } from '../../../core/kinds/genre/kind.ts';
import { sketchOf } from '../../../core/kinds/sketch/sketch.ts';
import { scratch } from '../../../tests/support/scratch.ts';
import { heist } from '../../../tests/support/sketches.ts';
import type { Host } from '../host.ts';
import { Library } from '../library.ts';
import { documentHandlers } from './documents.ts';

test("a genre's new name shows on its sketches, and outdates nothing", async () => {
  const library = new Library(scratch().path);
  onTestFinished(() => library.close());
  const path = library.create('Pack');
  const project = library.project(path);
  const genre = project.get(project.add({ name: 'Heist', body: genreDocumentOf(heist) }).id);
  const sketch = project.add({
    name: 'Bank',
    body: { ...sketchOf(heist, heist.template), genreSource: sourceOf(genre) },
  });
  await documentHandlers({ library } as Host).refileDocuments({
    project: path,
    filings: [{ id: genre.id, name: 'Caper' }],
  });
  expect(project.get(sketch.id)).toMatchObject({
    summary: expect.stringMatching(/^Caper · /),
    fingerprint: sketch.fingerprint,
  });
});
