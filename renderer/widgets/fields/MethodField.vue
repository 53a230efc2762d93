<script setup lang="ts">
import type { Method } from '../../../core/base/job.ts';

const method = defineModel<Method>({ required: true });
</script>

<template>
  <label class="field">
    <span>Search</span>
    <select v-model="method">
      <option value="default">Levelwright's</option>
      <option value="paper">The paper's</option>
    </select>
  </label>
</template>
