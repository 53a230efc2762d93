<script setup lang="ts">
import { computed, defineAsyncComponent, ref } from 'vue';
import { formatsFor } from '../../../core/formats/formats.ts';
import { isRaisable } from '../../../core/formats/gltf/raisable.ts';
import { DEFAULT_TILE_SIZE } from '../../../core/formats/shared/layout.ts';
import { MAX_TILE_SIZE } from '../../../core/formats/shared/limits.ts';
import type { LastExport, Place } from '../../../electron/file-api.ts';
import { runCommand } from '../../commands/commands.ts';
import { keysLabel } from '../../commands/keys.ts';
import type { DocumentSession } from '../../documents/session.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import AppDialog from '../../widgets/dialogs/AppDialog.vue';
import { useSubmit } from '../../widgets/dialogs/use-submit.ts';
import NumberInput from '../../widgets/fields/NumberInput.vue';
import { exportFiles } from './exporting.ts';
import ExportPlace from './ExportPlace.vue';
import LookSelect from './LookSelect.vue';

const RaisedPreview = defineAsyncComponent(() => import('./RaisedPreview.vue'));

const props = defineProps<{ session: DocumentSession; last: LastExport | null; format?: string }>();
const emit = defineEmits<{ close: []; project: [] }>();
const possible = formatsFor(props.session.body);
const ending = ref(props.format ?? props.last?.formats[0] ?? possible[0].extensions[0]);
const place = ref<Place>(props.last?.path ? 'same' : 'download');
const tileSize = ref(props.last?.tileSize);
const look = ref(props.last?.look ?? 'greybox');
const isRaised = computed(() => ending.value === 'glb' && isRaisable(props.session.body));

const writer = computed(() => possible.find(({ extensions }) => extensions[0] === ending.value)?.writer);
const usualSize = computed(() => writer.value?.tileSizeFor?.(props.session.body));
const shownSize = computed({
  get: () => tileSize.value ?? usualSize.value ?? DEFAULT_TILE_SIZE,
  set: (value) => (tileSize.value = value),
});

function makeLike(): void {
  emit('close');
  runCommand('file.makeLike');
}

const { busy, failure, submit } = useSubmit(async () => {
  const choice = {
    formats: [ending.value],
    tileSize: usualSize.value && tileSize.value,
    look: isRaised.value ? look.value : undefined,
    scores: false,
    place: place.value,
  };
  if (await exportFiles(props.session.id, choice)) emit('close');
});
</script>

<template>
  <AppDialog :title="`Export ${session.name}`" :width="700" @close="emit('close')" @submit="submit">
    <div v-if="!format" class="formats" role="radiogroup" aria-label="Format">
      <label v-for="one in possible" :key="one.name" class="format">
        <input v-model="ending" type="radio" name="format" :value="one.extensions[0]" />
        <span>
          {{ one.name }} <span class="muted">.{{ one.extensions[0] }}</span>
          <span class="muted purpose">{{ one.writer.purpose }}</span>
        </span>
      </label>
    </div>
    <template v-if="isRaised">
      <LookSelect v-model="look" />
      <RaisedPreview :session="session" :look="look" />
    </template>
    <label v-else class="row" :class="{ unused: !usualSize }">
      Tile size <NumberInput v-model="shownSize" :min="1" :max="MAX_TILE_SIZE" />
      <span class="muted">pixels</span>
    </label>
    <ExportPlace v-model="place" :last="last?.formats[0] === ending ? last : null" />
    <VerdictBox v-if="failure" tone="bad">{{ failure }}</VerdictBox>
    <template #actions>
      <button type="button" class="link" @click="emit('project')">Export the whole project…</button>
      <button v-if="usualSize || ending === 'world'" type="button" class="link" @click="makeLike">
        Make it like my game…
      </button>
      <span class="grow muted again">{{ keysLabel('Mod+E') }} repeats this export</span>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="busy">{{ busy ? 'Exporting…' : 'Export' }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.formats {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 6px;
}
.format {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 6px 10px;
  border: 1px solid var(--border);
  border-radius: 8px;
  cursor: pointer;
}
.format:hover {
  background: var(--hover);
}
.format:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.purpose {
  display: block;
  font-size: 12px;
}
.unused {
  visibility: hidden;
}
.again {
  text-align: right;
}
</style>
