<script setup lang="ts">
/** A list of starting points, each with a sentence. The model is the chosen one's position. */
defineProps<{ templates: readonly { name: string; purpose: string }[] }>();
const chosen = defineModel<number>({ required: true });
</script>

<template>
  <div class="templates" role="group" aria-label="Start from">
    <button
      v-for="({ name, purpose }, at) in templates"
      :key="name"
      type="button"
      class="choice"
      :aria-pressed="at === chosen"
      @click="chosen = at"
    >
      <span>{{ name }}</span><span class="muted">{{ purpose }}</span>
    </button>
  </div>
</template>

<style scoped>
.templates {
  display: grid;
  gap: 2px;
}
.choice {
  display: grid;
  gap: 0;
  padding: 6px 9px;
  white-space: normal;
}
.muted {
  font-size: 12px;
}
</style>
