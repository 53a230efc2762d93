<script setup lang="ts">
import { computed, reactive, ref, useTemplateRef, watch } from 'vue';
import { counted } from '../../../core/base/words.ts';
import { kindOf, type DocumentBody } from '../../../core/documents/documents.ts';
import { sketchFrom } from '../../../core/formats/import/to-sketch.ts';
import { pathBeside } from '../../../core/formats/shared/file-names.ts';
import type { SymbolGrid } from '../../../core/formats/shared/symbol-grid.ts';
import { withRealArc } from '../../../core/kinds/sketch/sketch.ts';
import type { Source } from '../../../core/model/recipe.ts';
import { useGenreChoices, type GenreChoice } from '../../editors/sketch/genres/genre-choices.ts';
import { api } from '../../host/connection.ts';
import { pickFiles } from '../../host/files.ts';
import { useNotices } from '../../stores/notices.ts';
import { useQuestions } from '../../stores/questions.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import AppDialog from '../../widgets/dialogs/AppDialog.vue';
import { useSubmit } from '../../widgets/dialogs/use-submit.ts';
import { keepGenreOf, linkedItem, type LinkedItem } from './add-games.ts';
import ImportList from './ImportList.vue';
import ImportParts from './ImportParts.vue';
import ImportPreview from './ImportPreview.vue';
import ImportStart from './ImportStart.vue';
import { withArchivesOpened } from './incoming.ts';
import LegendFields from './LegendFields.vue';
import LegendTable from './LegendTable.vue';
import { filesOfPicked, tokenOf } from './picked-files.ts';
import { isGameItem, useGames, type Game } from './use-games.ts';
import { useLegend } from './use-legend.ts';
import { useSources, type Item } from './use-sources.ts';
import { useTileArt } from './use-tile-art.ts';

/** `files` only grows while the dialog is open. */
const props = defineProps<{ files: readonly File[] }>();
const emit = defineEmits<{ close: [] }>();
const SHORT_TABLE = 16;
const workspace = useWorkspace();
const isImporting = ref(false);
const state = useLegend(levelsWith, (grid) => {
  const own = items.value.find((one) => one.grid === grid);
  return own && games.sourceOf(own)?.game.genre;
});
const sources = useSources((name, pairs) => state.use({ name, isSaved: false, legend: new Map(pairs) }));
const { items } = sources;
const artOf = useTileArt((path) => sources.fileNamed(pathBeside(item.value?.source.file.name ?? '', path)));
const liveChoices = useGenreChoices();
// The import adds genres of its own, which must not start its reading again.
const genreChoices = computed<GenreChoice[]>((before) =>
  isImporting.value && before ? before : liveChoices.value,
);
const games = useGames(sources, genreChoices);
const { isReading, keepsLinks } = games;
const genres = computed(() => genreChoices.value.map(({ genre }) => genre));
const chosenKey = ref('');
const showsTable = ref(false);
const pointed = ref<number | null>(null);
const unticked = reactive(new Set<string>());

const add = (files: readonly File[]): Promise<void> =>
  withArchivesOpened(files).then(sources.add, useNotices().fail);

watch(
  () => props.files,
  (files, before) => add(files.slice(before?.length)),
  { immediate: true },
);

const isReadable = ({ grid, imported }: Item): boolean => Boolean(grid ?? imported);
const item = computed(
  () =>
    items.value.find(({ key }) => key === chosenKey.value) ??
    items.value.find(isReadable) ??
    items.value.at(0),
);
const mapping = computed(() => item.value?.grid && state.mappingOf(item.value.grid));
const linked = computed(() => item.value && linkedOf(item.value));
/** Guesses from a long tileset are corrected more easily by pointing at the map. */
const isTableFolded = computed(() => {
  const isGuessed = ['art', 'terrains'].includes(item.value?.grid?.walls?.kind ?? '');
  return (
    keepsLinks.value && isGuessed && !showsTable.value && (mapping.value?.matches.length ?? 0) > SHORT_TABLE
  );
});
const ticked = computed(() => items.value.filter((one) => isReadable(one) && !unticked.has(one.key)));

const canImport = computed(() => !isReading.value && ticked.value.length > 0);

// So that a drop and Enter are a whole import.
const importButton = useTemplateRef('importButton');
watch(canImport, () => document.activeElement?.matches('input, select') || importButton.value?.focus(), {
  once: true,
  flush: 'post',
});

function levelsWith(grid: SymbolGrid): SymbolGrid[] {
  const levels = items.value.find((one) => one.grid === grid)?.source.items ?? [];
  return levels.flatMap((one) => one.grid ?? []);
}

function summaryOf({ grid, imported, failure }: Item): string {
  if (grid) return `${state.mappingOf(grid).genre.name} · ${grid.width} × ${grid.height}`;
  return imported ? kindOf(imported.body).summary(imported.body) : failure ? 'Cannot be read' : 'Reading…';
}

function linkedOf(one: Item): LinkedItem | undefined {
  const source = games.sourceOf(one);
  if (!source || !one.grid) return undefined;
  const { genre, legend } = state.mappingOf(one.grid);
  return linkedItem(one, source, genre, legend);
}

const gameGenres = new Map<Game, Source | undefined>();

async function bodyOf(one: Item): Promise<DocumentBody | undefined> {
  if (!one.grid) return one.imported?.body;
  const { genre, matches } = state.mappingOf(one.grid);
  const sketch = linkedOf(one)?.sketch ?? withRealArc(sketchFrom(one.grid, genre, matches).sketch);
  const game = games.sourceOf(one)?.game;
  if (game?.genre === genre && !gameGenres.has(game)) gameGenres.set(game, await keepGenreOf(game, sketch));
  const genreSource =
    game?.genre === genre
      ? gameGenres.get(game)
      : genreChoices.value.find((choice) => choice.genre === genre)?.source;
  return { ...sketch, ...(genreSource && { genreSource }) };
}

async function pickGame(): Promise<void> {
  const picked = await api.pickGameFile({});
  if (picked) await add(await filesOfPicked(picked));
}

function tickAll(): void {
  if (unticked.size > 0) unticked.clear();
  else for (const { key } of items.value) unticked.add(key);
}

const pick = async (): Promise<void> => add(await pickFiles({ multiple: true }));

async function close(): Promise<void> {
  const question = {
    title: 'Close without importing?',
    text: 'Your corrections to the legend would be lost.',
    items: [],
    action: 'Close',
  };
  if (!state.hasCorrections.value || (await useQuestions().ask(question))) emit('close');
}

const {
  busy,
  failure: refusal,
  submit,
} = useSubmit(async () => {
  if (!canImport.value) return;
  isImporting.value = true;
  const ids: string[] = [];
  for (const one of ticked.value) {
    const body = await bodyOf(one);
    if (!body) continue;
    const { id } = await workspace.add(one.name, body, one.imported?.assets);
    ids.push(id);
    const token = tokenOf(one.source.file);
    if (token && 'link' in body) await api.keepLink({ ...workspace.here(), id, token });
    // After a failure, another try must not add this one twice.
    unticked.add(one.key);
  }

  const failed = items.value.filter(({ failure }) => failure).length;
  if (ids.length + failed > 1)
    useNotices().say(
      `Imported ${counted(ids.length, 'document')}.${failed > 0 ? ` ${failed} could not be read.` : ''}`,
    );
  emit('close');
  await workspace.open(ids[0]);
});
</script>

<template>
  <AppDialog
    title="Import"
    :width="item ? 1160 : 600"
    :holds-work="Boolean(item)"
    @close="close"
    @submit="submit"
  >
    <ImportStart
      v-if="!item"
      @pick="pick"
      @pick-game="pickGame().catch(useNotices().fail)"
      @add="sources.add"
    />
    <div v-else class="columns">
      <ImportList
        v-if="items.length > 1"
        :items="items"
        :chosen="item"
        :unticked="unticked"
        :summary-of="summaryOf"
        @choose="chosenKey = $event"
        @tick="unticked.delete($event) || unticked.add($event)"
        @tick-all="tickAll"
      />
      <section class="stack grow" aria-label="Preview">
        <p class="row">
          <span class="ellipsis"
            >{{ item.source.file.name }}{{ item.source.items.length > 1 ? ` › ${item.name}` : '' }}</span
          >
          <span v-if="!item.failure" class="muted ellipsis">{{
            item.source.isReading ? 'Reading…' : summaryOf(item)
          }}</span>
          <button
            v-if="item.failure && Object.keys(item.source.choice).length > 0"
            type="button"
            class="link"
            @click="sources.choose(item.source, {})"
          >
            Take back the last choice
          </button>
        </p>
        <ImportPreview
          :item="item"
          :mapping="mapping"
          :linked="linked"
          :pointed="pointed"
          @add-files="pick"
        />
      </section>
      <section v-if="item.grid && mapping" class="stack settings" aria-label="Legend">
        <ImportParts :grid="item.grid" @choose="sources.choose(item.source, $event)" />
        <LegendFields
          :state="state"
          :grid="item.grid"
          :genres="genres"
          :has-others="items.some(({ source }) => source !== item?.source)"
        />
        <template v-if="isTableFolded">
          <p>
            The shaded tiles count as wall. Once the map is imported, you can correct that by pointing at it.
          </p>
          <button type="button" class="link" @click="showsTable = true">Show the table of tiles</button>
        </template>
        <LegendTable
          v-else
          :key="item.key"
          v-model:pointed="pointed"
          :mapping="mapping"
          :art-of="artOf"
          @assign="(keys, to) => item?.grid && state.assign(keys, to, item.grid)"
        />
      </section>
    </div>
    <VerdictBox v-if="refusal" tone="bad">{{ refusal }}</VerdictBox>
    <template v-if="item" #actions>
      <button type="button" class="button" @click="pick">Add files…</button>
      <label v-if="items.some(isGameItem)" class="row">
        <input v-model="keepsLinks" type="checkbox" />Keep the art, and a link to the file
      </label>
      <span class="grow" />
      <button type="button" class="button" @click="close">Cancel</button>
      <button ref="importButton" class="button primary" :disabled="busy || !canImport">
        {{ busy ? 'Importing…' : `Import ${counted(ticked.length, 'document')}` }}
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
.columns {
  display: flex;
  gap: 18px;
  height: min(580px, 86vh - 130px);
}
.settings {
  flex: none;
  width: 380px;
}
</style>
