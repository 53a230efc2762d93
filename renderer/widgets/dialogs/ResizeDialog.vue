<script setup lang="ts">
import { ref } from 'vue';
import type { Point, Size } from '../../../core/base/grid/grid.ts';
import SizeFields from '../fields/SizeFields.vue';
import AppDialog from './AppDialog.vue';

const props = defineProps<{ size: Size; centred?: boolean }>();
const emit = defineEmits<{ close: []; resize: [size: Size, anchor: Point] }>();

const ANCHORS = [
  'Top left',
  'Top',
  'Top right',
  'Left',
  'Centre',
  'Right',
  'Bottom left',
  'Bottom',
  'Bottom right',
];
const wanted = ref<Size>({ width: props.size.width, height: props.size.height });
const anchor = ref(props.centred ? ANCHORS.indexOf('Centre') : 0);

function submit(): void {
  emit('resize', { ...wanted.value }, { x: (anchor.value % 3) / 2, y: Math.floor(anchor.value / 3) / 2 });
  emit('close');
}
</script>

<template>
  <AppDialog title="Resize" :width="340" @close="emit('close')" @submit="submit">
    <SizeFields v-model="wanted" />
    <div class="field">
      <span id="anchor-label">Keep the map at</span>
      <div class="anchors" role="radiogroup" aria-labelledby="anchor-label">
        <input
          v-for="(name, index) in ANCHORS"
          :key="name"
          v-model="anchor"
          type="radio"
          name="anchor"
          :value="index"
          :aria-label="name"
          :title="name"
        />
      </div>
    </div>
    <p v-if="wanted.width < size.width || wanted.height < size.height" class="muted">
      Tiles outside the new size are cut off. Undo brings them back.
    </p>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary">Resize</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.anchors {
  display: grid;
  grid-template-columns: repeat(3, 26px);
  gap: 3px;
}
.anchors input {
  height: 26px;
  border: 1px solid var(--border-strong);
  border-radius: 4px;
  appearance: none;
  cursor: pointer;
}
.anchors input:checked {
  background: var(--accent);
}
</style>
