<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { produce } from 'immer';
import { ref } from 'vue';
import icons from '../../../assets/tiles/icons.json' with { type: 'json' };
import { codeOf, countCells, fromRows } from '../../../core/base/grid/grid.ts';
import {
  addTile,
  changeRole,
  changeSymbol,
  changeTile,
  keyChoices,
  removeTile,
  symbolRefusal,
} from '../../../core/kinds/genre/edits.ts';
import type { GenreDocument } from '../../../core/kinds/genre/kind.ts';
import { roleOf } from '../../../core/model/entity-types.ts';
import type { Role } from '../../../core/model/entity.ts';
import { MAX_COUNT, MAX_TILE_TYPES, type SpecialTile } from '../../../core/model/genre-schema.ts';
import { countedTiles } from '../../../core/model/genre.ts';
import { ROLE_NAMES } from '../../../core/model/role-names.ts';
import TileSwatch from '../../canvas/tiles/TileSwatch.vue';
import type { DocumentSession } from '../../documents/session.ts';
import { useNotices } from '../../stores/notices.ts';
import { replaceOrAsk } from '../../stores/replace-or-ask.ts';
import RangeField from '../../widgets/fields/RangeField.vue';
import TextField from '../../widgets/fields/TextField.vue';
import CombatFields from './CombatFields.vue';
import EntityTypeFields from './EntityTypeFields.vue';
import EntryList from './EntryList.vue';
import { isChecked, valueOf } from './fields.ts';
import SideViewTileFields from './SideViewTileFields.vue';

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
  session.edit('Change a tile', (genre) => changeTile(genre, at, fields), fields.colour && `colour ${at}`);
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

function setRole(at: number, role: Role): void {
  session.edit('Change a role', (genre) => changeRole(genre, at, role));
}

function remove(at: number): void {
  const tile = tileAt(at);
  const painted = countCells(fromRows(session.body.template).cells, codeOf(tile.symbol));
  const lost = painted > 0 ? [`${countedTiles(painted, tile)} on the example map`] : [];
  const next = produce(session.body, (genre) => removeTile(genre, at));
  void replaceOrAsk(session, `Remove ${tile.name}`, next, lost);
}

function add(): void {
  session.edit('Add a tile', addTile);
  open.value = session.body.tiles.length - 1;
}
</script>

<template>
  <p class="muted">
    Every genre has floor and wall. These are its other tiles. One with an icon is a type of entity.
  </p>
  <EntryList v-model="open" :names="session.body.tiles.map(({ name }) => name)" @remove="remove">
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
          <TileSwatch :look="{ ...tileAt(at), icon, sprite: undefined }" />
        </button>
      </div>
      <label class="field">
        <span>Role</span>
        <select :value="roleOf(session.body, tileAt(at))" @change="setRole(at, valueOf($event) as Role)">
          <option v-for="(name, role) in ROLE_NAMES" :key="role" :value="role">{{ name }}</option>
        </select>
      </label>
      <CombatFields
        :role="roleOf(session.body, tileAt(at))"
        :model-value="tileAt(at).combat"
        @update:model-value="change(at, { combat: $event })"
      />
      <label class="field">
        <span>Passage</span>
        <select
          :value="tileAt(at).passage"
          @change="change(at, { passage: valueOf($event) as SpecialTile['passage'], key: '' })"
        >
          <option v-for="(name, passage) in PASSAGES" :key="passage" :value="passage">{{ name }}</option>
        </select>
      </label>
      <SideViewTileFields
        v-if="session.body.jump > 0 && tileAt(at).passage === 'open'"
        :tile="tileAt(at)"
        @change="change(at, $event)"
      />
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
      <EntityTypeFields v-if="tileAt(at).icon" :tile="tileAt(at)" @change="change(at, $event)" />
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
