<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import {
  BUILT_IN,
  MAX_ROUNDS,
  type Grammar,
  type Requirements,
} from '../../../core/kinds/grammar/grammar.ts';
import type { DocumentSession } from '../../documents/session.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import DocumentPicker from '../../widgets/fields/DocumentPicker.vue';
import NumberInput from '../../widgets/fields/NumberInput.vue';
import SeedField from '../../widgets/fields/SeedField.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';
import LimitFields from './LimitFields.vue';

/** What missions start from, and what they must be like. */
const { session } = defineProps<{ session: DocumentSession<Grammar> }>();
const seed = defineModel<number>('seed', { required: true });
const rounds = defineModel<number>('rounds', { required: true });
const fromId = defineModel<string>('fromId', { required: true });

const required = computed(() => session.body.requirements);
const countable = computed(() =>
  session.body.symbols.filter(({ name, terminal }) => terminal && !BUILT_IN.includes(name)),
);
const uncounted = computed(() =>
  countable.value.find(({ name }) => !required.value.counts.some(({ symbol }) => symbol === name)),
);
const valueOf = (event: Event): string => (event.target as HTMLSelectElement).value;

function require(fields: Partial<Requirements>): void {
  session.replace('Change the requirements', {
    ...session.body,
    requirements: { ...required.value, ...fields },
  });
}

function setCount(at: number, fields: Partial<Requirements['counts'][number]>): void {
  require({ counts: required.value.counts.with(at, { ...required.value.counts[at], ...fields }) });
}
</script>

<template>
  <InspectorSection title="Every mission must">
    <label class="row" title="The goal can always be reached, and every task can be done.">
      <input type="checkbox" :checked="required.sound" @change="require({ sound: !required.sound })" /> Be
      sound
    </label>
    <label class="row">
      <input
        type="checkbox"
        :checked="required.nothingBehindGoal"
        @change="require({ nothingBehindGoal: !required.nothingBehindGoal })"
      />
      Have nothing behind the goal
    </label>
    <div v-for="(count, at) in required.counts" :key="at" class="row count">
      <select
        class="grow"
        aria-label="Symbol to count"
        :value="count.symbol"
        @change="setCount(at, { symbol: valueOf($event) })"
      >
        <option
          v-for="name in new Set([...countable.map(({ name }) => name), count.symbol])"
          :key="name"
          :value="name"
        >
          {{ name }}
        </option>
      </select>
      <LimitFields :of="count.symbol" :limits="count" @change="setCount(at, $event)" />
      <IconButton
        :icon="X"
        :label="`Stop counting ${count.symbol}`"
        @click="require({ counts: required.counts.toSpliced(at, 1) })"
      />
    </div>
    <button
      v-if="uncounted"
      type="button"
      class="button"
      @click="require({ counts: [...required.counts, { symbol: uncounted.name, min: 1, max: null }] })"
    >
      <Plus /> Have so many of a symbol
    </button>
  </InspectorSection>
  <InspectorSection title="Rewriting">
    <label class="field">
      <span>Start symbol</span>
      <select
        :value="session.body.start"
        @change="session.replace('Change the start symbol', { ...session.body, start: valueOf($event) })"
      >
        <option value="">None</option>
        <option
          v-for="{ name } in session.body.symbols.filter(({ terminal }) => !terminal)"
          :key="name"
          :value="name"
        >
          {{ name }}
        </option>
      </select>
    </label>
    <label class="field" title="A mission that is partly drawn is finished by the rules.">
      <span>Start from</span>
      <DocumentPicker v-model="fromId" :kinds="['mission']" none="The start symbol" />
    </label>
    <label class="field" title="Each round rewrites the finished mission once more, wherever a rule matches.">
      <span>Further rounds</span>
      <NumberInput v-model="rounds" :min="0" :max="MAX_ROUNDS" />
    </label>
    <SeedField v-model="seed" />
  </InspectorSection>
</template>

<style scoped>
.field > select {
  width: 58%;
}
.count {
  gap: 4px;
}
</style>
