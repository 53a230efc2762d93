<script setup lang="ts">
import { computed } from 'vue';
import type { SpawnTable } from '../../../../core/model/spawn-table.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { crawlSpawns } from './damage-numbers.ts';

/** Leads to the genre that a document's types came from. One with no types of its own is offered the crawl's. */
const { spawns } = defineProps<{ spawns?: SpawnTable }>();
const emit = defineEmits<{ take: [spawns: SpawnTable] }>();
const workspace = useWorkspace();
const notices = useNotices();
const genre = computed(() => workspace.documents.find(({ id }) => id === spawns?.source?.id));

async function take(): Promise<void> {
  emit('take', await crawlSpawns());
}
</script>

<template>
  <button v-if="genre" type="button" class="button" @click="workspace.open(genre.id)">
    <span class="ellipsis">Set damage in "{{ genre.name }}"</span>
  </button>
  <button v-else-if="!spawns" type="button" class="button" @click="take().catch(notices.fail)">
    Use the dungeon crawl's numbers
  </button>
</template>
