<script setup lang="ts">
import { computed } from 'vue';
import { floorplanOf } from '../../../core/kinds/level/floorplan-of.ts';
import type { Level } from '../../../core/kinds/level/level.ts';
import type { Refusal } from '../../../core/kinds/level/refusal.ts';
import { CHIPS } from '../../../core/kinds/mission/drawing/chips.ts';
import GraphCanvas from '../../canvas/graph/GraphCanvas.vue';
import { NOTHING, type GraphSelection } from '../../canvas/graph/selection.ts';
import { refusalMarks } from '../shared/refusal-marks.ts';

/** The level's mission, with its selected `room` and its `faulty` ones. */
const props = defineProps<{
  level: Level;
  room: number;
  faulty: readonly number[];
  ways?: Refusal['ways'];
}>();
const emit = defineEmits<{ select: [room: number] }>();

/** Pins are those of the rooms. The mission's own are for evolution, and mean nothing here. */
const drawing = computed(() => {
  const { mission, rooms } = props.level;
  const pinned = new Set(rooms.filter((room) => room.pinned).map(({ node }) => node));
  return {
    ...mission,
    nodes: mission.nodes.map((node) => ({ ...node, pinned: pinned.has(node.id) })),
    edges: mission.edges.map((edge) => ({ ...edge, pinned: false })),
  };
});
const marks = computed(() => {
  const tasks = props.faulty.flatMap((room) => props.level.rooms[room].node ?? []);
  return refusalMarks(props.level.mission, { tasks, ways: props.ways });
});

function isOn(edge: number, door: number): boolean {
  const { nodes, edges } = props.level.mission;
  const ends = floorplanOf(props.level).doors[door]?.ends.map((task) => nodes[task]?.id) ?? [];
  return ends.includes(edges[edge].from) && ends.includes(edges[edge].to);
}

/** A task stands for its main room, and a way for a corridor piece on it, if it has one. */
const selection = computed({
  get(): GraphSelection {
    const { level, room } = props;
    const node = level.rooms[room]?.node;
    if (node !== null) return node === undefined ? NOTHING : { nodes: [node], edges: [] };
    const [door] = floorplanOf(level).doorsOf[room];
    return { nodes: [], edges: [...level.mission.edges.keys()].filter((edge) => isOn(edge, door)) };
  },
  set({ nodes, edges }) {
    const { mission, rooms } = props.level;
    const edge = nodes.length === 0 ? edges.at(0) : undefined;
    const corridor = floorplanOf(props.level)
      .doors.filter((_, door) => edge !== undefined && isOn(edge, door))
      .flatMap((door) => door.rooms)
      .find((room) => rooms[room].node === null);
    const task = edge === undefined ? nodes.at(-1) : mission.edges[edge].to;
    emit('select', corridor ?? rooms.findIndex(({ node }) => node === task));
  },
});
</script>

<template>
  <div class="graph">
    <GraphCanvas
      v-model:selection="selection"
      label="Mission"
      hint="Click a task to find its room, or press T for the next"
      :drawing="drawing"
      :notation="CHIPS"
      :marks="marks"
      :insets="{ top: 0, right: 8, bottom: 4, left: 8 }"
    />
  </div>
</template>

<style scoped>
.graph {
  position: relative;
  height: 100%;
}
</style>
