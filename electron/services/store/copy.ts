import { randomUUID } from 'node:crypto';
import { withSourceIds } from '../../../core/model/recipe.ts';
import type { DocumentEntry } from '../../api.ts';
import type { Project } from './project.ts';

/** Copies documents, and all that they were made from, in one transaction. A source that is there already is shared. */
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
  const documents = [...wanted].map((id) => from.get(id));
  return to.addAll(
    documents.map((document) => ({
      ...document,
      id: newIds.get(document.id),
      body: withSourceIds(document.body, newIds),
    })),
  );
}
