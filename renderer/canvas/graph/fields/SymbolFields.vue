<script setup lang="ts">
import { computed } from 'vue';
import { capitalised, listed } from '../../../../core/base/words.ts';
import {
  CATEGORIES,
  styleOf,
  type Category,
  type MissionSymbol,
} from '../../../../core/kinds/mission/symbols.ts';
import TextField from '../../../widgets/fields/TextField.vue';
import SymbolSwatch from '../SymbolSwatch.vue';
import DescriptionField from './DescriptionField.vue';
import ItemFields from './ItemFields.vue';

/** A `fixed` symbol keeps its name and stays a terminal. */
const props = defineProps<{ symbol: MissionSymbol; fixed: boolean }>();
const emit = defineEmits<{ change: [fields: Partial<MissionSymbol>]; rename: [name: string] }>();

const look = computed(() => styleOf(props.symbol));
const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
</script>

<template>
  <div class="row">
    <SymbolSwatch :symbol="symbol" :size="52" />
    <label v-for="part in ['fill', 'outline', 'text'] as const" :key="part" class="grow muted colour">
      <input type="color" :value="look[part]" @input="emit('change', { [part]: valueOf($event) })" />
      {{ capitalised(part) }}
    </label>
  </div>
  <TextField
    label="Name"
    :disabled="fixed"
    :model-value="symbol.name"
    @update:model-value="emit('rename', $event)"
  />
  <p v-if="symbol.formerNames" class="muted">
    Kits that know it as {{ listed(symbol.formerNames, 'or') }} still give it those rooms.
    <button type="button" class="link" @click="emit('change', { formerNames: undefined })">
      Use only the new name
    </button>
  </p>
  <label class="field">
    <span>Abbreviation</span>
    <input
      type="text"
      maxlength="8"
      :value="symbol.abbreviation"
      :placeholder="look.abbreviation"
      @input="emit('change', { abbreviation: valueOf($event) })"
    />
  </label>
  <DescriptionField
    :model-value="symbol.description"
    @update:model-value="emit('change', { description: $event })"
  />
  <label
    class="field"
    title="A non-terminal is a placeholder, which rules must rewrite before a mission is finished."
  >
    <span>Kind</span>
    <select
      :value="symbol.terminal"
      :disabled="fixed"
      @change="emit('change', { terminal: valueOf($event) === 'true' })"
    >
      <option value="true">Task (terminal)</option>
      <option value="false">Placeholder (non-terminal)</option>
    </select>
  </label>
  <template v-if="symbol.terminal">
    <label class="field" title="Scores and evolution go by categories. Neutral symbols are left alone.">
      <span>Category</span>
      <select
        :value="symbol.category ?? 'neutral'"
        @change="emit('change', { category: valueOf($event) as Category })"
      >
        <option v-for="category in CATEGORIES" :key="category" :value="category">
          {{ capitalised(category) }}
        </option>
      </select>
    </label>
    <ItemFields :items="symbol" @change="emit('change', $event)" />
  </template>
</template>

<style scoped>
.field > :last-child {
  width: 62%;
}
.colour {
  display: grid;
  justify-items: center;
  font-size: 11px;
}
input[type='color'] {
  width: 40px;
  height: 28px;
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
}
</style>
