<script setup lang="ts">
import type { Component } from 'vue';
import { keysLabel } from '../../commands/keys.ts';

withDefaults(defineProps<{ icon: Component; label: string; keys?: string; pressed?: boolean }>(), {
  keys: undefined,
  pressed: undefined,
});
</script>

<template>
  <button
    type="button"
    class="choice icon-button"
    :aria-label="label"
    :aria-pressed="pressed"
    :title="keys ? `${label} (${keysLabel(keys)})` : label"
  >
    <component :is="icon" />
  </button>
</template>

<style scoped>
.icon-button {
  flex: none;
  justify-content: center;
  width: 28px;
  padding: 0;
}
</style>
