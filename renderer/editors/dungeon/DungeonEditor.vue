<script setup lang="ts">
import { ref } from 'vue';
import { fromRows, toRows, WALL, type Point, type Size } from '../../../core/base/grid/grid.ts';
import { crop, resizeWindow } from '../../../core/base/grid/transform.ts';
import { sourceOf } from '../../../core/documents/documents.ts';
import { overviewSize, type Dungeon } from '../../../core/kinds/dungeon/dungeon.ts';
import { dungeonAsSketch } from '../../../core/kinds/dungeon/entities/to-sketch.ts';
import { expectSizeAllowed } from '../../../core/kinds/dungeon/revise.ts';
import { ESCAPE_PRIORITY, useCommands, type Command } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { useNotices } from '../../stores/notices.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import ResizeDialog from '../../widgets/dialogs/ResizeDialog.vue';
import SplitPane from '../../widgets/SplitPane.vue';
import EditorLayout from '../shared/EditorLayout.vue';
import DungeonResults from './DungeonResults.vue';
import ConflictDialog from './forms/ConflictDialog.vue';
import OverviewDialog from './forms/OverviewDialog.vue';
import TypesDialog from './forms/TypesDialog.vue';
import DungeonInspector from './inspector/DungeonInspector.vue';
import DungeonPane from './panes/DungeonPane.vue';
import OverviewPane from './panes/OverviewPane.vue';
import { provideDungeonView, useDungeonView } from './state/use-dungeon-view.ts';

const { session } = defineProps<{ session: DocumentSession<Dungeon> }>();
const workspace = useWorkspace();
const notices = useNotices();
const view = useDungeonView(session);
const { growth } = view;
provideDungeonView(view);
const dialog = ref<'resize' | 'overview' | 'types' | null>(null);

function resize(size: Size, anchor: Point): void {
  const overview = fromRows(session.body.overview);
  try {
    expectSizeAllowed(size, session.body.segmentSize);
    growth.change('Resize', {
      overview: toRows(crop(overview, resizeWindow(overview, size, anchor), WALL)),
      anchor,
    });
  } catch (error) {
    notices.fail(error);
  }
}

function openAsSketch(): Promise<void> {
  const { seed } = session.body;
  const recipe = { generator: 'Open as sketch', seed, settings: {}, sources: [sourceOf(session)] };
  return workspace.addAndOpen(`${session.name} sketch`, { ...dungeonAsSketch(session.body), recipe });
}

function segmentCommands(): Command[] {
  const index = view.selected?.index ?? -1;
  const enabled = index >= 0;
  const held = enabled && session.body.segments[index].hold !== 'free';
  const freeing =
    held && session.body.segments[index].hold === 'painted' ? 'Let the segment regrow' : 'Unlock segment';
  const toggleLock = (): void =>
    growth.hold(held ? freeing : 'Lock segment', (other) => (other === index ? !held : undefined));
  const stepBack = (): unknown =>
    view.paintingByHand ? (view.paintingByHand = false) : (view.selectedIndex = null);
  return [
    standard('generate.run', () => growth.roll(index), {
      title: 'Roll the segment again',
      enabled: enabled && !held,
    }),
    {
      id: 'dungeon.lock',
      title: 'Lock or unlock the segment',
      menu: 'Edit',
      keys: ['K'],
      // Over the overview, K chooses the lock tool.
      priority: -1,
      enabled,
      run: toggleLock,
    },
    {
      id: 'dungeon.paint',
      title: 'Paint the segment by hand',
      menu: 'Tools',
      keys: ['H'],
      enabled,
      run: () => (view.paintingByHand = !view.paintingByHand),
    },
    // A selection of tiles is dropped first.
    standard('edit.deselect', stepBack, { enabled, priority: ESCAPE_PRIORITY.selection - 0.5 }),
  ];
}

/** While an edit is still growing, both Escape and Undo mean that edit. */
function growingCommands(): Command[] {
  if (growth.waiting === 0) return [];
  const takeBack = { menu: 'Edit', priority: ESCAPE_PRIORITY.selection + 0.5, run: growth.cancel } as const;
  return [
    { ...takeBack, id: 'dungeon.stop', title: 'Stop growing', keys: ['Escape'] },
    { ...takeBack, id: 'edit.undo', title: 'Undo', keys: ['Mod+Z'] },
  ];
}

useCommands(() => [
  standard('edit.resize', () => (dialog.value = 'resize')),
  { id: 'dungeon.type', title: 'Type the overview…', menu: 'Edit', run: () => (dialog.value = 'overview') },
  { id: 'dungeon.types', title: 'Edit segment types…', menu: 'Edit', run: () => (dialog.value = 'types') },
  { id: 'dungeon.sketch', title: 'Open as sketch', menu: 'File', button: { order: 30 }, run: openAsSketch },
  ...segmentCommands(),
  ...growingCommands(),
]);
</script>

<template>
  <EditorLayout>
    <SplitPane name="overview" side="left" :size="320" :least="200">
      <DungeonPane />
      <template #panel><OverviewPane /></template>
    </SplitPane>
    <ResizeDialog
      v-if="dialog === 'resize'"
      :size="overviewSize(session.body)"
      @close="dialog = null"
      @resize="resize"
    />
    <OverviewDialog
      v-if="dialog === 'overview'"
      :dungeon="session.body"
      @close="dialog = null"
      @apply="growth.change('Type overview', { overview: $event })"
    />
    <TypesDialog
      v-if="dialog === 'types'"
      :dungeon="session.body"
      @close="dialog = null"
      @apply="growth.change('Edit segment types', $event)"
    />
    <ConflictDialog
      v-if="growth.question"
      :dungeon="session.body"
      :conflicts="growth.question"
      @answer="growth.question?.answer($event)"
    />

    <template #inspector><DungeonInspector /></template>
    <template #results><DungeonResults /></template>
  </EditorLayout>
</template>
