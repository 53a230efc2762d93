<script setup lang="ts">
import { Dices } from '@lucide/vue';
import { MAX_SEED } from '../../../core/base/random.ts';
import IconButton from '../basics/IconButton.vue';
import NumberInput from './NumberInput.vue';

const seed = defineModel<number>({ required: true });
const roll = (): void => void (seed.value = Math.floor(Math.random() * 10_000));
</script>

<template>
  <div class="field" title="The same seed always gives the same result.">
    <span>Seed</span>
    <span class="row">
      <NumberInput v-model="seed" aria-label="Seed" :min="0" :max="MAX_SEED" style="width: 88px" />
      <IconButton :icon="Dices" label="Random seed" data-repeats @click="roll" />
    </span>
  </div>
</template>
