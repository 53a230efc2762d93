<script setup lang="ts">
import type { Finding } from '../../../../core/play/side/survey.ts';

/** Pointing at a finding marks its tiles on the map. */
defineProps<{ findings: readonly Finding[]; tightJumps: number }>();
const pointed = defineModel<Finding | null>('pointed', { required: true });
</script>

<template>
  <ul v-if="findings.length > 0" class="stack" aria-label="Findings" @pointerleave="pointed = null">
    <li
      v-for="finding in findings"
      :key="finding.text"
      tabindex="0"
      :class="finding.kind === 'opens' ? 'muted' : finding.kind === 'early' ? 'warn' : 'bad'"
      @pointerenter="pointed = finding"
      @focus="pointed = finding"
      @blur="pointed = null"
    >
      {{ finding.text }}
    </li>
  </ul>
  <p v-if="tightJumps > 0" class="muted">
    {{
      tightJumps === 1
        ? 'One jump only just succeeds. It is'
        : `${tightJumps} jumps only just succeed. They are`
    }}
    drawn in orange.
  </p>
</template>
