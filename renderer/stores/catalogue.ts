import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { InputError } from '../../core/base/errors.ts';
import { stemOf } from '../../core/formats/shared/file-names.ts';
import type { Commit, DocumentEntry, ProjectChanges } from '../../electron/api.ts';

/** Where a reloaded window finds the project that it showed, whatever other windows have opened since. */
export const WINDOW_PROJECT_KEY = 'project';

/** What the open project holds, as far as the window has heard. */
export const useCatalogue = defineStore('catalogue', () => {
  const project = shallowRef<{ path: string; name: string } | null>(null);
  const entries = shallowRef<ReadonlyMap<string, DocumentEntry>>(new Map());
  /** Null when the whole list must be asked for again. */
  const commit = shallowRef<Commit | null>(null);
  /** The last replacement of the file that this window knows of. */
  const replacement = shallowRef<string | null>(null);

  /** The part of a request that names the open project. */
  function here(): { project: string } {
    if (!project.value) throw new InputError('No project is open. Create or open one first.');
    return { project: project.value.path };
  }

  function note(changed: readonly DocumentEntry[]): void {
    const news = changed.filter(
      (entry) => JSON.stringify(entry) !== JSON.stringify(entries.value.get(entry.id)),
    );
    if (news.length > 0)
      entries.value = new Map([...entries.value, ...news.map((entry) => [entry.id, entry] as const)]);
  }

  function take(path: string, changes: ProjectChanges): void {
    if (path !== project.value?.path) project.value = { path, name: stemOf(path) };
    sessionStorage.setItem(WINDOW_PROJECT_KEY, path);
    if (changes.whole) entries.value = new Map(changes.entries.map((entry) => [entry.id, entry]));
    else note(changes.entries);
    // Documents that were removed for good leave no entry, and show only in the total.
    commit.value = changes.total === entries.value.size ? changes.commit : null;
    replacement.value = changes.replacement?.token ?? null;
  }

  /** Like `take`, but answers that are still on their way no longer count, even if the path is the same. */
  function open(path: string, changes: ProjectChanges): void {
    project.value = { path, name: stemOf(path) };
    take(path, changes);
  }

  return {
    project,
    entries,
    commit,
    replacement,
    documents: computed(() => [...entries.value.values()].filter(({ deletedAt }) => deletedAt === null)),
    binned: computed(() => [...entries.value.values()].filter(({ deletedAt }) => deletedAt !== null)),
    here,
    note,
    take,
    open,
  };
});
