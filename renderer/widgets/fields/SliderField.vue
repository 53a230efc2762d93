<script setup lang="ts">
withDefaults(
  defineProps<{ label: string; low: string; high: string; min?: number; max?: number; step?: number }>(),
  { min: 0, max: 1, step: 0.05 },
);
const value = defineModel<number>({ required: true });
</script>

<template>
  <div>
    <div class="field muted" aria-hidden="true">
      <span>{{ low }}</span><span>{{ high }}</span>
    </div>
    <input v-model.number="value" type="range" :aria-label="label" :min="min" :max="max" :step="step" />
  </div>
</template>

<style scoped>
input {
  width: 100%;
}
</style>
