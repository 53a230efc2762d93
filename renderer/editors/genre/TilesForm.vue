<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { ref } from 'vue';
import icons from '../../../assets/tiles/icons.json' with { type: 'json' };
import {
  addTile,
  changeSymbol,
  keyChoices,
  removeTile,
  symbolRefusal,
} from '../../../core/kinds/genre/edits.ts';
import type { GenreDocument } from '../../../core/kinds/genre/kind.ts';
import { MAX_COUNT, MAX_TILE_TYPES, type SpecialTile } from '../../../core/model/genre-schema.ts';
import TileSwatch from '../../canvas/tiles/TileSwatch.vue';
import type { DocumentSession } from '../../documents/session.ts';
import { useNotices } from '../../stores/notices.ts';
import RangeField from '../../widgets/RangeField.vue';
import TextField from '../../widgets/TextField.vue';
import EntryList from './EntryList.vue';
import { isChecked, valueOf } from './fields.ts';

const { session } = defineProps<{ session: DocumentSession<GenreDocument> }>();
const notices = useNotices();
const open = ref(0);

const PASSAGES: Readonly<Record<SpecialTile['passage'], string>> = {
  open: 'Can be walked on',
  solid: 'Blocks the way',
  door: 'A locked door',
  left: 'One-way, left',
  right: 'One-way, right',
  up: 'One-way, up',
  down: 'One-way, down',
};
const tileAt = (at: number): SpecialTile => session.body.tiles[at];

function change(at: number, fields: Partial<SpecialTile>): void {
  session.edit(
    'Change a tile',
    (genre) => Object.assign(genre.tiles[at], fields),
    fields.colour && `colour ${at}`,
  );
}

/** A plural that only added an "s" follows the name. */
function rename(at: number, name: string): void {
  const { name: old, plural } = tileAt(at);
  if (name) change(at, { name, plural: plural === `${old}s` ? `${name}s` : plural });
}

function setSymbol(at: number, symbol: string): void {
  const refusal = symbolRefusal(session.body, symbol);
  if (refusal) notices.warn(refusal);
  else session.edit('Change a symbol', (genre) => changeSymbol(genre, at, symbol));
}

function add(): void {
  session.edit('Add a tile', addTile);
  open.value = session.body.tiles.length - 1;
}
</script>

<template>
  <p class="muted">Every genre has floor and wall. These are its other tiles.</p>
  <EntryList
    v-model="open"
    :names="session.body.tiles.map(({ name }) => name)"
    @remove="session.edit('Remove a tile', (genre) => removeTile(genre, $event))"
  >
    <template #icon="{ at }"><TileSwatch :look="tileAt(at)" /></template>
    <template #default="{ at }">
      <TextField label="Name" :model-value="tileAt(at).name" @update:model-value="rename(at, $event)" />
      <TextField
        label="Plural"
        :model-value="tileAt(at).plural"
        @update:model-value="$event && change(at, { plural: $event })"
      />
      <TextField
        label="Symbol"
        :max-length="1"
        :model-value="tileAt(at).symbol"
        @update:model-value="setSymbol(at, $event)"
      />
      <label class="field">
        <span>Colour</span>
        <input type="color" :value="tileAt(at).colour" @input="change(at, { colour: valueOf($event) })" />
      </label>
      <div class="icons" role="group" aria-label="Icon">
        <button
          v-for="icon in ['', ...Object.keys(icons)]"
          :key="icon"
          type="button"
          class="choice"
          :aria-label="icon || 'Plain square'"
          :title="icon || 'Plain square'"
          :aria-pressed="icon === tileAt(at).icon"
          @click="change(at, { icon })"
        >
          <TileSwatch :look="{ ...tileAt(at), icon }" />
        </button>
      </div>
      <label class="field">
        <span>Passage</span>
        <select
          :value="tileAt(at).passage"
          @change="change(at, { passage: valueOf($event) as SpecialTile['passage'], key: '' })"
        >
          <option v-for="(name, passage) in PASSAGES" :key="passage" :value="passage">{{ name }}</option>
        </select>
      </label>
      <label v-if="tileAt(at).passage === 'door'" class="field">
        <span>Opened by</span>
        <select :value="tileAt(at).key" @change="change(at, { key: valueOf($event) })">
          <option value="">Nothing</option>
          <option v-for="symbol in keyChoices(session.body, at)" :key="symbol" :value="symbol">
            {{ session.body.tiles.find((tile) => tile.symbol === symbol)?.name }}
          </option>
        </select>
      </label>
      <RangeField
        label="Usual count"
        :max="MAX_COUNT"
        :model-value="tileAt(at).count"
        @update:model-value="change(at, { count: $event })"
      />
      <label v-if="tileAt(at).passage !== 'solid'" class="row">
        <input
          type="checkbox"
          :checked="tileAt(at).mustConnect"
          @change="change(at, { mustConnect: isChecked($event) })"
        />
        Must be reachable
      </label>
      <label class="row">
        <input
          type="checkbox"
          :checked="tileAt(at).keepCount"
          @change="change(at, { keepCount: isChecked($event) })"
        />
        Suggestions keep how many there are
      </label>
      <label v-if="session.body.jump > 0" class="row">
        <input
          type="checkbox"
          :checked="tileAt(at).stands"
          @change="change(at, { stands: isChecked($event) })"
        />
        Stands on the ground
      </label>
    </template>
  </EntryList>
  <button type="button" class="button" :disabled="session.body.tiles.length >= MAX_TILE_TYPES" @click="add">
    <Plus /> Add a tile
  </button>
</template>

<style scoped>
.icons {
  display: grid;
  grid-template-columns: repeat(10, 1fr);
}
.icons .choice {
  justify-content: center;
  padding: 0;
}
input[type='color'] {
  width: 56px;
  height: 28px;
  padding: 0;
  border: 0;
  background: none;
}
</style>
