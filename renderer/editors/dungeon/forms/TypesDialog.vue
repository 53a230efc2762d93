<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { newId } from '../../../../core/base/ids.ts';
import { counted, freeName } from '../../../../core/base/words.ts';
import { defaultTypesFor } from '../../../../core/kinds/dungeon/defaults.ts';
import { isComposed, type Dungeon } from '../../../../core/kinds/dungeon/dungeon.ts';
import { retyped } from '../../../../core/kinds/dungeon/overview/retype.ts';
import { revise, type DungeonChange } from '../../../../core/kinds/dungeon/revise.ts';
import {
  segmentTypeId,
  segmentTypesSchema,
  standardTypes,
  TYPE_SYMBOLS,
} from '../../../../core/kinds/dungeon/segment-types.ts';
import TileSwatch from '../../../canvas/tiles/TileSwatch.vue';
import { collectJob } from '../../../host/jobs.ts';
import { useQuestions } from '../../../stores/questions.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import AppDialog from '../../../widgets/dialogs/AppDialog.vue';
import { useSubmit } from '../../../widgets/dialogs/use-submit.ts';
import TypeFields from './TypeFields.vue';

const STANDARD = new Map(standardTypes().map((type) => [type.symbol, type]));
const NEW_LOOK = { icon: 'gem', colour: '#a13fc4' };

const props = defineProps<{ dungeon: Dungeon }>();
const emit = defineEmits<{ close: []; apply: [change: DungeonChange] }>();

const opened = props.dungeon.types;
const entries = ref(
  segmentTypesSchema.parse(opened).map((type) => ({ type: { ...type, id: segmentTypeId(type) } })),
);
const position = ref(Math.min(1, entries.value.length - 1));
const chosen = computed(() => entries.value[position.value]);
const standard = computed(() => STANDARD.get(chosen.value.type.symbol));
const freeLetters = computed(() =>
  [...TYPE_SYMBOLS].filter((letter) => entries.value.every(({ type }) => type.symbol !== letter)),
);

function add(): void {
  const [, copy] = segmentTypesSchema.parse([
    STANDARD.get('.'),
    { ...chosen.value.type, ...NEW_LOOK, symbol: freeLetters.value[0] },
  ]);
  copy.name = freeName('New type', (name) => entries.value.some(({ type }) => type.name === name));
  position.value = entries.value.push({ type: { ...copy, id: newId() } }) - 1;
}

function reset(): void {
  const { id, symbol } = chosen.value.type;
  chosen.value.type = {
    ...chosen.value.type,
    ...defaultTypesFor(props.dungeon).find((type) => type.symbol === symbol),
    id,
  };
}

async function remove(): Promise<void> {
  const entry = chosen.value;
  const stored = props.dungeon.types.find((type) => segmentTypeId(type) === entry.type.id);
  const uses = [...props.dungeon.overview.join('')].filter((letter) => letter === stored?.symbol).length;
  const question = {
    title: `Delete the type "${entry.type.name}"?`,
    text: 'Its segments would become empty ones:',
    items: [`${counted(uses, 'segment')} that you painted in the overview`],
    action: 'Delete',
  };
  if (uses > 0 && !(await useQuestions().ask(question))) return;
  entries.value = entries.value.filter((other) => other !== entry);
  position.value = Math.max(0, position.value - 1);
}

const { failure, submit } = useSubmit(async () => {
  const edited = segmentTypesSchema.parse(
    entries.value.map(({ type }) => ({ ...type, name: type.name || type.symbol })),
  );
  const change = retyped(props.dungeon, opened, edited);
  // Counts that do not fit are refused here, while the designer's entries are still on screen.
  const { dungeon, regrow } = revise(props.dungeon, change);
  await collectJob('dungeon.check', { dungeon, regrow: [...regrow] });
  emit('apply', change);
  emit('close');
});
</script>

<template>
  <AppDialog title="Segment types" :width="780" @close="emit('close')" @submit="submit">
    <div class="columns">
      <div class="list" role="group" aria-label="Types">
        <button
          v-for="({ type }, k) in entries"
          :key="k"
          type="button"
          class="choice"
          :aria-pressed="k === position"
          @click="position = k"
        >
          <TileSwatch :look="{ ...type, icon: type.icon ?? undefined }" />
          <span class="grow ellipsis">{{ type.name }}</span>
          <kbd aria-hidden="true">{{ type.symbol }}</kbd>
        </button>
        <button
          type="button"
          class="choice"
          :disabled="freeLetters.length === 0"
          title="Starts as a copy of the chosen type"
          @click="add"
        >
          <Plus /> Add a type
        </button>
      </div>
      <TypeFields
        :key="position"
        :has-weights="!isComposed(dungeon)"
        v-model="chosen.type"
        :letters="standard ? [] : [chosen.type.symbol, ...freeLetters].sort()"
      />
    </div>
    <VerdictBox v-if="failure" tone="bad">{{ failure }}</VerdictBox>
    <template #actions>
      <button v-if="standard" type="button" class="button" @click="reset">Reset this type</button>
      <button v-else type="button" class="button" title="Its segments become empty ones" @click="remove">
        Delete this type
      </button>
      <span class="grow" />
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary">Apply</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.columns {
  display: flex;
  gap: 24px;
  height: 310px;
}
.list {
  display: flex;
  flex: 0 0 170px;
  flex-direction: column;
  gap: 2px;
  min-width: 0;
  overflow-y: auto;
}
</style>
