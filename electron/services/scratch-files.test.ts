import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readdirSync, utimesSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratch } from '../../tests/support/scratch.ts';
import { fileError, writeFileSafely } from './files.ts';
import { renamePatiently, scratchPathBeside } from './scratch-files.ts';

test('a write clears away what interrupted writes left, and nothing else', () => {
  const running = basename(scratchPathBeside(scratch().file('elsewhere')));
  const folder = scratch();
  const orphan = running.replace(`.${process.pid}.`, `.${spawnSync(process.execPath, ['-v']).pid}.`);
  const recent = `.levelwright-${randomUUID()}.tmp`;
  for (const name of [running, orphan, `${orphan}-journal`, recent]) folder.file(name, 'half');
  for (const name of [`.levelwright-${randomUUID()}.tmp`, 'notes.tmp'])
    utimesSync(folder.file(name, 'old'), 0, 0);
  const path = folder.file('map.txt');
  writeFileSafely(path, '.');
  expect(readdirSync(dirname(path)).sort()).toEqual([running, recent, 'map.txt', 'notes.tmp'].sort());
});

test('a file that another program has open is tried again, and then said to be so', () => {
  const wait = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  const refuse = () => {
    throw Object.assign(new Error('refused'), { code: 'EPERM' });
  };
  const rename = vi.fn().mockImplementationOnce(refuse).mockImplementationOnce(refuse);
  renamePatiently('a', 'b', { rename, platform: 'win32' });
  expect(rename).toHaveBeenCalledTimes(3);

  const failureOn = (platform) => {
    try {
      return renamePatiently('a', 'b', { rename: refuse, platform });
    } catch (error) {
      return fileError('b', error).message;
    }
  };
  expect(failureOn('win32')).toContain('b: another program has it open');
  expect(failureOn('linux')).toBe('b: permission is denied.');
  wait.mockRestore();
});
