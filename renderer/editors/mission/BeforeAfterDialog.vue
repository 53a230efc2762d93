<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { computed } from 'vue';
import { counted } from '../../../core/base/words.ts';
import { differenceOf } from '../../../core/kinds/mission/difference.ts';
import { positioned } from '../../../core/kinds/mission/drawing/layout.ts';
import { missionSvg } from '../../../core/kinds/mission/drawing/svg.ts';
import type { Mission } from '../../../core/kinds/mission/mission.ts';
import { marking } from '../../canvas/graph/marks.ts';
import { useInks } from '../../canvas/graph/paint-shapes.ts';
import SvgPicture from '../../widgets/basics/SvgPicture.vue';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import AppDialog from '../../widgets/dialogs/AppDialog.vue';

/** A change to the whole mission, shown before it is applied. The slot holds its settings. */
const props = defineProps<{
  title: string;
  before: Mission;
  after: Mission | null;
  failure?: string | null;
}>();
const emit = defineEmits<{ close: []; apply: [mission: Mission] }>();

const inks = useInks();
const placed = computed(() => props.after && positioned(props.after));
const difference = computed(() => differenceOf(props.before, placed.value ?? props.before));
const changes = computed(() => Object.values(difference.value).some(({ length }) => length > 0));
const pictures = computed(() => {
  const { added, removed, changed, addedEdges, removedEdges } = difference.value;
  const picture = (mission: Mission, ids: string[], edges: number[], tone: 'good' | 'bad'): string =>
    missionSvg(mission, inks.value, {
      nodes: new Map([...marking(ids, { tone }), ...marking(changed, { tone: 'warn' })]),
      edges: new Map(marking(edges, { tone })),
    });
  return [
    picture(props.before, removed, removedEdges, 'bad'),
    placed.value && picture(placed.value, added, addedEdges, 'good'),
  ] as const;
});

function apply(): void {
  if (!placed.value || !changes.value) return;
  emit('apply', placed.value);
  emit('close');
}
</script>

<template>
  <AppDialog :title="title" :width="1080" @close="emit('close')" @submit="apply">
    <slot />
    <div class="row">
      <figure>
        <figcaption class="heading">Before · {{ counted(before.nodes.length, 'task') }}</figcaption>
        <SvgPicture :svg="pictures[0]" />
      </figure>
      <ArrowRight class="muted" />
      <figure>
        <figcaption class="heading">
          After{{ placed ? ` · ${changes ? counted(placed.nodes.length, 'task') : 'nothing changes'}` : '' }}
        </figcaption>
        <SvgPicture v-if="pictures[1]" :svg="pictures[1]" />
        <VerdictBox v-else-if="failure" tone="bad">{{ failure }}</VerdictBox>
      </figure>
    </div>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="!changes">Apply</button>
    </template>
  </AppDialog>
</template>

<style scoped>
figure {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 6px;
  min-width: 0;
  height: 46vh;
  margin: 0;
  padding: 8px 10px;
  border-radius: 9px;
  background: var(--canvas);
  white-space: pre-line;
}
img {
  flex: 1;
  width: 100%;
  min-height: 0;
  object-fit: scale-down;
}
</style>
