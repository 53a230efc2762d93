<script setup lang="ts" generic="Page extends string">
import ChoiceBar from '../../widgets/fields/ChoiceBar.vue';

/** The middle of a kit's editor: one page, under a bar that chooses it. */
defineProps<{ pages: readonly { value: Page; label: string; hint?: string }[] }>();
const page = defineModel<Page>({ required: true });
</script>

<template>
  <div class="pages">
    <div class="row head">
      <ChoiceBar v-model="page" label="Page" :options="pages" />
      <slot name="note" />
    </div>
    <div class="page"><slot /></div>
  </div>
</template>

<style scoped>
.pages {
  position: absolute;
  inset: 0;
  display: flex;
  flex-direction: column;
}
.head {
  justify-content: space-between;
  padding: 4px 12px;
  border-bottom: 1px solid var(--border);
  background: var(--panel);
}
.page {
  position: relative;
  flex: 1;
}
</style>
