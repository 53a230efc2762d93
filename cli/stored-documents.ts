import { followedIds, withFollowedLevels } from '../core/documents/followed-levels.ts';
import type { DocumentEntry, StoredDocument } from '../electron/api.ts';
import { Project } from '../electron/services/store/project.ts';
import { noteAssets } from './assets.ts';
import { warn } from './output.ts';

/** Reads documents of a project with their assets, and leaves its file as it is. */
export function documentsIn(
  path: string,
  isWanted: (entry: DocumentEntry) => boolean = () => true,
): StoredDocument[] {
  return Project.open(path, { readOnly: true }).closeAfter((project) => {
    const stored = project
      .list()
      .filter(isWanted)
      .map(({ id }) => project.get(id));
    const followed = project.bodiesOf(followedIds(stored.map(({ body }) => body)));
    const documents = stored.map((one) => ({ ...one, body: withFollowedLevels(one.body, followed) }));
    for (const { name, warnings = [] } of documents)
      for (const warning of warnings) warn(`${path}: "${name}": ${warning}`);
    noteAssets(project.assetsOf(documents.map(({ body }) => body)));
    return documents;
  });
}
