import { defineStore } from 'pinia';
import { computed, onScopeDispose, shallowRef, watch } from 'vue';
import { messageOf } from '../../core/base/errors.ts';
import { stemOf } from '../../core/formats/shared/file-names.ts';
import type { ProjectChanges } from '../../electron/api.ts';
import type { DocumentSession } from '../documents/session.ts';
import { watchTyping } from '../documents/typing.ts';
import { api, connected } from '../host/connection.ts';
import { hasHostMoved, hostAddress } from '../host/next-launch.ts';
import { useCatalogue } from './catalogue.ts';
import { useNotices } from './notices.ts';
import { useWorkspace } from './workspace.ts';

const POLL_MS = 800;
/** Sync tools take a file away for a moment, and other programs hold its lock for one. */
const PATIENCE = 2;
const RECONNECT_PATIENCE_MS = 2_000;

const isCanvasPressed = (): boolean => document.querySelector('[role=application]:active') !== null;

/** Keeps the window and its project's file in step, and says when they cannot be. */
export const useSafety = defineStore('safety', () => {
  const catalogue = useCatalogue();
  const workspace = useWorkspace();
  const notices = useNotices();
  const fileTrouble = shallowRef<string | null>(null);
  const saveFailure = computed(() => workspace.unsaved.find((session) => session.failure)?.failure ?? null);
  const trouble = computed(() => (connected.value ? fileTrouble.value : null) ?? saveFailure.value);
  /** Whether the host has been out of reach for more than a moment. */
  const isCutOff = shallowRef(false);
  let failedPolls = 0;

  /** `diverged` means that the file is not the one that this window's edits went into. */
  async function reconcile(session: DocumentSession, diverged: boolean): Promise<void> {
    const entry = catalogue.entries.get(session.id);
    if (diverged && session.edited && entry?.revision !== session.entry.revision) return session.saveAgain();
    if (!session.saved) return session.flush();
    if (!entry) workspace.sessions.delete(session);
    else if (entry.revision !== session.entry.revision) {
      const stored = await api.readDocument({ ...catalogue.here(), id: session.id });
      // A change under a gesture would cancel it. Left waiting, it clashes with the gesture's save, and both are kept.
      if (!isCanvasPressed()) session.adopt(stored);
    } else if (JSON.stringify(entry) !== JSON.stringify(session.entry)) session.refiled(entry);
    if (entry?.deletedAt === null || session !== workspace.current) return;
    notices.warn(`"${session.name}" was deleted somewhere else.${entry ? ' It is in the bin.' : ''}`);
    await workspace.open(catalogue.documents.at(0)?.id ?? null);
  }

  async function take(path: string, changes: ProjectChanges, diverged: boolean): Promise<void> {
    catalogue.take(path, changes);
    fileTrouble.value = null;
    failedPolls = 0;
    await Promise.all(
      [...workspace.sessions].map((session) => reconcile(session, diverged).catch(notices.fail)),
    );
  }

  function tellOf(rescuedAs: string | null): void {
    const kept = rescuedAs
      ? `The one that you had open is kept as "${stemOf(rescuedAs)}".`
      : 'Documents that you edited here are kept in it.';
    notices.insist(
      `Another version of this project took its file's place, and you now see that one. ${kept}`,
    );
  }

  /** Takes in outside changes, and tries failed saves again. */
  async function catchUp(): Promise<void> {
    const path = catalogue.project?.path;
    if (!path || !connected.value || workspace.isChangingFile) return;
    try {
      const { project, commit: since } = catalogue;
      const changes = await api.pollProject({ project: path, since: since ?? undefined });
      if (project !== catalogue.project || workspace.isChangingFile) return;
      const news = changes.replacement?.token === catalogue.replacement ? null : changes.replacement;
      // A host that has only just opened the file saw no replacement, but the file does not know our last commit.
      const diverged = news !== null || (since !== null && changes.whole);
      if (diverged) tellOf(news?.rescuedAs ?? null);
      await take(path, changes, diverged);
      // The rest of the window's code cannot be loaded from the old address.
      if (hasHostMoved() && workspace.unsaved.length === 0) location.replace(hostAddress.value);
    } catch (error) {
      if (path === catalogue.project?.path && ++failedPolls >= PATIENCE) fileTrouble.value = messageOf(error);
    }
  }

  /** Goes on in a copy of the project that holds all of the window's work. False if the dialog was dismissed. */
  async function saveAs(name: string): Promise<boolean> {
    const copy = await api.saveProjectAs({ ...catalogue.here(), name });
    if (!copy) return false;
    // A retry that is under way still belongs to the old file.
    await workspace.flush();
    await take(copy.path, await api.openProject({ project: copy.path }), true);
    if (copy.warning) notices.insist(copy.warning);
    else notices.say(`You are now working in ${copy.path}`);
    return true;
  }

  let timer: ReturnType<typeof setTimeout>;
  const poll = (): void => void (timer = setTimeout(() => void catchUp().finally(poll), POLL_MS));
  poll();
  onScopeDispose(() => clearTimeout(timer));
  watch(connected, (isConnected, _, onChange) => {
    isCutOff.value = false;
    if (isConnected) return void catchUp();
    const waiting = setTimeout(() => (isCutOff.value = true), RECONNECT_PATIENCE_MS);
    onChange(() => clearTimeout(waiting));
  });
  watchTyping(() => workspace.current?.body);

  return {
    trouble,
    isCutOff,
    saveFailure,
    saveAs,
    retry: (): Promise<unknown> => Promise.all([workspace.flush(), catchUp()]),
  };
});
