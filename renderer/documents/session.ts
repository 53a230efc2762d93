import { produce, type Draft } from 'immer';
import { markRaw, shallowRef, type ShallowRef } from 'vue';
import { messageOf } from '../../core/base/errors.ts';
import type { DocumentBody } from '../../core/documents/documents.ts';
import type { DocumentEntry, StoredDocument } from '../../electron/api.ts';
import { UndoHistory } from './history.ts';

export type Save = (entry: DocumentEntry, body: DocumentBody) => Promise<DocumentEntry>;

/** An open document: its current body, its undo history, and the saving of each edit. Bodies are never changed in place. */
export class DocumentSession<Body extends DocumentBody = DocumentBody> {
  readonly history = new UndoHistory<Body>();
  readonly #entry: ShallowRef<DocumentEntry>;
  readonly #body: ShallowRef<Body>;
  readonly #savedBody = shallowRef<DocumentBody | null>(null);
  readonly #failure = shallowRef<string | null>(null);
  readonly #save: Save;
  #saving: Promise<void> | null = null;
  #edited = false;

  constructor({ body, warnings, ...entry }: StoredDocument<Body>, save: Save) {
    this.#entry = shallowRef(entry);
    this.#body = shallowRef(body) as ShallowRef<Body>;
    this.#savedBody.value = body;
    this.#save = save;
    markRaw(this);
  }

  get entry(): DocumentEntry {
    return this.#entry.value;
  }

  get id(): string {
    return this.entry.id;
  }

  get name(): string {
    return this.entry.name;
  }

  get body(): Body {
    return this.#body.value;
  }

  /** True only once the host has committed the current body. */
  get saved(): boolean {
    return this.#body.value === this.#savedBody.value;
  }

  /** Whether the current body is this window's work. */
  get edited(): boolean {
    return this.#edited;
  }

  /** Why the last save failed. */
  get failure(): string | null {
    return this.#failure.value;
  }

  /** One undo step. Edits with the same `mergeKey` in quick succession, such as typing, share a step. */
  edit(label: string, change: (draft: Draft<Body>) => unknown, mergeKey?: string): void {
    this.replace(
      label,
      produce(this.body, (draft) => void change(draft)),
      mergeKey,
    );
  }

  /** One undo step that holds only the differences. */
  replace(label: string, body: Body, mergeKey?: string): void {
    this.#set(this.history.record(this.body, body, label, mergeKey));
  }

  undo(): void {
    this.#set(this.history.undo(this.body));
  }

  redo(): void {
    this.#set(this.history.redo(this.body));
  }

  /** Takes a new name or folder. The revision stays that of the body which this session builds on. */
  refiled(entry: DocumentEntry): void {
    this.#entry.value = { ...entry, revision: this.entry.revision };
  }

  /** Takes in what another window or program saved. It is an undo step, and never replaces unsaved work. */
  adopt({ body, warnings, ...entry }: StoredDocument<Body>): void {
    if (!this.saved || entry.id !== this.id) return;
    this.#entry.value = entry;
    this.#body.value = this.#savedBody.value = this.history.record(this.body, body, 'Change from outside');
    this.#edited = false;
  }

  /** For when the file turns out not to hold this body after all. */
  saveAgain(): Promise<void> {
    this.#savedBody.value = null;
    return this.flush();
  }

  /** Saves until nothing is left or a save fails. Saves never overlap, so each builds on the one before. */
  flush(): Promise<void> {
    this.#saving ??= this.#saveAll().finally(() => {
      this.#saving = null;
      if (!this.saved && this.failure === null) void this.flush();
    });
    return this.#saving;
  }

  #set(body: Body): void {
    if (body === this.body) return;
    this.#body.value = body;
    this.#edited = true;
    void this.flush();
  }

  async #saveAll(): Promise<void> {
    try {
      while (!this.saved) {
        const { body } = this;
        this.#entry.value = await this.#save(this.entry, body);
        this.#savedBody.value = body;
      }
      this.#failure.value = null;
    } catch (error) {
      this.#failure.value = messageOf(error);
    }
  }
}
