<script setup lang="ts">
import { CloudFog, Eye, RotateCcw, Route, SkipForward, Sparkles, Square } from '@lucide/vue';
import { DialogContent, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import { computed, defineAsyncComponent, onBeforeUnmount, useTemplateRef } from 'vue';
import { z } from 'zod';
import { beginRun } from '../../../core/documents/playable.ts';
import { isFlat } from '../../../core/kinds/level/level.ts';
import { LevelRun } from '../../../core/kinds/level/run.ts';
import { SideLevelRun } from '../../../core/kinds/level/side/side-level-run.ts';
import { DASH, DOWN, JUMP, LEFT, RIGHT, TICKS_PER_SECOND, UP } from '../../../core/play/buttons.ts';
import type { TileRun } from '../../../core/play/run.ts';
import { SideRun } from '../../../core/play/side/run.ts';
import { Controller } from '../../canvas/play/controller.ts';
import { matchesKeys } from '../../commands/keys.ts';
import { usePreference } from '../../host/preferences.ts';
import { useJob } from '../../host/use-job.ts';
import FactList from '../../widgets/FactList.vue';
import MapView from './MapView.vue';
import MissionPanel from './MissionPanel.vue';
import PathView from './PathView.vue';
import { providePlayArt } from './play-art.ts';
import type { Playthrough } from './playthrough.ts';

/** A dialog over the whole window, so that no key, button or menu of the editors can reach the document. */
const { playthrough, hasNext } = defineProps<{ name: string; playthrough: Playthrough; hasNext?: boolean }>();
const emit = defineEmits<{ stop: []; next: [] }>();

const NEWS_TICKS = 110;
const LevelView = defineAsyncComponent(() => import('./LevelView.vue'));
const FlatLevelView = defineAsyncComponent(() => import('./FlatLevelView.vue'));
const FirstPersonView = defineAsyncComponent(() => import('./FirstPersonView.vue'));
const { run, frame, showing, watched, proofFailed, isSurveying, buttons, body } = playthrough;
const surface = useTemplateRef('surface');
const fog = usePreference('play:fog', z.boolean(), false);
const hasInside = run.value instanceof LevelRun;
const flat = body.kind === 'level' && isFlat(body) ? body : undefined;
const wantsInside = usePreference('play:firstPerson', z.boolean(), false);
const isInside = computed(() => hasInside && wantsInside.value && !isSurveying.value);
const proof = useJob('play.proof', { stopsOnEscape: false });
const controller = new Controller();
providePlayArt(body);
const untouched = beginRun(body);
const climbs = untouched instanceof SideRun && untouched.climbs;
const travels = flat?.doors.some(({ jump }) => jump);
const dashes = untouched instanceof SideRun && untouched.simulation.physics.profile.dash !== 'no';
let attempt = 0;
let hurries = false;

/** Runs change in place, so all that is read from one is read again at each frame. */
const hud = computed(() => {
  const { won, lost, ticks, news, health, fullHealth } = run.value;
  const { place } = frame.value;
  const seconds = Math.floor(ticks / TICKS_PER_SECOND);
  return {
    won,
    isOver: won || lost || playthrough.isWatchedToEnd,
    health: fullHealth && { left: health, full: fullHealth },
    news: news && !won && !lost && ticks - news.tick < NEWS_TICKS ? news : null,
    facts: [
      ...run.value.facts(),
      ['Time', `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, '0')}`] as const,
    ],
    tasks: run.value instanceof LevelRun || run.value instanceof SideLevelRun ? run.value.tasks() : null,
    tile: `${Math.floor(place.x)}, ${Math.floor(place.y)}`,
  };
});

const ending = computed(() => {
  if (!watched.value) return hud.value.won ? 'You made it' : 'You died';
  const { persona, result } = watched.value;
  return `The ${persona} ${{ won: 'made it', died: 'died', gaveUp: 'found no way on' }[result]}`;
});

function restart(presses?: readonly number[]): void {
  attempt++;
  proof.stop();
  playthrough.restart(presses);
}

function again(): void {
  const shown = watched.value;
  restart();
  if (shown) playthrough.watch(shown);
}

async function showMe(): Promise<void> {
  if (showing.value) return void (showing.value = watched.value = null);
  const [presses] = (await proof.start(body)) ?? [];
  controller.releaseAll();
  if (presses) restart(presses);
}

const actions = computed(() => [
  {
    name: 'Show me',
    key: 'G',
    icon: Sparkles,
    pressed: showing.value !== null || proof.state === 'running',
    run: showMe,
  },
  { name: 'Restart', key: 'R', icon: RotateCcw, run: () => restart() },
  ...(run.value.hasGravity || run.value instanceof LevelRun
    ? []
    : [{ name: 'Fog', key: 'F', icon: CloudFog, pressed: fog.value, run: () => (fog.value = !fog.value) }]),
  ...(hasInside
    ? [
        {
          name: 'First person',
          key: 'V',
          icon: Eye,
          pressed: wantsInside.value,
          run: () => (wantsInside.value = !wantsInside.value),
        },
      ]
    : []),
  {
    name: 'Path taken',
    key: 'T',
    icon: Route,
    pressed: isSurveying.value,
    run: () => (isSurveying.value = !isSurveying.value),
  },
  ...(hasNext ? [{ name: 'Next level', key: 'N', icon: SkipForward, run: () => emit('next') }] : []),
  { name: 'Stop', key: 'P', icon: Square, run: () => emit('stop') },
]);
const pad = computed(() =>
  run.value.hasGravity
    ? ([
        ['←', LEFT],
        ['→', RIGHT],
        ...(climbs
          ? ([
              ['↑', UP],
              ['↓', DOWN],
            ] as const)
          : []),
        ['Space', climbs ? JUMP : JUMP | UP],
        ...(dashes ? ([['X', DASH]] as const) : []),
      ] as const)
    : ([
        ['←', LEFT],
        ['↑', UP],
        ['↓', DOWN],
        ['→', RIGHT],
      ] as const),
);
const hint = computed(() => {
  if (isSurveying.value) return 'Paused. Wheel to zoom. T goes back to play, and P to the editor.';
  if (showing.value)
    return 'These keys are being pressed for you. Hold Shift to hurry it, or press one to take over.';
  if (isInside.value)
    return 'WASD walks. Drag, or click and move the mouse, to look. Left and right arrows turn.';
  if (!run.value.hasGravity) return 'Arrows or WASD walk.';
  const more = `${climbs ? ' Up and down climb or swim.' : ''}${dashes ? ' X dashes.' : ''}`;
  return `Arrows or A and D run. Space jumps: hold it to go higher.${more}${travels ? ' Down takes stairs and teleporters.' : ''}`;
});
const warning = computed(
  () => proof.error ?? (proofFailed.value ? 'The proof finds no way from here to a goal.' : null),
);

/** The keys go back to the game, or Space would press the button again. */
function perform(action: { run(): unknown }): void {
  surface.value?.focus();
  action.run();
}

function onKey(event: KeyboardEvent): void {
  hurries = event.shiftKey;
  // The browser's own undo would reach into the field that was last typed in.
  if (['Mod+Z', 'Mod+Shift+Z', 'Mod+Y'].some((keys) => matchesKeys(event, keys))) event.preventDefault();
  const isForButton = event.code === 'Space' && event.target instanceof HTMLButtonElement;
  if (event.type === 'keydown' && (event.ctrlKey || event.metaKey || event.altKey || isForButton)) return;
  if (
    (!isSurveying.value || event.type === 'keyup') &&
    controller.handle(event, untouched.hasGravity && !climbs)
  ) {
    if (!isForButton) event.preventDefault();
    return;
  }
  const action = actions.value.find(
    ({ key }) => matchesKeys(event, key) || matchesKeys(event, `Shift+${key}`),
  );
  if (!action || event.type !== 'keydown') return;
  event.preventDefault();
  if (!event.repeat) perform(action);
}

const listening = new AbortController();
for (const type of ['keydown', 'keyup'] as const)
  window.addEventListener(type, onKey, { capture: true, signal: listening.signal });
window.addEventListener('blur', () => controller.releaseAll(), { signal: listening.signal });
let before = performance.now();
let request = requestAnimationFrame(onFrame);
function onFrame(now: number): void {
  request = requestAnimationFrame(onFrame);
  playthrough.advance(Math.max(0, now - before) / 1000, () => controller.read(), hurries);
  before = now;
}
onBeforeUnmount(() => {
  listening.abort();
  cancelAnimationFrame(request);
});
</script>

<template>
  <DialogRoot open @update:open="emit('stop')">
    <DialogPortal>
      <DialogContent class="play" :aria-describedby="undefined" @open-auto-focus.prevent="surface?.focus()">
        <div class="row bar head">
          <DialogTitle class="ellipsis title">{{
            watched ? `Watching the ${watched.persona} in ${name}, run ${watched.run + 1}` : `Playing ${name}`
          }}</DialogTitle>
          <span class="muted ellipsis grow">{{ run.aim }}</span>
          <button
            v-for="action in actions"
            :key="action.key"
            type="button"
            class="choice"
            :aria-pressed="action.pressed"
            @click="perform(action)"
          >
            <component :is="action.icon" />{{ action.name }}<kbd aria-hidden="true">{{ action.key }}</kbd>
          </button>
        </div>
        <div ref="surface" class="surface" role="application" aria-label="Game" tabindex="0">
          <FirstPersonView
            v-if="isInside && run instanceof LevelRun"
            :key="`inside ${attempt}`"
            :run="run"
            :frame="frame"
            :is-showing="showing !== null"
          />
          <FlatLevelView
            v-else-if="flat && (run instanceof LevelRun || run instanceof SideLevelRun)"
            :key="`flat ${attempt}`"
            :level="flat"
            :run="run"
            :frame="frame"
            :surveying="isSurveying"
          />
          <LevelView
            v-else-if="run instanceof LevelRun"
            :key="attempt"
            :run="run"
            :frame="frame"
            :surveying="isSurveying"
          />
          <PathView v-else-if="isSurveying" :run="run" :untouched="untouched as TileRun" />
          <MapView v-else :key="`map ${attempt}`" :run="run" :frame="frame" :fog="fog" />
          <MissionPanel v-if="hud.tasks" :tasks="hud.tasks" />
          <div v-if="!isSurveying && !hud.isOver" class="floating facts">
            <div v-if="hud.health" class="health" aria-hidden="true">
              <div :style="{ width: `${(100 * (hud.health.left ?? 0)) / hud.health.full}%` }" />
            </div>
            <FactList :facts="hud.facts" />
          </div>
          <div class="news" role="status">
            <p v-if="warning" class="floating bad">{{ warning }}</p>
            <p v-else-if="hud.news && !isSurveying && !hud.isOver" class="floating" :class="hud.news.tone">
              {{ hud.news.text }}
            </p>
          </div>
          <section v-if="hud.isOver && !isSurveying" class="floating ending" aria-label="Result">
            <h3 :class="hud.won ? 'good' : 'bad'" role="alert">{{ ending }}</h3>
            <FactList :facts="hud.facts" />
            <div class="row">
              <button type="button" class="button" @click="perform({ run: () => (isSurveying = true) })">
                Show the path
              </button>
              <button type="button" class="button" @click="perform({ run: again })">
                {{ watched ? 'Watch again' : 'Play again' }}
              </button>
              <button v-if="hasNext && hud.won" type="button" class="button primary" @click="emit('next')">
                On to the next level
              </button>
              <button v-else type="button" class="button primary" @click="emit('stop')">
                Back to the editor
              </button>
            </div>
          </section>
        </div>
        <div class="row bar muted">
          <span class="row pad" aria-hidden="true"
            ><kbd v-for="[key, button] in pad" :key="key" :class="{ held: buttons & button }">{{
              key
            }}</kbd></span
          >
          <span class="grow ellipsis">{{ hint }}</span>
          <span data-player-tile>{{ hud.tile }}</span>
        </div>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style src="./play.css" />
