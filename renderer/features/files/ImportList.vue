<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import type { Item } from './use-sources.ts';

/** The files and levels of an import. `unticked` holds the keys of those that are left out. */
defineProps<{
  items: readonly Item[];
  chosen: Item;
  unticked: ReadonlySet<string>;
  summaryOf: (item: Item) => string;
}>();
const emit = defineEmits<{ choose: [key: string]; tick: [key: string]; tickAll: [] }>();
</script>

<template>
  <section class="stack files" aria-label="Files and levels">
    <p class="field">
      <span class="heading">Files and levels</span>
      <button type="button" class="link" @click="emit('tickAll')">
        {{ unticked.size > 0 ? 'All' : 'None' }}
      </button>
    </p>
    <ul>
      <li v-for="one in items" :key="one.key" class="row" :class="{ chosen: one === chosen }">
        <CircleAlert v-if="one.failure" class="bad" />
        <input
          v-else
          type="checkbox"
          :aria-label="`Import ${one.name}`"
          :checked="!unticked.has(one.key)"
          @change="emit('tick', one.key)"
        />
        <button
          type="button"
          class="grow"
          :aria-current="one === chosen"
          :title="one.source.file.name"
          @click="emit('choose', one.key)"
        >
          <span class="ellipsis">{{ one.name }}</span>
          <span class="ellipsis summary" :class="one.failure ? 'bad' : 'muted'">{{ summaryOf(one) }}</span>
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.files {
  flex: none;
  width: 210px;
}
ul {
  overflow: auto;
}
li {
  padding: 0 8px;
  border-radius: var(--radius);
}
li:hover {
  background: var(--hover);
}
li.chosen {
  background: var(--accent-soft);
}
li input {
  width: 16px;
}
li button {
  display: grid;
  padding: 5px 0;
}
.summary {
  font-size: 12px;
}
</style>
