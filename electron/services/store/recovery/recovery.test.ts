import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { afterEach, expect, test, vi } from 'vitest';
import { contents, linkedSketch, opened, sketch } from '../../../../tests/support/projects.ts';
import { scratch } from '../../../../tests/support/scratch.ts';
import { backupsOf } from '../backups.ts';
import { Project } from '../project.ts';
import { writeBody } from '../tables/rows.ts';
import { DAY, HOUR } from '../tables/thinning.ts';
import { recover, recoveryOffer } from './recovery.ts';
import { restoreBackup } from './restore.ts';

afterEach(() => void vi.useRealTimers());

const mapOf = (symbol) => sketch(...Array(30).fill(symbol.repeat(30)));

/** Forty maps of floor in the backup, all turned to wall since, and then one page in the middle destroyed. */
function damagedProject() {
  const folder = scratch();
  const path = folder.file('pack.levelwright');
  const entries = Project.openOrCreate(path).closeAfter((project) =>
    project.addAll(Array.from({ length: 40 }, (_, i) => ({ name: `Map ${i}`, body: mapOf('.') }))),
  );
  Project.open(path, { backups: false }).closeAfter((project) =>
    project.file.write(() => entries.forEach((entry) => project.save({ ...entry, body: mapOf('#') }))),
  );
  const bytes = readFileSync(path);
  const page = bytes.indexOf('#'.repeat(30), bytes.length / 2) & ~4095;
  writeFileSync(path, bytes.fill(0xab, page, page + 4096));
  return { path, bytes, out: folder.file('out.levelwright') };
}
const count = (project, symbol) =>
  Object.values(contents(project)).filter((rows) => rows.startsWith(symbol)).length;

test('what can be read is laid over the backup, and the damaged file stays as it is', () => {
  const { path, bytes, out } = damagedProject();
  expect(() => Project.open(path)).toThrow('the project is damaged');
  const { backup, readable } = recoveryOffer(path);
  expect(backup.documents).toBe(40);
  expect(readable).toBeGreaterThan(34);
  expect(readable).toBeLessThan(40);

  recover(path, out);
  const recovered = opened(out);
  expect([count(recovered, '#'), count(recovered, '.')]).toEqual([readable, 40 - readable]);
  expect(readFileSync(path).equals(bytes)).toBe(true);
  expect(() => recover(path, out)).toThrow('exists already');
});

test('without a backup, the first documents of a cut-off file are saved', () => {
  const { path, bytes, out } = damagedProject();
  rmSync(`${path}-backups`, { recursive: true });
  writeFileSync(path, bytes.subarray(0, bytes.length - 3 * 4096));
  recover(path, out);
  expect(count(opened(out), '#')).toBeGreaterThan(20);
});

test('a damaged backup is passed over, and a destroyed header is still offered recovery', () => {
  const { path, bytes, out } = damagedProject();
  writeFileSync(`${path}-backups/2999-01-01T00-00-00.000Z.levelwright`, bytes);
  writeFileSync(path, bytes.fill(0, 0, 4096));
  expect(() => Project.open(path)).toThrow('the project is damaged');
  recover(path, out);
  expect(opened(out).list()).toHaveLength(40);
  expect(count(opened(out), '#')).toBeGreaterThan(34);
});

test('backups roll: few are kept, and they reach back days', () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2030, 0, 1) });
  const path = scratch().file('pack.levelwright');
  for (let i = 0; i < 30; i++) {
    vi.setSystemTime(Date.now() + 8 * HOUR);
    Project.openOrCreate(path).closeAfter((project) => project.add({ name: 'Map', body: sketch('.') }));
  }
  const backups = backupsOf(path);
  expect(backups).toHaveLength(10);
  expect(backups[0].madeAt - backups[9].madeAt).toBeGreaterThan(5 * DAY);
  expect(opened(backups[0].path).list()).toHaveLength(30);
});

/** A map with a named version and an asset, one in the bin, and a large one at the end of the file. No backup. */
function richProject() {
  const folder = scratch();
  const path = folder.file('pack.levelwright');
  Project.openOrCreate(path, [], { backups: false }).closeAfter((project) => {
    const kept = project.add({ name: 'Kept', body: mapOf('.') });
    project.keepVersion(kept.id, 'Milestone');
    project.save({ ...kept, body: linkedSketch(project.putAsset(Buffer.from('grass'))) });
    project.refile(project.add({ name: 'Kept 2', body: sketch('#') }).id, { deleted: true });
    const big = project.add({ name: 'Big', body: sketch('.') });
    project.file.write((database, commit) =>
      writeBody(database, 3, sketch(...Array(165).fill('#'.repeat(200))), commit),
    );
    expect(project.get(big.id).body.rows).toHaveLength(165);
  });
  return { path, bytes: readFileSync(path), out: folder.file('out.levelwright') };
}

const outline = (project: Project) =>
  project
    .changes()
    .entries.map(({ id, name, deletedAt }) => [
      name,
      deletedAt !== null,
      project.versions(id).map((version) => version.name),
    ]);

test('recovery keeps history, the bin and assets, and names what is lost', () => {
  const { path, bytes, out } = richProject();
  writeFileSync(path, bytes.subarray(0, bytes.length - 3 * 4096));
  expect(recoveryOffer(path).losses).toEqual(['"Big" could not be read, and is lost.']);
  expect(recover(path, out)).toEqual(['"Big" could not be read, and is lost.']);
  expect(outline(opened(out))).toEqual([
    ['Kept 2', true, []],
    ['Kept', false, ['Milestone']],
  ]);
  expect(opened(out).check()).toEqual([]);
});

test('whichever page is destroyed, all else is kept, and no loss goes unsaid', () => {
  const { path, bytes, out } = richProject();
  const whole = outline(opened(path)).sort();
  const harmless: number[] = [];
  for (let page = 0; page < bytes.length / 4096; page++) {
    writeFileSync(path, Buffer.from(bytes).fill(0, page * 4096, (page + 1) * 4096));
    const target = `${out}${page}`;
    const losses = recover(path, target);
    const recovered = opened(target, { backups: false });
    if (losses.length > 0) continue;
    harmless.push(page);
    expect(outline(recovered).sort()).toEqual(whole);
    expect(recovered.check()).toEqual([]);
  }
  // The first page holds the schema, without which SQLite reads nothing.
  expect(harmless).toContain(0);
});

test('a project that lost its first bytes is recovered whole', () => {
  const { path, bytes, out } = richProject();
  writeFileSync(path, bytes.fill(0, 0, 16));
  expect(() => Project.open(path)).toThrow('the project is damaged');
  expect(recover(path, out)).toEqual([]);
  expect(
    opened(out)
      .list()
      .map(({ name }) => name),
  ).toEqual(['Kept', 'Big']);
});

test('a document whose body is gone comes back as its named version', () => {
  const { path, out } = richProject();
  new Sqlite(path).exec("UPDATE bodies SET json = '{' WHERE document = 1").close();
  expect(recover(path, out)).toEqual([
    '"Kept": it could not be read, so it is as its newest readable version has it.',
  ]);
  expect(contents(opened(out)).Kept).toBe(mapOf('.').rows.join('/'));
});

/** A project with one backup, as a crash leaves it: half written, beside its journal. */
function crashedProject() {
  const path = scratch().file('pack.levelwright');
  Project.openOrCreate(path).closeAfter((project) => project.add({ name: 'Old', body: sketch('.') }));
  Project.open(path, { backups: false }).closeAfter((project) => {
    for (let i = 0; i < 5; i++) project.add({ name: 'New', body: mapOf('#') });
  });
  const database = new Sqlite(path).exec(
    'PRAGMA cache_size = 1; BEGIN; UPDATE bodies SET json = hex(zeroblob(100000))',
  );
  const files = [path, `${path}-journal`].map((file) => [file, readFileSync(file)] as const);
  database.close();
  for (const [file, bytes] of files) writeFileSync(file, bytes);
  return path;
}

test('a journal is played back into its own project, but not into a backup that was put there by hand', () => {
  expect(opened(crashedProject()).list()).toHaveLength(6);
  const path = crashedProject();
  copyFileSync(backupsOf(path)[0].path, path);
  expect(contents(opened(path))).toEqual({ Old: '.' });
  expect(opened(path).check()).toEqual([]);
});

test('restoring a backup keeps what it replaces', () => {
  const path = crashedProject();
  const { kept } = restoreBackup(path);
  expect(contents(opened(path))).toEqual({ Old: '.' });
  expect(backupsOf(path)[0].path).toBe(kept);
  expect(opened(kept).list()).toHaveLength(6);
  expect(() => restoreBackup(path, 'other')).toThrow('there is no backup "other"');
});
