<script setup lang="ts">
import { computed } from 'vue';
import { counted, listed } from '../../../core/base/words.ts';
import { corridorsIn } from '../../../core/kinds/level/describe.ts';
import { floorplanOf } from '../../../core/kinds/level/floorplan-of.ts';
import type { Level } from '../../../core/kinds/level/level.ts';
import type { Proof } from '../../../core/kinds/level/way-faults.ts';
import { useCommands } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import FactList from '../../widgets/FactList.vue';
import DocumentPicker from '../../widgets/fields/DocumentPicker.vue';
import MethodField from '../../widgets/fields/MethodField.vue';
import SeedField from '../../widgets/fields/SeedField.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';
import RefusalNote from '../shared/RefusalNote.vue';
import type { Builder } from './use-builder.ts';

/** The slot holds what is said of the selection. */
const { level, proof, builder } = defineProps<{ level: Level; proof: Proof; builder: Builder }>();
const { kitId, method, changed, refusal, busy } = builder;

const facts = computed(() => {
  const { doors, box } = floorplanOf(level);
  const corridors = level.rooms.filter(({ node }) => node === null).length;
  const count = (wanted: string): number => level.objects.filter(({ type }) => type === wanted).length;
  return [
    ['Rooms', level.rooms.length - corridors],
    [level.tiles ? 'Corridors' : 'Corridor pieces', corridorsIn(level)],
    ['Loops', Math.max(0, doors.length - level.rooms.length + 1)],
    ['Locks and gates', doors.filter(({ gate }) => gate !== 'open').length],
    ['Enemies', count('enemy')],
    ['Treasure', count('treasure')],
    ['Traps', count('trap')],
    level.tiles
      ? (['Size in tiles', `${box.width} × ${box.depth}`] as const)
      : (['Size in cells', `${box.width} × ${box.depth} × ${box.height}`] as const),
  ] as const;
});
const isGuessed = computed(() => level.tiles?.rooms.some(({ file }) => file?.isGuessed));
const pins = computed(() => level.rooms.filter(({ pinned }) => pinned).length);

useCommands(() => [
  standard('generate.run', () => builder.layOutAgain(), { title: 'Lay out again' }),
  { id: 'level.furnish', title: 'Furnish again', menu: 'Generate', run: () => builder.furnish() },
  {
    id: 'level.buildAgain',
    title: 'Build again from the mission and the kit',
    menu: 'Generate',
    run: () => builder.buildAgain(),
  },
]);
</script>

<template>
  <VerdictBox v-if="proof.faults.length === 0" class="box" :tone="isGuessed ? 'warn' : 'good'">
    Proven: the rooms join just as the mission says, and a walk of
    {{ counted(proof.route.length - 1, 'step') }} wins{{
      isGuessed ? '. But the walls of some rooms were guessed, so check them.' : ''
    }}
  </VerdictBox>
  <VerdictBox v-else class="box" tone="bad">Not proven. {{ proof.faults[0].message }}</VerdictBox>
  <VerdictBox v-if="changed.length > 0" class="box" tone="warn">
    <p>
      {{ listed(changed.map(({ name }) => `"${name}"`)) }} {{ changed.length > 1 ? 'have' : 'has' }} changed
      since this level was built.
    </p>
    <button type="button" class="button again" :disabled="busy" @click="builder.buildAgain()">
      Build again
    </button>
  </VerdictBox>
  <RefusalNote v-if="refusal" :refusal="refusal" :kit-id="kitId" @jump="builder.retryWith($event)" />
  <slot />
  <InspectorSection title="Build">
    <div class="row">
      <button v-if="busy" type="button" class="button grow" title="Stop (Esc)" @click="builder.stop()">
        Stop
      </button>
      <button
        v-else
        type="button"
        class="button grow"
        title="A new layout round the pinned rooms"
        @click="builder.layOutAgain()"
      >
        Lay out again
      </button>
      <button
        type="button"
        class="button grow"
        title="New objects round the pinned ones"
        :disabled="busy"
        @click="builder.furnish()"
      >
        Furnish again
      </button>
    </div>
    <p class="muted">
      {{
        pins > 0
          ? `${counted(pins, 'pinned room stays', 'pinned rooms stay')} in place.`
          : 'Pin a room (K) to keep it in place.'
      }}
    </p>
    <label class="field"
      ><span>Kit</span
      ><DocumentPicker
        v-model="kitId"
        :kinds="['kit']"
        :none="level.tiles ? 'Its own rooms' : 'The built-in kit'"
    /></label>
    <SeedField :model-value="level.recipe?.seed ?? 1" @update:model-value="builder.layOutAgain($event)" />
    <details v-if="!level.tiles">
      <summary>Advanced</summary>
      <MethodField v-model="method" />
    </details>
  </InspectorSection>
  <slot name="after" />
  <InspectorSection title="Facts"><FactList :facts="facts" /></InspectorSection>
</template>

<style scoped>
.box {
  flex: none;
}
.again {
  margin-top: 6px;
  color: var(--text);
}
</style>
