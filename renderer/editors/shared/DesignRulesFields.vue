<script setup lang="ts">
import { Check, CircleAlert, Pencil } from '@lucide/vue';
import { computed, ref } from 'vue';
import { counted } from '../../../core/base/words.ts';
import {
  MAX_RULE_SIDE,
  MAX_SAFE_STEPS,
  RULE_NAMES,
  type DesignRules,
  type RuleName,
} from '../../../core/model/design-rules.ts';
import type { Genre } from '../../../core/model/genre.ts';
import { homeSymbolsOf } from '../../../core/scoring/missing-tiles.ts';
import type { BrokenRule } from '../../../core/scoring/rules/broken-rules.ts';
import { dangerSymbolsOf, doorSymbolsOf } from '../../../core/scoring/rules/rule-tiles.ts';
import { ruleSentence } from '../../../core/scoring/rules/words.ts';
import TileSwatch from '../../canvas/tiles/TileSwatch.vue';
import NumberInput from '../../widgets/fields/NumberInput.vue';

/**
 * Design rules as sentences, and the fields that change them. With `broken` each sentence shows whether it holds, and
 * the fields are folded away. `only` limits the rules on offer.
 */
const props = defineProps<{ genre: Genre; broken?: readonly BrokenRule[]; only?: readonly RuleName[] }>();
const rules = defineModel<DesignRules>({ required: true });
const emit = defineEmits<{ point: [rule: RuleName | null] }>();

const NUMBERS = {
  safeStart: { label: 'Steps', max: MAX_SAFE_STEPS },
  width: { label: 'Tiles wide', max: MAX_RULE_SIDE },
  thickness: { label: 'Tiles thick', max: MAX_RULE_SIDE },
};
const unfolded = ref(false);
const editing = computed(() => unfolded.value || !props.broken);

const homes = computed(() => homeSymbolsOf(props.genre));
const tilesFor = (name: RuleName): Genre['tiles'] =>
  props.genre.tiles.filter(
    ({ symbol, passage }) => name === 'keep' || (passage === 'open' && !homes.value.includes(symbol)),
  );
/** What each rule starts as. One that means nothing in this genre has no such value, and is not offered. */
const firstValues = computed((): DesignRules => ({
  locksMatter: doorSymbolsOf(props.genre) !== '',
  safeStart: dangerSymbolsOf(props.genre) ? 3 : undefined,
  width: 2,
  thickness: 2,
  contested: homes.value && !props.genre.start ? tilesFor('contested').at(0)?.symbol : undefined,
  keep: homes.value || props.genre.tiles.at(0)?.symbol,
}));

const lines = computed(() =>
  RULE_NAMES.filter(
    (name) =>
      rules.value[name] || (editing.value && firstValues.value[name] && (props.only?.includes(name) ?? true)),
  ).map((name) => ({
    name,
    isOn: Boolean(rules.value[name]),
    sentence: ruleSentence(props.genre, rules.value[name] ? rules.value : firstValues.value, name),
    faults: props.broken?.find(({ rule }) => rule === name)?.tiles.length ?? 0,
  })),
);

function set<Name extends RuleName>(name: Name, value: DesignRules[Name]): void {
  const { [name]: old, ...others } = rules.value;
  rules.value = value ? { ...rules.value, [name]: value } : others;
}

function toggleTile(name: 'contested' | 'keep', symbol: string): void {
  const symbols = rules.value[name] ?? '';
  set(name, symbols.includes(symbol) ? symbols.replace(symbol, '') : symbols + symbol);
}
</script>

<template>
  <ul class="stack rules" aria-label="Design rules">
    <li
      v-for="{ name, isOn, sentence, faults } in lines"
      :key="name"
      @pointerenter="emit('point', name)"
      @pointerleave="emit('point', null)"
    >
      <component :is="editing ? 'label' : 'div'" class="sentence" :class="{ muted: !isOn }">
        <input
          v-if="editing"
          type="checkbox"
          :checked="isOn"
          @change="set(name, isOn ? undefined : firstValues[name])"
        />
        <CircleAlert v-else-if="faults > 0" class="fault" role="img" aria-label="Broken" />
        <Check v-else class="good" role="img" aria-label="Holds" />
        <span>
          {{ sentence }}
          <span v-if="faults > 0" class="fault"
            >{{ counted(faults, 'tile breaks', 'tiles break') }} this.</span
          >
        </span>
      </component>
      <template v-if="editing && isOn && name !== 'locksMatter'">
        <div v-if="name === 'contested' || name === 'keep'" class="value" role="group" :aria-label="sentence">
          <button
            v-for="tile in tilesFor(name)"
            :key="tile.symbol"
            type="button"
            class="choice"
            :title="tile.name"
            :aria-label="tile.name"
            :aria-pressed="rules[name]?.includes(tile.symbol)"
            @click="toggleTile(name, tile.symbol)"
          >
            <TileSwatch :look="tile" />
          </button>
        </div>
        <label v-else class="value">
          <NumberInput
            :model-value="rules[name] ?? 1"
            :min="1"
            :max="NUMBERS[name].max"
            @update:model-value="set(name, $event)"
          />
          <span class="muted">{{ NUMBERS[name].label }}</span>
        </label>
      </template>
    </li>
  </ul>
  <p v-if="lines.length === 0" class="muted">No rule applies.</p>
  <button
    v-if="broken"
    type="button"
    class="link row change"
    :aria-expanded="unfolded"
    @click="unfolded = !unfolded"
  >
    <Pencil v-if="!unfolded" />{{ unfolded ? 'Done' : 'Change the rules' }}
  </button>
</template>

<style scoped>
.rules {
  gap: 7px;
}
.sentence {
  display: flex;
  align-items: flex-start;
  gap: 7px;
}
.sentence > :first-child {
  flex: none;
  margin-top: 2px;
}
span.fault {
  display: block;
}
.fault {
  color: var(--bad);
}
.value {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 6px;
  margin: 4px 0 0 22px;
}
.value .choice {
  padding: 0 5px;
}
.change {
  align-self: flex-start;
  gap: 5px;
}
</style>
