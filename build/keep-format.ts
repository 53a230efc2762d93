// Run once for each new format version: `node build/keep-format.ts`. It never touches a project that is already kept.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { starterDocuments } from '../core/catalogue/starter.ts';
import { expectKind } from '../core/documents/documents.ts';
import { Project } from '../electron/services/store/project.ts';
import { MIGRATIONS } from '../electron/services/store/tables/migrations.ts';

const folder = join(import.meta.dirname, '../tests/fixtures');
const kept = join(folder, `format-${MIGRATIONS.length}`);
if (existsSync(`${kept}.levelwright`)) throw new Error(`${kept}.levelwright is kept already.`);
mkdirSync(folder, { recursive: true });

Project.openOrCreate(`${kept}.levelwright`, starterDocuments(), { backups: false }).closeAfter((project) => {
  const [edited, binned] = project.list().filter(({ id }) => !('link' in project.get(id).body));
  const sketch = expectKind(project.get(edited.id).body, 'sketch', edited.name);
  const asset = project.putAsset(Buffer.from(sketch.rows.join('\n')));
  const link = { files: [{ path: 'map.txt', asset }] };
  project.keepVersion(edited.id, 'First draft');
  project.save({ ...edited, body: { ...sketch, rows: sketch.rows.toReversed(), link } });
  project.refile(edited.id, { folder: 'Act 1/Rivers', tags: ['final', 'zwölf'] });
  project.refile(binned.id, { deleted: true });

  const documents = project.changes().entries.map(({ id, kind, name, folder, tags, deletedAt }) => {
    const versions = project
      .versions(id)
      .map((version) => ({ ...version, body: project.version(id, version.id) }));
    return { id, kind, name, folder, tags, deletedAt, body: project.get(id).body, versions };
  });
  writeFileSync(`${kept}.json.gz`, gzipSync(JSON.stringify(documents)));
});
