import { Waypoints } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import type { Editor } from '../shared/editor-entry.ts';

export const editor: Editor = {
  kind: 'mission',
  name: 'Mission',
  plural: 'Missions',
  purpose: 'Draw what the player must do, or have it evolved, and see at once whether it can be completed.',
  icon: Waypoints,
  order: 40,
  view: defineAsyncComponent(() => import('./MissionEditor.vue')),
  newForm: defineAsyncComponent(() => import('./NewMissionForm.vue')),
};
