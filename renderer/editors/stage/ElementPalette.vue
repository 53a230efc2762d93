<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import { computed } from 'vue';
import type { Grid } from '../../../core/base/grid/grid.ts';
import { crop } from '../../../core/base/grid/transform.ts';
import { fitted, type ElementType } from '../../../core/kinds/stage/element.ts';
import { pickupsOf } from '../../../core/model/movement-profile.ts';
import TileSwatch from '../../canvas/tiles/TileSwatch.vue';
import { runCommand, useCommands } from '../../commands/commands.ts';
import type { StageController } from './stage-controller.ts';
import StagePicture from './StagePicture.vue';

/** An element is dragged from here, or chosen here and placed with a click. The paper's come first, and the rest in a menu. */
const { controller } = defineProps<{ controller: StageController }>();
const NUMBER_KEYS = 9;

/** The sample alone on a stage, cut out as a square. */
function swatchOf(type: ElementType): Grid {
  const { game } = controller;
  const size = { width: 100, height: 70 };
  const sample = type.box(type.sample, size);
  const elements = [fitted(type, type.sample, { ...sample, x: 16, y: Math.max(12, sample.y) }, size)];
  const { tiles, boxes } = game.build({
    ...size,
    ...game.ends(size),
    elements,
    ownElements: type.own && [type.own],
  });
  const [{ x, y, width, height }] = boxes;
  const side = Math.max(width, height) + (width * height > 4 ? 2 : 0);
  const top = Math.min(size.height - side, y - ((side - height) >> 1));
  return crop(tiles, { x: x - ((side - width) >> 1), y: top, width: side, height: side }, 0);
}

const game = computed(() => controller.game);
const hasPickups = computed(() => {
  const { movement } = controller.stage.value;
  return movement !== undefined && pickupsOf(movement).length > 0;
});
const entries = computed(() =>
  game.value.types
    .filter(({ id }) => id !== 'pickup' || hasPickups.value)
    .map((type, k) => ({ type, tiles: swatchOf(type), key: k < NUMBER_KEYS ? `${k + 1}` : undefined })),
);
const isChosen = ({ id }: ElementType): boolean => controller.placing.value?.id === id;
const toggle = (type: ElementType): void => controller.choose(isChosen(type) ? null : type);

function beginDrag(event: PointerEvent, type: ElementType): void {
  if (event.button !== 0) return;
  // A finger's moves would otherwise stay with the button.
  (event.target as Element).releasePointerCapture(event.pointerId);
  toggle(type);
  window.addEventListener('pointerup', () => controller.release(), { once: true });
}

useCommands(() =>
  entries.value.map(({ type, key }) => ({
    id: `stage.place.${type.id}`,
    title: `Place: ${type.name}`,
    menu: 'Tools',
    keys: key ? [key] : [],
    run: () => toggle(type),
  })),
);
</script>

<template>
  <div class="floating palette" role="group" aria-label="Elements">
    <button
      v-for="{ type, tiles, key } in entries.filter((entry) => !entry.type.isExtra)"
      :key="type.id"
      type="button"
      class="choice element"
      :aria-label="type.name"
      :aria-pressed="isChosen(type)"
      :title="`${type.name} (${key}): drag it onto the stage`"
      @pointerdown="beginDrag($event, type)"
      @click="$event.detail === 0 && toggle(type)"
    >
      <StagePicture class="swatch" :game="game" :tiles="tiles" :pixels="56" /><span>{{ type.name }}</span>
    </button>
    <DropdownMenuRoot :modal="false">
      <DropdownMenuTrigger class="choice">More<ChevronDown /></DropdownMenuTrigger>
      <DropdownMenuPortal>
        <DropdownMenuContent class="menu" align="start" @close-auto-focus.prevent>
          <DropdownMenuItem
            v-for="{ type, tiles } in entries.filter((entry) => entry.type.isExtra)"
            :key="type.id"
            class="menu-item"
            @select="controller.choose(type)"
          >
            <TileSwatch v-if="type.own?.entityType" :look="{ ...type.own.entityType, symbol: '?' }" />
            <StagePicture v-else class="swatch" :game="game" :tiles="tiles" :pixels="56" />
            <span class="grow">{{ type.name }}</span>
          </DropdownMenuItem>
          <DropdownMenuItem class="menu-item" @select="runCommand('stage.makeElement')"
            >Make an element…</DropdownMenuItem
          >
        </DropdownMenuContent>
      </DropdownMenuPortal>
    </DropdownMenuRoot>
  </div>
</template>

<style scoped>
.element {
  padding: 0 7px;
  cursor: grab;
  touch-action: none;
}
.swatch {
  width: 20px;
  height: 20px;
  border-radius: 3px;
}
@container (width < 790px) {
  .element {
    padding: 0 5px;
  }
  .element span {
    display: none;
  }
}
</style>
