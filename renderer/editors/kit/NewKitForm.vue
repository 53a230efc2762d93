<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { type BaseLookName } from '../../../core/kinds/kit/building/look.ts';
import { DEFAULT_WEIGHT, type Kit } from '../../../core/kinds/kit/kit.ts';
import { kitSettingsOf } from '../../../core/kinds/kit/settings.ts';
import { starterKit } from '../../../core/kinds/kit/starter-kit.ts';
import { roomGenreOf } from '../../../core/kinds/kit/tiles/room-genre.ts';
import { tileKitOf } from '../../../core/kinds/kit/tiles/tile-kit.ts';
import { genreNamed } from '../../../core/model/genre.ts';
import ChoiceBar from '../../widgets/fields/ChoiceBar.vue';
import type { NewForm } from '../shared/editor-entry.ts';
import { storedStarterRooms } from '../shared/starter-rooms.ts';
import BaseLookChoice from './look/BaseLookChoice.vue';

const TEMPLATES = [
  { value: 'keep', label: 'Starter rooms', hint: 'Every room of the starter kit, to change as you like.' },
  {
    value: 'bare',
    label: 'Bare minimum',
    hint: 'Two plain rooms, corridors, stairs and a wall: enough to build any mission.',
  },
];
const SORTS = [
  { value: '3d', label: '3D volumes' },
  { value: 'flat', label: 'Tile rooms' },
];
const TILE_TEMPLATES = [
  {
    value: 'keep',
    label: 'Starter rooms',
    hint: 'A dozen rooms in our own tileset, to build flat dungeons with.',
  },
  {
    value: 'adventure',
    label: 'Top view',
    hint: 'An empty kit. Paint rooms, or link your own from Tiled, LDtk or text files.',
  },
  {
    value: 'platformer',
    label: 'Side view',
    hint: 'An empty kit. Rooms are joined only where the player can jump or climb.',
  },
];
const sort = ref('3d');
const templates = computed(() => (sort.value === 'flat' ? TILE_TEMPLATES : TEMPLATES));
const template = ref('keep');
watch(sort, () => (template.value = 'keep'));
const base = ref<BaseLookName>('greybox');

function bareKit(): Kit {
  const { volumes, corridors } = starterKit();
  const [plainRooms, wall] = [['Chamber', 'Gallery'], ['Wall']].map((names) =>
    names.map((volume) => ({ volume, weight: DEFAULT_WEIGHT })),
  );
  const wanted = [...plainRooms, ...corridors, ...wall];
  return {
    kind: 'kit',
    ...kitSettingsOf(starterKit()),
    volumes: volumes.filter(({ name }) => wanted.some(({ volume }) => volume === name)),
    instructions: [],
    plainRooms,
    corridors,
    replacements: [{ marker: 'exit', volumes: wall }],
  };
}

async function create(): Promise<Kit> {
  const isStarter = template.value === 'keep';
  if (sort.value === '3d')
    return { ...(isStarter ? starterKit() : bareKit()), look: { base: base.value, pieces: [] } };
  return isStarter
    ? (await storedStarterRooms()).kit
    : tileKitOf(roomGenreOf(genreNamed(template.value)), [], []);
}

defineExpose<NewForm>({ create });
</script>

<template>
  <div class="stack">
    <div class="field"><span>Made of</span><ChoiceBar v-model="sort" label="Made of" :options="SORTS" /></div>
    <div class="field">
      <span>Start from</span><ChoiceBar v-model="template" label="Start from" :options="templates" />
    </div>
    <p class="muted">{{ templates.find(({ value }) => value === template)?.hint }}</p>
    <BaseLookChoice v-if="sort === '3d'" v-model="base" />
  </div>
</template>
