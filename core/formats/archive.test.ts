import { zipSync } from 'fflate/browser';
import { expect, test } from 'vitest';
import { duel } from '../../tests/support/formats.ts';
import { filesInArchive, MAX_ARCHIVE_FILES } from './archive.ts';
import { zipOf } from './bundle.ts';
import { writeFiles } from './formats.ts';

const open = (bytes: Uint8Array) => filesInArchive({ name: 'a.zip', bytes }, () => true);

test('the archive of an export gives its files back', () => {
  const files = writeFiles(duel, 'Поединок.tmx');
  expect(open(zipOf(files))).toEqual(files);
});

test('a cut archive, and one with too many files, are refused by name', () => {
  expect(() => open(zipOf(writeFiles(duel, 'a.tmx')).subarray(0, 200))).toThrow(
    'a.zip: this archive is damaged',
  );
  const many = Array.from({ length: MAX_ARCHIVE_FILES + 1 }, (_, n) => [`${n}.txt`, new Uint8Array()]);
  expect(() => open(zipSync(Object.fromEntries(many), { level: 0 }))).toThrow(/^a\.zip: .*2,?000/);
});
