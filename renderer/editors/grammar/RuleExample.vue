<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { computed } from 'vue';
import { exampleOf } from '../../../core/kinds/grammar/example.ts';
import type { Grammar, GrammarRule } from '../../../core/kinds/grammar/grammar.ts';
import { CHIPS } from '../../../core/kinds/mission/drawing/chips.ts';
import { missionSvg } from '../../../core/kinds/mission/drawing/svg.ts';
import { marking } from '../../canvas/graph/marks.ts';
import { useInks } from '../../canvas/graph/paint-shapes.ts';
import SvgPicture from '../../widgets/basics/SvgPicture.vue';

const props = defineProps<{ grammar: Grammar; rule: GrammarRule }>();
const inks = useInks('panel');
const pictures = computed(() => {
  const { before, after, start, made } = exampleOf(props.grammar, props.rule);
  const matched = props.rule.left.nodes.map(({ id }) => id);
  const onMatch = marking(matched, { tone: 'accent' });
  return [
    { graph: before, nodes: new Map(onMatch) },
    { graph: after, nodes: new Map([...marking(made, { tone: 'good' }), ...onMatch]) },
  ].map(({ graph, nodes }) =>
    missionSvg({ ...graph, start, symbols: props.grammar.symbols }, inks.value, { nodes }, CHIPS),
  );
});
</script>

<template>
  <figure class="example" aria-label="The rule applied to an example">
    <figcaption class="heading">For example</figcaption>
    <SvgPicture :svg="pictures[0]" class="before" />
    <ArrowRight class="muted" />
    <SvgPicture :svg="pictures[1]" class="after" />
  </figure>
</template>

<style scoped>
.example {
  position: relative;
  display: flex;
  align-items: center;
  margin: 0;
  padding: 22px 6px 4px;
  border-radius: 9px;
  background: var(--panel);
}
figcaption {
  position: absolute;
  inset: 8px 12px auto;
}
img {
  width: 0;
  height: 100%;
  object-fit: scale-down;
}
.before {
  flex: 35;
}
.after {
  flex: 65;
}
</style>
