<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, defineAsyncComponent, shallowRef, watch } from 'vue';
import { isPlayable } from '../../../core/documents/playable.ts';
import { isFilled } from '../../../core/kinds/pack/pack.ts';
import type { Place } from '../../../core/play/run.ts';
import { useCommands } from '../../commands/commands.ts';
import { pointedTile } from '../../editors/dungeon/pointed.ts';
import { pointedCell, walkedCells } from '../../editors/level/pointed.ts';
import { placeToPlay } from '../../editors/pack/place-to-play.ts';
import { runToWatch } from '../../editors/shared/playtest/state.ts';
import { useNotices } from '../../stores/notices.ts';
import { useStatus } from '../../stores/status.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { Playthrough } from './playthrough.ts';

const PlayScreen = defineAsyncComponent(() => import('./PlayScreen.vue'));
const workspace = useWorkspace();
const status = useStatus();
const notices = useNotices();
const packPlaces = computed(() =>
  workspace.current?.body.kind === 'pack' ? workspace.current.body.places.filter(isFilled) : [],
);
/** Which of a pack's levels is played. */
const position = shallowRef(0);
const body = computed(() =>
  workspace.current && isPlayable(workspace.current.body)
    ? workspace.current.body
    : ((packPlaces.value.at(position.value) ?? packPlaces.value.at(0))?.level ?? null),
);
const title = computed(() => {
  const count = packPlaces.value.length;
  return (workspace.current?.name ?? '') + (count > 0 ? `, level ${position.value + 1} of ${count}` : '');
});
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
  last.value?.watch(watched);
});

function beginAt(level: number): void {
  position.value = level;
  begin();
}

watch(placeToPlay, (id) => {
  if (id === null) return;
  placeToPlay.value = null;
  beginAt(packPlaces.value.findIndex((place) => place.id === id));
});

function showPath(): void {
  if (!last.value) return;
  const { value: run } = last.value.run;
  if ('cells' in run) walkedCells.value = walkedCells.value.length > 0 ? [] : [...run.cells];
  else last.value.isSurveying.value = isShown.value = true;
}

function stop(): void {
  isShown.value = false;
  if (!last.value || last.value.watched.value) return;
  if (last.value.isSurveying.value || last.value.run.value.trail.flat().length < 3) return;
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
          run: () => beginAt(0),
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
  <PlayScreen
    v-if="isShown && last"
    :key="position"
    :name="title"
    :has-next="position + 1 < packPlaces.length"
    @next="beginAt(position + 1)"
    :playthrough="last"
    @stop="stop"
  />
</template>
