import { GitFork } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import type { Editor } from '../shared/editor-entry.ts';

export const editor: Editor = {
  kind: 'grammar',
  name: 'Grammar',
  plural: 'Grammars',
  purpose: 'Draw a few rewrite rules, and get an endless supply of missions, each proven completable.',
  icon: GitFork,
  order: 30,
  view: defineAsyncComponent(() => import('./GrammarEditor.vue')),
  newForm: defineAsyncComponent(() => import('./NewGrammarForm.vue')),
};
