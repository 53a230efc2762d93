<script setup lang="ts">
import { computed } from 'vue';
import type { KindName } from '../../../core/documents/documents.ts';
import { useWorkspace } from '../../stores/workspace.ts';

/** Chooses a document of the open project by its id. `none` names the choice whose id is empty. */
const props = defineProps<{ kinds: readonly KindName[]; none?: string }>();
const id = defineModel<string>({ required: true });
const workspace = useWorkspace();
const entries = computed(() => workspace.documents.filter(({ kind }) => props.kinds.includes(kind)));
</script>

<template>
  <select v-model="id">
    <option v-if="none" value="">{{ none }}</option>
    <option v-for="entry in entries" :key="entry.id" :value="entry.id">{{ entry.name }}</option>
  </select>
</template>
