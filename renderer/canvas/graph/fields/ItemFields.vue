<script setup lang="ts">
import { MAX_NAME_LENGTH } from '../../../../core/base/limits.ts';
import { capitalised } from '../../../../core/base/words.ts';
import {
  ITEM_FIELDS,
  MAX_ITEMS,
  type ItemField,
  type Items,
} from '../../../../core/kinds/mission/symbols.ts';
import TextField from '../../../widgets/fields/TextField.vue';

defineProps<{ items: Items }>();
const emit = defineEmits<{ change: [items: Items] }>();

const HINTS = { gives: 'such as key, key, bomb', needs: 'held and kept', spends: 'held and used up' };

function change(field: ItemField, text: string): void {
  const items = text
    .split(',')
    .map((item) => item.trim().slice(0, MAX_NAME_LENGTH))
    .filter(Boolean)
    .slice(0, MAX_ITEMS);
  emit('change', { [field]: items.length > 0 ? items : undefined });
}
</script>

<template>
  <TextField
    v-for="field in ITEM_FIELDS"
    :key="field"
    :label="capitalised(field)"
    :placeholder="HINTS[field]"
    :max-length="4000"
    :model-value="items[field]?.join(', ') ?? ''"
    @update:model-value="change(field, $event)"
  />
</template>
