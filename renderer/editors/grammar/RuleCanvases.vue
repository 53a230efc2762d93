<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { computed } from 'vue';
import { SIDES, type SideName } from '../../../core/kinds/grammar/grammar.ts';
import type { Marks } from '../../../core/kinds/mission/drawing/figure.ts';
import { boundsOf } from '../../../core/kinds/mission/drawing/geometry.ts';
import GraphBars from '../../canvas/graph/GraphBars.vue';
import GraphCanvas from '../../canvas/graph/GraphCanvas.vue';
import { marking } from '../../canvas/graph/marks.ts';
import { NOTHING } from '../../canvas/graph/selection.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import type { GrammarEditorState } from './editor-state.ts';
import RuleExample from './RuleExample.vue';

const { editor } = defineProps<{ editor: GrammarEditorState }>();
const { pen, selected } = editor;

const CAPTIONS = { left: 'Where this is found', right: 'It becomes this' };
const problems = computed(() => editor.problems.filter(({ position }) => position === editor.position));
const isFault = (code: string): boolean => !code.startsWith('never-');

function marksOf(side: SideName): Marks {
  const here = problems.value.filter((problem) => problem.side === side);
  const kept = new Set(editor.drawing('left').nodes.map(({ id }) => id));
  const nodes = editor.drawing(side).nodes.map(({ id }) => {
    const problem = here.find((one) => one.nodes?.includes(id));
    const twin = selected.side !== side && selected.selection.nodes.includes(id);
    const tone = problem
      ? isFault(problem.code)
        ? 'bad'
        : 'warn'
      : twin
        ? 'accent'
        : kept.has(id)
          ? undefined
          : 'good';
    return [id, { badge: id, tone }] as const;
  });
  const edges = here.flatMap(({ edges = [], code }) =>
    marking(edges, { tone: isFault(code) ? 'bad' : 'warn' }),
  );
  return { nodes: new Map(nodes), edges: new Map(edges) };
}

const sides = computed(() =>
  SIDES.map((side) => {
    const drawing = editor.drawing(side);
    // A small side leaves room to draw in.
    const bounds = boundsOf(drawing, drawing.nodes.length < 3 ? 40 : 12);
    return { side, drawing, bounds, marks: marksOf(side), editing: editor.editing(side) };
  }),
);
</script>

<template>
  <div class="rule">
    <div v-if="editor.rule" :key="editor.position" class="sides">
      <div v-for="{ side, ...canvas } in sides" :key="side" class="side" :class="side">
        <GraphCanvas
          v-bind="canvas"
          :label="side === 'left' ? 'Left side' : 'Right side'"
          :insets="{ top: 26, right: 10, bottom: 4, left: 10 }"
          :selection="selected.side === side ? selected.selection : NOTHING"
          @update:selection="Object.assign(selected, { side, selection: $event })"
        />
        <h2 class="heading caption">{{ CAPTIONS[side] }}</h2>
      </div>
      <ArrowRight class="arrow muted" />
    </div>
    <p v-else class="muted empty">This grammar has no rules yet. Add one in the inspector.</p>
    <div v-if="editor.rule" class="below">
      <div
        v-if="problems.length > 0"
        class="stack problems"
        tabindex="0"
        role="group"
        aria-label="Problems of this rule"
      >
        <VerdictBox
          v-for="{ message, code } in problems"
          :key="message"
          :tone="isFault(code) ? 'bad' : 'warn'"
          >{{ message }}</VerdictBox
        >
      </div>
      <RuleExample
        v-if="!problems.some(({ code }) => isFault(code))"
        :grammar="editor.grammar"
        :rule="editor.rule"
      />
    </div>
  </div>
  <GraphBars v-model:tool="pen.tool" v-model:symbol="pen.symbol" :symbols="editor.alphabet">
    <template #views><slot name="views" /></template>
  </GraphBars>
</template>

<style scoped>
.rule {
  position: absolute;
  inset: 58px 12px 10px 60px;
  display: flex;
  flex-direction: column;
  gap: 8px;
}
.sides {
  display: flex;
  flex: 1;
  gap: 2px;
  min-height: 0;
}
.side {
  position: relative;
  overflow: hidden;
  border: 1px solid var(--border-strong);
  border-radius: 9px;
}
.left {
  flex: 35;
}
.right {
  flex: 65;
  order: 2;
}
.arrow {
  align-self: center;
}
.caption {
  position: absolute;
  inset: 8px 12px auto;
  pointer-events: none;
}
.below {
  display: flex;
  flex: none;
  gap: 8px;
  height: clamp(90px, 30%, 190px);
}
.below > * {
  flex: 1;
  min-width: 0;
}
.problems {
  gap: 4px;
  overflow: auto;
}
.empty {
  margin: auto;
}
</style>
