<template>
  <!-- The controls that float over a canvas: what to draw with at the start, views at the end, tools at the side. -->
  <div class="bars">
    <div class="top">
      <div><slot name="start" /></div>
      <div><slot name="end" /></div>
    </div>
    <div class="side"><slot name="side" /></div>
  </div>
</template>

<style scoped>
.bars {
  position: absolute;
  inset: 10px 12px;
  display: flex;
  flex-direction: column;
  gap: 10px;
  container-type: inline-size;
  pointer-events: none;
}
.top {
  display: flex;
  align-items: flex-start;
  justify-content: space-between;
  gap: 8px;
}
.top > :first-child {
  min-width: 0;
}
.top > :last-child {
  flex: none;
}
.side {
  display: flex;
  align-items: flex-start;
  min-height: 0;
}
</style>
