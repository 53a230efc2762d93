import { Box } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import type { Editor } from '../shared/editor-entry.ts';

export const editor: Editor = {
  kind: 'kit',
  name: 'Kit',
  plural: 'Kits',
  purpose: 'Draw rooms in tiles or build them in 3D, and say which of them each kind of task is played in.',
  icon: Box,
  order: 50,
  view: defineAsyncComponent(() => import('./AnyKitEditor.vue')),
  newForm: defineAsyncComponent(() => import('./NewKitForm.vue')),
};
