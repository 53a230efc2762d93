import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runInline } from '../../../core/base/job.ts';
import { fileJobs } from '../../../core/formats/jobs.ts';
import { duel } from '../../../tests/support/formats.ts';
import { scratch } from '../../../tests/support/scratch.ts';
import { fileRequests } from '../../file-api.ts';
import type { Host } from '../host.ts';
import { Library } from '../library.ts';
import { fileHandlers } from './files.ts';

function setUp({ isDesktop = true } = {}) {
  const folder = scratch();
  const library = new Library(folder.file('library'));
  onTestFinished(() => library.close());
  const path = library.create(
    'Pack',
    ['Duel?', 'Duel*'].map((name) => ({ name, body: duel })),
  );
  const desktop = { pickFileToSave: vi.fn(), pickFolder: vi.fn() };
  const runner = {
    collect: (_: string, input: never) => runInline(fileJobs['files.write'], input),
  };
  const host = { library, runner, desktop: isDesktop ? desktop : undefined } as unknown as Host;
  // New handlers for each call, as after a restart.
  const send = async (request: object) =>
    fileHandlers(host).exportFiles(
      fileRequests.exportFiles.parse({ project: path, formats: ['txt'], ...request }),
    );
  const sendAgreeing = async (request: object) => {
    const { exportFiles } = fileHandlers(host);
    const first = fileRequests.exportFiles.parse({ project: path, ...request });
    return exportFiles({ ...first, agreed: (await exportFiles(first)).wouldReplace.token });
  };
  return {
    folder,
    desktop,
    send,
    sendAgreeing,
    ids: library
      .project(path)
      .list()
      .map(({ id }) => id),
  };
}

test('a picked place is remembered for that document and format only', async () => {
  const { folder, desktop, send, ids } = setUp();
  desktop.pickFileToSave.mockResolvedValueOnce(null).mockResolvedValueOnce(folder.file('duel.txt'));
  expect(await send({ id: ids[0], place: 'pick' })).toBeNull();
  await send({ id: ids[0], place: 'pick' });
  folder.file('duel.txt', 'stale');
  expect(await send({ id: ids[0], place: 'same' })).toMatchObject({ path: folder.file('duel.txt') });
  expect(readFileSync(folder.file('duel.txt'), 'utf8')).toContain(duel.rows[0]);
  expect(desktop.pickFileToSave).toHaveBeenCalledTimes(2);
  await expect(send({ id: ids[1], place: 'same' })).rejects.toThrow('has not been exported');
  await expect(send({ id: ids[0], place: 'same', formats: ['csv'] })).rejects.toThrow(
    'has not been exported',
  );
});

test('an ending that the dialog left off is added, without replacing a file unasked', async () => {
  const { folder, desktop, send, ids } = setUp();
  folder.file('duel.txt', 'mine');
  desktop.pickFileToSave.mockResolvedValue(folder.file('duel'));
  expect(await send({ id: ids[0], place: 'pick' })).toMatchObject({ path: folder.file('duel 2.txt') });
});

test('a whole project goes to the picked folder', async () => {
  const { folder, desktop, send } = setUp();
  mkdirSync(folder.file('game'));
  desktop.pickFolder.mockResolvedValue(folder.file('game'));
  await send({ place: 'pick', scores: true });
  expect(readdirSync(folder.file('game')).sort()).toEqual(['Duel- 2.txt', 'Duel-.txt', 'scores.csv']);
});

test('a browser gets downloads or the exports folder, and a path that it sends is ignored', async () => {
  const { folder, send, ids } = setUp({ isDesktop: false });
  for (const id of [...ids, ids[0]]) await send({ id, place: 'library', path: folder.file('elsewhere.txt') });
  expect(readdirSync(folder.file('library/Exports/Pack')).sort()).toEqual(['Duel- 2.txt', 'Duel-.txt']);
  expect(readdirSync(folder.path)).toEqual(['library']);
  expect(await send({ id: ids[0], place: 'download', formats: ['tmx'] })).toMatchObject({
    download: { name: 'Duel-.zip' },
  });
  await expect(send({ id: ids[0], place: 'pick' })).rejects.toThrow('A browser cannot pick a place');
  await expect(send({ id: ids[0], place: 'library', formats: ['../x'] })).rejects.toThrow();
});

test('an LDtk file is replaced unasked only while it stands as we wrote it', async () => {
  const { folder, desktop, send, sendAgreeing, ids } = setUp();
  const game = folder.file('game.ldtk', '{ "levels": "three of my own" }');
  const request = { id: ids[0], place: 'pick', formats: ['ldtk'] };
  desktop.pickFileToSave.mockResolvedValue(game);
  expect((await send(request)).wouldReplace.names).toEqual(['game.ldtk']);
  expect((await send({ ...request, agreed: 'a guess' })).names).toEqual([]);
  expect(readFileSync(game, 'utf8')).toContain('my own');

  expect((await sendAgreeing(request)).names).toContain('game.ldtk');
  expect(await send({ ...request, place: 'same', tileSize: 8 })).not.toHaveProperty('wouldReplace');
  folder.file('game.ldtk', readFileSync(game, 'utf8').replace('"pxWid"', '"mine": 1, "pxWid"'));
  expect((await send({ ...request, place: 'same' })).wouldReplace.names).toEqual(['game.ldtk']);
});

test("a project's export leaves a document its own format and tile size", async () => {
  const { folder, send, ids } = setUp({ isDesktop: false });
  const read = (name: string) => readFileSync(folder.file(`library/Exports/Pack/${name}`), 'utf8');
  await send({ id: ids[0], place: 'library', formats: ['tmx'], tileSize: 48 });
  expect((await send({ place: 'library', formats: ['map=tmj'] })).names).toEqual(
    expect.arrayContaining(['Duel-.tmx', 'Duel-.tmj']),
  );
  await send({ place: 'library', formats: ['map=tmx'], tileSize: 8 });
  expect(read('Duel-.tmx')).toContain('tilewidth="48"');
  expect(read('Duel- 2.tmx')).toContain('tilewidth="8"');
  await send({ place: 'library', formats: ['map=tmx'], tileSize: 8, ownSettings: false });
  expect(read('Duel-.tmx')).toContain('tilewidth="8"');
});
