<script setup lang="ts">
import { computed } from 'vue';
import { MAX_TILE_SIZE } from '../../../core/formats/shared/limits.ts';
import type { SymbolGrid } from '../../../core/formats/shared/symbol-grid.ts';
import NumberInput from '../../widgets/fields/NumberInput.vue';
import type { PartChoice } from './use-sources.ts';

const props = defineProps<{ grid: SymbolGrid }>();
const emit = defineEmits<{ choose: [PartChoice] }>();

/** The top layer first, as editors list them. */
const layers = computed(() =>
  [...new Map(props.grid.layers?.map(({ name, isRead }) => [name, isRead]))].reverse(),
);
const read = computed(() => layers.value.filter(([, isRead]) => isRead).map(([name]) => name));

function toggle(name: string): void {
  emit('choose', {
    layers: read.value.includes(name) ? read.value.filter((other) => other !== name) : [...read.value, name],
  });
}
</script>

<template>
  <div v-if="layers.length > 1" class="row parts" role="group" aria-label="Layers">
    <span class="muted caption">Layers</span>
    <div class="layers grow">
      <label v-for="[name, isRead] in layers" :key="name" class="row" :title="name">
        <input
          type="checkbox"
          :checked="isRead"
          :disabled="isRead && read.length === 1"
          @change="toggle(name)"
        />
        <span class="ellipsis">{{ name || 'No name' }}</span>
      </label>
    </div>
  </div>
  <label v-if="grid.tileSize" class="row">
    <span class="muted caption">Tile size</span>
    <NumberInput
      :model-value="grid.tileSize"
      :min="1"
      :max="MAX_TILE_SIZE"
      @keydown.enter.prevent
      @update:model-value="emit('choose', { tileSize: $event })"
    />
    <span class="muted">pixels</span>
  </label>
</template>

<style scoped>
.parts {
  align-items: flex-start;
}
.caption {
  flex: none;
  min-width: 48px;
}
.layers {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 14px;
  max-height: 88px;
  overflow: auto;
}
.layers > * {
  gap: 6px;
  max-width: 100%;
}
</style>
