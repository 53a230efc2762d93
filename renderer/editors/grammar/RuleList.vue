<script setup lang="ts">
import { CircleAlert, Copy, Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { MAX_NAME_LENGTH } from '../../../core/base/limits.ts';
import { freeName } from '../../../core/base/words.ts';
import { ANY, DEFAULT_WEIGHT, MAX_RULES, type GrammarRule } from '../../../core/kinds/grammar/grammar.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';
import type { GrammarEditorState } from './editor-state.ts';

const { editor } = defineProps<{ editor: GrammarEditorState }>();
const emit = defineEmits<{ show: [position: number] }>();

const groups = computed(() =>
  Map.groupBy(
    editor.grammar.rules.map((rule, at) => ({
      rule,
      at,
      problem: editor.problems.find(({ position }) => position === at),
    })),
    ({ rule }) => rule.group,
  ),
);
const isFull = computed(() => editor.grammar.rules.length >= MAX_RULES);

function insert(label: string, rule: GrammarRule): void {
  const isTaken = (name: string): boolean => editor.grammar.rules.some((one) => one.name === name);
  const name = freeName(rule.name, isTaken, MAX_NAME_LENGTH);
  const at = editor.position + 1;
  editor.session.replace(label, {
    ...editor.grammar,
    rules: editor.grammar.rules.toSpliced(at, 0, { ...rule, name }),
  });
  emit('show', at);
}

function add(): void {
  const { symbols, start } = editor.grammar;
  const placeholders = symbols.filter(({ terminal }) => !terminal).map(({ name }) => name);
  const symbol = placeholders.find((name) => name !== start) ?? placeholders.at(0) ?? ANY;
  const side = (): GrammarRule['left'] => ({ nodes: [{ id: '1', symbol, x: 0, y: 0 }], edges: [] });
  insert('Add a rule', {
    name: 'New rule',
    group: editor.rule?.group ?? 'Main',
    weight: DEFAULT_WEIGHT,
    min: 0,
    max: null,
    left: side(),
    right: side(),
  });
}

function remove(): void {
  const at = editor.position;
  editor.session.replace('Delete the rule', {
    ...editor.grammar,
    rules: editor.grammar.rules.toSpliced(at, 1),
  });
  emit('show', at);
}

function switchGroup(group: string): void {
  const off = editor.grammar.groupsOff.filter((one) => groups.value.has(one));
  const groupsOff = off.includes(group) ? off.filter((one) => one !== group) : [...off, group];
  editor.session.replace('Switch a group', { ...editor.grammar, groupsOff });
}
</script>

<template>
  <InspectorSection title="Rules">
    <template #actions>
      <IconButton :icon="Plus" label="Add a rule" :disabled="isFull" @click="add" />
      <IconButton
        :icon="Copy"
        label="Duplicate the rule"
        :disabled="!editor.rule || isFull"
        @click="editor.rule && insert('Duplicate the rule', editor.rule)"
      />
      <IconButton :icon="Trash2" label="Delete the rule" :disabled="!editor.rule" @click="remove" />
    </template>
    <div class="groups">
      <div v-for="[group, rules] in groups" :key="group" class="group" role="group" :aria-label="group">
        <label class="row muted" title="Switch the whole group on or off">
          <input
            type="checkbox"
            :checked="!editor.grammar.groupsOff.includes(group)"
            @change="switchGroup(group)"
          />
          <span class="ellipsis">{{ group || 'No group' }}</span>
        </label>
        <button
          v-for="{ rule, at, problem } in rules"
          :key="at"
          type="button"
          class="choice"
          :class="{ off: editor.grammar.groupsOff.includes(group) }"
          :aria-pressed="at === editor.position"
          :title="problem?.message ?? rule.description"
          @click="emit('show', at)"
        >
          <span class="grow ellipsis">{{ rule.name }}</span>
          <CircleAlert v-if="problem" :style="{ color: `var(--${problem.fatal ? 'bad' : 'warn'})` }" />
        </button>
      </div>
    </div>
  </InspectorSection>
</template>

<style scoped>
.groups {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  max-height: 40vh;
  overflow: hidden auto;
}
.group {
  display: flex;
  flex-direction: column;
}
.choice {
  min-height: 25px;
  padding-left: 21px;
}
.off {
  color: var(--muted);
  text-decoration: line-through;
}
</style>
