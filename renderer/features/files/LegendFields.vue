<script setup lang="ts">
import { Download, Save, Trash2 } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { legendKey } from '../../../core/formats/import/legend.ts';
import { toBase64 } from '../../../core/formats/shared/base64.ts';
import { encodeText } from '../../../core/formats/shared/decode.ts';
import { safeFileName } from '../../../core/formats/shared/file-names.ts';
import type { SymbolGrid } from '../../../core/formats/shared/symbol-grid.ts';
import { CUSTOM, type Genre } from '../../../core/model/genre.ts';
import { download } from '../../host/files.ts';
import { useNotices } from '../../stores/notices.ts';
import { useQuestions } from '../../stores/questions.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import { useSavedLegends } from './saved-legends.ts';
import type { LegendState } from './use-legend.ts';

const props = defineProps<{
  state: LegendState;
  grid: SymbolGrid;
  genres: readonly Genre[];
  hasOthers: boolean;
}>();
const notices = useNotices();
const saved = useSavedLegends();
const { offered } = saved;
const { inUse, hasCorrections } = props.state;
const genre = computed(() => props.state.chosenGenreOf(props.grid));
const naming = ref<string | null>(null);
const nameField = useTemplateRef('nameField');

const mapping = computed(() => props.state.mappingOf(props.grid));
const sameGenre = (a: Genre, b: Genre): boolean => a.id === b.id && (a.id !== CUSTOM || a.name === b.name);
/** A saved legend may bring a genre that this project lacks. */
const choices = computed(() => {
  const chosen = genre.value;
  return !chosen || props.genres.some((one) => sameGenre(one, chosen))
    ? props.genres
    : [...props.genres, chosen];
});
const genreIndex = computed({
  get: () => choices.value.findIndex((one) => genre.value && sameGenre(one, genre.value)),
  set: (index) => props.state.setGenre(props.grid, choices.value[index]),
});
const current = computed(() =>
  hasCorrections.value ? undefined : offered.value.find(({ name }) => name === inUse.value?.name),
);
const legendIndex = computed({
  get: () =>
    current.value ? offered.value.indexOf(current.value) : inUse.value || hasCorrections.value ? -2 : -1,
  set: (index) => props.state.use(offered.value[index]),
});

async function startNaming(): Promise<void> {
  naming.value = inUse.value?.isSaved ? inUse.value.name : '';
  await nextTick();
  nameField.value?.focus();
}

async function save(): Promise<void> {
  const name = naming.value?.trim();
  if (!name) return;
  const { genre: used, legend: given, matches } = mapping.value;
  const legend = new Map([
    ...given,
    ...matches.map(({ symbol, to }) => [legendKey(symbol.key), to] as const),
  ]);
  const isTaken =
    name !== inUse.value?.name && offered.value.some((other) => other.isSaved && other.name === name);
  const question = {
    title: `Replace "${name}"?`,
    text: 'A saved legend has this name.',
    items: [],
    action: 'Replace',
  };
  if (isTaken && !(await useQuestions().ask(question))) return;
  naming.value = null;
  await saved.save(name, used, legend).catch(notices.fail);
  props.state.markSaved({ name, isSaved: true, genre: used, legend });
}

function downloadLegend(): void {
  const pairs = Object.fromEntries(
    mapping.value.matches.map(({ symbol, to }) => [legendKey(symbol.key), to]),
  );
  download(
    `${safeFileName(current.value?.name ?? 'legend')}.json`,
    toBase64(encodeText(`${JSON.stringify(pairs, null, 2)}\n`)),
  );
}
</script>

<template>
  <div class="row">
    <label class="row grow">
      <span class="muted caption">Genre</span>
      <select v-model="genreIndex" class="grow">
        <option :value="-1">{{ genre ? 'Guess' : `${mapping.genre.name} (guessed)` }}</option>
        <option v-for="({ name }, index) in choices" :key="index" :value="index">{{ name }}</option>
      </select>
    </label>
    <button v-if="hasOthers" type="button" class="link" @click="state.shareGenre(grid)">
      Use for all files
    </button>
  </div>
  <div v-if="naming === null" class="row legend">
    <label class="row grow">
      <span class="muted caption">Legend</span>
      <select v-model="legendIndex" class="grow">
        <option v-if="legendIndex === -2" :value="-2">
          {{ hasCorrections ? 'Your own, not saved' : inUse?.name }}
        </option>
        <option :value="-1">
          {{ mapping.preset && legendIndex === -1 ? `${mapping.preset.name} (guessed)` : 'None' }}
        </option>
        <option v-for="({ name }, index) in offered" :key="index" :value="index">{{ name }}</option>
      </select>
    </label>
    <IconButton
      v-if="current?.isSaved"
      :icon="Trash2"
      label="Delete this legend"
      @click="saved.forget(current.name).catch(notices.fail)"
    />
    <IconButton v-else :icon="Save" label="Save this legend" @click="startNaming" />
    <IconButton :icon="Download" label="Save this legend as a file" @click="downloadLegend" />
  </div>
  <div v-else class="row">
    <input
      ref="nameField"
      v-model="naming"
      type="text"
      class="grow"
      aria-label="Name of the legend"
      placeholder="Name of the legend"
      maxlength="80"
      @keydown.enter.prevent="save"
      @keydown.escape.stop.prevent="naming = null"
    />
    <button type="button" class="button" :disabled="!naming.trim()" @click="save">Save</button>
    <button type="button" class="button" @click="naming = null">Cancel</button>
  </div>
</template>

<style scoped>
.caption {
  flex: none;
  width: 48px;
}
.legend {
  gap: 2px;
}
</style>
