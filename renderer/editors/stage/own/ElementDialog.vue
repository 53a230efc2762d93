<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import type { Grid } from '../../../../core/base/grid/grid.ts';
import { newId } from '../../../../core/base/ids.ts';
import { MAX_NAME_LENGTH } from '../../../../core/base/limits.ts';
import type { Game } from '../../../../core/kinds/stage/game.ts';
import { shapeOf, sheetOf, sheetOfPart } from '../../../../core/kinds/stage/own-edits.ts';
import {
  MAX_OWN_SIDE,
  MAX_WEIGHT,
  USUAL_WEIGHT,
  type OwnElement,
} from '../../../../core/kinds/stage/own-schema.ts';
import { useQuestions } from '../../../stores/questions.ts';
import AppDialog from '../../../widgets/dialogs/AppDialog.vue';
import NumberInput from '../../../widgets/fields/NumberInput.vue';
import MapPartPicker from './MapPartPicker.vue';
import SheetPainter from './SheetPainter.vue';

/** Paints a new element, or changes `own`. */
const { game, own } = defineProps<{ game: Game; own?: OwnElement }>();
const emit = defineEmits<{ close: []; save: [own: OwnElement] }>();

const first = sheetOf(game, own);
const sheet = shallowRef(first);
const name = ref(own?.name ?? `Element ${game.types.filter((type) => type.own).length + 1}`);
const weight = ref(own?.weight ?? USUAL_WEIGHT);
const isPicking = ref(false);
const shape = computed(() => shapeOf(game, sheet.value));
const fault = computed(() => {
  if (!shape.value) return 'Paint something first.';
  if (Math.max(shape.value.rows.length, shape.value.rows[0].length) > MAX_OWN_SIDE)
    return `An element measures at most ${MAX_OWN_SIDE} × ${MAX_OWN_SIDE}.`;
  const isTaken = game.types.some(
    (type) => type.id !== own?.id && type.name.toLowerCase() === name.value.trim().toLowerCase(),
  );
  return isTaken ? 'Another element has this name.' : '';
});

const mayDiscard = (title: string, action: string): Promise<boolean> | boolean =>
  sheet.value === first ||
  useQuestions().ask({ title, text: 'What you have painted here would be lost.', items: [], action });

async function take(part: Grid): Promise<void> {
  if (await mayDiscard('Take this part?', 'Replace it')) sheet.value = sheetOfPart(game, part);
  isPicking.value = false;
}

async function close(): Promise<void> {
  if (await mayDiscard('Close without keeping the element?', 'Discard it')) emit('close');
}

function save(): void {
  if (fault.value || !shape.value) return;
  emit('save', {
    id: own?.id ?? newId(),
    name: name.value.trim() || 'Element',
    weight: weight.value,
    ...shape.value,
  });
}
</script>

<template>
  <AppDialog
    :title="own ? `Change ${own.name}` : 'Make an element'"
    :width="720"
    :holds-work="sheet !== first"
    @close="close"
    @submit="save"
  >
    <div class="row">
      <label class="row grow"
        >Name <input v-model="name" type="text" class="grow" required :maxlength="MAX_NAME_LENGTH"
      /></label>
      <label class="row" title="About how many of these Fill in puts in a stage of the usual size">
        Weight <NumberInput v-model="weight" :min="0" :max="MAX_WEIGHT" />
      </label>
    </div>
    <MapPartPicker v-if="isPicking" :game="game" @take="take" />
    <SheetPainter v-else v-model="sheet" :game="game">
      <button type="button" class="button" @click="isPicking = true">Take part of a map…</button>
    </SheetPainter>
    <template #actions>
      <span class="muted grow" role="status">{{ isPicking ? '' : fault }}</span>
      <button v-if="isPicking" type="button" class="button" @click="isPicking = false">
        Back to painting
      </button>
      <button type="button" class="button" @click="close">Cancel</button>
      <button class="button primary" :disabled="Boolean(fault) || isPicking">
        {{ own ? 'Keep the changes' : 'Add the element' }}
      </button>
    </template>
  </AppDialog>
</template>
