<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { counted } from '../../../core/base/words.ts';
import { Deriver } from '../../../core/kinds/grammar/derive.ts';
import { MAX_ROUNDS, type Grammar } from '../../../core/kinds/grammar/grammar.ts';
import type { Mark } from '../../../core/kinds/mission/drawing/figure.ts';
import { boundsOf } from '../../../core/kinds/mission/drawing/geometry.ts';
import { positioned } from '../../../core/kinds/mission/drawing/layout.ts';
import type { Mission } from '../../../core/kinds/mission/mission.ts';
import CanvasBars from '../../canvas/CanvasBars.vue';
import GraphCanvas from '../../canvas/graph/GraphCanvas.vue';
import { marking } from '../../canvas/graph/marks.ts';
import { useSuggestions } from '../../host/use-suggestions.ts';
import { useNotices } from '../../stores/notices.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import SeedField from '../../widgets/fields/SeedField.vue';
import StepBar from '../../widgets/StepBar.vue';

/** One derivation, step by step. Every task stands from the first where it will stand at the end. */
const props = defineProps<{ grammar: Grammar; from?: Mission }>();
const emit = defineEmits<{ keep: [mission: Mission, seed: number] }>();
const seed = defineModel<number>('seed', { required: true });
const rounds = defineModel<number>('rounds', { required: true });

const notices = useNotices();
const { job, shown, stale } = useSuggestions('grammar.run', () => ({
  grammar: props.grammar,
  from: props.from,
  seed: seed.value,
  rounds: rounds.value,
}));
const step = ref(0);
const derivation = computed(() => {
  const [derived] = stale.value ? [] : shown.value;
  if (!derived) return null;
  const graphs = [...new Deriver(props.grammar, { from: props.from }).replay(derived.steps)];
  return { ...derived, graphs, mission: positioned(derived.mission) };
});

/** How many steps there were when a further round was asked for. */
let stepsBefore: number | null = null;
watch(derivation, (next) => {
  if (!next) return;
  if (next.steps.length === stepsBefore) {
    notices.say('No rule that has uses left matches the finished mission.');
    rounds.value--;
  }
  step.value = Math.min(stepsBefore ?? Infinity, next.steps.length);
  stepsBefore = null;
});

function furtherRound(): void {
  stepsBefore = derivation.value?.steps.length ?? null;
  rounds.value++;
}

const scene = computed(() => {
  if (!derivation.value) return null;
  const { graphs, mission, steps, retries } = derivation.value;
  const at = Math.min(step.value, steps.length);
  const nodes = graphs[at].nodes.map((node, i) => ({
    ...node,
    x: mission.nodes[i].x,
    y: mission.nodes[i].y,
  }));
  const next = steps.at(at);
  const rule = next && props.grammar.rules[next.rule];
  const ids = next?.match.map((place) => nodes[place].id) ?? [];
  const idOf = (id: string): string => ids[rule?.left.nodes.findIndex((node) => node.id === id) ?? -1];
  const { edges } = graphs[at];
  const matched = [...edges.keys()].filter((i) =>
    rule?.left.edges.some(({ from, to }) => idOf(from) === edges[i].from && idOf(to) === edges[i].to),
  );
  const made = at > 0 && next ? steps[at - 1].made.map((place) => nodes[place].id) : [];
  const onMatch = ids.map((id, i): [string, Mark] => [id, { tone: 'accent', badge: rule?.left.nodes[i].id }]);
  const attempts = retries > 0 ? `, on attempt ${retries + 1}` : '';
  return {
    drawing: { ...mission, nodes, edges, ...(next && { start: '', goal: '' }) },
    bounds: boundsOf(mission),
    marks: {
      nodes: new Map([...marking(made, { tone: 'good' }), ...onMatch]),
      edges: new Map(marking(matched, { tone: 'accent' })),
    },
    words: rule
      ? `Step ${at + 1} of ${steps.length}: “${rule.name}” matches the numbered tasks`
      : `Finished after ${counted(steps.length, 'step')}${attempts}`,
  };
});
</script>

<template>
  <template v-if="derivation && scene">
    <GraphCanvas
      label="Derivation"
      hint="Step with , and . Violet is the next match, and green what the last step made"
      :drawing="scene.drawing"
      :bounds="scene.bounds"
      :marks="scene.marks"
      :insets="{ top: 60, right: 20, bottom: 66, left: 20 }"
    />
    <StepBar v-model="step" label="Steps of the derivation" :last="derivation.steps.length">
      {{ scene.words }}
      <template #actions>
        <button
          type="button"
          class="button"
          title="Rewrite the finished mission once more, wherever a rule matches"
          :disabled="rounds >= MAX_ROUNDS"
          @click="furtherRound"
        >
          Further round
        </button>
        <button type="button" class="button primary" @click="emit('keep', derivation.mission, seed)">
          Keep
        </button>
      </template>
    </StepBar>
  </template>
  <VerdictBox v-else-if="job.error" class="failure" tone="bad">{{ job.error }}</VerdictBox>
  <CanvasBars>
    <template #start
      ><div class="floating seed"><SeedField v-model="seed" /></div
    ></template>
    <template #end><slot name="views" /></template>
  </CanvasBars>
</template>

<style scoped>
.failure {
  position: absolute;
  inset: 70px 12px auto;
  white-space: pre-line;
}
.seed {
  padding-left: 10px;
}
</style>
