<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { MAX_NAME_LENGTH } from '../../../core/base/limits.ts';
import { addMeasure, MEASURE_WORDS, removeMeasure } from '../../../core/kinds/genre/edits.ts';
import type { GenreDocument } from '../../../core/kinds/genre/kind.ts';
import {
  MAX_MEASURES,
  MEASURE_KINDS,
  type Measure,
  type ScoreInfo,
} from '../../../core/model/genre-schema.ts';
import type { DocumentSession } from '../../documents/session.ts';
import TextField from '../../widgets/fields/TextField.vue';
import EntryList from './EntryList.vue';
import { isChecked, valueOf } from './fields.ts';
import TileSet from './TileSet.vue';

const { session } = defineProps<{ session: DocumentSession<GenreDocument> }>();
const open = ref(0);
const PARTS = [
  { part: 'score', label: 'Name' },
  { part: 'balance', label: 'Its balance' },
] as const;
const walkable = computed(() => session.body.tiles.filter(({ passage }) => passage !== 'solid'));
const measureAt = (at: number): Measure => session.body.measures[at];

function change(at: number, fields: Partial<Measure>): void {
  session.edit('Change a score', (genre) => Object.assign(genre.measures[at], fields));
}

function reword(at: number, part: 'score' | 'balance', words: Partial<ScoreInfo>): void {
  session.edit('Reword a score', (genre) => {
    const { score, balance } = genre.measures[at];
    // A balance that is named after its score follows it.
    if (part === 'score' && words.name && balance.name === `${score.name} balance`)
      balance.name = `${words.name} balance`.slice(0, MAX_NAME_LENGTH);
    Object.assign(genre.measures[at][part], words);
  });
}

function add(kind: Measure['kind']): void {
  session.edit('Add a score', (genre) => addMeasure(genre, kind));
  open.value = session.body.measures.length - 1;
}
</script>

<template>
  <p class="muted">Each score comes with a balance: how evenly its tiles share it.</p>
  <EntryList
    v-slot="{ at }"
    v-model="open"
    :names="session.body.measures.map(({ score }) => score.name)"
    @remove="session.edit('Remove a score', (genre) => removeMeasure(genre, $event))"
  >
    <p class="muted">
      {{ MEASURE_WORDS[measureAt(at).kind].name }}. {{ MEASURE_WORDS[measureAt(at).kind].meaning }}
    </p>
    <TileSet
      :label="MEASURE_WORDS[measureAt(at).kind].from"
      :tiles="walkable"
      :model-value="measureAt(at).references"
      @update:model-value="change(at, { references: $event })"
    />
    <TileSet
      v-if="measureAt(at).kind === 'safety'"
      label="Targets"
      :tiles="walkable"
      :model-value="measureAt(at).targets"
      @update:model-value="change(at, { targets: $event })"
    />
    <template v-for="{ part, label } in PARTS" :key="part">
      <TextField
        :label="label"
        :model-value="measureAt(at)[part].name"
        @update:model-value="$event && reword(at, part, { name: $event })"
      />
      <textarea
        rows="3"
        maxlength="1000"
        :aria-label="`What ${measureAt(at)[part].name} means for play`"
        :value="measureAt(at)[part].meaning"
        @change="reword(at, part, { meaning: valueOf($event) })"
      />
    </template>
    <label class="row">
      <input
        type="checkbox"
        :checked="!measureAt(at).optional"
        @change="change(at, { optional: !isChecked($event) })"
      />
      Suggestions raise both by default
    </label>
  </EntryList>
  <div class="adders">
    <button
      v-for="kind in MEASURE_KINDS"
      :key="kind"
      type="button"
      class="button"
      :title="MEASURE_WORDS[kind].meaning"
      :aria-label="`Add a score of ${MEASURE_WORDS[kind].name.toLowerCase()}`"
      :disabled="session.body.measures.length >= MAX_MEASURES"
      @click="add(kind)"
    >
      <Plus /> {{ MEASURE_WORDS[kind].name }}
    </button>
  </div>
</template>

<style scoped>
.adders {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 6px;
}
textarea {
  resize: vertical;
}
</style>
