<script setup lang="ts">
import { Check, CircleAlert, Info, TriangleAlert } from '@lucide/vue';

defineProps<{ tone: 'good' | 'warn' | 'bad' | 'plain' }>();
const ICONS = { good: Check, warn: TriangleAlert, bad: CircleAlert, plain: Info };
</script>

<template>
  <div class="verdict" :class="tone" role="status">
    <component :is="ICONS[tone]" />
    <div class="grow"><slot /></div>
  </div>
</template>

<style scoped>
.verdict {
  display: flex;
  flex: none;
  gap: 8px;
  padding: 9px 11px;
  border-radius: 8px;
  background: var(--hover);
  overflow-wrap: anywhere;
  user-select: text;
}
svg {
  margin-top: 1px;
}
.good {
  background: var(--good-soft);
}
.warn {
  background: var(--warn-soft);
  color: var(--warn);
}
.bad {
  background: var(--bad-soft);
}
</style>
