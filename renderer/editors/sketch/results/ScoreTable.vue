<script setup lang="ts">
import { computed } from 'vue';

export interface TableRow {
  readonly name: string;
  readonly values: readonly [number | null | undefined, number | null | undefined];
  readonly digits?: number;
}

/** Two maps' figures side by side, with the change from the first to the second. */
const props = defineProps<{ names: readonly [string, string]; rows: readonly TableRow[] }>();
const lines = computed(() =>
  props.rows.map(({ name, values: [first, second], digits = 2 }) => {
    const change = Number(((second ?? NaN) - (first ?? NaN)).toFixed(digits));
    const arrow = change ? `${change > 0 ? '▲' : '▼'} ${Math.abs(change).toFixed(digits)}` : '';
    return { name, cells: [first, second].map((value) => value?.toFixed(digits) ?? '–'), arrow };
  }),
);
</script>

<template>
  <table>
    <thead>
      <tr>
        <td />
        <th v-for="(name, i) in names" :key="i" scope="col" class="ellipsis" :title="name">{{ name }}</th>
        <td />
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ name, cells, arrow }, at) in lines" :key="at">
        <th scope="row" class="muted ellipsis">{{ name }}</th>
        <td v-for="(cell, i) in cells" :key="i">{{ cell }}</td>
        <td class="muted">{{ arrow }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
  table-layout: fixed;
}
th,
td {
  padding: 1px 4px;
  font-weight: normal;
  text-align: right;
  white-space: nowrap;
}
tr > :last-child {
  width: 56px;
}
tr > :first-child {
  width: 38%;
  text-align: left;
}
</style>
