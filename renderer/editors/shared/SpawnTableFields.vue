<script setup lang="ts">
import { computed } from 'vue';
import { sourceOf } from '../../../core/documents/documents.ts';
import { entityTypesOf } from '../../../core/model/entity-types.ts';
import type { Role } from '../../../core/model/entity.ts';
import { ROLE_NAMES } from '../../../core/model/role-names.ts';
import {
  MAX_SPAWN_WEIGHT,
  spawnWeight,
  withSpawnWeight,
  type SpawnTable,
} from '../../../core/model/spawn-table.ts';
import TileSwatch from '../../canvas/tiles/TileSwatch.vue';
import { useNotices } from '../../stores/notices.ts';
import { useQuestions } from '../../stores/questions.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import NumberInput from '../../widgets/fields/NumberInput.vue';

/** Chooses the genre whose entity types a generator places in these roles, and their weights in each tier. */
const { roles, tiers } = defineProps<{ roles: readonly Role[]; tiers: number }>();
const table = defineModel<SpawnTable | undefined>();
const workspace = useWorkspace();
const notices = useNotices();

const genres = computed(() => workspace.documents.filter(({ kind }) => kind === 'genre'));
const source = computed(() => genres.value.find(({ id }) => id === table.value?.source?.id));
const isOutdated = computed(
  () => source.value && source.value.fingerprint !== table.value?.source?.fingerprint,
);
const groups = computed(() =>
  roles
    .map((role) => ({ role, types: table.value?.types.filter((type) => type.role === role) ?? [] }))
    .filter(({ types }) => types.length > 0),
);
const KEPT = 'kept';

async function tableFrom(id: string): Promise<SpawnTable | undefined> {
  if (id === '') return undefined;
  const stored = await workspace.readAs('genre', id);
  const types = entityTypesOf(stored.body).filter(({ role }) => roles.includes(role));
  const kept = Object.entries(id === source.value?.id ? (table.value?.weights ?? {}) : {});
  const weights = Object.fromEntries(kept.filter(([typeId]) => types.some((type) => type.id === typeId)));
  return { types, weights, source: sourceOf(stored) };
}

async function take(id: string): Promise<void> {
  const next = await tableFrom(id);
  const { types = [], weights = {} } = table.value ?? {};
  const items = types
    .filter((type) => Object.hasOwn(weights, type.id) && !Object.hasOwn(next?.weights ?? {}, type.id))
    .map(({ name }) => `The weights of ${name}`);
  const question = { title: 'Change the types?', text: 'This would take away:', items, action: 'Go ahead' };
  if (items.length === 0 || (await useQuestions().ask(question))) table.value = next;
}

function onChoose(event: Event): void {
  const select = event.target as HTMLSelectElement;
  const id = select.value;
  select.value = source.value?.id ?? (table.value ? KEPT : '');
  take(id).catch(notices.fail);
}
</script>

<template>
  <label class="field">
    <span>Types from</span>
    <select :value="source?.id ?? (table ? KEPT : '')" @change="onChoose">
      <option value="">The plain ones</option>
      <option v-if="table && !source" :value="KEPT">{{ table.source?.name ?? 'This document' }}</option>
      <option v-for="{ id, name } in genres" :key="id" :value="id">{{ name }}</option>
    </select>
  </label>
  <p v-if="!table && genres.length === 0" class="muted">
    To place your own types, define them in a new genre.
  </p>
  <VerdictBox v-if="source && isOutdated" tone="warn">
    The genre "{{ source.name }}" has changed.
    <button type="button" class="link" @click="take(source.id).catch(notices.fail)">Update the types</button>
  </VerdictBox>
  <p v-if="table && groups.length === 0" class="muted">
    No type of this genre has a role that is placed here.
  </p>
  <template v-if="table">
    <div v-for="{ role, types } in groups" :key="role" class="weights">
      <table>
        <thead>
          <tr class="muted">
            <th scope="col">{{ ROLE_NAMES[role] }}</th>
            <th v-for="tier in tiers" :key="tier" scope="col">{{ tiers > 1 ? `Tier ${tier}` : 'Weight' }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="type in types" :key="type.id">
            <th scope="row" :title="type.name">
              <span class="row">
                <TileSwatch :look="{ ...type, symbol: '' }" />
                <span class="ellipsis">{{ type.name }}</span>
              </span>
            </th>
            <td v-for="tier in tiers" :key="tier">
              <NumberInput
                :aria-label="`Weight of ${type.name} in tier ${tier}`"
                :min="0"
                :max="MAX_SPAWN_WEIGHT"
                :model-value="spawnWeight(table, type.id, tier)"
                @update:model-value="table = withSpawnWeight(table, type.id, tier, tiers, $event)"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </template>
</template>

<style scoped>
select {
  width: 62%;
}
.weights {
  overflow-x: auto;
}
table {
  width: 100%;
  border-spacing: 2px;
}
th {
  font-weight: inherit;
  text-align: left;
  white-space: nowrap;
}
th:first-child {
  width: 100%;
  max-width: 96px;
}
td .number {
  width: 46px;
  padding-inline: 6px 0;
}
</style>
