<script setup lang="ts">
import { reactive, ref } from 'vue';
import { counted } from '../../../core/base/words.ts';
import { formats } from '../../../core/formats/formats.ts';
import { DEFAULT_TILE_SIZE } from '../../../core/formats/shared/layout.ts';
import { MAX_TILE_SIZE } from '../../../core/formats/shared/limits.ts';
import type { LastExport, Place } from '../../../electron/file-api.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import AppDialog from '../../widgets/dialogs/AppDialog.vue';
import { useSubmit } from '../../widgets/dialogs/use-submit.ts';
import NumberInput from '../../widgets/fields/NumberInput.vue';
import { exportFiles } from './exporting.ts';
import ExportPlace from './ExportPlace.vue';

const GROUPS = [
  {
    key: 'map',
    title: 'Sketches, dungeons and stages',
    endings: ['tmx', 'tmj', 'ldtk', 'png', 'svg', 'csv', 'txt', 'json'],
  },
  {
    key: 'level',
    title: 'Levels',
    endings: ['glb', 'tmx', 'tmj', 'ldtk', 'png', 'svg', 'csv', 'txt', 'json'],
  },
  { key: 'kit', title: 'Kits', endings: ['glb', 'json'] },
  { key: 'mission', title: 'Missions', endings: ['json', 'dot', 'svg'] },
] as const;

const props = defineProps<{ last: LastExport | null }>();
const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const chosen = reactive(
  GROUPS.map(
    ({ key, endings }) =>
      props.last?.formats.find((one) => one.startsWith(`${key}=`))?.slice(key.length + 1) ?? endings[0],
  ),
);
const withDocuments = ref(props.last?.formats.length !== 0);
const ownSettings = ref(props.last?.ownSettings ?? true);
const scores = ref(props.last?.scores ?? true);
const tileSize = ref(props.last?.tileSize ?? DEFAULT_TILE_SIZE);
const place = ref<Place>(props.last?.path ? 'same' : 'download');

const nameOf = (ending: string): string =>
  `${formats.find(({ extensions }) => extensions[0] === ending)?.name} (.${ending})`;

const { busy, failure, submit } = useSubmit(async () => {
  const choice = {
    formats: withDocuments.value ? GROUPS.map(({ key }, position) => `${key}=${chosen[position]}`) : [],
    // Left open, the size lets a large map's picture shrink to fit.
    tileSize: tileSize.value === DEFAULT_TILE_SIZE ? undefined : tileSize.value,
    scores: scores.value,
    ownSettings: ownSettings.value,
    place: place.value,
  };
  if (await exportFiles(undefined, choice)) emit('close');
});
</script>

<template>
  <AppDialog
    :title="`Export all of ${workspace.project?.name}`"
    :width="520"
    @close="emit('close')"
    @submit="submit"
  >
    <label class="row">
      <input v-model="withDocuments" type="checkbox" />{{ counted(workspace.documents.length, 'document') }}
    </label>
    <fieldset class="stack groups" :disabled="!withDocuments" aria-label="Formats">
      <label v-for="({ title, endings }, position) in GROUPS" :key="title" class="field">
        <span>{{ title }}</span>
        <select v-model="chosen[position]">
          <option v-for="ending in endings" :key="ending" :value="ending">{{ nameOf(ending) }}</option>
        </select>
      </label>
      <label class="field"
        ><span>Tile size in pixels</span><NumberInput v-model="tileSize" :min="1" :max="MAX_TILE_SIZE"
      /></label>
      <label class="row">
        <input v-model="ownSettings" type="checkbox" />A document that was exported by itself keeps its
        settings
      </label>
      <p class="muted">Grammars and genres are written as JSON.</p>
    </fieldset>
    <label class="row">
      <input v-model="scores" type="checkbox" />A table of their scores <span class="muted">scores.csv</span>
    </label>
    <ExportPlace v-model="place" :last="last" is-folder />
    <VerdictBox v-if="failure" tone="bad">{{ failure }}</VerdictBox>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="busy || !(withDocuments || scores)">
        {{ busy ? 'Exporting…' : 'Export' }}
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
.groups {
  gap: 8px;
  margin: 0 0 0 21px;
  padding: 0;
  border: 0;
}
select {
  width: 210px;
}
</style>
