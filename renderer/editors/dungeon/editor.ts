import { Castle } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import type { Editor } from '../shared/editor-entry.ts';

export const editor: Editor = {
  kind: 'dungeon',
  name: 'Dungeon',
  plural: 'Dungeons',
  purpose:
    'Paint a small overview, with challenge here and reward there, and a full dungeon grows under the brush.',
  icon: Castle,
  order: 20,
  view: defineAsyncComponent(() => import('./DungeonEditor.vue')),
  newForm: defineAsyncComponent(() => import('./forms/NewDungeonForm.vue')),
};
