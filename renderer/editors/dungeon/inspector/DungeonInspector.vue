<script setup lang="ts">
import { computed } from 'vue';
import { fromRows, pointOf } from '../../../../core/base/grid/grid.ts';
import { counted } from '../../../../core/base/words.ts';
import { overviewSize } from '../../../../core/kinds/dungeon/dungeon.ts';
import { shapeOf } from '../../../../core/kinds/dungeon/geometry/shape.ts';
import { roleGrid } from '../../../../core/kinds/dungeon/overview/overview.ts';
import { genreNamed, scoresOf } from '../../../../core/model/genre.ts';
import { evaluate } from '../../../../core/scoring/evaluate.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import FactList from '../../../widgets/FactList.vue';
import ChoiceBar from '../../../widgets/fields/ChoiceBar.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import ScoreList from '../../../widgets/ScoreList.vue';
import { useReport } from '../../sketch/use-report.ts';
import { injectDungeonView } from '../state/use-dungeon-view.ts';
import DungeonDifficulty from './DungeonDifficulty.vue';
import EntitySection from './EntitySection.vue';
import GrowthSettings from './GrowthSettings.vue';
import NamesSection from './NamesSection.vue';
import RulesSection from './RulesSection.vue';
import SegmentSection from './SegmentSection.vue';

const view = injectDungeonView();
const { scores } = view;
const dungeonGenre = genreNamed('dungeon');
const overviewGenre = genreNamed('overview');
const segmentGenre = genreNamed('segment');
const ownRows = computed(() => view.dungeon.rows);
const ownMap = computed(() => fromRows(ownRows.value));
const own = useReport(
  () => dungeonGenre,
  () => ownMap.value,
);
const live = useReport(
  () => dungeonGenre,
  () => view.shownMap,
);
const overview = useReport(
  () => overviewGenre,
  () => view.shownRoles,
);

const subjects = computed(() => [
  { value: 'dungeon' as const, label: 'Dungeon' },
  { value: 'overview' as const, label: 'Overview' },
  ...(view.selected ? [{ value: 'segment' as const, label: 'Segment' }] : []),
]);
const previewing = computed(
  () => view.suggested !== null || view.alternative !== null || view.alternativeRows !== null,
);
const stale = computed(
  () => ({ dungeon: live.value.stale, overview: overview.value.stale, segment: false })[scores.subject],
);

const scoreRows = computed(() => {
  const { selected, shownSegment } = view;
  const [now, before] =
    scores.subject === 'segment' && selected && shownSegment
      ? [evaluate(segmentGenre, shownSegment), evaluate(segmentGenre, selected.grid)]
      : scores.subject === 'overview'
        ? [overview.value.report, previewing.value ? evaluate(overviewGenre, roleGrid(view.dungeon)) : null]
        : [live.value.report, own.value.report];
  return scoresOf(genreNamed(scores.subject)).map((score) => ({
    ...score,
    value: now?.scores[score.id] ?? 0,
    before: previewing.value ? before?.scores[score.id] : undefined,
  }));
});

const shape = computed(() => shapeOf(ownMap.value));
const facts = computed(() => {
  const { report } = own.value;
  return [
    ...dungeonGenre.tiles.map(({ symbol, plural }) => [plural, report?.counts[symbol] ?? '…'] as const),
    ...(report?.routeLength ? [['Exit to exit', counted(report.routeLength, 'step')] as const] : []),
    ['Dead ends', shape.value.deadEnds] as const,
    ['Loops, not counting pillars', Math.max(0, shape.value.loops - shape.value.pillars)] as const,
  ];
});

/** The selected segment's faults come first, since those are being worked on. */
const faulty = computed(
  () => view.faults.find(({ index }) => index === view.selectedIndex) ?? view.faults.at(0),
);
const verdict = computed((): { tone: 'good' | 'warn' | 'bad'; text: string } => {
  if (view.cutOff.length > 0)
    return {
      tone: 'bad',
      text: `In pieces: ${counted(view.cutOff.length, 'segment is', 'segments are')} cut off from the rest, marked in red`,
    };
  if (faulty.value) {
    const { x, y } = pointOf(overviewSize(view.shown), faulty.value.index);
    return {
      tone: 'bad',
      text: `Segment ${x}, ${y}: ${faulty.value.faults.map(({ text }) => text).join(' ')}`,
    };
  }
  return view.verdict;
});
</script>

<template>
  <VerdictBox class="verdict" :tone="verdict.tone">
    {{ verdict.text }}
    <button
      v-if="faulty && view.cutOff.length === 0 && faulty.index !== view.selectedIndex"
      type="button"
      class="link"
      @click="view.selectedIndex = faulty.index"
    >
      Select it
    </button>
  </VerdictBox>
  <ChoiceBar v-model="scores.subject" class="subjects" label="What to inspect" :options="subjects" />
  <template v-if="scores.subject === 'segment'"><SegmentSection /><EntitySection /></template>
  <InspectorSection
    v-if="scores.subject !== 'segment' || !view.selected?.slot.isUnframed"
    :title="`Scores${previewing ? ' · previewing' : stale ? ' · updating' : ''}`"
  >
    <ScoreList
      v-model:pointed="scores.pointed"
      :scores="scoreRows"
      :stale="stale"
      @activate="scores.from++"
    />
  </InspectorSection>
  <template v-if="scores.subject !== 'segment'"><GrowthSettings /><DungeonDifficulty /></template>
  <template v-if="scores.subject === 'dungeon'">
    <RulesSection />
    <NamesSection />
    <InspectorSection title="Facts"><FactList :facts="facts" /></InspectorSection>
  </template>
</template>

<style scoped>
/* Two lines high whatever it says, so that the scores below stay still during a stroke. */
.verdict {
  flex: none;
  min-height: 55px;
}
.subjects {
  margin: -6px 0;
}
</style>
