<script setup lang="ts">
import type { Game } from '../../../../core/kinds/stage/game.ts';
import { MAX_ELEMENTS, type CountRule, type Rule } from '../../../../core/kinds/stage/rules/schema.ts';
import { COUNT_WORDS } from '../../../../core/kinds/stage/rules/words.ts';
import NumberInput from '../../../widgets/fields/NumberInput.vue';

/** The blanks of one rule's sentence. */
const { game, rule } = defineProps<{ game: Game; rule: Rule }>();
const emit = defineEmits<{ change: [rule: Rule] }>();
const valueOf = (event: Event): string => (event.target as HTMLSelectElement).value;

function toggle(id: string): void {
  if (!('types' in rule)) return;
  const types = game.types.map((type) => type.id).filter((one) => rule.types.includes(one) !== (one === id));
  if (types.length > 0) emit('change', { ...rule, types });
}
</script>

<template>
  <div class="blanks">
    <template v-if="'count' in rule">
      <select
        aria-label="Limit"
        :value="rule.rule"
        @change="emit('change', { ...rule, rule: valueOf($event) as CountRule['rule'] })"
      >
        <option v-for="(words, id) in COUNT_WORDS" :key="id" :value="id">{{ words }}</option>
      </select>
      <NumberInput
        aria-label="Count"
        :min="0"
        :max="MAX_ELEMENTS"
        :model-value="rule.count"
        @update:model-value="emit('change', { ...rule, count: $event })"
      />
    </template>
    <span v-if="rule.rule === 'overlap'">Every</span>
    <select
      v-if="'type' in rule"
      aria-label="Element"
      :value="rule.type"
      @change="emit('change', { ...rule, type: valueOf($event) })"
    >
      <option v-for="{ id, name, plural } in game.types" :key="id" :value="id">
        {{ ('count' in rule ? plural : name).toLowerCase() }}
      </option>
    </select>
    <span v-if="rule.rule === 'overlap'">overlaps one of</span>
    <template v-if="'types' in rule">
      <button
        v-for="{ id, plural } in game.types"
        :key="id"
        type="button"
        class="choice"
        :aria-pressed="rule.types.includes(id)"
        :title="
          rule.types.length === 1 && rule.types[0] === id
            ? 'The rule needs one. Choose another first, or remove the rule.'
            : undefined
        "
        @click="toggle(id)"
      >
        {{ plural }}
      </button>
    </template>
  </div>
</template>

<style scoped>
.blanks {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px;
  padding: 2px 0 8px;
}
.blanks select {
  padding-inline: 4px;
}
.blanks input {
  width: 56px;
}
.choice {
  border: 1px solid var(--border);
}
</style>
