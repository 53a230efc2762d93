import { existsSync } from 'node:fs';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { contents, sketch } from '../../tests/support/projects.ts';
import { scratch } from '../../tests/support/scratch.ts';
import { Library } from './library.ts';
import { backupsOf } from './store/backups.ts';
import { Project } from './store/project.ts';

afterEach(() => void vi.useRealTimers());

function twoProjects() {
  const folder = scratch();
  const library = new Library(folder.file('library'));
  onTestFinished(() => library.close());
  const [a, b] = ['A', 'B'].map((name) => library.create(name));
  library.project(a).add({ name: 'Map', body: sketch('.') });
  return {
    folder,
    library,
    a,
    b,
    names: () =>
      library
        .list()
        .map(({ name }) => name)
        .sort(),
  };
}

test('a project is closed once no window shows it', () => {
  vi.useFakeTimers();
  const { library, a, b } = twoProjects();
  const window = {};
  library.open.show(window, a);
  library.project(b);
  vi.runAllTimers();
  expect([a, b].map((path) => library.open.has(path))).toEqual([true, false]);
  library.open.show(window, null);
  vi.runAllTimers();
  expect(library.open.has(a)).toBe(false);
});

test('a renamed project keeps its backups, and replaces no other', () => {
  const { library, a, names } = twoProjects();
  const window = {};
  const other = {};
  expect(() => library.rename(a, 'B', window)).toThrow('There is a project "B" already');
  library.open.show(other, a);
  expect(() => library.rename(a, 'C', window)).toThrow('open in another window');
  const path = library.rename(a, 'C', other);
  expect(names()).toEqual(['B', 'C']);
  expect(contents(library.project(path))).toEqual({ Map: '.' });
  expect(backupsOf(path)).toHaveLength(1);
});

test('removing a project from the list deletes nothing', () => {
  const { folder, library, a, names } = twoProjects();
  const outside = folder.file('Outside.levelwright');
  Project.openOrCreate(outside).close();
  library.admit(outside);
  const places = [a, outside].map((path) => library.remove(path));
  expect(names()).toEqual(['B']);
  expect(places).toEqual([expect.stringMatching(/Removed.A\.levelwright$/), outside]);
  expect(places.every(existsSync)).toBe(true);
});
