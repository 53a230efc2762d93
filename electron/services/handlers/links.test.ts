import { existsSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { starterMapFile } from '../../../core/catalogue/starter-game/map-file.ts';
import { starterTileset } from '../../../core/catalogue/starter-game/tileset.ts';
import { scratch } from '../../../tests/support/scratch.ts';
import type { Host } from '../host.ts';
import { Library } from '../library.ts';
import { NamedFiles } from '../links/named-files.ts';
import { linkHandlers } from './links.ts';

async function setUp() {
  const folder = scratch();
  const library = new Library(folder.file('library'));
  onTestFinished(() => library.close());
  for (const { name, bytes } of [...starterTileset(), starterMapFile('cell.tmx', ['####', '#AZ#', '####'])])
    folder.file(name, bytes);
  const project = library.create('Pack');
  const handlers = linkHandlers({ library, named: new NamedFiles([folder.file('cell.tmx')]) } as Host);
  const [{ token }] = await handlers.takeNamedGameFiles({ project });
  await handlers.keepLink({ project, id: 'mine', token });
  const { files } = await handlers.pollLink({ project, id: 'mine' });
  const asset = library.project(project).putAsset(Buffer.from('new'));
  const write = async (id: string, path: string, from: string | null) =>
    handlers.writeLink({ project, id, files: [{ path, from, asset }] });
  return { folder, project, handlers, files, write };
}

test('a picked map is followed with its tileset and image, and a change to any shows', async () => {
  const { folder, project, handlers, files } = await setUp();
  expect(files.map(({ path }) => path)).toEqual(['cell.tmx', 'keep.tsx', 'keep.png']);
  folder.file('keep.tsx', `${readFileSync(folder.file('keep.tsx'), 'utf8')}\n`);
  const now = await handlers.pollLink({ project, id: 'mine' });
  expect(now.files.map(({ asset }, at) => asset === files[at].asset)).toEqual([true, false, true]);
  folder.file('cell.tmx', '<map');
  expect((await handlers.pollLink({ project, id: 'mine' })).failure).toContain('cell.tmx');
});

test('a document whose file was not picked here can neither read nor write', async () => {
  const { project, handlers, files, write } = await setUp();
  expect(await handlers.pollLink({ project, id: 'theirs' })).toBeNull();
  await expect(write('theirs', 'cell.tmx', files[0].asset)).rejects.toThrow('Pick the file');
  await expect(handlers.readGameFiles({ token: 'a guess' })).rejects.toThrow('picked again');
});

test('a write reaches only the map as it was read, or a new map in its folder', async () => {
  const { folder, files, write } = await setUp();
  folder.file('other.tmx', 'mine');
  await expect(write('mine', 'keep.png', files[2].asset)).rejects.toThrow('no map file');
  await expect(write('mine', 'other.tmx', files[0].asset)).rejects.toThrow('no map file');
  await expect(write('mine', 'other.tmx', null)).rejects.toThrow('this file exists');
  await expect(write('mine', '../outside.tmx', null)).rejects.toThrow('no map file');
  await expect(write('mine', 'cell.tmx', files[1].asset)).rejects.toThrow('changed by another program');
  expect(existsSync(folder.file('../outside.tmx'))).toBe(false);
  await write('mine', 'new.tmx', null);
  await write('mine', 'cell.tmx', files[0].asset);
  expect(['cell.tmx', 'new.tmx', 'other.tmx'].map((name) => readFileSync(folder.file(name), 'utf8'))).toEqual(
    ['new', 'new', 'mine'],
  );
});

test('a kit follows the room files of its folder, and of no other', async () => {
  const { folder, project, handlers } = await setUp();
  const poll = async (names?: string[]) => handlers.pollRooms({ project, id: 'mine', names });
  folder.file('hall.txt', '#D#\n#.#\n###');
  const before = await poll();
  expect(before.rooms.map(([{ path }]) => path)).toEqual(['cell.tmx', 'hall.txt']);
  folder.file('hall.txt', '#D#\n#.D\n###');
  const after = await poll(['cell.tmx', 'hall.txt', 'library/other.txt']);
  expect(after.rooms.map(([{ asset }], at) => asset === before.rooms[at][0].asset)).toEqual([true, false]);
  expect(after.failures).toEqual([expect.stringContaining('library/other.txt is not in')]);
  expect(await handlers.pollRooms({ project, id: 'theirs' })).toBeNull();
});
