<script setup lang="ts">
import { computed } from 'vue';
import { listed } from '../../../core/base/words.ts';
import { kindOf } from '../../../core/documents/documents.ts';
import type { Mapping } from '../../../core/formats/import/mapping.ts';
import { paint } from '../../../core/formats/import/paint.ts';
import { lossNotes } from '../../../core/formats/import/to-sketch.ts';
import { missionSvg } from '../../../core/kinds/mission/drawing/svg.ts';
import { tilesOf } from '../../../core/model/genre.ts';
import ArtPicture from '../../canvas/art/ArtPicture.vue';
import { MARK, type Drawing } from '../../canvas/tiles/pen.ts';
import TilePicture from '../../canvas/tiles/TilePicture.vue';
import SvgPicture from '../../widgets/basics/SvgPicture.vue';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import type { LinkedItem } from './add-games.ts';
import type { Item } from './use-sources.ts';

/** Above this, laying out a mission would hold up the window, and its thumbnail is shown. */
const MOST_TASKS_DRAWN = 200;

const props = defineProps<{ item: Item; mapping?: Mapping; linked?: LinkedItem; pointed: number | null }>();
const emit = defineEmits<{ addFiles: [] }>();

const painted = computed(
  () => props.item.grid && props.mapping && paint(props.item.grid, props.mapping.matches),
);
const picture = computed(() => {
  const body = props.item.imported?.body;
  if (body?.kind === 'mission' && body.nodes.length <= MOST_TASKS_DRAWN) return missionSvg(body);
  return body && kindOf(body).thumbnail(body);
});
const notes = computed(() => {
  if (props.linked) return props.linked.notes;
  const {
    item: { grid, imported },
    mapping,
  } = props;
  return grid && mapping ? [...grid.notes, ...lossNotes(grid, mapping.matches)] : (imported?.notes ?? []);
});
const overlay = computed((): Drawing | undefined => {
  const {
    item: { grid },
    pointed,
  } = props;
  if (!grid || pointed === null) return undefined;
  return (pen) => {
    pen.tint((index) => (grid.cells[index] === pointed ? MARK.change : null), 0.65);
    for (const object of grid.objects)
      if (object.symbol === pointed) pen.frame(object, MARK.change, { width: 4 });
  };
});
const missing = computed(() => props.item.source.missing.slice(0, 3));
</script>

<template>
  <div v-if="item.failure" class="stage">
    <VerdictBox tone="bad" class="failure">{{ item.failure }}</VerdictBox>
  </div>
  <div v-else class="stage" role="img" :aria-label="`Preview of ${item.name}`">
    <ArtPicture v-if="linked" :sketch="linked.sketch" mode="both" :pixels="1000" :overlay="overlay" />
    <TilePicture
      v-else-if="painted && mapping"
      :grid="painted"
      :looks="tilesOf(mapping.genre)"
      :pixels="1000"
      :overlay="overlay"
    />
    <SvgPicture v-else-if="picture" :svg="picture" />
    <p v-else class="muted">Reading…</p>
  </div>
  <section v-if="notes.length > 0" class="notes" aria-label="Assumed or left out" tabindex="0">
    <h3 class="heading">Assumed or left out</h3>
    <ul>
      <li v-for="note in notes" :key="note">{{ note }}</li>
    </ul>
  </section>
  <p v-if="missing.length > 0" class="row">
    <span class="grow ellipsis muted"
      >It needs {{ listed(missing) }}{{ item.source.missing.length > 3 ? ', and more' : '' }}</span
    >
    <button type="button" class="button" @click="emit('addFiles')">
      Add {{ missing.length > 1 ? 'them' : 'it' }}…
    </button>
  </p>
</template>

<style scoped>
.stage {
  position: relative;
  display: grid;
  flex: 1;
  place-items: center;
  min-height: 140px;
  border-radius: 8px;
  background: var(--canvas);
}
.stage :is(canvas, img) {
  position: absolute;
  inset: 12px;
  width: calc(100% - 24px);
  height: calc(100% - 24px);
  object-fit: contain;
}
.failure {
  max-width: min(520px, 90%);
}
.notes {
  flex: none;
  max-height: 34%;
  overflow: auto;
  overflow-wrap: anywhere;
  user-select: text;
}
ul {
  padding: 4px 0 0 16px;
  list-style: disc;
}
</style>
