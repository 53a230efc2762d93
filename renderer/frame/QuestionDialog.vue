<script setup lang="ts">
import { useQuestions } from '../stores/questions.ts';
import AppDialog from '../widgets/dialogs/AppDialog.vue';

const MOST_LISTED = 12;
const questions = useQuestions();
</script>

<template>
  <AppDialog
    v-if="questions.open"
    :title="questions.open.title"
    @close="questions.answer(false)"
    @submit="questions.answer(true)"
  >
    <p>{{ questions.open.text }}</p>
    <ul v-if="questions.open.items.length > 0" class="items">
      <li v-for="item in questions.open.items.slice(0, MOST_LISTED)" :key="item">{{ item }}</li>
      <li v-if="questions.open.items.length > MOST_LISTED" class="muted">
        and {{ questions.open.items.length - MOST_LISTED }} more
      </li>
    </ul>
    <template #actions>
      <button type="button" class="button" @click="questions.answer(false)">Cancel</button>
      <button class="button primary">{{ questions.open.action }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.items {
  margin: 0;
  padding-left: 20px;
  list-style: disc;
  overflow-wrap: anywhere;
}
</style>
