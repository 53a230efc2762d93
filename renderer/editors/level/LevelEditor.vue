<script setup lang="ts">
import { computed, onBeforeUnmount, ref, watch } from 'vue';
import { z } from 'zod';
import { seedAfter } from '../../../core/base/random.ts';
import { counted } from '../../../core/base/words.ts';
import type { Cell } from '../../../core/kinds/kit/space.ts';
import { corridorsIn } from '../../../core/kinds/level/describe.ts';
import { floorplanOf } from '../../../core/kinds/level/floorplan-of.ts';
import { levelKind } from '../../../core/kinds/level/kind.ts';
import type { Level } from '../../../core/kinds/level/level.ts';
import { prove } from '../../../core/kinds/level/prove.ts';
import { useCommands } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { usePreference } from '../../host/preferences.ts';
import { useSuggestions } from '../../host/use-suggestions.ts';
import { replaceOrAsk } from '../../stores/replace-or-ask.ts';
import SvgPicture from '../../widgets/basics/SvgPicture.vue';
import ResultCards from '../../widgets/results/ResultCards.vue';
import ResultsPanel from '../../widgets/results/ResultsPanel.vue';
import { withFigures } from '../shared/difficulty/cards.ts';
import EditorLayout from '../shared/EditorLayout.vue';
import type { LevelMarks } from './drawings.ts';
import LevelCanvas from './LevelCanvas.vue';
import LevelDifficulty from './LevelDifficulty.vue';
import LevelGraph from './LevelGraph.vue';
import LevelInspector from './LevelInspector.vue';
import LookSection from './LookSection.vue';
import ObjectSection from './ObjectSection.vue';
import { walkedCells } from './pointed.ts';
import RoomSection from './RoomSection.vue';
import { useSelection } from './selection.ts';
import { useBuilder } from './use-builder.ts';

const TABS = ['Mission', 'Other layouts'];
const LAYOUTS = 8;

const { session } = defineProps<{ session: DocumentSession<Level> }>();
const builder = useBuilder(session);
const tab = ref(TABS[0]);
const view = usePreference('level:view', z.string(), 'plain');

const firstSeed = ref(seedAfter(session.body.recipe?.seed ?? 0));
const { job, shown, stale, hovered, previewed } = useSuggestions('level.build', () =>
  tab.value === TABS[1] && builder.kit.value
    ? {
        mission: session.body.mission,
        kit: builder.kit.value.kit,
        previous: session.body,
        seed: firstSeed.value,
        count: LAYOUTS,
        method: builder.method.value,
      }
    : null,
);
const cards = computed(() =>
  shown.value.map((outcome) => {
    if (!outcome.level) return { title: 'No layout', description: outcome.refusal.message };
    const { recipe } = outcome.level;
    const card = { title: `Seed ${recipe?.seed}`, note: counted(corridorsIn(outcome.level), 'corridor') };
    return withFigures(card, outcome, outcome.level.playGoals);
  }),
);
const pictures = computed(() =>
  shown.value.map((outcome) => outcome.level && levelKind.thumbnail(outcome.level)),
);

const level = computed(() => previewed.value?.level ?? session.body);
const site = computed(() => floorplanOf(level.value));
const proof = computed(() => prove(level.value));
const selection = useSelection(() => level.value);

const storeyOf = (room: number): number =>
  (level.value.rooms[room]?.at[1] ?? site.value.box.at[1]) - site.value.box.at[1];
/** Null while the plan follows the storey of the start. */
const chosenStorey = ref<number | null>(null);
const storey = computed({
  get: () =>
    Math.min(
      site.value.box.height - 1,
      chosenStorey.value ?? storeyOf(site.value.tasks.indexOf(site.value.rules.start)),
    ),
  set: (next) => (chosenStorey.value = next),
});
watch(
  () => session.body.doors,
  () => (chosenStorey.value = selection.room.value < 0 ? null : storeyOf(selection.room.value)),
);

const cellsIn = (rooms: readonly number[]): Cell[] =>
  rooms.flatMap((room) => (room < 0 ? [] : site.value.cellsOf(room)));
const faultyRooms = computed(() => {
  const refused = previewed.value ? [] : (builder.refusal.value?.tasks ?? []);
  return [
    ...proof.value.faults.flatMap(({ rooms }) => rooms),
    ...level.value.rooms.flatMap(({ node }, room) => (node !== null && refused.includes(node) ? [room] : [])),
  ];
});
const marks = computed((): LevelMarks => ({
  room: cellsIn([selection.room.value]),
  object: selection.object.value < 0 ? [] : [level.value.objects[selection.object.value].cell],
  faults: cellsIn([...new Set(faultyRooms.value)]),
  routes: [
    { cells: view.value === 'route' ? proof.value.route : [], colour: '#0f9d58' },
    { cells: previewed.value ? [] : walkedCells.value, colour: '#e06a1b' },
  ],
}));

function showRoom(room: number): void {
  selection.selectRoom(room);
  if (room >= 0) storey.value = storeyOf(room);
}

function applyLayout(index: number): void {
  const outcome = shown.value[index];
  if (outcome.level) void replaceOrAsk(session, 'Apply a layout', builder.adopted(outcome.level));
  else builder.refusal.value = outcome.refusal;
}

function letGo(): void {
  selection.selectRoom(-1);
  builder.refusal.value = null;
}

useCommands(() => [
  standard('edit.deselect', letGo, {
    enabled: (selection.room.value >= 0 || builder.refusal.value !== null) && !builder.busy.value,
  }),
]);
onBeforeUnmount(() => (walkedCells.value = []));
</script>

<template>
  <EditorLayout>
    <LevelCanvas
      v-model:storey="storey"
      v-model:view="view"
      :level="level"
      :marks="marks"
      @select="selection.selectCell"
      @edit="(label, next) => !previewed && session.replace(label, next)"
    />

    <template #inspector>
      <LevelInspector :level="level" :proof="proof" :builder="builder">
        <ObjectSection
          v-if="selection.object.value >= 0 && !previewed"
          :session="session"
          :index="selection.object.value"
        />
        <RoomSection
          v-if="selection.room.value >= 0 && !previewed"
          :session="session"
          :builder="builder"
          :index="selection.room.value"
          :has-object="selection.object.value >= 0"
        />
        <template #after
          ><LevelDifficulty :session="session" :builder="builder" /><LookSection
            v-if="session.body.volumes.length > 0"
            :session="session"
            :kit="builder.kit.value?.kit"
        /></template>
      </LevelInspector>
    </template>

    <template #results>
      <ResultsPanel
        v-model:tab="tab"
        :tabs="TABS"
        :job="tab === TABS[1] ? job : undefined"
        :hint="
          tab === TABS[0]
            ? 'Click a task to find its room'
            : (previewed?.refusal?.message ??
              previewed?.advice ??
              'Hover to preview, click to apply. Pinned rooms stay.')
        "
        :on-more="tab === TABS[1] ? () => (firstSeed = seedAfter(firstSeed, LAYOUTS)) : undefined"
      >
        <LevelGraph
          v-if="tab === TABS[0]"
          :level="session.body"
          :room="selection.room.value"
          :faulty="faultyRooms"
          :ways="builder.refusal.value?.ways"
          @select="showRoom"
        />
        <ResultCards
          v-else
          v-slot="{ index }"
          v-model:hovered="hovered"
          :cards="cards"
          :stale="stale"
          :expected="job.state === 'running' ? LAYOUTS : 0"
          @apply="applyLayout"
        >
          <SvgPicture v-if="pictures[index]" :svg="pictures[index]" />
        </ResultCards>
      </ResultsPanel>
    </template>
  </EditorLayout>
</template>
