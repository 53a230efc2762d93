<script setup lang="ts">
import { computed, defineAsyncComponent, provide } from 'vue';
import { isPlayable } from '../../../core/documents/playable.ts';
import { SHARED_OVERLAY } from '../../canvas/tiles/map-look.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { SHARED_TAB } from '../../widgets/results/shared-tab.ts';
import SplitPane from '../../widgets/SplitPane.vue';
import { playtestOverlay } from './playtest/overlay.ts';
import { isPlaytestShown, placeToShow, playtestView } from './playtest/state.ts';
import RecipeSection from './RecipeSection.vue';

/** The three areas of every editor. The canvas area is positioned, so a canvas fills it. */
defineSlots<{ default(): unknown; inspector(): unknown; results?(): unknown }>();

const workspace = useWorkspace();
provide(SHARED_OVERLAY, {
  overlay: computed(() => playtestView.value && playtestOverlay(playtestView.value)),
  focus: placeToShow,
});
provide(SHARED_TAB, {
  name: 'Playtest',
  view: defineAsyncComponent(() => import('./playtest/PlaytestTab.vue')),
  isOffered: computed(() => workspace.current !== null && isPlayable(workspace.current.body)),
  isShown: isPlaytestShown,
});
</script>

<template>
  <SplitPane name="inspector" side="right" :size="300" :least="240" keys="Mod+I">
    <SplitPane v-if="$slots.results" name="results" side="bottom" :size="200" :least="140" keys="Mod+J">
      <slot />
      <template #panel><slot name="results" /></template>
    </SplitPane>
    <slot v-else />
    <template #panel>
      <section class="stack inspector" aria-label="Inspector">
        <slot name="inspector" />
        <RecipeSection />
      </section>
    </template>
  </SplitPane>
</template>

<style scoped>
.inspector {
  position: relative;
  gap: 18px;
  height: 100%;
  padding: 14px 16px;
  overflow: hidden auto;
  background: var(--panel);
}
</style>
