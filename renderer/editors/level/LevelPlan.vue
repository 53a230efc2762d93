<script setup lang="ts">
import { computed, onBeforeUnmount, shallowRef, useTemplateRef, watch } from 'vue';
import { filledGrid, FLOOR, type Point } from '../../../core/base/grid/grid.ts';
import type { FurnishingType } from '../../../core/kinds/kit/furnishing.ts';
import { minus, plus, sameCell, type Cell } from '../../../core/kinds/kit/space.ts';
import { OBJECT_LOOKS, roomName } from '../../../core/kinds/level/describe.ts';
import { obstruction, withObjectMoved, withObjectRemoved } from '../../../core/kinds/level/edits.ts';
import { objectTypeOf } from '../../../core/kinds/level/entities.ts';
import { floorplanOf } from '../../../core/kinds/level/floorplan-of.ts';
import { isFlat, isFurnishing, type Level } from '../../../core/kinds/level/level.ts';
import type { CanvasPointer } from '../../canvas/pointer.ts';
import { drawIcon } from '../../canvas/tiles/draw-tiles.ts';
import { MARK, type Drawing } from '../../canvas/tiles/pen.ts';
import TileCanvas from '../../canvas/tiles/TileCanvas.vue';
import { useCommands } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import { useNotices } from '../../stores/notices.ts';
import { GHOSTS, marksDrawing, storeyDrawing, type LevelMarks } from './drawings.ts';
import { useLevelArt } from './flat/flat-drawing.ts';
import { flatPlanDrawing } from './flat/flat-plan.ts';
import { pointedCell } from './pointed.ts';

/** `placing` is the type that a click puts down. With none, a click selects. */
const props = defineProps<{ level: Level; marks: LevelMarks; placing: FurnishingType | null }>();
const storey = defineModel<number>('storey', { required: true });
const emit = defineEmits<{
  select: [cell: Cell | null];
  place: [type: FurnishingType, cell: Cell];
  edit: [label: string, level: Level];
}>();
const notices = useNotices();

const site = computed(() => floorplanOf(props.level));
const grid = computed(() => filledGrid({ width: site.value.box.width, height: site.value.box.depth }, FLOOR));
const hovered = shallowRef<Cell | null>(null);
/** The object that is being dragged, and the level that its index belongs to. */
const held = shallowRef<{ index: number; level: Level } | null>(null);
const objectAt = (cell: Cell): number =>
  props.level.objects.findIndex((object) => sameCell(object.cell, cell));
const cellAt = ({ x, y }: Point): Cell =>
  plus([Math.floor(x), storey.value, Math.floor(y)], site.value.box.at);
const isWalkable = (cell: Cell): boolean => site.value.walkways.numberOf(cell) >= 0;

const carried = computed(() =>
  held.value ? held.value.level.objects[held.value.index].type : props.placing,
);
const trouble = computed(() =>
  carried.value && hovered.value ? obstruction(props.level, hovered.value, held.value?.index) : null,
);
const art = useLevelArt(() => props.level);
const ground = computed(() =>
  isFlat(props.level) ? flatPlanDrawing(props.level, art.value) : storeyDrawing(props.level, storey.value),
);
const overlay = computed(() => marksDrawing(props.level, storey.value, props.marks));
const ghost = computed((): Drawing => {
  const type = carried.value;
  const cell = hovered.value;
  const { at } = site.value.box;
  const refused = trouble.value !== null;
  return (pen) => {
    if (!type || !cell) return;
    const x = cell[0] - at[0];
    const y = cell[2] - at[2];
    pen.context.globalAlpha = refused ? 0.35 : 0.85;
    drawIcon(
      pen.context,
      OBJECT_LOOKS[type].icon ?? '',
      OBJECT_LOOKS[type].colour,
      (x + 0.5) * pen.tile,
      (y + 0.5) * pen.tile,
      pen.tile * 0.9,
    );
    pen.context.globalAlpha = 1;
    if (refused) pen.frame({ x, y, width: 1, height: 1 }, MARK.fault, { width: 4 });
  };
});
const hint = computed(() => {
  if (trouble.value) return trouble.value;
  if (props.placing)
    return `${OBJECT_LOOKS[props.placing].name}: click a free floor to place one, right-click an object to remove it`;
  const [room, object] = hovered.value
    ? [site.value.roomAt(hovered.value), props.level.objects[objectAt(hovered.value)]]
    : [-1];
  const place =
    room >= 0
      ? `${object ? `${objectTypeOf(props.level, object).name} in ` : ''}${roomName(props.level, room)} (${props.level.rooms[room].volume}) · `
      : '';
  return `${place}Click to select, drag an object to move it, K to pin`;
});

function point(cell: Cell | null): void {
  if (cell && hovered.value && sameCell(cell, hovered.value)) return;
  hovered.value = cell;
  pointedCell.value = cell && isWalkable(cell) ? cell : null;
}

function onPress(pointer: CanvasPointer): void {
  const cell = cellAt(pointer);
  const { level, placing } = props;
  const index = objectAt(cell);
  if (pointer.secondary) {
    if (index >= 0 && isFurnishing(level.objects[index].type))
      emit('edit', 'Remove an object', withObjectRemoved(level, index));
  } else if (index >= 0) {
    held.value = { index, level };
    emit('select', cell);
  } else if (placing) emit('place', placing, cell);
  else {
    // A click on a ghost of another storey goes there.
    const rise = [0, ...GHOSTS.toReversed()].find((by) => isWalkable(plus(cell, [0, by, 0])));
    storey.value += rise ?? 0;
    emit('select', rise === undefined ? null : plus(cell, [0, rise, 0]));
  }
}

function onRelease(pointer: CanvasPointer): void {
  const cell = cellAt(pointer);
  const { level } = props;
  const dragged = held.value;
  held.value = null;
  if (dragged?.level !== level || sameCell(level.objects[dragged.index].cell, cell)) return;
  const refusal = obstruction(level, cell, dragged.index);
  if (refusal) return notices.say(refusal);
  emit('edit', 'Move an object', withObjectMoved(level, dragged.index, cell));
  emit('select', cell);
}

// A room that is selected in another pane may lie out of sight.
const canvas = useTemplateRef('canvas');
watch(
  () => props.marks.room.at(props.marks.room.length >> 1),
  (cell, before) => {
    if (!cell || hovered.value || (before && sameCell(cell, before))) return;
    const [x, , y] = minus(cell, site.value.box.at);
    canvas.value?.stage?.reveal({ x, y });
  },
);

useCommands(() => [standard('edit.cancel', () => (held.value = null), { enabled: held.value !== null })]);
onBeforeUnmount(() => point(null));
</script>

<template>
  <TileCanvas
    ref="canvas"
    label="Plan"
    :grid="grid"
    :looks="[]"
    :storey="storey"
    :ground="ground"
    :overlay="overlay"
    :marks="ghost"
    :hint="hint"
    :cursor="
      held ? 'grabbing' : hovered && objectAt(hovered) >= 0 ? 'grab' : placing ? 'crosshair' : 'default'
    "
    :insets="{ top: 60, right: 14, bottom: level.tiles ? 14 : 58, left: 14 }"
    @press="onPress"
    @move="point(cellAt($event))"
    @release="onRelease"
    @cancel="held = null"
    @leave="point(null)"
  />
</template>
