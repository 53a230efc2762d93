<script setup lang="ts">
import { computed } from 'vue';
import { fromRows } from '../../../../core/base/grid/grid.ts';
import { MAX_NAME_LENGTH } from '../../../../core/base/limits.ts';
import { exitsOf } from '../../../../core/kinds/dungeon/annotation/annotate.ts';
import { nameIdOf, renamed, type NamedPlace } from '../../../../core/kinds/dungeon/annotation/names.ts';
import { MAX_TIERS } from '../../../../core/kinds/dungeon/dungeon.ts';
import { SPAWNED_ROLES } from '../../../../core/kinds/dungeon/entities/types.ts';
import { ownerColour } from '../../../canvas/tiles/draw-tiles.ts';
import NumberInput from '../../../widgets/fields/NumberInput.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import SpawnTableFields from '../../shared/SpawnTableFields.vue';
import { injectDungeonView } from '../state/use-dungeon-view.ts';

const LISTS = [
  {
    field: 'themes',
    title: 'Themes',
    name: 'theme',
    none: 'Each high challenge in the overview starts a theme.',
  },
  {
    field: 'areas',
    title: 'Named areas',
    name: 'area',
    none: 'Four passable segments in a square make an area.',
  },
] as const;

const view = injectDungeonView();
const exits = computed(() => exitsOf(fromRows(view.dungeon.rows)));
const entrance = computed({
  get: () =>
    exits.value.findIndex(({ x, y }) => x === view.dungeon.entrance?.x && y === view.dungeon.entrance.y),
  set(position) {
    const chosen = exits.value[position];
    view.growth.change('Choose entrance', { entrance: chosen });
  },
});
const tierCount = computed({
  get: () => view.dungeon.tierCount,
  set: (count) => view.growth.set('Change tiers', (before) => ({ ...before, tierCount: count })),
});

const spawns = computed({
  get: () => view.dungeon.spawns,
  set: (table) => view.growth.edit('Change entity types', (before) => ({ ...before, spawns: table })),
});

function rename({ field, name: what }: (typeof LISTS)[number], entry: NamedPlace, event: Event): void {
  const input = event.target as HTMLInputElement;
  const name = input.value.trim() || entry.name;
  input.value = name;
  if (name !== entry.name)
    view.growth.set(`Rename ${what}`, (before) => renamed(before, field, nameIdOf(entry), name));
}
</script>

<template>
  <InspectorSection title="Tiers">
    <label class="field">
      <span>Entrance</span>
      <select v-model="entrance" :disabled="exits.length === 0">
        <option v-for="({ x, y }, position) in exits" :key="position" :value="position">
          Exit at {{ x }}, {{ y }}
        </option>
      </select>
    </label>
    <label class="field"
      ><span>Number of tiers</span><NumberInput v-model="tierCount" :min="1" :max="MAX_TIERS"
    /></label>
  </InspectorSection>
  <InspectorSection title="Entity types"
    ><SpawnTableFields v-model="spawns" :roles="SPAWNED_ROLES" :tiers="tierCount"
  /></InspectorSection>
  <InspectorSection v-for="list in LISTS" :key="list.field" :title="list.title">
    <p v-if="view.dungeon[list.field].length === 0" class="muted">{{ list.none }}</p>
    <div v-for="(entry, position) in view.dungeon[list.field]" :key="nameIdOf(entry)" class="row">
      <span class="dot" :style="{ background: ownerColour(position) }" />
      <input
        type="text"
        class="grow"
        :aria-label="`Name of ${list.name} ${position + 1}`"
        :value="entry.name"
        :maxlength="MAX_NAME_LENGTH"
        @change="rename(list, entry, $event)"
      />
    </div>
  </InspectorSection>
</template>

<style scoped>
.dot {
  width: 10px;
  height: 10px;
  border-radius: 50%;
}
</style>
