import { ChartNoAxesColumnIncreasing } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import type { Editor } from '../shared/editor-entry.ts';

export const editor: Editor = {
  kind: 'pack',
  name: 'Pack',
  plural: 'Packs',
  purpose: 'Draw how hard each level should be, and get a run of levels that follows your curve.',
  icon: ChartNoAxesColumnIncreasing,
  order: 80,
  view: defineAsyncComponent(() => import('./PackEditor.vue')),
  newForm: defineAsyncComponent(() => import('./NewPackForm.vue')),
};
