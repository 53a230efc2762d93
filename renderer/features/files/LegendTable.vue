<script setup lang="ts">
import { computed, ref } from 'vue';
import { counted } from '../../../core/base/words.ts';
import { LEFT_OUT } from '../../../core/formats/import/legend.ts';
import type { Mapping, Match } from '../../../core/formats/import/mapping.ts';
import { describeSymbol } from '../../../core/formats/import/to-sketch.ts';
import type { FileSymbol } from '../../../core/formats/shared/symbol-grid.ts';
import { tilesOf } from '../../../core/model/genre.ts';
import TileSwatch from '../../canvas/tiles/TileSwatch.vue';

const PAGE = 60;

const props = defineProps<{
  mapping: Mapping;
  artOf: (symbol: FileSymbol) => Record<string, string> | undefined;
}>();
const emit = defineEmits<{ assign: [keys: string[], to: string] }>();
/** The index of the symbol to show on the map. */
const pointed = defineModel<number | null>('pointed', { required: true });
const limit = ref(PAGE);

const tiles = computed(() => tilesOf(props.mapping.genre));
const groundMatches = computed(() => props.mapping.matches.filter(({ symbol }) => !symbol.isObject));
const guesses = computed(() =>
  groundMatches.value.filter(({ isGuess }) => isGuess).map(({ symbol }) => symbol.key),
);
const groups = computed(() =>
  [
    { title: 'Tiles', matches: groundMatches.value },
    { title: 'Objects', matches: props.mapping.matches.filter(({ symbol }) => symbol.isObject) },
  ].filter(({ matches }) => matches.length > 0),
);

const lookOf = ({ to }: Match) => tiles.value.find(({ symbol }) => symbol === to);
const keyText = ({ key }: FileSymbol): string => (key === '' ? 'empty' : key === ' ' ? 'space' : key);
</script>

<template>
  <div class="table" tabindex="-1">
    <table v-for="{ title, matches } in groups" :key="title">
      <thead>
        <tr class="heading">
          <th scope="col">{{ title }} in the file</th>
          <th scope="col" class="count">Count</th>
          <th scope="col">Become</th>
        </tr>
      </thead>
      <tbody @pointerleave="pointed = null">
        <tr
          v-for="match in matches.slice(0, limit)"
          :key="match.index"
          :class="{ pointed: pointed === match.index }"
          @pointerenter="pointed = match.index"
          @focusin="pointed = match.index"
        >
          <th scope="row">
            <div class="row" :title="[match.symbol.key, ...(match.symbol.names ?? [])].join(', ')">
              <span v-if="artOf(match.symbol)" class="art" :style="artOf(match.symbol)" />
              <code class="ellipsis">{{ keyText(match.symbol) }}</code>
              <span class="muted ellipsis names">{{
                match.symbol.isObject ? '' : match.symbol.names?.[0]
              }}</span>
            </div>
          </th>
          <td class="muted count">{{ match.count.toLocaleString('en') }}</td>
          <td>
            <div class="row">
              <TileSwatch v-for="look in [lookOf(match) ?? []].flat()" :key="look.symbol" :look="look" />
              <select
                :value="match.to"
                :class="{ guess: match.isGuess }"
                :title="match.isGuess ? 'A guess' : undefined"
                :aria-label="`What ${describeSymbol(match.symbol)} becomes`"
                @change="emit('assign', [match.symbol.key], ($event.target as HTMLSelectElement).value)"
              >
                <option v-for="{ symbol, name } in tiles" :key="symbol" :value="symbol">{{ name }}</option>
                <option v-if="match.symbol.isObject" :value="LEFT_OUT">Left out</option>
              </select>
            </div>
          </td>
        </tr>
      </tbody>
    </table>
    <button
      v-if="groups.some(({ matches }) => matches.length > limit)"
      type="button"
      class="link more"
      @click="limit += 4 * PAGE"
    >
      Show more
    </button>
  </div>
  <p v-if="guesses.length > 0" class="row muted">
    <span class="grow"><span class="sample" /> Guessed: {{ counted(guesses.length, 'tile') }}</span>
    <button
      v-for="{ symbol, name } in tiles.slice(0, 2)"
      :key="symbol"
      type="button"
      class="link"
      @click="emit('assign', guesses, symbol)"
    >
      All to {{ name.toLowerCase() }}
    </button>
  </p>
</template>

<style scoped>
.table {
  flex: 1;
  min-height: 0;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: 8px;
}
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}
th,
td {
  padding: 3px 8px;
  font-weight: inherit;
  text-align: left;
}
thead th {
  position: sticky;
  top: 0;
  padding-block: 7px;
  background: var(--panel);
}
thead th:last-child {
  width: 158px;
}
.count {
  width: 72px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.pointed {
  background: var(--hover);
}
code {
  flex: none;
  min-width: 24px;
  max-width: 100%;
  padding: 2px 6px;
  border-radius: 4px;
  background: var(--raised);
  box-shadow: inset 0 0 0 1px var(--border);
  text-align: center;
  font-family: ui-monospace, monospace;
  font-weight: 600;
}
.names {
  font-size: 12px;
}
.art {
  flex: none;
  width: 24px;
  height: 24px;
  border-radius: 3px;
  box-shadow: inset 0 0 0 1px rgb(140 145 160 / 0.55);
  image-rendering: pixelated;
}
select {
  width: 116px;
  margin-left: auto;
}
select.guess,
.sample {
  border: 1px dashed var(--warn);
}
.sample {
  display: inline-block;
  width: 14px;
  height: 10px;
  border-radius: 3px;
}
.more {
  padding: 8px;
}
</style>
