import { chmodSync, copyFileSync, existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { contents, oneMapProject, opened, sketch } from '../../../tests/support/projects.ts';
import { Project } from './project.ts';

const large = sketch(...Array(300).fill('#'.repeat(300)));

test.each([
  [
    'the disk is full',
    ({ project }) => {
      const limit = (pages) => project.file.read((database) => database.pragma(`max_page_count = ${pages}`));
      limit(1);
      return () => limit(1_000_000);
    },
  ],
  [
    'is read-only',
    ({ path }) => {
      chmodSync(path, 0o444);
      return () => chmodSync(path, 0o644);
    },
  ],
  [
    "another program holds the project's lock",
    ({ path }) => {
      const other = new Sqlite(path).exec('BEGIN EXCLUSIVE');
      return () => other.close();
    },
  ],
  [
    'was moved or deleted',
    ({ path }) => {
      renameSync(path, `${path}.away`);
      return () => renameSync(`${path}.away`, path);
    },
  ],
])('a save fails cleanly with "%s", and works once that is over', (cause, obstruct) => {
  const setting = oneMapProject();
  const { project, entry, path } = setting;
  const clear = obstruct(setting);
  expect(() => project.save({ ...entry, body: large })).toThrow(cause);
  clear();
  expect(contents(opened(path))).toEqual({ Map: 'B.B' });
  expect(project.save({ ...entry, body: large }).id).toBe(entry.id);
  expect(project.changes().replacement).toBeNull();
});

test('a deleted project is not made again, and can still be copied', () => {
  const { project, path, folder } = oneMapProject();
  rmSync(path);
  expect(() => project.changes()).toThrow('was moved or deleted');
  expect(project.file.copyTo(folder.file('kept.levelwright'))).toBe(true);
  expect(existsSync(path)).toBe(false);
  expect(contents(opened(folder.file('kept.levelwright')))).toEqual({ Map: 'B.B' });
});

/** The project as another computer has it, after one edit there. */
function editedElsewhere({ project, folder, entry }) {
  const theirs = folder.file('theirs.levelwright');
  copyFileSync(project.path, theirs);
  Project.open(theirs, { backups: false }).closeAfter((copy) => copy.save({ ...entry, body: sketch('B#B') }));
  return theirs;
}

test('a later version of the same project is simply followed', () => {
  const setting = oneMapProject();
  renameSync(editedElsewhere(setting), setting.path);
  expect(setting.project.changes().replacement).toBeNull();
  expect(contents(setting.project)).toEqual({ Map: 'B#B' });
});

test('when a version without our edits takes its place, both are kept', () => {
  const setting = oneMapProject({ rescuePath: () => setting.folder.file('ours.levelwright') });
  const { project, path, entry } = setting;
  const theirs = editedElsewhere(setting);
  project.save({ ...entry, body: sketch('BRB') });
  const bytes = readFileSync(theirs);
  renameSync(theirs, path);

  expect(contents(opened(project.changes().replacement.rescuedAs))).toEqual({ Map: 'BRB' });
  expect(readFileSync(path).equals(bytes)).toBe(true);
  expect(contents(project)).toEqual({ Map: 'B#B' });
});

test('a file copied over in place is noticed, though it has as many commits', async () => {
  const setting = oneMapProject();
  const { project, path, entry } = setting;
  const theirs = editedElsewhere(setting);
  const ours = project.save({ ...entry, body: sketch('BRB') });
  // File times move in ticks of some milliseconds.
  await new Promise((resolve) => setTimeout(resolve, 30));
  copyFileSync(theirs, path);

  project.save({ ...ours, body: sketch('RRB') });
  expect(project.changes().replacement).toMatchObject({ rescuedAs: null });
  expect(contents(project)).toEqual({ Map: 'B#B', 'Map (my version)': 'RRB' });
  expect(project.check()).toEqual([]);
});

test('thousands of commits by another program are no replacement', () => {
  const { project, path } = oneMapProject();
  const { commit } = project.changes();
  const other = opened(path, { backups: false });
  other.file.read((database) => database.exec('PRAGMA synchronous = OFF; PRAGMA journal_mode = MEMORY'));
  for (let i = 0; i < 2_100; i++) other.file.write(() => undefined);
  expect(project.changes(commit)).toMatchObject({ whole: false, replacement: null });
});

test('an earlier state of our own run is a replacement', () => {
  const { project, path, entry, folder } = oneMapProject();
  copyFileSync(path, folder.file('earlier'));
  project.save({ ...entry, body: sketch('BRB') });
  renameSync(folder.file('earlier'), path);
  expect(project.changes().replacement).not.toBeNull();
});
