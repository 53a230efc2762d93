<script setup lang="ts">
import { ChevronLeft, ChevronRight, Dices, Pencil, Pin, Play, X } from '@lucide/vue';
import { computed } from 'vue';
import { kindOf } from '../../../core/documents/documents.ts';
import { isHeld, missesItsDifficulty, type PackPlace } from '../../../core/kinds/pack/pack.ts';
import { gameOf } from '../../../core/kinds/stage/games.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import SvgPicture from '../../widgets/basics/SvgPicture.vue';
import StagePicture from '../stage/StagePicture.vue';
import { placeToPlay } from './place-to-play.ts';

const { place } = defineProps<{ place: PackPlace; position: number; count: number; isWaiting: boolean }>();
const emit = defineEmits<{ pin: []; roll: []; open: []; remove: []; move: [by: number] }>();
const workspace = useWorkspace();
const level = computed(() => place.level);
const picture = computed(() => level.value && kindOf(level.value).thumbnail(level.value));
/** A stage's thumbnail shows only its opening, so the card folds the whole of it into lines. */
const stage = computed(() => {
  if (level.value?.kind !== 'stage') return undefined;
  const { width, height } = level.value;
  const game = gameOf(level.value);
  return {
    game,
    tiles: game.build(level.value).tiles,
    lines: Math.max(1, Math.round(Math.sqrt(width / height))),
  };
});
const name = computed(
  () => workspace.documents.find(({ id }) => id === place.source?.id)?.name ?? place.source?.name,
);
</script>

<template>
  <li
    class="card"
    :class="{ held: isHeld(place) }"
    :aria-label="`Level ${position + 1}`"
    :aria-busy="isWaiting"
  >
    <div class="row line">
      <strong>{{ position + 1 }}</strong>
      <span class="grow ellipsis muted" :title="name">{{ name }}</span>
      <IconButton
        :icon="ChevronLeft"
        label="Move earlier"
        :disabled="position === 0"
        @click="emit('move', -1)"
      />
      <IconButton
        :icon="ChevronRight"
        label="Move later"
        :disabled="position === count - 1"
        @click="emit('move', 1)"
      />
      <IconButton :icon="X" label="Remove" :disabled="count === 1" @click="emit('remove')" />
    </div>
    <div v-if="picture" class="picture" @dblclick="emit('open')">
      <StagePicture v-if="stage" v-bind="stage" />
      <SvgPicture v-else :svg="picture" draggable="false" />
    </div>
    <div v-else class="picture empty muted">{{ isWaiting ? 'Making…' : 'Empty' }}</div>
    <p v-if="place.measured" class="figures">
      <span :class="{ misses: missesItsDifficulty(place) }"
        >Difficulty {{ place.measured.difficulty.toFixed(2) }}</span
      >
      <span class="muted">{{ place.measured.length }} steps</span>
    </p>
    <p v-else class="figures muted">{{ place.wanted.toFixed(2) }} wanted</p>
    <div class="row line actions">
      <IconButton :icon="Pin" label="Pin" :pressed="isHeld(place)" :disabled="!level" @click="emit('pin')" />
      <IconButton
        :icon="Dices"
        label="Roll again"
        :disabled="isHeld(place) || isWaiting"
        @click="emit('roll')"
      />
      <IconButton :icon="Pencil" label="Edit" :disabled="!level" @click="emit('open')" />
      <IconButton :icon="Play" label="Play from here" :disabled="!level" @click="placeToPlay = place.id" />
    </div>
  </li>
</template>

<style scoped>
.card {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  padding: 4px 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--panel);
}
.held {
  border-color: var(--accent);
}
.line {
  gap: 0;
}
.line strong {
  margin-right: 6px;
}
.actions,
.figures {
  display: flex;
  justify-content: space-between;
  margin: 0;
}
.picture {
  height: 128px;
  cursor: grab;
}
.picture > * {
  width: 100%;
  height: 100%;
  object-fit: contain;
}
.empty {
  display: grid;
  place-items: center;
  border: 1px dashed var(--border-strong);
  border-radius: var(--radius);
}
.misses {
  color: var(--warn);
  font-weight: 600;
}
</style>
