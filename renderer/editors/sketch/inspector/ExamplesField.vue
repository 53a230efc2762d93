<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { MAX_EXAMPLES } from '../../../../core/kinds/sketch/steering.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import IconButton from '../../../widgets/basics/IconButton.vue';
import type { SketchView } from '../sketch-view.ts';

/** Chooses the sketches whose manner new maps follow. */
const { view } = defineProps<{ view: SketchView }>();
const workspace = useWorkspace();

const sources = computed(() => view.steering.examples ?? []);
const sketches = computed(() => workspace.documents.filter(({ kind }) => kind === 'sketch'));
const chosen = computed(() =>
  sources.value.map(({ id, name }) => ({
    id,
    name: sketches.value.find((entry) => entry.id === id)?.name ?? `${name} (deleted)`,
  })),
);
const others = computed(() =>
  sketches.value.filter(({ id }) => !sources.value.some((source) => source.id === id)),
);

function add(event: Event): void {
  const select = event.target as HTMLSelectElement;
  const entry = others.value.find(({ id }) => id === select.value);
  select.value = '';
  if (!entry) return;
  const { id, kind, name, fingerprint } = entry;
  view.steer('Add an example', { examples: [...sources.value, { id, kind, name, fingerprint }] });
}

function remove(id: string): void {
  view.steer('Remove an example', { examples: sources.value.filter((source) => source.id !== id) });
}
</script>

<template>
  <div role="group" aria-label="In the manner of my maps">
    <label
      class="field"
      title="Generate and Something new follow the shapes of these maps, without copying them."
    >
      <span>In the manner of</span>
      <select :disabled="others.length === 0 || sources.length >= MAX_EXAMPLES" @change="add">
        <option value="">Add a map…</option>
        <option v-for="{ id, name } in others" :key="id" :value="id">{{ name }}</option>
      </select>
    </label>
    <div v-for="{ id, name } in chosen" :key="id" class="row">
      <span class="grow ellipsis">{{ name }}</span>
      <IconButton :icon="X" :label="`Stop following ${name}`" @click="remove(id)" />
    </div>
  </div>
</template>

<style scoped>
select {
  flex: none;
  width: 126px;
}
</style>
