<script setup lang="ts">
import { useTemplateRef } from 'vue';

export interface ResultCard {
  readonly title: string;
  /** A second line, such as "▲ 0.12". */
  readonly note?: string;
  readonly good?: boolean;
  /** The full sentence, for screen readers. */
  readonly description?: string;
}

/** Pointing at a card previews it and a click applies it. The default slot draws each card's picture. */
withDefaults(
  defineProps<{ cards: readonly ResultCard[]; expected?: number; stale?: boolean; aspect?: number }>(),
  { expected: 0, aspect: 1 },
);
const emit = defineEmits<{ apply: [index: number] }>();
const hovered = defineModel<number | null>('hovered', { default: null });
defineSlots<{ default(props: { index: number }): unknown }>();

const list = useTemplateRef('list');

/** The cards go stale once one is applied, so the list takes the focus, from where Tab leads to the new ones. */
function apply(index: number): void {
  emit('apply', index);
  list.value?.focus({ preventScroll: true });
}

function scrollSideways(event: WheelEvent): void {
  (event.currentTarget as HTMLElement).scrollLeft += event.deltaY;
}
</script>

<template>
  <!-- A preview starts on a move, not on entering: a new card may appear under a pointer that is at rest. -->
  <!-- While no card can take the focus, the list does, so that the keyboard can still scroll it. -->
  <ul
    ref="list"
    :tabindex="stale || cards.length === 0 ? 0 : -1"
    aria-label="Result cards"
    class="cards"
    :class="{ stale }"
    :style="{ '--aspect': aspect }"
    @wheel.passive="scrollSideways"
    @pointerleave="hovered = null"
  >
    <li v-for="(card, index) in cards" :key="index">
      <button
        type="button"
        class="card"
        :disabled="stale"
        :aria-description="card.description"
        :title="card.description"
        @pointermove="hovered = index"
        @focus="hovered = index"
        @blur="hovered = null"
        @click="apply(index)"
      >
        <span class="picture"><slot :index="index" /></span>
        <span class="ellipsis" :title="card.title">{{ card.title }}</span>
        <span class="ellipsis" :class="card.good ? 'good' : 'muted'">{{ card.note ?? '&nbsp;' }}</span>
      </button>
    </li>
    <li
      v-for="missing in Math.max(0, expected - cards.length)"
      :key="-missing"
      class="card awaited"
      aria-hidden="true"
    />
  </ul>
</template>

<style scoped>
.cards {
  display: flex;
  gap: 6px;
  height: 100%;
  padding: 1px 12px 8px;
  overflow: auto hidden;
  outline-offset: -2px;
  container-type: size;
}
.card {
  display: flex;
  flex: none;
  flex-direction: column;
  width: max(104px, (100cqh - 44px) * var(--aspect) + 10px);
  height: 100%;
  padding: 4px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--raised);
  font-size: 11px;
  transition: opacity 0.12s;
}
.card > span {
  width: 100%;
}
button.card:enabled:hover {
  border-color: var(--accent-text);
}
.picture {
  flex: 1;
  min-height: 0;
  margin-bottom: 3px;
}
.picture > :deep(*) {
  display: block;
  width: 100%;
  height: 100%;
  object-fit: contain;
}
.awaited {
  border-style: dashed;
  background: none;
}
</style>
