<script setup lang="ts">
import { computed } from 'vue';
import { fingerprint } from '../../../core/base/fingerprint.ts';
import { counted } from '../../../core/base/words.ts';
import { LOOK_FILES, lookOf } from '../../../core/kinds/kit/building/look.ts';
import { characterWords, measurementsOf } from '../../../core/kinds/kit/building/measurements.ts';
import type { Kit } from '../../../core/kinds/kit/kit.ts';
import type { KitSettings } from '../../../core/kinds/kit/settings.ts';
import type { Level } from '../../../core/kinds/level/level.ts';
import { usePieces } from '../../canvas/scene/use-pieces.ts';
import type { DocumentSession } from '../../documents/session.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';
import SmallSizeNote from '../shared/SmallSizeNote.vue';

const { session, kit } = defineProps<{ session: DocumentSession<Level>; kit?: Kit }>();

const look = computed(() => lookOf(session.body));
const pieces = usePieces(
  () => look.value,
  () => measurementsOf(session.body),
);
const troubles = computed(() =>
  look.value.pieces.flatMap((piece) =>
    pieces.value.ownModel(piece) ? [] : (pieces.value.troubles.get(piece.id) ?? []),
  ),
);
const offered = computed((): KitSettings | undefined => {
  const own = { look: look.value, measurements: session.body.measurements };
  const next = kit && { look: lookOf(kit), measurements: kit.measurements ?? own.measurements };
  return next && fingerprint(next) !== fingerprint(own) ? next : undefined;
});

const take = (label: string, settings: KitSettings): void =>
  session.replace(label, { ...session.body, ...settings });
</script>

<template>
  <InspectorSection title="Look and size">
    <SmallSizeNote v-if="!session.body.measurements" @resize="take" />
    <p v-else class="muted">
      {{ LOOK_FILES[look.base].name
      }}{{ look.pieces.length > 0 ? ` with ${counted(look.pieces.length, 'piece')} of your own` : '' }}, for
      {{ characterWords(session.body.measurements) }}. Both are set in the kit.
    </p>
    <VerdictBox v-for="trouble in troubles" :key="trouble" tone="warn"
      >{{ trouble }} The greybox stands in for it.</VerdictBox
    >
    <button
      v-if="offered"
      type="button"
      class="button"
      title="Rooms and objects stay where they are"
      @click="take('Take the kit’s look', offered)"
    >
      Take the kit’s look and size
    </button>
  </InspectorSection>
</template>
