<script setup lang="ts">
import type { GenreDocument } from '../../../core/kinds/genre/kind.ts';
import type { Style } from '../../../core/model/genre-schema.ts';
import { DEFAULT_PROFILE, type MovementProfile } from '../../../core/model/movement-profile.ts';
import { profileOf, withMovement } from '../../../core/model/side-view-genre.ts';
import type { DocumentSession } from '../../documents/session.ts';
import MovementFields from '../shared/movement/MovementFields.vue';
import { STYLE_OPTIONS } from '../sketch/style-options.ts';
import { valueOf } from './fields.ts';

const { session } = defineProps<{ session: DocumentSession<GenreDocument> }>();
const ENDS = [
  { field: 'start', label: 'Play starts at' },
  { field: 'goal', label: 'Play ends at' },
] as const;

function change(fields: Partial<GenreDocument>): void {
  session.edit('Change the movement', (genre) => Object.assign(genre, fields));
}

/** An ability that is to be found gets a tile, if it has none. */
function move(movement: MovementProfile): void {
  const { tiles, jump } = withMovement({ ...session.body, id: '' }, movement);
  change({ tiles, jump, movement });
}
</script>

<template>
  <label class="field">
    <span>Seen from</span>
    <select
      :value="session.body.jump > 0 ? 'side' : 'above'"
      @change="
        valueOf($event) === 'side' ? move(session.body.movement ?? DEFAULT_PROFILE) : change({ jump: 0 })
      "
    >
      <option value="above">Above</option>
      <option value="side">The side, with gravity</option>
    </select>
  </label>
  <MovementFields
    v-if="session.body.jump > 0"
    :model-value="profileOf(session.body)"
    @update:model-value="move"
  />
  <label v-else class="field">
    <span>New layouts look like</span>
    <select :value="session.body.style" @change="change({ style: valueOf($event) as Style })">
      <option v-for="{ value, label } in STYLE_OPTIONS" :key="value" :value="value">{{ label }}</option>
    </select>
  </label>
  <label v-for="{ field, label } in ENDS" :key="field" class="field">
    <span>{{ label }}</span>
    <select :value="session.body[field]" @change="change({ [field]: valueOf($event) })">
      <option value="">No one tile</option>
      <option v-for="{ symbol, name } in session.body.tiles" :key="symbol" :value="symbol">{{ name }}</option>
    </select>
  </label>
  <p class="muted">
    With gravity, doors or one-way tiles, everything must be reachable from the start. To make a door or a
    one-way tile, set its passage under Tiles.
  </p>
</template>
