<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { freeName } from '../../../core/base/words.ts';
import { genreFromDocument, type GenreDocument } from '../../../core/kinds/genre/kind.ts';
import { MAX_PRESETS, type Preset } from '../../../core/model/genre-schema.ts';
import { scoresOf } from '../../../core/model/genre.ts';
import { goalsFor, onlyGoals } from '../../../core/scoring/goals.ts';
import type { DocumentSession } from '../../documents/session.ts';
import TextField from '../../widgets/fields/TextField.vue';
import GoalList from '../sketch/inspector/GoalList.vue';
import EntryList from './EntryList.vue';

const { session } = defineProps<{ session: DocumentSession<GenreDocument> }>();
const open = ref(-1);
const genre = computed(() => genreFromDocument(session.body));
const presets = computed(() => session.body.presets);

function change(at: number, fields: Partial<Preset>): void {
  session.edit('Change a preset', (draft) => Object.assign(draft.presets[at], fields));
}

function add(): void {
  const name = freeName('New preset', (taken) => presets.value.some((preset) => preset.name === taken));
  session.edit('Add a preset', (draft) =>
    draft.presets.push({ name, meaning: '', goals: goalsFor(genre.value, []) }),
  );
  open.value = presets.value.length - 1;
}
</script>

<template>
  <p class="muted">A preset is a named set of goals that any sketch in this genre can aim for.</p>
  <EntryList
    v-slot="{ at }"
    v-model="open"
    :names="presets.map(({ name }) => name)"
    @remove="session.edit('Remove a preset', (draft) => draft.presets.splice($event, 1))"
  >
    <TextField
      label="Name"
      :model-value="presets[at].name"
      @update:model-value="$event && change(at, { name: $event })"
    />
    <TextField
      label="Meaning"
      :model-value="presets[at].meaning"
      @update:model-value="change(at, { meaning: $event })"
    />
    <div>
      <GoalList
        :scores="scoresOf(genre)"
        :model-value="onlyGoals(genre, presets[at].goals)"
        @update:model-value="change(at, { goals: $event })"
      />
    </div>
  </EntryList>
  <button type="button" class="button" :disabled="presets.length >= MAX_PRESETS" @click="add">
    <Plus /> Add a preset
  </button>
</template>
