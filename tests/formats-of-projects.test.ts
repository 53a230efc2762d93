import { chmodSync, copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { MIGRATIONS } from '../electron/services/store/tables/migrations.ts';
import { levelwright } from './support/cli.ts';
import { linkedSketch, opened } from './support/projects.ts';
import { scratch } from './support/scratch.ts';

// Each step adds a format version, so a migration without a kept project fails here.
test.each(MIGRATIONS.map((_, step) => step + 1))(
  'a project of format %i opens whole, and can be edited',
  (format) => {
    const kept = join(import.meta.dirname, `fixtures/format-${format}`);
    const path = scratch().file('old.levelwright');
    copyFileSync(`${kept}.levelwright`, path);
    expect(readFileSync(path).readUInt32BE(60)).toBe(format);

    const project = opened(path);
    const documents = project.changes().entries.map(({ id }) => ({
      ...project.get(id),
      versions: project
        .versions(id)
        .map((version) => ({ ...version, body: project.version(id, version.id) })),
    }));
    // Later schemas may add fields, but must keep all that was stored.
    expect(documents).toMatchObject(JSON.parse(gunzipSync(readFileSync(`${kept}.json.gz`)).toString()));
    expect(project.check()).toEqual([]);
    for (const document of documents) expect(project.save(document).id).toBe(document.id);
  },
);

function formatOneProject() {
  const path = scratch().file('old.levelwright');
  copyFileSync(join(import.meta.dirname, 'fixtures/format-1.levelwright'), path);
  return path;
}

test('an older project that is only read, or cannot be written, stays as it is', () => {
  const path = formatOneProject();
  const bytes = readFileSync(path);
  expect(opened(path, { readOnly: true }).check()).toEqual([]);
  chmodSync(path, 0o444);
  const project = opened(path);
  const document = project.get(project.list()[0].id);
  expect(() => project.save(document)).toThrow('read-only');
  expect(readFileSync(path).equals(bytes)).toBe(true);
  chmodSync(path, 0o644);
  expect(project.save(document).id).toBe(document.id);
});

test('a changed byte in a project of format 1 is noticed', () => {
  const path = formatOneProject();
  new Sqlite(path).exec("UPDATE bodies SET json = replace(json, '.#.', '...') WHERE document = 3").close();
  expect(opened(path).check()).toEqual([expect.stringContaining('It is damaged')]);
});

test('after the migration, a named version needs no body', () => {
  const project = opened(formatOneProject());
  const { id } = project.list()[0];
  const named = project.versions(id).find(({ name }) => name !== null);
  const before = project.version(id, named.id);
  project.file.read((database) => database.exec("UPDATE bodies SET json = ''"));
  expect(project.version(id, named.id)).toEqual(before);
});

test('assets go from a project through JSON files into another project', () => {
  const folder = scratch();
  const [from, to] = ['from', 'to'].map((name) => folder.file(`${name}.levelwright`));
  const source = opened(from);
  const hash = source.putAsset(Buffer.from('grass'));
  source.add({ name: 'Art', body: linkedSketch(hash) });
  levelwright('export', from, folder.file('out'));
  levelwright('convert', folder.file('out/Art.json'), folder.file('again.json'));
  levelwright('project', 'add', to, folder.file('again.json'));
  expect(String(opened(to).getAsset(hash))).toBe('grass');
});
