<script setup lang="ts">
import { TriangleAlert, X } from '@lucide/vue';
import { MAX_WEIGHT } from '../../../core/kinds/kit/kit.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import NumberInput from '../../widgets/fields/NumberInput.vue';

/** One entry of a table: a name, its weight, and a way to take it out, which sets the weight to null. */
defineProps<{ name: string; weight: number; trouble: string | null }>();
const emit = defineEmits<{ open: []; weigh: [weight: number | null] }>();
</script>

<template>
  <li class="row chip" :class="{ troubled: trouble }">
    <TriangleAlert v-if="trouble" class="bad" role="img" :aria-label="trouble" />
    <button type="button" class="grow ellipsis name" :title="trouble ?? name" @click="emit('open')">
      {{ name }}
    </button>
    <NumberInput
      title="Weight: how often it is drawn against the others"
      :aria-label="`Weight of ${name}`"
      :model-value="weight"
      :min="0"
      :max="MAX_WEIGHT"
      @update:model-value="emit('weigh', $event)"
    />
    <IconButton :icon="X" :label="`Take out ${name}`" @click="emit('weigh', null)" />
  </li>
</template>

<style scoped>
.chip {
  gap: 4px;
  max-width: 100%;
  padding-left: 9px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--raised);
}
.troubled {
  border-color: var(--bad);
}
.name {
  flex-basis: auto;
  min-height: 28px;
}
.name:hover {
  text-decoration: underline;
}
.chip > input.number {
  width: 50px;
  padding: 0 0 0 4px;
  border-color: transparent;
  color: var(--muted);
}
</style>
