import { onTestFinished } from 'vitest';
import { parseDocument } from '../../core/documents/documents.ts';
import { Project } from '../../electron/services/store/project.ts';
import { scratch } from './scratch.ts';

export const sketch = (...rows: string[]) =>
  parseDocument({ kind: 'sketch', genre: 'strategy', rows }, 'test');

/** Open for the running test. */
export function opened(path: string, options = {}) {
  const project = Project.openOrCreate(path, [], { lockWaitMs: 50, ...options });
  onTestFinished(() => project.close());
  return project;
}

/** A real project file that holds one sketch, named "Map". */
export function oneMapProject(options = {}) {
  const folder = scratch();
  const path = folder.file('pack.levelwright');
  const project = opened(path, options);
  return { folder, path, project, entry: project.add({ name: 'Map', body: sketch('B.B') }) };
}

/** Each document's rows, by name. */
export function contents(project: Project) {
  return Object.fromEntries(
    project.list().map(({ id, name }) => [name, project.get(id).body.rows.join('/')]),
  );
}

/** A sketch that refers to these assets. */
export const linkedSketch = (...hashes: string[]) =>
  parseDocument(
    { ...sketch('B.B'), link: { files: hashes.map((asset, i) => ({ path: `${i}.png`, asset })) } },
    'test',
  );
