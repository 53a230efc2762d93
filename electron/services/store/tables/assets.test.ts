import { afterEach, expect, test, vi } from 'vitest';
import { readDocument, writeDocument } from '../../../../core/formats/formats.ts';
import { linkedSketch, oneMapProject, opened, sketch } from '../../../../tests/support/projects.ts';
import { hashOf } from '../../hash.ts';
import { backupsOf } from '../backups.ts';
import { copyDocuments } from '../copy.ts';
import { Project } from '../project.ts';
import { DAY } from './thinning.ts';

afterEach(() => void vi.useRealTimers());

const [grass, stone] = ['grass', 'stone'].map((text) => Buffer.from(text));
const stored = (project: Project) =>
  project.file.read((database) =>
    database.prepare('SELECT bytes FROM assets').pluck().all().map(String).sort(),
  );

test('an asset is stored once, and goes with the last document that refers to it, bin included', () => {
  const { project } = oneMapProject();
  const [a, b] = ['A', 'B'].map((name) => project.add({ name, body: linkedSketch(project.putAsset(grass)) }));
  for (const { id } of [a, b]) project.refile(id, { deleted: true });
  project.purge([a.id]);
  expect(stored(project)).toEqual(['grass']);
  project.purge([b.id]);
  expect(stored(project)).toEqual([]);
});

test('a version keeps its assets, and undo keeps them until the project is closed', () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2030, 0, 1) });
  const { project: other, path } = oneMapProject();
  const project = Project.open(path);
  let entry = project.add({ name: 'Art', body: linkedSketch(project.putAsset(grass)) });
  project.keepVersion(entry.id, 'Green');
  entry = project.save({ ...entry, body: linkedSketch(project.putAsset(stone)) });
  project.putAsset(Buffer.from('never used'));
  for (const [days, row] of [
    [0, '.'],
    [0.01, '..'],
    [5, '...'],
    [1, '....'],
  ] as const) {
    vi.setSystemTime(Date.now() + days * DAY);
    entry = project.save({ ...entry, body: sketch(row) });
  }
  other.purge([]);
  expect(stored(other)).toEqual(['grass', 'never used', 'stone']);
  project.close();
  expect(stored(other)).toEqual(['grass']);
});

test('assets and named versions travel with copies and backups', () => {
  const { project, folder, path } = oneMapProject();
  const entry = project.add({ name: 'Art', body: linkedSketch(project.putAsset(grass)) });
  project.keepVersion(entry.id, 'Green');
  project.save({ ...entry, body: linkedSketch(project.putAsset(stone)) });
  const target = opened(folder.file('other.levelwright'));
  const [{ id }] = copyDocuments(project, [entry.id], target);
  expect(stored(target)).toEqual(['grass', 'stone']);
  expect(target.versions(id).map((version) => [version.name, target.version(id, version.id)])).toEqual([
    ['Green', linkedSketch(hashOf(grass))],
  ]);
  expect(target.check()).toEqual([]);

  Project.open(path).closeAfter((again) => again.keepVersion(entry.id, 'Grey'));
  expect(stored(opened(backupsOf(path)[0].path, { backups: false }))).toEqual(['grass', 'stone']);
});

test('a JSON file carries its assets, and says when one is missing or damaged', () => {
  const body = linkedSketch(hashOf(grass));
  const assets = new Map([grass, stone].map((bytes) => [hashOf(bytes), bytes]));
  const bytes = writeDocument(body, 'a.json', { assets });
  expect(readDocument({ name: 'a.json', bytes })).toEqual({
    body,
    notes: [],
    assets: { [hashOf(grass)]: btoa('grass') },
  });
  expect(readDocument({ name: 'a.json', bytes: writeDocument(body, 'a.json') }).notes).toEqual([
    'It lacks 1 picture or linked file that the document uses.',
  ]);
  const spoilt = Buffer.from(Buffer.from(bytes).toString().replace(btoa('grass'), btoa('glass')));
  expect(() => readDocument({ name: 'a.json', bytes: spoilt })).toThrow('a.json: at embeddedAssets');
  const huge = new Map([[hashOf(grass), new Uint8Array(49 * 2 ** 20)]]);
  expect(() => writeDocument(body, 'a.json', { assets: huge })).toThrow('64 MB that can be imported again');
});

test('a changed byte in an asset or a body is noticed, and a named version outlives it', () => {
  const { project } = oneMapProject();
  const entry = project.add({ name: 'Art', body: linkedSketch(project.putAsset(grass)) });
  project.keepVersion(entry.id, 'Green');
  project.file.read((database) =>
    database.exec(
      `UPDATE assets SET bytes = x'00'; UPDATE bodies SET json = replace(json, 'B.B', 'B#B') WHERE document = 2`,
    ),
  );
  expect(project.getAsset(hashOf(grass))).toBeUndefined();
  expect(project.check()).toEqual([
    expect.stringContaining('"Art": It is damaged'),
    expect.stringContaining('1 is missing or damaged'),
  ]);
  expect(project.get(entry.id).warnings).toHaveLength(1);
  const body = project.version(entry.id, project.versions(entry.id)[0].id);
  expect(body).toEqual(linkedSketch(hashOf(grass)));

  project.putAsset(grass);
  project.save({ ...entry, body });
  expect(project.check()).toEqual([]);
});
