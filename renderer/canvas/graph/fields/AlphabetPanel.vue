<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { freeName } from '../../../../core/base/words.ts';
import { BUILT_IN } from '../../../../core/kinds/grammar/grammar.ts';
import { renamedSymbol } from '../../../../core/kinds/mission/alphabet.ts';
import { type AlphabetChange } from '../../../../core/kinds/mission/edits.ts';
import { MAX_SYMBOLS } from '../../../../core/kinds/mission/mission.ts';
import { SYMBOL_FILLS, type MissionSymbol } from '../../../../core/kinds/mission/symbols.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useQuestions } from '../../../stores/questions.ts';
import IconButton from '../../../widgets/basics/IconButton.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import SymbolSwatch from '../SymbolSwatch.vue';
import SymbolFields from './SymbolFields.vue';

export interface AlphabetEdit extends AlphabetChange {
  readonly label: string;
  readonly mergeKey?: string;
}

const props = defineProps<{
  /** All that can be drawn with, and those of them that the document lists. */
  alphabet: readonly MissionSymbol[];
  listed: readonly MissionSymbol[];
  usesOf: (name: string) => string[];
  /** Symbols that have a problem. */
  faulty?: readonly string[];
}>();
const emit = defineEmits<{ edit: [edit: AlphabetEdit] }>();
const chosen = defineModel<string>({ required: true });

const notices = useNotices();
const symbol = computed(() => props.alphabet.find(({ name }) => name === chosen.value) ?? props.alphabet[0]);
const fixed = computed(() => BUILT_IN.includes(symbol.value.name));
const isTaken = (name: string): boolean =>
  BUILT_IN.includes(name) || props.alphabet.some((one) => one.name === name);

function withChosen(next: (own: MissionSymbol) => MissionSymbol): MissionSymbol[] {
  const { name, terminal } = symbol.value;
  const at = props.listed.findIndex((one) => one.name === name);
  const set = Object.entries(next(props.listed[at] ?? { name, terminal })).filter(
    ([, value]) => value !== undefined,
  );
  return props.listed.toSpliced(
    at < 0 ? props.listed.length : at,
    1,
    Object.fromEntries(set) as MissionSymbol,
  );
}

function change(fields: Partial<MissionSymbol>): void {
  const mergeKey = `symbol ${symbol.value.name} ${Object.keys(fields)}`;
  emit('edit', {
    label: 'Change the symbol',
    symbols: withChosen((own) => ({ ...own, ...fields })),
    mergeKey,
  });
}

function rename(name: string): void {
  if (name === '' || isTaken(name))
    return notices.warn(name ? `There is already a symbol named "${name}".` : 'A symbol needs a name.');
  const old = symbol.value;
  emit('edit', {
    label: 'Rename the symbol',
    symbols: withChosen(() => renamedSymbol(old, name, props.usesOf(old.name).length > 0)),
    renamed: [old.name, name],
  });
  chosen.value = name;
}

function add(): void {
  const name = freeName('task', isTaken);
  const fill = SYMBOL_FILLS[props.listed.length % SYMBOL_FILLS.length];
  emit('edit', { label: 'Add a symbol', symbols: [...props.listed, { name, terminal: true, fill }] });
  chosen.value = name;
}

async function remove(): Promise<void> {
  const removed = symbol.value.name;
  const items = props.usesOf(removed);
  const text = 'It is in use. These go with it, and undo brings them back:';
  const question = { title: `Delete “${removed}”?`, text, items, action: 'Delete' };
  if (items.length > 0 && !(await useQuestions().ask(question))) return;
  emit('edit', {
    label: 'Delete the symbol',
    symbols: props.listed.filter(({ name }) => name !== removed),
    removed,
  });
}
</script>

<template>
  <InspectorSection title="Symbols">
    <template #actions>
      <IconButton :icon="Plus" label="Add a symbol" :disabled="listed.length >= MAX_SYMBOLS" @click="add" />
      <IconButton :icon="Trash2" label="Delete the symbol" :disabled="fixed" @click="remove" />
    </template>
    <div class="symbols" role="group" aria-label="Symbols">
      <button
        v-for="one in alphabet"
        :key="one.name"
        type="button"
        class="choice"
        :class="{ bad: faulty?.includes(one.name) }"
        :aria-pressed="one === symbol"
        :title="one.description"
        @click="chosen = one.name"
      >
        <SymbolSwatch :symbol="one" :size="22" /><span class="ellipsis">{{ one.name }}</span>
      </button>
    </div>
  </InspectorSection>
  <InspectorSection :title="fixed ? 'Built-in symbol' : 'Symbol'">
    <p v-if="symbol.name === '?'" class="muted">{{ symbol.description }}</p>
    <SymbolFields v-else :symbol="symbol" :fixed="fixed" @change="change" @rename="rename" />
  </InspectorSection>
</template>

<style scoped>
.symbols {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
}
.symbols .choice {
  padding: 0 4px;
}
</style>
