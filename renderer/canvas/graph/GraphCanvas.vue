<script setup lang="ts">
import Konva from 'konva';
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { Rect, Size } from '../../../core/base/grid/grid.ts';
import type { FigureShape, GraphDrawing, Mark, Marks } from '../../../core/kinds/mission/drawing/figure.ts';
import { boundsOf, centreOf, overlaps } from '../../../core/kinds/mission/drawing/geometry.ts';
import { figureOf, TOKENS, type Notation } from '../../../core/kinds/mission/drawing/notation.ts';
import { styleOf, symbolNamed } from '../../../core/kinds/mission/symbols.ts';
import { useCommands } from '../../commands/commands.ts';
import CanvasStage from '../CanvasStage.vue';
import { toWorld, type Insets, type View } from '../viewport.ts';
import { gestureShapes } from './gesture-shapes.ts';
import { graphCommands } from './graph-commands.ts';
import { GraphController, type GraphEditing, type GraphHost } from './graph-controller.ts';
import { paintShapes, useInks } from './paint-shapes.ts';
import { isEmpty, NOTHING, pickAt, type GraphSelection } from './selection.ts';
import { SYMBOL_TYPE, toolOf } from './tools.ts';

/** Shows a mission or a side of a rule, and fills its positioned parent. Without `editing` it can only select. */
const props = withDefaults(
  defineProps<{
    label: string;
    /** Nodes that lack positions are laid out. */
    drawing: GraphDrawing;
    marks?: Marks;
    /** Only tokens can be edited. */
    notation?: Notation;
    editing?: GraphEditing;
    /** What "fit" shows, if not the drawing. */
    bounds?: Rect;
    insets?: Insets;
    hint?: string;
  }>(),
  { notation: () => TOKENS, insets: () => ({ top: 16, right: 16, bottom: 16, left: 16 }) },
);
const selection = defineModel<GraphSelection>('selection', { default: () => NOTHING });

const stage = useTemplateRef('stage');
const inks = useInks();
const focused = ref(false);
const placed = computed(() => props.notation.placed(props.drawing));
/** The view stops following the graph at the first edit, so that nothing moves under the pointer. */
const steadyEditing = computed((): GraphEditing | undefined => {
  const { editing } = props;
  const commit: GraphEditing['commit'] = (...step) => {
    stage.value?.hold();
    editing?.commit(...step);
  };
  return editing && { ...editing, commit };
});
const host: GraphHost = {
  graph: () => placed.value,
  editing: () => steadyEditing.value,
  selection: () => selection.value,
  select: (next) => (selection.value = next),
  pick: (point) =>
    pickAt(shown.value, props.notation, routes.value, point, 7 / (stage.value?.view.scale ?? 1)),
};
const controller: GraphController = new GraphController(host);
const shown = computed((): GraphDrawing => ({ ...placed.value, ...controller.preview }));
const routes = computed(() => props.notation.routesOf(shown.value));
const fitted = computed(
  () => props.bounds ?? boundsOf(placed.value, props.notation.margin, props.notation.boxOf),
);

function withSelected<Key>(
  marks: ReadonlyMap<Key, Mark> | undefined,
  selected: readonly Key[],
): Map<Key, Mark> {
  const all = new Map(marks);
  for (const key of selected) all.set(key, { badge: marks?.get(key)?.badge, tone: 'accent' });
  return all;
}

const figure = computed(() => {
  const nodes = withSelected(props.marks?.nodes, selection.value.nodes);
  const edges = withSelected(props.marks?.edges, selection.value.edges);
  return figureOf(shown.value, inks.value, { nodes, edges }, props.notation, routes.value);
});
const tool = computed(() => props.editing && toolOf(props.editing.pen));
const overlay = computed(() => {
  const next = props.editing && styleOf(symbolNamed(props.drawing.symbols ?? [], props.editing.pen.symbol));
  return gestureShapes(controller, inks.value, next, tool.value?.id === 'node');
});
const cursor = computed(() => {
  if (controller.isOnHandle || (tool.value && tool.value.id !== 'select')) return 'crosshair';
  return controller.pointer && !isEmpty(host.pick(controller.pointer)) ? 'pointer' : 'default';
});

function seenOn({ view, screen }: { view: View; screen: Size }): Rect {
  return {
    ...toWorld(view, { x: 0, y: 0 }),
    width: screen.width / view.scale,
    height: screen.height / view.scale,
  };
}

function layerOf(shapes: () => readonly FigureShape[]): Konva.Layer {
  const sceneFunc = ({ _context: context }: Konva.Context): void => {
    if (!stage.value) return;
    paintShapes(context, shapes(), stage.value.view.scale, seenOn(stage.value));
  };
  const layer = new Konva.Layer({ listening: false }).add(new Konva.Shape({ sceneFunc }));
  watch(shapes, () => layer.batchDraw());
  void document.fonts.ready.then(() => layer.batchDraw());
  return layer;
}
const layers = [layerOf(() => figure.value), layerOf(() => overlay.value)];

function onDrop(event: DragEvent): void {
  const symbol = event.dataTransfer?.getData(SYMBOL_TYPE);
  if (!symbol || !stage.value) return;
  const box = (event.currentTarget as HTMLElement).getBoundingClientRect();
  controller.place(symbol, toWorld(stage.value.view, { x: event.clientX - box.x, y: event.clientY - box.y }));
}

function onDragOver(event: DragEvent): void {
  if (props.editing && event.dataTransfer?.types.includes(SYMBOL_TYPE)) event.preventDefault();
}

// Undo may take away what is selected.
watch(placed, ({ nodes, edges }, before) => {
  const present = new Set(nodes.map(({ id }) => id));
  const kept = selection.value.nodes.filter((id) => present.has(id));
  const lostEdges = edges.length < before.edges.length && selection.value.edges.length > 0;
  if (props.editing && (lostEdges || kept.length < selection.value.nodes.length))
    selection.value = { nodes: kept, edges: [] };
  controller.cancel();
});

// A node that is selected with a key, or in another pane, may lie out of sight.
watch(
  () => (selection.value.nodes.length <= 2 ? selection.value.nodes.at(-1) : undefined),
  (id) => {
    const node = placed.value.nodes.find((one) => one.id === id);
    if (node && stage.value && !overlaps({ ...centreOf(node), width: 0, height: 0 }, seenOn(stage.value)))
      stage.value.reveal(centreOf(node));
  },
  { flush: 'post' },
);

const fit = (): void => stage.value?.fit();
useCommands(() => (stage.value?.active ? graphCommands(host, controller, fit, focused.value) : []));
defineExpose({
  fit,
  drafting: computed(() => controller.preview !== null || controller.outline?.kind === 'pull'),
});
</script>

<template>
  <CanvasStage
    ref="stage"
    :label="label"
    :bounds="fitted"
    :fit-zoom="1.1"
    :insets="insets"
    :cursor="cursor"
    :hint="hint ?? (tool ? `${tool.name}: ${tool.hint}` : 'Click a task to select it')"
    @ready="$event.add(layers[0], layers[1])"
    @press="controller.press($event)"
    @move="controller.move($event)"
    @release="controller.release($event)"
    @cancel="controller.cancel()"
    @leave="controller.leave()"
    @double-click="editing && isEmpty(host.pick($event)) && controller.place(editing.pen.symbol, $event)"
    @focus="focused = true"
    @blur="focused = false"
    @dragover="onDragOver"
    @drop.prevent="onDrop"
  />
</template>
