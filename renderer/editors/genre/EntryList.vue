<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import IconButton from '../../widgets/basics/IconButton.vue';

/** A list in which the chosen entry opens to show its fields. */
defineProps<{ names: readonly string[] }>();
const emit = defineEmits<{ remove: [position: number] }>();
const open = defineModel<number>({ required: true });
defineSlots<{ default(props: { at: number }): unknown; icon?(props: { at: number }): unknown }>();
</script>

<template>
  <ul class="entries">
    <li v-for="(name, at) in names" :key="at" :class="{ open: at === open }">
      <div class="row head">
        <button
          type="button"
          class="choice grow"
          :aria-expanded="at === open"
          @click="open = at === open ? -1 : at"
        >
          <slot name="icon" :at="at" />
          <span class="ellipsis">{{ name }}</span>
        </button>
        <IconButton v-if="at === open" :icon="Trash2" :label="`Remove ${name}`" @click="emit('remove', at)" />
      </div>
      <div v-if="at === open" class="stack fields"><slot :at="at" /></div>
    </li>
  </ul>
</template>

<style scoped>
.entries {
  display: flex;
  flex-direction: column;
  gap: 4px;
}
li {
  border: 1px solid var(--border);
  border-radius: 8px;
}
.open {
  border-color: var(--border-strong);
}
.head {
  gap: 0;
  padding: 2px;
}
.fields {
  gap: 8px;
  padding: 4px 11px 11px;
}
.fields :deep(.field > :is(input[type='text'], select)) {
  width: 180px;
}
</style>
