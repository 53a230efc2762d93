<script setup lang="ts">
import { computed } from 'vue';
import { assign, choicesFor, roleName, rolesOf, type VolumeRole } from '../../../core/kinds/kit/kit-edits.ts';
import { DEFAULT_WEIGHT, type Kit } from '../../../core/kinds/kit/kit.ts';
import type { DocumentSession } from '../../documents/session.ts';
import InspectorSection from '../../widgets/InspectorSection.vue';
import AddSelect from './AddSelect.vue';
import { troubleIn } from './roles.ts';
import WeightChip from './WeightChip.vue';

/** The tables that list the volume or tile room of this `name`. */
const { session, name, symbols } = defineProps<{
  session: DocumentSession<Kit>;
  name: string;
  symbols: ReadonlyMap<string, string>;
}>();
const emit = defineEmits<{ showTable: [role: VolumeRole] }>();

const roles = computed(() =>
  rolesOf(session.body, symbols.keys()).map((role) => ({
    role,
    weight: choicesFor(session.body, role)?.find((choice) => choice.volume === name)?.weight,
  })),
);
const held = computed(() =>
  roles.value.flatMap(({ role, weight }) => (weight === undefined ? [] : [{ role, weight }])),
);
const offered = computed(() =>
  roles.value.filter(({ weight }) => weight === undefined).map(({ role }) => role),
);

function weigh(role: VolumeRole, weight: number | null): void {
  session.edit('Change a table', (kit) => assign(kit, role, name, weight));
}
</script>

<template>
  <InspectorSection title="Used for">
    <ul v-if="held.length > 0" class="stack uses">
      <WeightChip
        v-for="{ role, weight } in held"
        :key="`${role.table} ${roleName(role)}`"
        :name="roleName(role)"
        :weight="weight"
        :trouble="troubleIn(session.body, role, name)"
        @open="emit('showTable', role)"
        @weigh="weigh(role, $event)"
      />
    </ul>
    <p v-else class="muted">Nothing yet, so no level is built with it.</p>
    <AddSelect
      prompt="Use it for…"
      label="Use it for"
      :names="offered.map(roleName)"
      @add="weigh(offered[$event], DEFAULT_WEIGHT)"
    />
  </InspectorSection>
</template>

<style scoped>
.uses {
  gap: 4px;
}
</style>
