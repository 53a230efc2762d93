<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { InputError } from '../../../core/base/errors.ts';
import type { Size } from '../../../core/base/grid/grid.ts';
import { drawnStage } from '../../../core/kinds/stage/composition/draw.ts';
import { gameNamed, games } from '../../../core/kinds/stage/games.ts';
import { sizeProblem, type Stage } from '../../../core/kinds/stage/stage.ts';
import { runJob } from '../../host/jobs.ts';
import ChoiceBar from '../../widgets/fields/ChoiceBar.vue';
import SizeFields from '../../widgets/fields/SizeFields.vue';
import type { NewForm } from '../shared/editor-entry.ts';

const id = ref(games[0].id);
const game = computed(() => gameNamed(id.value));
const size = ref<Size>(game.value.size.usual);
const filled = ref(true);
watch(game, (next) => (size.value = next.size.usual));

async function create(signal: AbortSignal): Promise<Stage> {
  const problem = sizeProblem(game.value, size.value);
  if (problem) throw new InputError(`${problem}.`);
  let stage = drawnStage(game.value, size.value);
  const recipe = {
    generator: 'Fill in',
    seed: Math.floor(Math.random() * 10_000),
    settings: { drawn: true },
    sources: [],
  };
  if (filled.value)
    await runJob(
      'stage.fill',
      { stage, seed: recipe.seed, drawn: true },
      { signal, onResult: ({ elements }) => (stage = { ...stage, elements, recipe }) },
    );
  return stage;
}

defineExpose<NewForm>({ create });
</script>

<template>
  <div class="stack">
    <div class="field">
      <span>Game</span>
      <ChoiceBar
        v-model="id"
        label="Game"
        :options="games.map((one) => ({ value: one.id, label: one.name }))"
      />
    </div>
    <SizeFields v-model="size" :max="game.size.most.width" />
    <label class="field"
      ><span>Fill it in to start with</span><input v-model="filled" type="checkbox"
    /></label>
  </div>
</template>
