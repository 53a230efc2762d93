<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Playtest } from '../../../../core/documents/playtest.ts';
import type { TracedResult } from '../../../../core/play/playtest/finding.ts';
import { HABITS, type Persona } from '../../../../core/play/playtest/personas.ts';
import NumberInput from '../../../widgets/fields/NumberInput.vue';
import HealthLine from './HealthLine.vue';
import { PERSONA_COLOURS } from './state.ts';

/** A row for each persona. `chosen` is the one whose ways the map shows alone. */
const { playtest } = defineProps<{ playtest: Playtest }>();
const chosen = defineModel<Persona | null>({ required: true });
const emit = defineEmits<{ point: [persona: Persona | null]; watch: [persona: Persona, run: number] }>();

const FIGURES = [
  { key: 'steps', title: 'Steps', digits: 0 },
  { key: 'kills', title: 'Kills', digits: 1 },
  { key: 'treasure', title: 'Treasure', digits: 1 },
] as const;
const runNumber = ref(1);
const hasHealth = computed(() => playtest.health !== undefined && !playtest.isSideView);

const percent = (share: number): string => `${Math.round(100 * share)}%`;
const isLost = ({ traces }: TracedResult): boolean => traces.lost.includes(runNumber.value - 1);
const healthLabel = ({ traces: { health } }: TracedResult): string =>
  hasHealth.value
    ? `Mean health along the way: from ${playtest.health} to ${Math.round((playtest.health ?? 0) * health[health.length - 1])}`
    : `Still alive along the way: from 100% to ${percent(health[health.length - 1])}`;
</script>

<template>
  <table>
    <thead>
      <tr class="muted">
        <th scope="col">Player</th>
        <th scope="col">Wins</th>
        <th v-for="{ key, title } in FIGURES" :key="key" scope="col">{{ title }}</th>
        <th scope="col" class="health">
          {{ hasHealth ? 'Health' : 'Alive' }}<span class="wide"> along the way</span>
        </th>
        <th scope="col">
          <label class="run" title="The number of the run to watch">
            <span class="wide">Run</span>
            <NumberInput
              v-model="runNumber"
              aria-label="Run to watch"
              :min="1"
              :max="playtest.personas[0].runs"
            />
          </label>
        </th>
      </tr>
    </thead>
    <tbody @pointerleave="emit('point', null)">
      <tr
        v-for="result in playtest.personas"
        :key="result.persona"
        :class="{ chosen: chosen === result.persona }"
        @pointerenter="emit('point', result.persona)"
        @click="chosen = chosen === result.persona ? null : result.persona"
      >
        <th scope="row">
          <button
            type="button"
            class="name"
            :title="`${HABITS[result.persona].meaning} Click to see its ways alone.`"
            :aria-pressed="chosen === result.persona"
          >
            <i :style="{ background: PERSONA_COLOURS[result.persona] }" />{{ HABITS[result.persona].name }}
          </button>
        </th>
        <td>
          <strong>{{ percent(result.wins / result.runs) }}</strong>
          <small class="muted">±{{ Math.ceil(100 * result.margins.wins) }}</small>
        </td>
        <td v-for="{ key, digits } in FIGURES" :key="key">
          {{ result[key].toFixed(digits) }}
          <small v-if="result.margins[key] >= 0.05" class="muted"
            >±{{ result.margins[key].toFixed(result.margins[key] < 1 ? 1 : digits) }}</small
          >
        </td>
        <td>
          <HealthLine
            :values="result.traces.health"
            :colour="PERSONA_COLOURS[result.persona]"
            :label="healthLabel(result)"
          />
        </td>
        <td>
          <button
            type="button"
            class="watch"
            :class="isLost(result) ? 'bad' : 'link'"
            :title="`Watch run ${runNumber}`"
            :aria-label="`Watch the ${result.persona}, who ${isLost(result) ? 'lost' : 'won'}`"
            @click.stop="emit('watch', result.persona, runNumber - 1)"
          >
            <Play />{{ isLost(result) ? 'Lost' : 'Won' }}
          </button>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  border-collapse: collapse;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
th,
td {
  height: 30px;
  padding: 0 6px;
  font-weight: inherit;
  text-align: left;
}
thead th {
  height: 26px;
  font-size: 12px;
}
tbody tr {
  cursor: pointer;
}
tbody tr:hover {
  background: var(--hover);
}
tbody tr.chosen {
  background: var(--accent-soft);
}
strong {
  font-weight: 600;
}
small {
  margin-left: 3px;
  font-size: 10px;
}
td:not(:has(strong)) small {
  margin-left: 0;
}
.name,
.watch,
.run {
  display: flex;
  align-items: center;
  gap: 5px;
}
.name i {
  width: 9px;
  height: 9px;
  border-radius: 50%;
}
.watch svg {
  width: 12px;
  height: 12px;
}
.run .number {
  width: 48px;
  min-height: 22px;
  padding: 0 0 0 6px;
}
@container playtest (width < 700px) {
  table {
    font-size: 12px;
    line-height: 1.1;
  }
  th,
  td {
    padding: 0 3px;
  }
  thead th {
    font-size: 11px;
  }
  small {
    display: block;
    margin: 0;
  }
  .wide {
    display: none;
  }
  .run .number {
    width: 42px;
  }
}
</style>
