<script setup lang="ts">
import { ArrowDownUp } from '@lucide/vue';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { counted } from '../../../core/base/words.ts';
import type { DocumentEntry } from '../../../electron/api.ts';
import { hasMod } from '../../commands/keys.ts';
import DocumentThumbnail from '../../editors/DocumentThumbnail.vue';
import { editors } from '../../editors/editors.ts';
import { useCatalogue } from '../../stores/catalogue.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import { momentOf } from '../../widgets/dates.ts';
import AppDialog from '../../widgets/dialogs/AppDialog.vue';
import VirtualList from '../../widgets/VirtualList.vue';
import BrowserActions from './BrowserActions.vue';
import BrowserPlaces, { type Place } from './BrowserPlaces.vue';
import { everything, ORDERS, search } from './query.ts';

const COLUMNS = 6;
const emit = defineEmits<{ close: [] }>();
const catalogue = useCatalogue();
const workspace = useWorkspace();
const query = reactive(everything());
const place = ref<Place>({ folder: '', tag: '', bin: false });
const found = computed(() =>
  search(place.value.bin ? catalogue.binned : catalogue.documents, { ...query, ...place.value }),
);
const rows = computed(() =>
  Array.from({ length: Math.ceil(found.value.length / COLUMNS) }, (_, row) =>
    found.value.slice(row * COLUMNS, (row + 1) * COLUMNS),
  ),
);

const chosen = shallowRef<ReadonlySet<string>>(new Set());
const selected = computed(() => found.value.filter(({ id }) => chosen.value.has(id)));
let anchor = '';
watch(place, () => (chosen.value = new Set()));

function select({ id }: DocumentEntry, event: MouseEvent): void {
  const ids = found.value.map((entry) => entry.id);
  const [from, to] = [ids.indexOf(anchor), ids.indexOf(id)].sort((a, b) => a - b);
  if (event.shiftKey && from >= 0) chosen.value = new Set(ids.slice(from, to + 1));
  else {
    anchor = id;
    const others = hasMod(event) ? [...chosen.value].filter((other) => other !== id) : [];
    chosen.value = new Set(hasMod(event) && chosen.value.has(id) ? others : [...others, id]);
  }
}

async function open(entry = selected.value.at(0) ?? found.value.at(0)): Promise<void> {
  if (!entry || place.value.bin) return;
  emit('close');
  await workspace.open(entry.id);
}

const emptiness = computed(() => {
  if (place.value.bin && catalogue.binned.length === 0)
    return 'The bin is empty. Deleted documents wait here until you remove them.';
  return catalogue.documents.length === 0
    ? 'This project is empty. Close this and choose New.'
    : 'Nothing matches. Try fewer words, or clear a filter.';
});
</script>

<template>
  <AppDialog :title="catalogue.project?.name ?? ''" :width="1160" @close="emit('close')" @submit="open()">
    <div class="row filters">
      <input
        v-model="query.words"
        type="search"
        class="grow"
        aria-label="Search"
        placeholder="Search names and tags"
      />
      <select v-model="query.kind" aria-label="Kind">
        <option value="">All kinds</option>
        <option v-for="{ kind, plural } in editors" :key="kind" :value="kind">{{ plural }}</option>
      </select>
      <span class="muted" title="How many tiles, tasks, rules or rooms">Size</span>
      <input
        v-model.number="query.leastSize"
        type="number"
        min="0"
        aria-label="Least size"
        placeholder="from"
      />
      <input
        v-model.number="query.mostSize"
        type="number"
        min="0"
        aria-label="Greatest size"
        placeholder="to"
      />
      <span class="muted">Score</span>
      <input
        v-model.number="query.leastScore"
        type="number"
        min="0"
        max="1"
        step="any"
        aria-label="Least score"
        placeholder="from"
      />
      <label class="row"
        ><span class="muted">Sort by</span
        ><select v-model="query.order">
          <option v-for="(_, name) in ORDERS" :key="name">{{ name }}</option>
        </select></label
      >
      <IconButton
        :icon="ArrowDownUp"
        label="Reverse the order"
        :pressed="query.reversed"
        @click="query.reversed = !query.reversed"
      />
    </div>
    <div class="panes">
      <BrowserPlaces v-model="place" />
      <p v-if="found.length === 0" class="grow muted empty">{{ emptiness }}</p>
      <VirtualList
        v-else
        v-slot="{ item: row }"
        class="grow"
        :items="rows"
        :row-height="190"
        role="group"
        aria-label="Documents found"
      >
        <div class="cards" :style="{ gridTemplateColumns: `repeat(${COLUMNS}, minmax(0, 1fr))` }">
          <button
            v-for="entry in row"
            :key="entry.id"
            type="button"
            class="choice card"
            :title="`${entry.name}\n${entry.summary}\n${momentOf(entry.updatedAt)}`"
            :aria-pressed="chosen.has(entry.id)"
            @click="select(entry, $event)"
            @dblclick="open(entry)"
            @keydown.enter.prevent="open(entry)"
          >
            <DocumentThumbnail :entry="entry" class="picture" />
            <span class="row"
              ><span class="grow ellipsis">{{ entry.name }}</span
              ><small v-if="entry.score !== null" class="muted">{{ entry.score.toFixed(2) }}</small></span
            >
            <small class="muted ellipsis">{{ entry.summary }}</small>
            <small class="tags ellipsis">{{ entry.tags.join(', ') || '&nbsp;' }}</small>
          </button>
        </div>
      </VirtualList>
    </div>
    <template #actions>
      <span class="muted" role="status"
        >{{ counted(found.length, 'document')
        }}{{ selected.length > 0 ? `, ${selected.length} selected` : '' }}</span
      >
      <span class="grow"
        ><button type="button" class="link" @click="chosen = new Set(found.map(({ id }) => id))">
          Select all
        </button></span
      >
      <BrowserActions :selected="selected" :bin="place.bin" />
    </template>
  </AppDialog>
</template>

<style scoped>
.filters [type='number'] {
  width: 70px;
}
.panes {
  display: flex;
  gap: 14px;
  height: calc(86vh - 172px);
}
.empty {
  align-self: center;
  text-align: center;
}
.cards {
  display: grid;
  gap: 4px;
  height: 186px;
}
.card {
  flex-direction: column;
  align-items: stretch;
  gap: 0;
  padding: 8px 8px 4px;
}
.picture {
  height: 118px;
  margin-bottom: 5px;
}
.tags {
  color: var(--accent-text);
}
</style>
