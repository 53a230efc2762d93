<script setup lang="ts">
/** Its model is always within the range. Another number keeps a form from being sent, and elsewhere is put right. */
const props = withDefaults(defineProps<{ min: number; max: number; step?: number }>(), { step: 1 });
const value = defineModel<number>({ required: true });

function onChange(event: Event): void {
  const field = event.target as HTMLInputElement;
  if (field.form && (field.validity.rangeUnderflow || field.validity.rangeOverflow)) return;
  const typed = Number.isNaN(field.valueAsNumber) ? value.value : field.valueAsNumber;
  const next = Math.min(
    props.max,
    Math.max(props.min, Number.isInteger(props.step) ? Math.round(typed) : typed),
  );
  field.valueAsNumber = next;
  if (next !== value.value) value.value = next;
}

/** Outside a form the key ends here, or it would press a button of the question that the change has opened. */
function onEnter(event: KeyboardEvent): void {
  if (!(event.target as HTMLInputElement).form) event.preventDefault();
  onChange(event);
}
</script>

<template>
  <input
    type="number"
    class="number"
    :value="value"
    :min="min"
    :max="max"
    :step="step"
    @change="onChange"
    @keydown.enter="onEnter"
  />
</template>

<style scoped>
.number {
  flex: none;
  width: 72px;
  font-variant-numeric: tabular-nums;
}
</style>
