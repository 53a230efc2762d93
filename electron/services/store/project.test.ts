import { readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { sourceOf } from '../../../core/documents/documents.ts';
import { contents, oneMapProject, opened, sketch } from '../../../tests/support/projects.ts';
import { scratch } from '../../../tests/support/scratch.ts';
import { copyDocuments } from './copy.ts';
import { Project } from './project.ts';

test('a project is set up for being copied and synced', () => {
  const settings = ['journal_mode', 'synchronous', 'fullfsync', 'trusted_schema', 'application_id'];
  const values = oneMapProject().project.file.read((database) =>
    settings.map((name) => database.pragma(name, { simple: true })),
  );
  expect(values).toEqual(['delete', 3, 1, 0, 0x4c565752]);
});

test('no name replaces another, in the project or coming out of the bin', () => {
  const { project, entry } = oneMapProject();
  expect(project.add({ name: 'Map', body: sketch('#') }).name).toBe('Map 2');
  project.refile(entry.id, { deleted: true });
  project.add({ name: 'Map', body: sketch('R') });
  project.refile(entry.id, { deleted: false });
  expect(contents(project)).toEqual({ 'Map 3': 'B.B', 'Map 2': '#', Map: 'R' });
});

test('only documents in the bin are purged', () => {
  const { project, entry } = oneMapProject();
  const binned = project.refile(project.add({ name: 'Old', body: sketch('#') }).id, { deleted: true });
  project.purge([entry.id, binned.id]);
  expect(project.changes().entries.map(({ name }) => name)).toEqual(['Map']);
});

test('two writers see each other, and a clash keeps both', () => {
  const { project, path, entry } = oneMapProject();
  const other = opened(path);
  const { commit } = project.changes();
  other.save({ ...entry, body: sketch('B#B') });
  expect(project.changes(commit)).toMatchObject({
    whole: false,
    replacement: null,
    entries: [{ id: entry.id }],
  });

  project.save({ ...entry, body: sketch('BRB') });
  expect(other.changes().entries).toHaveLength(2);
  expect(contents(other)).toEqual({ Map: 'B#B', 'Map (my version)': 'BRB' });
});

test('a save that is sent twice does not clash with itself', () => {
  const { project, entry } = oneMapProject();
  const first = project.save({ ...entry, body: sketch('B#B') });
  expect(project.save({ ...entry, body: sketch('B#B') })).toEqual(first);
});

test('one bad document does not keep the others from opening', () => {
  const { project, entry } = oneMapProject();
  const good = project.add({ name: 'Good', body: sketch('#') });
  project.file.read((database) =>
    database.exec(`UPDATE bodies SET json = '{"kind":"ske' WHERE document = 1`),
  );
  expect(() => project.get(entry.id)).toThrow('"Map" is damaged');
  expect(project.get(good.id).body).toEqual(sketch('#'));
  expect(project.check()).toHaveLength(1);
});

test.each([
  ['text', 'is not a Levelwright project', (path) => writeFileSync(path, 'Notes\n')],
  ['an empty file', 'is not a Levelwright project', (path) => writeFileSync(path, '')],
  [
    "another program's database",
    'is not a Levelwright project',
    (path) => new Sqlite(`${path}`).exec('PRAGMA application_id = 7').close(),
  ],
  [
    'a newer project',
    'a newer Levelwright saved this project (format 99',
    (path) => new Sqlite(path).exec('PRAGMA user_version = 99').close(),
  ],
  [
    'half a project',
    'the project is damaged',
    (path) => writeFileSync(path, readFileSync(path).subarray(0, 20_000)),
  ],
])('%s is refused by name and left untouched', (_what, cause, spoil) => {
  const path = scratch().file('pack.levelwright');
  Project.openOrCreate(path).close();
  spoil(path);
  const bytes = readFileSync(path);
  expect(() => Project.openOrCreate(path)).toThrow(`${path}: `);
  expect(() => Project.openOrCreate(path)).toThrow(cause);
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

test('a copy takes its sources along, shares those that are there, and never overwrites', () => {
  const { project, folder, entry } = oneMapProject();
  const madeFrom = (id) => ({
    ...sketch('R'),
    recipe: { generator: 'Test', seed: 1, settings: {}, sources: [sourceOf(project.get(id))] },
  });
  const child = project.add({ name: 'Child', body: madeFrom(entry.id) });
  const grandchild = project.add({ name: 'Grandchild', body: madeFrom(child.id) });
  const target = opened(folder.file('other.levelwright'));
  const names = (entries) => entries.map(({ name }) => name);

  expect(names(copyDocuments(project, [grandchild.id], target))).toEqual(['Grandchild', 'Child', 'Map']);
  expect(names(copyDocuments(project, [child.id], target))).toEqual(['Child 2']);

  target.save({ ...target.get(entry.id), body: sketch('###') });
  const [third, source] = copyDocuments(project, [child.id], target);
  expect(third.sources).toEqual([source.id]);
  expect(contents(target)).toMatchObject({ Map: '###', 'Map 2': 'B.B' });
});
