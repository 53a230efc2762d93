<script setup lang="ts">
import { computed } from 'vue';
import { messageOf } from '../../../../core/base/errors.ts';
import { fromRows } from '../../../../core/base/grid/grid.ts';
import { counted } from '../../../../core/base/words.ts';
import { cutOffSegments, roleGrid } from '../../../../core/kinds/dungeon/overview/overview.ts';
import { parseOverview } from '../../../../core/kinds/dungeon/overview/typed.ts';
import { overviewLooks, type SegmentType } from '../../../../core/kinds/dungeon/segment-types.ts';
import TilePicture from '../../../canvas/tiles/TilePicture.vue';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import { combined, cutOffLayers } from '../../sketch/overlays.ts';

/** An overview as letters, with its picture and its faults as it is typed. */
const props = defineProps<{ types: SegmentType[] }>();
const text = defineModel<string>({ required: true });
const looks = computed(() => overviewLooks(props.types));
const read = (): string[] => parseOverview(text.value, props.types, 'The overview');

const typed = computed(() => {
  try {
    const plan = { overview: read(), types: props.types };
    const cutOff = cutOffSegments(plan);
    const { over } = combined(cutOff.length > 0 ? [cutOffLayers(roleGrid(plan), cutOff)] : []);
    return { grid: fromRows(plan.overview), cutOff, over };
  } catch (error) {
    return { error: messageOf(error) };
  }
});
defineExpose({ read, isValid: computed(() => !typed.value.error) });
</script>

<template>
  <div class="row both">
    <textarea
      v-model="text"
      class="grow"
      aria-label="Overview as text"
      rows="7"
      wrap="off"
      spellcheck="false"
      autocapitalize="off"
    />
    <div class="picture">
      <TilePicture v-if="typed.grid" :grid="typed.grid" :looks="looks" :pixels="200" :overlay="typed.over" />
    </div>
  </div>
  <ul class="key muted">
    <li v-for="{ symbol, name } in looks" :key="symbol">
      <code>{{ symbol === '.' ? '. E' : symbol }}</code> {{ name }}
    </li>
  </ul>
  <VerdictBox v-if="typed.error" tone="bad">{{ typed.error }}</VerdictBox>
  <VerdictBox v-else-if="typed.cutOff?.length" tone="warn"
    >{{ counted(typed.cutOff.length, 'segment is', 'segments are') }} cut off from the rest, marked in
    red.</VerdictBox
  >
</template>

<style scoped>
.both {
  align-items: stretch;
}
textarea,
code {
  font-family: ui-monospace, monospace;
}
textarea {
  font-size: 15px;
  letter-spacing: 0.25em;
  resize: none;
}
code {
  color: var(--text);
}
.picture,
canvas {
  width: 156px;
  height: 156px;
  object-fit: contain;
}
.key {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 14px;
  font-size: 12px;
}
</style>
