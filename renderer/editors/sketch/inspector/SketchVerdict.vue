<script setup lang="ts">
import { computed } from 'vue';
import type { Grid } from '../../../../core/base/grid/grid.ts';
import { counted, listed } from '../../../../core/base/words.ts';
import { unseenWays } from '../../../../core/formats/entities/unseen-ways.ts';
import type { Report } from '../../../../core/kinds/sketch/report-job.ts';
import { DOUBT_SENTENCES, qualified, type Doubt } from '../../../../core/model/doubts.ts';
import type { Genre } from '../../../../core/model/genre.ts';
import { describeMissing, missingTiles } from '../../../../core/scoring/missing-tiles.ts';
import { describeLockedKey } from '../../../../core/scoring/playability.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';

/** Whether a map can be played. `doubts` qualify any verdict. */
const props = defineProps<{
  genre: Genre;
  grid: Grid;
  report: Report | null;
  isStale?: boolean;
  doubts?: readonly Doubt[];
  onPlace?: () => void;
}>();

const missing = computed(() => (props.report ? missingTiles(props.genre, props.report.counts) : []));

function connectedWords({ counts }: Report): string {
  const present = props.genre.tiles
    .filter(({ symbol, mustConnect, passage }) => mustConnect && passage !== 'solid' && counts[symbol])
    .map(({ name }) => name.toLowerCase());
  if (counts[props.genre.start]) return 'everything can be reached from the start';
  return `every ${present.length > 3 ? 'special tile' : listed(present)} is connected`;
}

const verdict = computed((): { tone: 'good' | 'warn' | 'bad' | 'plain'; text: string } => {
  const { report, genre, grid, doubts = [], isStale } = props;
  if (!report) return { tone: 'plain', text: 'Scoring the map…' };
  if (doubts.includes('notSquare')) return { tone: 'plain', text: `${qualified('', doubts)}.` };
  if (missing.value.length > 0)
    return { tone: 'warn', text: `Not ready to play. ${describeMissing(missing.value)}` };
  if (Object.values(report.counts).every((count) => count === 0))
    return { tone: 'plain', text: 'Nothing is placed yet, so there is nothing to reach.' };
  if (doubts.length > 0)
    return { tone: 'warn', text: `${qualified(report.playable ? 'Playable' : 'Not playable', doubts)}.` };
  if (report.playable && report.broken.length > 0)
    return {
      tone: 'warn',
      text: `Playable, but it breaks ${counted(report.broken.length, 'design rule')}, as marked in orange`,
    };
  if (report.playable)
    return { tone: isStale ? 'plain' : 'good', text: `Playable: ${connectedWords(report)}` };
  const cause =
    report.lockedKeys.length > 0
      ? `. ${describeLockedKey(genre, grid, report.lockedKeys[0])}`
      : `: ${counted(report.cutOff.length, 'tile is', 'tiles are')} cut off from the rest, marked in red`;
  const unseen = unseenWays(genre, report.counts);
  return unseen.length > 0
    ? {
        tone: 'warn',
        text: `Not playable as far as can be seen${cause.replace(/\.$/, '')}. ${unseen.join(' ')}`,
      }
    : { tone: 'bad', text: `Not playable${cause}` };
});
</script>

<template>
  <VerdictBox class="verdict" :tone="verdict.tone">
    {{ verdict.text }}
    <button v-if="missing.length > 0 && onPlace" type="button" class="link" @click="onPlace">
      {{ missing.length > 1 || missing[0].count > 1 ? 'Place them' : 'Place it' }}
    </button>
    {{ report && doubts?.map((doubt) => DOUBT_SENTENCES[doubt]).join(' ') }}
  </VerdictBox>
</template>

<style scoped>
/* Two lines high whatever it says, so that the scores below stay still during a stroke. */
.verdict {
  min-height: 55px;
}
</style>
