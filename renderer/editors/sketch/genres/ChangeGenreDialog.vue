<script setup lang="ts">
import { computed, ref, shallowReactive, watch } from 'vue';
import { inGenre, lostInChange, matchTiles } from '../../../../core/kinds/sketch/editing/genre-change.ts';
import type { Sketch } from '../../../../core/kinds/sketch/sketch.ts';
import { countedTiles, tilesOf } from '../../../../core/model/genre.ts';
import TileSwatch from '../../../canvas/tiles/TileSwatch.vue';
import type { DocumentSession } from '../../../documents/session.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import AppDialog from '../../../widgets/dialogs/AppDialog.vue';
import { useGenreChoices } from './genre-choices.ts';
import GenreTiles from './GenreTiles.vue';

const { session } = defineProps<{ session: DocumentSession<Sketch> }>();
const emit = defineEmits<{ close: [] }>();

const choices = useGenreChoices();
const id = ref(session.body.genreSource?.id ?? session.body.genre);
const chosen = computed(() => choices.value.find((choice) => choice.id === id.value));
const isUpdate = computed(() => id.value === session.body.genreSource?.id);
const answers = shallowReactive(new Map<string, string>());
watch(id, () => answers.clear());

const matches = computed(() =>
  (chosen.value ? matchTiles(session.body, chosen.value.genre, isUpdate.value) : []).map((one) => ({
    ...one,
    becomes: answers.get(one.tile.symbol) ?? one.match ?? '',
  })),
);
const undecided = computed(() => matches.value.some(({ becomes }) => becomes === ''));

const changed = computed(() => {
  if (!chosen.value || undecided.value) return null;
  const becomes = new Map(matches.value.map((one) => [one.tile.symbol, one.becomes]));
  return inGenre(session.body, chosen.value.genre, becomes, chosen.value.source);
});
const lost = computed(() => (changed.value ? lostInChange(session.body, changed.value) : []));

function change(): void {
  if (!changed.value) return;
  session.replace('Change the genre', changed.value);
  emit('close');
}
</script>

<template>
  <AppDialog title="Change the genre" :width="560" @close="emit('close')" @submit="change">
    <GenreTiles v-model="id" label="Genre" :choices="choices" />
    <template v-if="chosen">
      <label v-for="{ tile, count, becomes } in matches" :key="tile.symbol" class="field">
        <span class="row"><TileSwatch :look="tile" />{{ countedTiles(count, tile) }}</span>
        <select
          :value="becomes"
          @change="answers.set(tile.symbol, ($event.target as HTMLSelectElement).value)"
        >
          <option value="" disabled>Choose…</option>
          <option v-for="{ symbol, name } in tilesOf(chosen.genre)" :key="symbol" :value="symbol">
            {{ name }}
          </option>
        </select>
      </label>
      <VerdictBox v-if="undecided" tone="warn"
        >{{ chosen.genre.name }} lacks some of this map's tiles. Choose what each becomes.</VerdictBox
      >
      <VerdictBox v-if="lost.length > 0" tone="warn">
        {{ chosen.genre.name }} has no place for some of the fields that you set, so those values would be
        lost:
        <ul class="lost" tabindex="0">
          <li v-for="line in lost" :key="line">{{ line }}</li>
        </ul>
      </VerdictBox>
    </template>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="!chosen || undecided">Change</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.lost {
  max-height: 120px;
  margin-top: 4px;
  overflow: auto;
}
</style>
