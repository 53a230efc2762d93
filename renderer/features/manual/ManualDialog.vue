<script setup lang="ts">
import { computed, nextTick, onMounted, ref, useTemplateRef } from 'vue';
import AppDialog from '../../widgets/dialogs/AppDialog.vue';
import './manual.css';
import { FIRST_PAGE, manual, pages } from './pages.ts';

const { first } = defineProps<{ first?: string }>();
const emit = defineEmits<{ close: [] }>();
const article = useTemplateRef('article');
const shown = ref(pages.find(({ path }) => path === first)?.path ?? FIRST_PAGE);
const search = ref('');

const found = computed(() => {
  const wanted = search.value.toLowerCase().split(/\s+/);
  return pages.filter(({ words }) => wanted.every((word) => words.includes(word)));
});
const HEADINGS = { 'walkthroughs/': 'Walk-throughs', '': 'Topics', 'methods/': 'Methods' };
const groups = computed(() => {
  const byFolder = Map.groupBy(found.value, ({ path }) => path.slice(0, path.indexOf('/') + 1));
  return Object.entries(HEADINGS).flatMap(([folder, heading]) => {
    const members = byFolder.get(folder);
    return members ? [{ heading, members }] : [];
  });
});

async function show(path: string, anchor = ''): Promise<void> {
  shown.value = path;
  await nextTick();
  const heading = article.value?.querySelector(`[data-heading="${CSS.escape(anchor)}"]`);
  article.value?.scrollTo(0, 0);
  heading?.scrollIntoView();
  article.value?.focus({ preventScroll: true });
}

function followLink(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest<HTMLElement>('[data-page]') : null;
  if (!link?.dataset.page) return;
  event.preventDefault();
  void show(link.dataset.page, link.dataset.anchor);
}

onMounted(
  () =>
    void nextTick(() =>
      document.querySelector('.manual-pages [aria-current=true]')?.scrollIntoView({ block: 'nearest' }),
    ),
);
</script>

<template>
  <AppDialog title="Manual" :width="1160" @close="emit('close')">
    <div class="columns">
      <div class="stack side">
        <input
          v-model="search"
          type="search"
          aria-label="Search the manual"
          placeholder="Search the manual"
        />
        <nav class="manual-pages" aria-label="Pages">
          <template v-for="{ heading, members } in groups" :key="heading">
            <h3 class="heading">{{ heading }}</h3>
            <button
              v-for="{ path, title } in members"
              :key="path"
              type="button"
              class="choice"
              :title="title"
              :aria-current="path === shown"
              @click="show(path)"
            >
              <span class="ellipsis">{{ title }}</span>
            </button>
          </template>
          <p v-if="found.length === 0" class="muted">No page has these words.</p>
        </nav>
      </div>
      <!-- eslint-disable-next-line vue/no-v-html -- The pages are built in, and raw HTML in them stays text. -->
      <article ref="article" class="manual" tabindex="0" @click="followLink" v-html="manual.html(shown)" />
    </div>
  </AppDialog>
</template>

<style scoped>
.columns {
  display: flex;
  gap: 24px;
  height: calc(86vh - 76px);
}
.side {
  flex: 0 0 210px;
  min-width: 0;
}
.manual-pages {
  display: grid;
  gap: 2px;
  align-content: start;
  grid-template-columns: minmax(0, 1fr);
  overflow: hidden auto;
}
.heading {
  padding: 12px 9px 2px;
}
</style>
