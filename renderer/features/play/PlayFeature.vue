<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, defineAsyncComponent, shallowRef, watch } from 'vue';
import { isPlayable } from '../../../core/catalogue/playable.ts';
import type { Place } from '../../../core/play/run.ts';
import { useCommands } from '../../commands/commands.ts';
import { pointedTile } from '../../editors/dungeon/pointed.ts';
import { pointedCell, walkedCells } from '../../editors/level/pointed.ts';
import { runToWatch } from '../../editors/shared/playtest/state.ts';
import { useNotices } from '../../stores/notices.ts';
import { useStatus } from '../../stores/status.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { Playthrough } from './playthrough.ts';

const PlayScreen = defineAsyncComponent(() => import('./PlayScreen.vue'));
const workspace = useWorkspace();
const status = useStatus();
const notices = useNotices();
const body = computed(() =>
  workspace.current && isPlayable(workspace.current.body) ? workspace.current.body : null,
);
/** Kept after play has stopped, for its path. */
const last = shallowRef<Playthrough | null>(null);
const isShown = shallowRef(false);

const pointed = computed((): Place | null => {
  const tile = body.value?.kind === 'dungeon' ? pointedTile.value : status.tile;
  if (body.value?.kind !== 'level') return tile && { ...tile, z: 0 };
  return pointedCell.value && { x: pointedCell.value[0], y: pointedCell.value[2], z: pointedCell.value[1] };
});

function begin(from?: Place): void {
  if (!body.value) return;
  try {
    last.value = new Playthrough(body.value, from);
    isShown.value = true;
    walkedCells.value = [];
  } catch (error) {
    notices.fail(error);
  }
}

watch(runToWatch, (watched) => {
  if (!watched) return;
  runToWatch.value = null;
  begin();
  last.value?.restart(watched.presses, watched.dice);
});

function showPath(): void {
  if (!last.value) return;
  const { value: run } = last.value.run;
  if ('cells' in run) walkedCells.value = walkedCells.value.length > 0 ? [] : [...run.cells];
  else last.value.isSurveying.value = isShown.value = true;
}

function stop(): void {
  isShown.value = false;
  if (!last.value || last.value.isSurveying.value || last.value.run.value.trail.flat().length < 3) return;
  notices.say('Play changed nothing in the document.', { title: 'Show the path taken', run: showPath });
}

watch(
  () => workspace.current?.id,
  () => ([last.value, isShown.value] = [null, false]),
);

useCommands(() =>
  body.value
    ? [
        {
          id: 'play.start',
          title: 'Play',
          menu: 'Tools',
          keys: ['P'],
          button: { order: 10, icon: Play },
          run: () => begin(),
        },
        {
          id: 'play.here',
          title: 'Play from the tile under the pointer',
          menu: 'Tools',
          keys: ['Shift+P'],
          run: () =>
            pointed.value
              ? begin(pointed.value)
              : notices.say('Point at a tile and press Shift+P to play from there.'),
        },
        {
          id: 'play.path',
          title: `${body.value.kind === 'level' && walkedCells.value.length > 0 ? 'Hide' : 'Show'} the path taken in play`,
          menu: 'View',
          enabled: last.value !== null,
          run: showPath,
        },
      ]
    : [],
);
</script>

<template>
  <PlayScreen v-if="isShown && last" :name="workspace.current?.name ?? ''" :playthrough="last" @stop="stop" />
</template>
