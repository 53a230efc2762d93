<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue';
import { InputError } from '../../../../core/base/errors.ts';
import { sourceOf } from '../../../../core/documents/documents.ts';
import {
  DEFAULT_OVERVIEW,
  DEFAULT_SEGMENT,
  MAX_OVERVIEW_SIDE,
  MAX_SEGMENT_SIDE,
  MIN_SEGMENT_SIDE,
  type Dungeon,
} from '../../../../core/kinds/dungeon/dungeon.ts';
import { parseOverview } from '../../../../core/kinds/dungeon/overview/typed.ts';
import { standardTypes } from '../../../../core/kinds/dungeon/segment-types.ts';
import type { DungeonStyle } from '../../../../core/kinds/dungeon/style-names.ts';
import { genreNamed } from '../../../../core/model/genre.ts';
import { collectJob } from '../../../host/jobs.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import ChoiceBar from '../../../widgets/fields/ChoiceBar.vue';
import SeedField from '../../../widgets/fields/SeedField.vue';
import SizeFields from '../../../widgets/fields/SizeFields.vue';
import type { NewForm } from '../../shared/editor-entry.ts';
import LayoutField from './LayoutField.vue';
import OverviewText from './OverviewText.vue';
import StyleField from './StyleField.vue';

const ORIGINS = [
  { value: 'evolve', label: 'Evolve one' },
  { value: 'type', label: 'Type it' },
  { value: 'sketch', label: 'From a sketch' },
] as const;

const workspace = useWorkspace();
const types = standardTypes();
const origin = ref<(typeof ORIGINS)[number]['value']>('evolve');
const size = ref(DEFAULT_OVERVIEW);
const text = ref(genreNamed('overview').template.join('\n'));
const typed = useTemplateRef('typed');
// The list knows a sketch's genre only by its summary, so `create` checks the sketch itself.
const overviews = workspace.documents.filter(
  ({ kind, summary }) => kind === 'sketch' && summary.startsWith(`${genreNamed('overview').name} · `),
);
const sketchId = ref(overviews.at(-1)?.id ?? '');
const segmentSize = ref(DEFAULT_SEGMENT);
const style = ref<DungeonStyle>('mix');
const layout = ref<'composed' | 'segments'>('composed');
watch(layout, () => style.value === 'pure' && (style.value = 'mix'));
const seed = ref(1 + workspace.documents.filter(({ kind }) => kind === 'dungeon').length);

async function create(signal: AbortSignal): Promise<Dungeon> {
  if (origin.value === 'sketch' && !sketchId.value)
    throw new InputError('There is no sketch to grow from. Choose "Evolve one" or "Type it".');
  const source = origin.value === 'sketch' ? await workspace.readAs('sketch', sketchId.value) : null;
  if (source && source.body.genre !== 'overview')
    throw new InputError(`"${source.name}" is not a sketch of the Overview genre.`);
  const overview = source
    ? parseOverview(source.body.rows.join('\n'), types, source.name)
    : typed.value?.read();
  const settings = {
    size: { ...size.value },
    segmentSize: { ...segmentSize.value },
    style: style.value,
    layout: layout.value,
    drawn: true,
    seed: seed.value,
  };
  const [dungeon] = await collectJob('dungeon.create', { ...settings, overview }, signal);
  return source && dungeon.recipe
    ? { ...dungeon, recipe: { ...dungeon.recipe, sources: [sourceOf(source)] } }
    : dungeon;
}
defineExpose<NewForm>({ create });
</script>

<template>
  <div class="stack">
    <div class="field">
      <span>Overview</span
      ><ChoiceBar v-model="origin" label="Where the overview comes from" :options="ORIGINS" />
    </div>
    <SizeFields v-if="origin === 'evolve'" v-model="size" label="Segments" :max="MAX_OVERVIEW_SIDE" />
    <OverviewText v-else-if="origin === 'type'" ref="typed" v-model="text" :types="types" />
    <label v-else-if="overviews.length > 0" class="field">
      <span>Sketch</span>
      <select v-model="sketchId">
        <option v-for="{ id, name } in overviews" :key="id" :value="id">{{ name }}</option>
      </select>
    </label>
    <p v-else class="muted">
      This project has no overview sketch yet. To paint one, choose Sketch, then Overview.
    </p>
    <SizeFields v-model="segmentSize" label="Segment size" :min="MIN_SEGMENT_SIDE" :max="MAX_SEGMENT_SIDE" />
    <LayoutField v-model="layout" />
    <StyleField v-model="style" :is-composed="layout === 'composed'" />
    <SeedField v-model="seed" />
  </div>
</template>
