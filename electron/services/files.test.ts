import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
} from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../../tests/support/scratch.ts';
import { readSourceFile, writeFileSafely, writeFilesSafely } from './files.ts';

const bytes = Buffer.from('new');

test('if one of several files cannot be written, none is', () => {
  const folder = scratch();
  folder.file('a.tmx', 'old');
  mkdirSync(folder.file('tiles.png'));
  const files = ['a.tmx', 'b.tmx', 'tiles.png'].map((name) => ({ name, bytes }));
  expect(() => writeFilesSafely(folder.path, files)).toThrow('tiles.png: this is a folder, not a file.');
  expect([readdirSync(folder.path), readFileSync(folder.file('a.tmx'), 'utf8')]).toEqual([
    ['a.tmx', 'tiles.png'],
    'old',
  ]);
});

test('a file keeps its permissions, and a link stays a link', () => {
  const folder = scratch();
  const real = folder.file('real.txt', 'old');
  const link = folder.file('link.txt');
  chmodSync(real, 0o600);
  const { mode } = statSync(real);
  symlinkSync(real, link);
  writeFileSafely(link, bytes);
  expect([lstatSync(link).isSymbolicLink(), readFileSync(real, 'utf8'), statSync(real).mode]).toEqual([
    true,
    'new',
    mode,
  ]);
});

test('a file past the limit is refused unread, and only plain files are found beside another', () => {
  const folder = scratch();
  truncateSync(folder.file('vast.tmx', ''), 65 * 2 ** 20);
  expect(() => readSourceFile(folder.file('vast.tmx'))).toThrow(
    'vast.tmx: the file is larger than the limit of 64 MB.',
  );
  mkdirSync(folder.file('art.tsx'));
  folder.file('art.tsx/set.tsx', 'tiles');
  const { beside } = readSourceFile(folder.file('a.tmx', 'map'));
  expect([beside!('art.tsx'), beside!('gone.tsx'), beside!('art.tsx/set.tsx')?.bytes.length]).toEqual([
    undefined,
    undefined,
    5,
  ]);
});
