<script setup lang="ts">
/** Shown as an image, in which nothing that a project file holds can run or load. */
defineProps<{ svg: string }>();
</script>

<template>
  <img :src="`data:image/svg+xml,${encodeURIComponent(svg.toWellFormed())}`" alt="" draggable="false" />
</template>
