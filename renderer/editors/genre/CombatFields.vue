<script setup lang="ts">
import { MAX_HEALTH, USUAL_HEALTH, type Combat } from '../../../core/model/combat.ts';
import type { Role } from '../../../core/model/entity.ts';
import NumberInput from '../../widgets/fields/NumberInput.vue';
import RangeField from '../../widgets/fields/RangeField.vue';

/** What a type of this role does to the hero's health. */
defineProps<{ role: Role }>();
const combat = defineModel<Combat | undefined>();
</script>

<template>
  <label v-if="role === 'start'" class="field">
    <span>The hero's health</span>
    <NumberInput
      :min="1"
      :max="MAX_HEALTH"
      :model-value="combat?.health ?? USUAL_HEALTH"
      @update:model-value="combat = { health: $event }"
    />
  </label>
  <RangeField
    v-else-if="role === 'enemy' || role === 'hazard'"
    label="Damage"
    :max="MAX_HEALTH"
    :model-value="combat?.damage ?? [0, 0]"
    @update:model-value="combat = $event[1] > 0 ? { damage: $event } : undefined"
  />
  <label v-else-if="role === 'healing'" class="field">
    <span>Heals</span>
    <NumberInput
      :min="0"
      :max="MAX_HEALTH"
      :model-value="combat?.healing ?? 0"
      @update:model-value="combat = { healing: $event }"
    />
  </label>
</template>
