import { Layers } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import type { Editor } from '../shared/editor-entry.ts';

export const editor: Editor = {
  kind: 'level',
  name: 'Level',
  plural: 'Levels',
  purpose: 'Turn a mission into a furnished level, flat or 3D, built from the rooms of a kit.',
  icon: Layers,
  order: 60,
  view: defineAsyncComponent(() => import('./LevelEditor.vue')),
  newForm: defineAsyncComponent(() => import('./NewLevelForm.vue')),
};
