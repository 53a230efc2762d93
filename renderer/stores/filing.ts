import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { counted } from '../../core/base/words.ts';
import type { DocumentEntry, DocumentFiling } from '../../electron/api.ts';
import { api } from '../host/connection.ts';
import { useCatalogue } from './catalogue.ts';
import { useNotices } from './notices.ts';
import { useWorkspace } from './workspace.ts';

interface Deletion {
  readonly ids: readonly string[];
  readonly at: number;
  undo(): Promise<void>;
}

export function describeDocuments(entries: readonly DocumentEntry[]): string {
  return entries.length === 1 ? `"${entries[0].name}"` : counted(entries.length, 'document');
}

/** Naming, sorting away and deleting documents. */
export const useFiling = defineStore('filing', () => {
  const catalogue = useCatalogue();
  const workspace = useWorkspace();
  const notices = useNotices();

  /** Oldest first. */
  const deletions = shallowRef<readonly Deletion[]>([]);
  watch(
    () => catalogue.project,
    () => (deletions.value = []),
    { flush: 'sync' },
  );

  /** Undo takes back deletions and the open document's edits in the order in which they were made. */
  const undoDeletion = computed(() => {
    const last = deletions.value.findLast(({ ids }) =>
      ids.some((id) => catalogue.entries.get(id)?.deletedAt),
    );
    return last && last.at >= (workspace.current?.history.lastStepAt ?? 0) ? last.undo : null;
  });

  async function refile(filings: DocumentFiling[], place = catalogue.here()): Promise<DocumentEntry[]> {
    const entries = await api.refileDocuments({ ...place, filings });
    if (place.project !== catalogue.project?.path) return [];
    catalogue.note(entries);
    for (const session of workspace.sessions)
      session.refiled(entries.find(({ id }) => id === session.id) ?? session.entry);
    return entries;
  }

  async function duplicate(id: string): Promise<void> {
    const { name, body, folder, tags } = await workspace.read(id);
    const copy = await workspace.add(`${name} copy`, body);
    if (folder !== '' || tags.length > 0) await refile([{ id: copy.id, folder, tags }]);
    await workspace.open(copy.id);
  }

  const restore = (ids: readonly string[], place = catalogue.here()): Promise<DocumentEntry[]> =>
    refile(
      ids.map((id) => ({ id, deleted: false })),
      place,
    );

  async function remove(ids: readonly string[]): Promise<void> {
    const place = catalogue.here();
    await workspace.flush();
    const openId = workspace.current?.id ?? '';
    const position = catalogue.documents.findIndex(({ id }) => id === openId);
    const entries = await refile(ids.map((id) => ({ id, deleted: true })));
    const closes = ids.includes(openId);
    const undo = async (): Promise<void> => {
      deletions.value = deletions.value.filter((deletion) => deletion.undo !== undo);
      const binned = ids.filter(
        (id) => place.project !== catalogue.project?.path || catalogue.entries.get(id)?.deletedAt,
      );
      if ((await restore(binned, place)).length > 0 && closes) await workspace.open(openId);
    };
    deletions.value = [...deletions.value, { ids, at: Date.now(), undo }];
    notices.say(`Moved ${describeDocuments(entries)} to the bin.`, { title: 'Undo', run: undo });
    if (closes)
      await workspace.open((catalogue.documents.at(position) ?? catalogue.documents.at(-1))?.id ?? null);
  }

  async function purge(ids: string[]): Promise<void> {
    const place = catalogue.here();
    await api.purgeDocuments({ ...place, ids });
    catalogue.take(place.project, await api.pollProject(place));
  }

  return { undoDeletion, refile, duplicate, restore, remove, purge };
});
