<script setup lang="ts">
import { computed, toRef } from 'vue';
import { rulesOf } from '../../../../core/kinds/sketch/sketch.ts';
import type { BrokenRule } from '../../../../core/scoring/rules/broken-rules.ts';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import DesignRulesFields from '../../shared/DesignRulesFields.vue';
import type { SketchView } from '../sketch-view.ts';

const props = defineProps<{ view: SketchView; broken: readonly BrokenRule[] }>();
const sketch = toRef(props, 'view');
const { session } = props.view;

const rules = computed({
  get: () => rulesOf(session.body),
  set: (next) => session.replace('Change a design rule', { ...session.body, rules: next }),
});

function useGenreRules(): void {
  const { rules: own, ...rest } = session.body;
  session.replace("Use the genre's rules", rest);
}

function showRepairs(): void {
  sketch.value.tab = 'Suggestions';
  sketch.value.askedFor = session.body;
}
</script>

<template>
  <InspectorSection title="Design rules">
    <template #actions>
      <button v-if="session.body.rules" type="button" class="link" @click="useGenreRules">
        Use the genre's
      </button>
    </template>
    <DesignRulesFields
      v-model="rules"
      :genre="view.genre"
      :broken="broken"
      @point="sketch.overlay.rule = $event"
    />
    <p v-if="broken.length > 0 && !view.previewed" class="muted">
      The first suggestions are repairs.
      <button type="button" class="link" @click="showRepairs">Show them</button>
    </p>
  </InspectorSection>
</template>
