<script setup lang="ts">
import { computed } from 'vue';
import { capitalised } from '../../../core/base/words.ts';
import { recipeOf } from '../../../core/documents/documents.ts';
import { useCatalogue } from '../../stores/catalogue.ts';
import { useFiling } from '../../stores/filing.ts';
import { useSources } from '../../stores/sources.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import FactList from '../../widgets/FactList.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';

const MOST_LISTED = 12;
const workspace = useWorkspace();
const catalogue = useCatalogue();
const filing = useFiling();
const recipe = computed(() => (workspace.current ? recipeOf(workspace.current.body) : undefined));
const sources = useSources(() => recipe.value);
const users = computed(() =>
  workspace.documents.filter(({ sources: ids }) => ids.includes(workspace.current?.id ?? '')),
);

const inWords = (key: string): string => key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function described(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return String(Number(value.toFixed(2)));
  if (typeof value !== 'object' || value === null) return String(value ?? 'none');
  const parts = Array.isArray(value)
    ? value.map(described)
    : Object.entries(value).map(([key, part]) => `${inWords(key)} ${described(part)}`);
  return parts.join(', ') || 'none';
}
const settings = computed(() =>
  Object.entries(recipe.value?.settings ?? {}).map(
    ([key, value]) => [capitalised(inWords(key)), described(value)] as const,
  ),
);
</script>

<template>
  <InspectorSection v-if="recipe" title="Recipe">
    <FactList
      :facts="[
        ['Made by', recipe.generator],
        ['Seed', recipe.seed],
      ]"
    />
    <div v-for="source in sources" :key="source.id" class="field">
      <span>{{ capitalised(source.kind) }}</span>
      <button
        v-if="catalogue.entries.get(source.id)?.deletedAt"
        type="button"
        class="link ellipsis"
        :title="`Restore ${source.name} from the bin`"
        @click="filing.restore([source.id])"
      >
        In the bin: restore {{ source.name }}
      </button>
      <span v-else-if="source.state === 'gone'" class="ellipsis"
        >{{ source.name }} (not in this project)</span
      >
      <button v-else type="button" class="link ellipsis" @click="workspace.open(source.id)">
        {{ source.name }}{{ source.state === 'changed' ? ' (changed since)' : '' }}
      </button>
    </div>
    <details v-if="settings.length > 0">
      <summary>Settings</summary>
      <FactList :facts="settings" />
    </details>
  </InspectorSection>
  <InspectorSection v-if="users.length > 0" title="Used by">
    <div v-for="{ id, kind, name } in users.slice(0, MOST_LISTED)" :key="id" class="field">
      <span>{{ capitalised(kind) }}</span><button
        type="button"
        class="link ellipsis"
        @click="workspace.open(id)"
      >
        {{ name }}
      </button>
    </div>
    <p v-if="users.length > MOST_LISTED" class="muted">And {{ users.length - MOST_LISTED }} more.</p>
  </InspectorSection>
</template>
