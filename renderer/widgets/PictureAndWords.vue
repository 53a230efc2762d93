<script setup lang="ts">
/** The body of a dialog that shows a map beside what is said or asked about it. */
defineSlots<{ default(): unknown; picture(): unknown }>();
</script>

<template>
  <div class="columns">
    <div class="picture"><slot name="picture" /></div>
    <div class="stack words"><slot /></div>
  </div>
</template>

<style scoped>
.columns {
  display: flex;
  gap: 18px;
  height: min(500px, 86vh - 140px);
}
.picture {
  position: relative;
  display: grid;
  flex: 1;
  place-items: center;
  overflow: hidden;
  border-radius: 8px;
  background: var(--canvas);
}
.picture > :deep(canvas) {
  position: absolute;
  inset: 10px;
  width: calc(100% - 20px);
  height: calc(100% - 20px);
  object-fit: contain;
}
.words {
  flex: 0 0 280px;
  overflow: auto;
  overflow-wrap: anywhere;
}
.words > :deep(ul) {
  padding-left: 16px;
  list-style: disc;
}
</style>
