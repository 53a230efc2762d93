import { Shapes } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import type { Editor } from '../shared/editor-entry.ts';

export const editor: Editor = {
  kind: 'genre',
  name: 'Genre',
  plural: 'Genres',
  purpose: 'Define your own tiles, how players move over them, and what makes a map of them good.',
  icon: Shapes,
  order: 80,
  view: defineAsyncComponent(() => import('./GenreEditor.vue')),
  newForm: defineAsyncComponent(() => import('./NewGenreForm.vue')),
};
