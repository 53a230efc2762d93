import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT, scratchFolder } from './support/cli.ts';

/** What Electron's binary holds where its fuses are set: a marker, the wire's version and length, and the fuses. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';
const folder = scratchFolder();
const packaged = (...steps) =>
  join(
    folder.file('release'),
    readdirSync(folder.file('release')).find((name) => name.endsWith('unpacked')),
    ...steps,
  );

// A placeholder stands in for Electron. This checks the configuration and the layout, and starts no window.
beforeAll(() => {
  mkdirSync(folder.file('electron/resources'), { recursive: true });
  folder.file('electron/electron', `${FUSE_WIRE}10110001`);
  const settings = [
    `-c.electronDist=${folder.file('electron')}`,
    `-c.directories.output=${folder.file('release')}`,
  ];
  execFileSync(
    process.execPath,
    [
      join(ROOT, 'node_modules/electron-builder/cli.js'),
      '--config',
      'build/electron-builder.yml',
      '--linux',
      '--dir',
      ...settings,
    ],
    { cwd: ROOT },
  );
}, 300_000);
afterAll(() => folder.remove());

test('the fuses are set', () => {
  expect(readFileSync(packaged('levelwright'), 'latin1')).toBe(`${FUSE_WIRE}00001100`);
});

test('the archive holds the shell and the window, and no second Node', () => {
  const archive = readFileSync(packaged('resources/app.asar'));
  const { files } = JSON.parse(archive.toString('utf8', 16, 16 + archive.readUInt32LE(12)));
  expect(files.out.files).toMatchObject({
    main: { files: { 'main.mjs': {}, 'worker.mjs': { unpacked: true } } },
    preload: { files: { 'preload.cjs': {} } },
    renderer: { files: { 'index.html': {} } },
  });
  expect(Object.keys(files.node_modules.files)).not.toContain('node');
  expect(statSync(packaged('resources/app.asar')).size).toBeLessThan(20 * 2 ** 20);
});

test('the workers and SQLite run from the unpacked files alone', () => {
  const run = (...args) =>
    execFileSync(process.execPath, [packaged('resources/app.asar.unpacked/out/main/cli.mjs'), ...args], {
      encoding: 'utf8',
    });
  const map = folder.file('duel.txt', 'B..R\n..#B\n');
  expect(run('suggest', map, '--count', '1', '--json')).toContain('"reason"');
  expect(run('project', 'add', folder.file('pack.levelwright'), map)).toBe('Added duel\n');
});
