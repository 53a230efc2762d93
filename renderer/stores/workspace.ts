import { defineStore, storeToRefs } from 'pinia';
import { computed, shallowReactive, shallowRef, watch } from 'vue';
import { z } from 'zod';
import { DamagedProjectError, InputError, messageOf } from '../../core/base/errors.ts';
import { MAX_NAME_LENGTH } from '../../core/base/limits.ts';
import { expectKind, type BodyOf, type DocumentBody, type KindName } from '../../core/documents/documents.ts';
import type { Imported } from '../../core/formats/shared/format.ts';
import type { DocumentEntry, StoredDocument } from '../../electron/api.ts';
import { DocumentSession, type Save } from '../documents/session.ts';
import { finishTyping } from '../documents/typing.ts';
import { api } from '../host/connection.ts';
import { readPreference, writePreference } from '../host/preferences.ts';
import { useCatalogue } from './catalogue.ts';
import { useNotices } from './notices.ts';

/** The documents that are open, and the one being edited. */
export const useWorkspace = defineStore('workspace', () => {
  const notices = useNotices();
  const catalogue = useCatalogue();
  const { project, documents } = storeToRefs(catalogue);
  const { here } = catalogue;
  const current = shallowRef<DocumentSession | null>(null);
  /** Why the chosen document or project cannot be shown. */
  const problem = shallowRef<string | null>(null);
  /** A project to offer recovery for. */
  const damaged = shallowRef<{ path: string; cause: string } | null>(null);
  /** Kept while the project is open, so that each document keeps its undo history. */
  const sessions = shallowReactive(new Set<DocumentSession>());
  /** While the project's file is being renamed or restored, it is not asked for news. */
  const isChangingFile = shallowRef(false);
  /** The document that was asked for last. It may still be on its way. */
  const wantedId = shallowRef<string | null>(null);

  const unsaved = computed(() => [...sessions].filter((session) => !session.saved));
  const sessionOf = (id: string): DocumentSession | undefined =>
    [...sessions].find((session) => session.id === id);
  async function flush(): Promise<void> {
    finishTyping();
    await Promise.all(unsaved.value.map((session) => session.flush()));
  }
  watch(
    () => current.value?.id,
    (id) => id && writePreference(`document:${here().project}`, id),
  );

  const save: Save = async ({ id, revision, name }, body) => {
    const entry = await api.saveDocument({ ...here(), id, name, revision, body });
    catalogue.note([entry]);
    if (entry.id !== id)
      notices.warn(`"${name}" was also changed somewhere else. Both are kept: yours is now "${entry.name}".`);
    return entry;
  };

  /** For editing a document that is not on screen. Its edits are saved and can be undone like any others. */
  async function sessionFor(id: string): Promise<DocumentSession> {
    const known = sessionOf(id);
    if (known) return known;
    const stored = await api.readDocument({ ...here(), id });
    const session = sessionOf(id) ?? new DocumentSession(stored, save);
    sessions.add(session);
    return session;
  }

  async function open(id: string | null): Promise<void> {
    finishTyping();
    wantedId.value = id;
    try {
      const stored = id === null || sessionOf(id) ? null : await api.readDocument({ ...here(), id });
      if (wantedId.value !== id) return;
      if (stored && !sessionOf(stored.id)) sessions.add(new DocumentSession(stored, save));
      for (const warning of stored?.warnings ?? []) notices.insist(`"${stored?.name}": ${warning}`);
      current.value = id === null ? null : (sessionOf(id) ?? null);
      problem.value = null;
    } catch (error) {
      if (wantedId.value !== id) return;
      current.value = null;
      problem.value = messageOf(error);
    }
  }

  /** The document that was last open in this project, or else its first. */
  function openLast(): Promise<void> {
    const last = readPreference(`document:${here().project}`, z.string(), '');
    return open((documents.value.find(({ id }) => id === last) ?? documents.value.at(0))?.id ?? null);
  }

  function refuseIfUnsaved(): void {
    const session = unsaved.value.at(0);
    if (session)
      throw new InputError(`"${session.name}" has edits that are not saved. Use Retry or Save As first.`);
  }

  /** Opens the project whose path `choose` gives, but leaves the open one only once all of its edits are saved. */
  async function switchProject(
    choose: () => string | null | Promise<string | null>,
    { opensDocument = true } = {},
  ): Promise<boolean> {
    const path = await choose();
    if (path === null) return false;
    await flush();
    refuseIfUnsaved();
    const changes = await api.openProject({ project: path }).catch((error: unknown) => {
      if (!(error instanceof DamagedProjectError)) throw error;
      damaged.value = { path, cause: error.message };
    });
    if (!changes) return false;
    refuseIfUnsaved();
    sessions.clear();
    current.value = null;
    catalogue.open(path, changes);
    await (opensDocument ? openLast() : open(null));
    return true;
  }

  async function changeFile(change: () => Promise<unknown>): Promise<void> {
    await flush();
    refuseIfUnsaved();
    isChangingFile.value = true;
    await change().finally(() => (isChangingFile.value = false));
  }

  /** The open project keeps its documents open, and their undo. */
  function renameProject(path: string, name: string): Promise<void> {
    return changeFile(async () => {
      const renamed = await api.renameProject({ project: path, name });
      writePreference(`document:${renamed}`, readPreference(`document:${path}`, z.string(), ''));
      if (path === project.value?.path) catalogue.open(renamed, await api.openProject({ project: renamed }));
    });
  }

  function restoreBackup(path: string, backup: string): Promise<void> {
    return changeFile(() =>
      switchProject(() => api.restoreBackup({ project: path, backup }).then(() => path)),
    );
  }

  /** Any document of the project as it stands now, edits that are still being saved included. */
  async function read(id: string): Promise<StoredDocument> {
    const session = sessionOf(id);
    return session ? { ...session.entry, body: session.body } : api.readDocument({ ...here(), id });
  }

  async function readAs<Name extends KindName>(
    kind: Name,
    id: string,
  ): Promise<StoredDocument<BodyOf<Name>>> {
    const stored = await read(id);
    return { ...stored, body: expectKind(stored.body, kind, stored.name) };
  }

  /** Stores a new document. A name that is taken gets a number. */
  async function add(name: string, body: DocumentBody, assets?: Imported['assets']): Promise<DocumentEntry> {
    const entry = await api.addDocument({
      ...here(),
      name: name.trim().slice(0, MAX_NAME_LENGTH) || 'Untitled',
      body,
      assets,
    });
    catalogue.note([entry]);
    return entry;
  }

  async function addAndOpen(name: string, body: DocumentBody): Promise<void> {
    await open((await add(name, body)).id);
  }

  return {
    project,
    documents,
    current,
    problem,
    damaged,
    sessions,
    unsaved,
    here,
    sessionOf,
    sessionFor,
    flush,
    open,
    openLast,
    isChangingFile,
    isOpening: computed(() => wantedId.value !== null && current.value === null && problem.value === null),
    switchProject,
    renameProject,
    restoreBackup,
    read,
    readAs,
    add,
    addAndOpen,
  };
});
