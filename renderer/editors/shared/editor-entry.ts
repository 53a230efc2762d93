import type { Component } from 'vue';
import type { DocumentBody, KindName } from '../../../core/documents/documents.ts';

/** What a folder under `editors/` exports from its `editor.ts` to give a kind of document a place in the window. */
export interface Editor {
  readonly kind: KindName;
  readonly name: string;
  readonly plural: string;
  /** One sentence for the New dialog. */
  readonly purpose: string;
  readonly icon: Component;
  /** Its place in lists. */
  readonly order: number;
  /** Takes the open `DocumentSession` as its `session` prop, and draws an `EditorLayout`. */
  readonly view: Component;
  /** The fields of the New dialog. It exposes a `NewForm`. */
  readonly newForm: Component;
}

export interface NewForm {
  /** The signal is aborted if the dialog is closed first. */
  create(signal: AbortSignal): DocumentBody | Promise<DocumentBody>;
}

/** What the New dialog starts with. A preset is a word that the kind's own form takes as a prop. */
export interface NewRequest {
  readonly kind: KindName;
  readonly preset?: string;
}
