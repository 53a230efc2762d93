import { randomUUID } from 'node:crypto';
import { InputError } from '../../../core/base/errors.ts';
import { withSourceIds } from '../../../core/documents/documents.ts';
import type { DocumentEntry } from '../../api.ts';
import type { Project } from './project.ts';
import type { PastVersion } from './tables/versions.ts';

/** A damaged version must not keep its document from being copied. */
function namedVersions(project: Project, id: string): PastVersion[] {
  return project.versions(id).flatMap((version) => {
    try {
      return version.name === null ? [] : [{ ...version, body: project.version(id, version.id) }];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

/**
 * Copies documents with their named versions and assets, and all that they were made from, in one transaction.
 * A source that is there already is shared.
 */
export function copyDocuments(from: Project, ids: readonly string[], to: Project): DocumentEntry[] {
  const isThere = ({ id, fingerprint }: DocumentEntry): boolean => {
    const twin = to.find(id);
    return twin?.fingerprint === fingerprint && twin.deletedAt === null;
  };
  const wanted = new Set(ids);
  for (const id of wanted)
    for (const source of from.find(id)?.sources ?? []) {
      const entry = from.find(source);
      if (entry && !isThere(entry)) wanted.add(source);
    }

  const newIds = new Map([...wanted].map((id) => [id, to.find(id) ? randomUUID() : id]));
  return to.addAll(
    [...wanted].map((id) => {
      const { name, folder, tags, body } = from.get(id);
      const versions = namedVersions(from, id);
      return {
        id: newIds.get(id),
        name,
        folder,
        tags,
        body: withSourceIds(body, newIds),
        versions: versions.map((version) => ({ ...version, body: withSourceIds(version.body, newIds) })),
        assets: from.assetsOf([body, ...versions.map((version) => version.body)]),
      };
    }),
  );
}
