import { Footprints } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import type { Editor } from '../shared/editor-entry.ts';

export const editor: Editor = {
  kind: 'stage',
  name: 'Stage',
  plural: 'Stages',
  purpose:
    'Say what a stage must contain, place the pieces that you care about, and have the rest filled in.',
  icon: Footprints,
  order: 70,
  view: defineAsyncComponent(() => import('./StageEditor.vue')),
  newForm: defineAsyncComponent(() => import('./NewStageForm.vue')),
};
