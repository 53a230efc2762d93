<script setup lang="ts">
import { computed } from 'vue';
import type { Grid } from '../../../core/base/grid/grid.ts';
import { crop } from '../../../core/base/grid/transform.ts';
import { fitted, type ElementType } from '../../../core/kinds/stage/element.ts';
import { useCommands } from '../../commands/commands.ts';
import type { StageController } from './stage-controller.ts';
import StagePicture from './StagePicture.vue';

/** An element is dragged from here, or chosen here and placed with a click. */
const { controller } = defineProps<{ controller: StageController }>();

/** The sample alone on a stage, cut out as a square. */
function swatchOf(type: ElementType): Grid {
  const { game } = controller;
  const size = { width: 40, height: 24 };
  const sample = type.box(type.sample, size);
  const elements = [fitted(type, type.sample, { ...sample, x: 16, y: Math.max(12, sample.y) }, size)];
  const { tiles, boxes } = game.build({ ...size, ...game.ends(size), elements });
  const [{ x, y, width, height }] = boxes;
  const side = Math.max(width, height) + (width * height > 4 ? 2 : 0);
  const top = Math.min(size.height - side, y - ((side - height) >> 1));
  return crop(tiles, { x: x - ((side - width) >> 1), y: top, width: side, height: side }, 0);
}
const entries = computed(() => controller.game.types.map((type) => ({ type, tiles: swatchOf(type) })));
const toggle = (type: ElementType): void =>
  controller.choose(controller.placing.value === type ? null : type);

function beginDrag(event: PointerEvent, type: ElementType): void {
  if (event.button !== 0) return;
  // A finger's moves would otherwise stay with the button.
  (event.target as Element).releasePointerCapture(event.pointerId);
  toggle(type);
  window.addEventListener('pointerup', () => controller.release(), { once: true });
}

useCommands(() =>
  controller.game.types.map((type, k) => ({
    id: `stage.place.${type.id}`,
    title: `Place: ${type.name}`,
    menu: 'Tools',
    keys: [`${k + 1}`],
    run: () => toggle(type),
  })),
);
</script>

<template>
  <div class="floating palette" role="group" aria-label="Elements">
    <button
      v-for="({ type, tiles }, k) in entries"
      :key="type.id"
      type="button"
      class="choice"
      :aria-pressed="controller.placing.value === type"
      :title="`${type.name} (${k + 1}): drag it onto the stage`"
      @pointerdown="beginDrag($event, type)"
      @click="$event.detail === 0 && toggle(type)"
    >
      <StagePicture :game="controller.game" :tiles="tiles" :pixels="56" />{{ type.name
      }}<kbd aria-hidden="true">{{ k + 1 }}</kbd>
    </button>
  </div>
</template>

<style scoped>
.palette {
  flex-wrap: wrap;
}
button {
  padding: 0 7px;
  cursor: grab;
  touch-action: none;
}
canvas {
  width: 20px;
  height: 20px;
  border-radius: 3px;
}
@container (width < 800px) {
  kbd {
    display: none;
  }
}
</style>
