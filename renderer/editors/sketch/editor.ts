import { Grid3x3 } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import type { Editor } from '../shared/editor-entry.ts';

export const editor: Editor = {
  kind: 'sketch',
  name: 'Sketch',
  plural: 'Sketches',
  purpose: 'Paint a rough map, see at once how it will play, and pick from evolved suggestions.',
  icon: Grid3x3,
  order: 10,
  view: defineAsyncComponent(() => import('./SketchEditor.vue')),
  newForm: defineAsyncComponent(() => import('./NewSketchForm.vue')),
};
