<script setup lang="ts">
import { computed, toRef } from 'vue';
import { messageOf } from '../../../core/base/errors.ts';
import { sceneryOf } from '../../../core/formats/gltf/scenery-of.ts';
import { BASE_LOOKS } from '../../../core/kinds/kit/building/look.ts';
import { inMetres } from '../../../core/kinds/kit/building/measurements.ts';
import { styleOfKit } from '../../../core/kinds/kit/settings.ts';
import { RAISED_MEASUREMENTS } from '../../../core/kinds/level/mesh/raise.ts';
import SceneView from '../../canvas/scene/SceneView.vue';
import { usePieces } from '../../canvas/scene/use-pieces.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { usePickedDocument } from '../../stores/picked.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';

/** A flat map as it is raised with a look, which is a shipped one's name or a kit's id. */
const props = defineProps<{ session: DocumentSession; look: string }>();

const kit = usePickedDocument('kit', toRef(props, 'look'));
const style = computed(() =>
  kit.value
    ? styleOfKit(kit.value.body)
    : {
        look: { base: BASE_LOOKS.find((name) => name === props.look) ?? 'greybox', pieces: [] },
        measurements: RAISED_MEASUREMENTS,
      },
);
const pieces = usePieces(
  () => style.value.look,
  () => style.value.measurements,
);
const shown = computed(() => {
  try {
    return { scenery: sceneryOf(props.session.body, pieces.value, { fromAbove: true }, props.session.name) };
  } catch (error) {
    return { trouble: messageOf(error) };
  }
});
const misfits = computed(() => shown.value.scenery?.misfits ?? []);
const size = computed(() => {
  const { characterHeight, characterRadius } = style.value.measurements;
  return `${inMetres(characterHeight)} tall and ${inMetres(2 * characterRadius)} wide`;
});
</script>

<template>
  <div class="preview">
    <SceneView v-if="shown.scenery" label="The map in 3D" :scenery="shown.scenery" />
    <p v-else class="bad">{{ shown.trouble }}</p>
  </div>
  <VerdictBox v-if="shown.scenery" :tone="misfits.length > 0 ? 'warn' : 'good'">
    {{ misfits.join(' ') || `A character ${size} fits through every passage and door.` }}
  </VerdictBox>
</template>

<style scoped>
.preview {
  position: relative;
  display: grid;
  flex: none;
  place-content: center;
  height: 38vh;
  padding: 16px;
  overflow: hidden;
  border-radius: 9px;
  background: var(--canvas);
}
</style>
