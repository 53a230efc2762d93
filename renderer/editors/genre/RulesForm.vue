<script setup lang="ts">
import { genreFromDocument, type GenreDocument } from '../../../core/kinds/genre/kind.ts';
import type { DocumentSession } from '../../documents/session.ts';
import DesignRulesFields from '../shared/DesignRulesFields.vue';

const { session } = defineProps<{ session: DocumentSession<GenreDocument> }>();
</script>

<template>
  <p class="muted">
    Every sketch in this genre is checked against the ticked rules, and searches obey them. A sketch can
    change them for itself.
  </p>
  <DesignRulesFields
    :genre="genreFromDocument(session.body)"
    :model-value="session.body.rules ?? {}"
    @update:model-value="session.replace('Change a design rule', { ...session.body, rules: $event })"
  />
</template>
