<script setup lang="ts">
import { Check, CircleAlert, Plus, X } from '@lucide/vue';
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import { computed, ref } from 'vue';
import type { Game } from '../../../../core/kinds/stage/game.ts';
import type { Rule } from '../../../../core/kinds/stage/rules/schema.ts';
import { sentenceOf } from '../../../../core/kinds/stage/rules/words.ts';
import { MAX_RULES, type Stage } from '../../../../core/kinds/stage/stage.ts';
import IconButton from '../../../widgets/basics/IconButton.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import RuleFields from './RuleFields.vue';

const { game, stage } = defineProps<{ game: Game; stage: Stage; broken: ReadonlySet<number | null> }>();
const emit = defineEmits<{ change: [label: string, rules: Rule[]]; point: [rule: number | null] }>();
const open = ref<number | null>(null);

const countOf = (type: string): number => stage.elements.filter((element) => element.type === type).length;
const offers = computed((): [string, Rule][] => {
  const first = game.types[0].id;
  const last = game.types.findLast(({ isExtra }) => !isExtra)?.id ?? first;
  const passage: [string, Rule] = ['A way through', { rule: game.passage }];
  return [
    ['Exactly so many', { rule: 'exactly', type: last, count: countOf(last) }],
    ['At least so many', { rule: 'atLeast', type: last, count: countOf(last) }],
    ['At most so many', { rule: 'atMost', type: last, count: countOf(last) }],
    ['Never overlap', { rule: 'noOverlap', types: [first] }],
    ['Must overlap', { rule: 'overlap', type: last, types: [first] }],
    ...(stage.rules.some(({ rule }) => rule === game.passage) ? [] : [passage]),
  ];
});

function add(rule: Rule): void {
  open.value = stage.rules.length;
  emit('change', 'Add a rule', [...stage.rules, rule]);
}

function remove(k: number): void {
  open.value = null;
  emit('point', null);
  emit('change', 'Remove a rule', stage.rules.toSpliced(k, 1));
}
</script>

<template>
  <InspectorSection title="Rules">
    <template #actions>
      <DropdownMenuRoot :modal="false">
        <DropdownMenuTrigger as-child :disabled="stage.rules.length >= MAX_RULES"
          ><IconButton :icon="Plus" label="Add a rule"
        /></DropdownMenuTrigger>
        <DropdownMenuPortal>
          <DropdownMenuContent class="menu" align="end">
            <DropdownMenuItem
              v-for="[name, rule] in offers"
              :key="name"
              class="menu-item"
              @select="add(rule)"
              >{{ name }}</DropdownMenuItem
            >
          </DropdownMenuContent>
        </DropdownMenuPortal>
      </DropdownMenuRoot>
    </template>
    <ul aria-label="Rules" @pointerleave="emit('point', null)">
      <li v-for="(rule, k) in stage.rules" :key="k" @pointerenter="emit('point', k)">
        <div class="rule" :class="{ bad: broken.has(k) }">
          <CircleAlert v-if="broken.has(k)" role="img" aria-label="Broken" />
          <Check v-else class="good" role="img" aria-label="Met" />
          <span v-if="!('type' in rule || 'types' in rule)" class="grow">{{ sentenceOf(game, rule) }}</span>
          <button
            v-else
            type="button"
            class="grow sentence"
            title="Change this rule"
            :aria-expanded="open === k"
            @click="open = open === k ? null : k"
          >
            {{ sentenceOf(game, rule) }}
          </button>
          <span v-if="'count' in rule" class="muted">has {{ countOf(rule.type) }}</span>
          <button
            type="button"
            class="muted remove"
            :aria-label="`Remove: ${sentenceOf(game, rule)}`"
            title="Remove this rule"
            @click="remove(k)"
          >
            <X />
          </button>
        </div>
        <RuleFields
          v-if="open === k"
          :game="game"
          :rule="rule"
          @change="emit('change', 'Change a rule', stage.rules.with(k, $event))"
        />
      </li>
    </ul>
  </InspectorSection>
</template>

<style scoped>
.rule {
  display: flex;
  align-items: flex-start;
  gap: 6px;
  padding: 3px 0;
}
.rule > svg {
  margin-top: 1px;
}
.sentence:hover,
.sentence[aria-expanded='true'] {
  color: var(--accent-text);
}
.remove {
  display: flex;
  margin-top: 1px;
  opacity: 0;
}
.rule:hover .remove,
.remove:focus-visible {
  opacity: 1;
}
</style>
