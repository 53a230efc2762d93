<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../../../core/base/words.ts';
import { redrawn } from '../../../../core/kinds/sketch/editing/redraw.ts';
import { genreOf } from '../../../../core/kinds/sketch/sketch.ts';
import type { MovementProfile } from '../../../../core/model/movement-profile.ts';
import { profileOf } from '../../../../core/model/side-view-genre.ts';
import { replaceOrAsk } from '../../../stores/replace-or-ask.ts';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import MovementFields from '../../shared/movement/MovementFields.vue';
import MovementFindings from '../../shared/movement/MovementFindings.vue';
import type { Reach } from '../../shared/movement/use-reach.ts';
import type { SketchView } from '../sketch-view.ts';

const props = defineProps<{ view: SketchView; reach: Reach }>();
const showsReach = defineModel<boolean>('showsReach', { required: true });
const { session } = props.view;
const reach = props.reach;
const profile = computed(() => profileOf(props.view.genre));

/** A pickup's tile goes when its ability no longer has to be found. */
async function change(movement?: MovementProfile): Promise<void> {
  const { movement: before, ...plain } = session.body;
  const moved = { ...plain, ...(movement && { movement }) };
  const kept = genreOf(moved).tiles.map(({ symbol }) => symbol);
  const gone = props.view.genre.tiles.filter(({ symbol }) => !kept.includes(symbol));
  const countOf = (symbol: string): number => plain.rows.join('').split(symbol).length - 1;
  const lost = gone.filter(({ symbol }) => countOf(symbol) > 0);
  const rows = plain.rows.map((row) => lost.reduce((left, { symbol }) => left.replaceAll(symbol, '.'), row));
  const { movement: old, ...cleared } = lost.length > 0 ? redrawn(session.body, rows) : session.body;
  const labels = lost.map(({ symbol, name }) => counted(countOf(symbol), `${name.toLowerCase()} pickup`));
  await replaceOrAsk(session, 'Change the movement', { ...cleared, ...(movement && { movement }) }, labels);
}
</script>

<template>
  <InspectorSection title="Movement">
    <template #actions>
      <button
        v-if="session.body.movement && session.body.customGenre?.movement"
        type="button"
        class="link"
        @click="change()"
      >
        Use the genre's
      </button>
    </template>
    <p v-if="!view.genre.movement" class="muted">
      This map is still judged tile by tile, which lets a jump bend round a low ceiling.
      <button type="button" class="link" @click="change(profile)">Judge it by a real arc</button>
    </p>
    <template v-else>
      <label class="field">
        <span>Show the reach from the pointer</span>
        <input v-model="showsReach" type="checkbox" />
      </label>
      <MovementFindings
        v-model:pointed="reach.pointed"
        :findings="reach.survey.findings"
        :tight-jumps="reach.survey.tightJumps.length"
      />
    </template>
    <MovementFields :model-value="profile" @update:model-value="change" />
  </InspectorSection>
</template>
