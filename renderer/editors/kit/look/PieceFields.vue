<script setup lang="ts">
import { RotateCcw, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import {
  MAX_PIECE_WEIGHT,
  MAX_PIVOT,
  PIECE_SCALES,
  type OwnPiece,
  type PieceFit,
  type PieceUse,
} from '../../../../core/kinds/kit/building/look.ts';
import { inMetres } from '../../../../core/kinds/kit/building/measurements.ts';
import type { Kit } from '../../../../core/kinds/kit/kit.ts';
import {
  boundsOfModel,
  fitInto,
  likelyTurn,
  NO_FIT,
  sizeOf,
} from '../../../../core/kinds/level/mesh/pieces/fitting.ts';
import type { PieceSet } from '../../../../core/kinds/level/mesh/pieces/piece-set.ts';
import { spaceFor } from '../../../../core/kinds/level/mesh/pieces/spaces.ts';
import IconButton from '../../../widgets/basics/IconButton.vue';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import NumberInput from '../../../widgets/fields/NumberInput.vue';
import TextField from '../../../widgets/fields/TextField.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import { usesIn } from './uses.ts';
import UseSelect from './UseSelect.vue';

const { piece, kit, pieces } = defineProps<{
  piece: OwnPiece;
  kit: Kit;
  pieces: PieceSet;
  trouble?: string;
}>();
const emit = defineEmits<{ change: [label: string, fields: Partial<OwnPiece>]; remove: [] }>();

const AXES = ['x', 'y', 'z'];
const VECTORS = [
  {
    field: 'scale',
    name: 'Scale',
    hint: 'Across, up and deep',
    min: PIECE_SCALES.least,
    max: PIECE_SCALES.most,
  },
  {
    field: 'pivot',
    name: 'Pivot',
    hint: 'The point of the mesh that stands on the middle of its slot',
    min: -MAX_PIVOT,
    max: MAX_PIVOT,
  },
] as const;

const asModelled = computed(() => pieces.ownModel({ ...piece, id: `as modelled ${piece.id}`, fit: NO_FIT }));
const size = computed(() => {
  const model = pieces.ownModel(piece);
  return model && sizeOf(boundsOfModel(model)).map(inMetres).join(' × ');
});

function fitTo(use: PieceUse, turn?: number): PieceFit {
  const space = spaceFor(use, pieces.dimensions, kit.volumes);
  return asModelled.value
    ? fitInto(asModelled.value, space, turn ?? likelyTurn(asModelled.value, space))
    : piece.fit;
}

const setFit = (label: string, fields: Partial<PieceFit>): void =>
  emit('change', label, { fit: { ...piece.fit, ...fields } });
</script>

<template>
  <InspectorSection title="Piece">
    <template #actions
      ><IconButton :icon="Trash2" label="Remove the piece" @click="emit('remove')"
    /></template>
    <VerdictBox v-if="trouble" tone="bad">{{ trouble }} The greybox stands in for it.</VerdictBox>
    <TextField
      label="Name"
      :model-value="piece.name"
      @update:model-value="$event && emit('change', 'Rename a piece', { name: $event })"
    />
    <label class="field">
      <span>Used as</span>
      <UseSelect
        class="use"
        :uses="usesIn(kit)"
        :model-value="piece.use"
        @update:model-value="emit('change', 'Use a piece', { use: $event })"
      />
    </label>
    <label class="field" title="How often it is drawn, against the other pieces of the same use">
      <span>Weight</span>
      <NumberInput
        :min="0"
        :max="MAX_PIECE_WEIGHT"
        :model-value="piece.weight"
        @update:model-value="emit('change', 'Weigh a piece', { weight: $event })"
      />
    </label>
    <div class="row">
      <button
        type="button"
        class="button grow"
        @click="setFit('Fit a piece', fitTo(piece.use, piece.fit.turn))"
      >
        Fill the slot
      </button>
      <button type="button" class="button grow" @click="setFit('Fit a piece', NO_FIT)">As modelled</button>
      <IconButton
        :icon="RotateCcw"
        data-repeats
        label="Turn it by a quarter, and fill the slot"
        @click="setFit('Fit a piece', fitTo(piece.use, (piece.fit.turn + 90) % 360))"
      />
    </div>
    <div v-for="{ field, name, hint, min, max } in VECTORS" :key="field" class="field" :title="hint">
      <span>{{ name }}</span>
      <span class="row vector">
        <NumberInput
          v-for="(axis, at) in AXES"
          :key="axis"
          :aria-label="`${name} ${axis}`"
          :min="min"
          :max="max"
          :step="0.01"
          :model-value="piece.fit[field][at]"
          @update:model-value="setFit(`${name} of a piece`, { [field]: piece.fit[field].with(at, $event) })"
        />
      </span>
    </div>
    <label class="field">
      <span>Turn in degrees</span>
      <NumberInput
        :min="-360"
        :max="360"
        :model-value="piece.fit.turn"
        @update:model-value="setFit('Turn a piece', { turn: $event })"
      />
    </label>
    <p v-if="size" class="muted">It measures {{ size }}. The red box is its slot.</p>
  </InspectorSection>
</template>

<style scoped>
.use {
  width: 62%;
}
.vector {
  gap: 4px;
}
.vector > input.number {
  width: 62px;
  padding-inline: 6px 0;
}
</style>
