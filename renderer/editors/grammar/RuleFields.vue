<script setup lang="ts">
import { computed } from 'vue';
import { withNodeId } from '../../../core/kinds/grammar/edits.ts';
import { MAX_WEIGHT, type GrammarRule } from '../../../core/kinds/grammar/grammar.ts';
import DescriptionField from '../../canvas/graph/fields/DescriptionField.vue';
import SelectionFields from '../../canvas/graph/fields/SelectionFields.vue';
import { isEmpty } from '../../canvas/graph/selection.ts';
import NumberInput from '../../widgets/fields/NumberInput.vue';
import TextField from '../../widgets/fields/TextField.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';
import type { GrammarEditorState } from './editor-state.ts';
import LimitFields from './LimitFields.vue';

const { editor } = defineProps<{ editor: GrammarEditorState; rule: GrammarRule }>();
const { selected } = editor;
const groups = computed(() => new Set(editor.grammar.rules.map(({ group }) => group)));

function setId(id: string): void {
  const { side, selection } = selected;
  if (id === '') return;
  editor.changeRule('Change the id', { [side]: withNodeId(editor.drawing(side), selection.nodes[0], id) });
  selected.selection = { nodes: [id], edges: [] };
}
</script>

<template>
  <InspectorSection v-if="!isEmpty(selected.selection)" :title="`Selected on the ${selected.side}`">
    <TextField
      v-if="selected.selection.nodes.length === 1"
      label="Id"
      title="The same id on both sides is the same task. An id only on the right is a new one."
      :model-value="selected.selection.nodes[0]"
      @update:model-value="setId"
    />
    <SelectionFields
      :graph="editor.drawing(selected.side)"
      :selection="selected.selection"
      :editing="editor.editing(selected.side)"
      :symbols="editor.alphabet"
      :bare="selected.side === 'left'"
    />
  </InspectorSection>
  <InspectorSection title="This rule">
    <TextField
      label="Name"
      :model-value="rule.name"
      @update:model-value="$event && editor.changeRule('Rename the rule', { name: $event })"
    />
    <TextField
      label="Group"
      list="rule-groups"
      title="Type a new name to start a group."
      :model-value="rule.group"
      @update:model-value="editor.changeRule('Change the group', { group: $event })"
    />
    <datalist id="rule-groups"><option v-for="group in groups" :key="group" :value="group" /></datalist>
    <label class="field" title="Of the rules that match, one with twice the weight is twice as likely.">
      <span>Weight</span>
      <NumberInput
        :min="0"
        :max="MAX_WEIGHT"
        :model-value="rule.weight"
        @update:model-value="editor.changeRule('Change the weight', { weight: $event }, 'weight')"
      />
    </label>
    <div class="field" title="How often it is used in one mission.">
      <span>Uses</span>
      <LimitFields of="uses" :limits="rule" @change="editor.changeRule('Change the uses', $event, 'uses')" />
    </div>
    <DescriptionField
      :model-value="rule.description"
      @update:model-value="editor.changeRule('Describe the rule', { description: $event || undefined })"
    />
  </InspectorSection>
</template>
