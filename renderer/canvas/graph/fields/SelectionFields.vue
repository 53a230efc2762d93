<script setup lang="ts">
import { ArrowRightLeft } from '@lucide/vue';
import { computed } from 'vue';
import type { EdgeKind, Graph, MissionEdge, MissionNode } from '../../../../core/kinds/mission/mission.ts';
import type { MissionSymbol } from '../../../../core/kinds/mission/symbols.ts';
import TextField from '../../../widgets/fields/TextField.vue';
import { changed } from '../edits.ts';
import { withSymbol, type GraphEditing } from '../graph-controller.ts';
import type { GraphSelection } from '../selection.ts';
import ItemFields from './ItemFields.vue';

/** The fields of the selected nodes and edges. With `bare`, nodes have a symbol and nothing else. */
const props = defineProps<{
  graph: Graph;
  selection: GraphSelection;
  editing: GraphEditing;
  symbols: readonly MissionSymbol[];
  bare?: boolean;
}>();

const KINDS = { weak: 'Way (weak)', strong: 'Must come first (strong)', inhibit: 'Closes (inhibits)' };
const nodes = computed(() => props.graph.nodes.filter(({ id }) => props.selection.nodes.includes(id)));
const edges = computed(() => props.selection.edges.flatMap((at) => props.graph.edges[at] ?? []));
const names = computed(
  () => new Set([...props.symbols.map(({ name }) => name), ...nodes.value.map(({ symbol }) => symbol)]),
);

/** What they all have, or nothing. */
const shared = (values: readonly string[]): string => (new Set(values).size === 1 ? values[0] : '');
const valueOf = (event: Event): string => (event.target as HTMLSelectElement).value;

function setNodes(label: string, fields: Partial<MissionNode>): void {
  props.editing.commit(label, changed(props.graph, props.selection, { node: () => fields }));
}

function setEdges(label: string, edge: (edge: MissionEdge) => Partial<MissionEdge>): void {
  props.editing.commit(label, changed(props.graph, props.selection, { edge }));
}

const setKind = (event: Event): void =>
  setEdges('Change the edge', () => ({ kind: valueOf(event) as EdgeKind }));
const setTwoWay = (event: Event): void =>
  setEdges('Change the edge', () => ({ twoWay: (event.target as HTMLInputElement).checked || undefined }));
const reverse = (): void => setEdges('Reverse the edge', ({ from, to }) => ({ from: to, to: from }));
</script>

<template>
  <template v-if="nodes.length > 0">
    <label class="field">
      <span>Symbol</span>
      <select
        :value="shared(nodes.map(({ symbol }) => symbol))"
        @change="editing.commit('Change the symbol', withSymbol(graph, selection, valueOf($event), editing))"
      >
        <option value="" hidden>Mixed</option>
        <option v-for="name in names" :key="name" :value="name">{{ name }}</option>
      </select>
    </label>
    <template v-if="nodes.length === 1 && !bare">
      <TextField
        label="Label"
        :placeholder="nodes[0].symbol"
        :model-value="nodes[0].label ?? ''"
        @update:model-value="setNodes('Change the label', { label: $event || undefined })"
      />
      <ItemFields :items="nodes[0]" @change="setNodes('Change the items', $event)" />
    </template>
  </template>
  <template v-if="edges.length > 0">
    <label class="field">
      <span>Edge</span>
      <select :value="shared(edges.map(({ kind }) => kind))" @change="setKind">
        <option value="" hidden>Mixed</option>
        <option v-for="(name, kind) in KINDS" :key="kind" :value="kind">{{ name }}</option>
      </select>
    </label>
    <div class="field">
      <label class="row"
        ><input type="checkbox" :checked="edges.every(({ twoWay }) => twoWay)" @change="setTwoWay" /> Both
        ways</label
      >
      <button type="button" class="button" @click="reverse"><ArrowRightLeft /> Reverse</button>
    </div>
  </template>
</template>

<style scoped>
select {
  width: 62%;
}
</style>
