<script setup lang="ts" generic="Value extends string | number">
defineProps<{ label: string; options: readonly { value: Value; label: string; hint?: string }[] }>();
const chosen = defineModel<Value>({ required: true });
</script>

<template>
  <div class="choice-bar" role="group" :aria-label="label">
    <button
      v-for="option in options"
      :key="option.value"
      type="button"
      class="choice"
      :title="option.hint"
      :aria-pressed="option.value === chosen"
      @click="chosen = option.value"
    >
      {{ option.label }}
    </button>
  </div>
</template>

<style scoped>
.choice-bar {
  display: flex;
  flex-wrap: wrap;
  gap: 2px;
}
</style>
