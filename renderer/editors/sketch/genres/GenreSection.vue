<script setup lang="ts">
import { computed, ref } from 'vue';
import { sourceOf } from '../../../../core/documents/documents.ts';
import { genreDocumentOf, genreFromDocument } from '../../../../core/kinds/genre/kind.ts';
import { inGenre, lostInChange, matchTiles } from '../../../../core/kinds/sketch/editing/genre-change.ts';
import { genreOf, type Sketch } from '../../../../core/kinds/sketch/sketch.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import ChangeGenreDialog from './ChangeGenreDialog.vue';

/** As a `notice`, it shows only while the sketch's genre document has changed. With a `label` it is one button that edits. */
const { session } = defineProps<{ session: DocumentSession<Sketch>; notice?: boolean; label?: string }>();
const workspace = useWorkspace();
const notices = useNotices();
const changing = ref(false);

const genre = computed(() => genreOf(session.body));
const entry = computed(() =>
  workspace.documents.find(({ id, kind }) => kind === 'genre' && id === session.body.genreSource?.id),
);
const outdated = computed(
  () => entry.value && entry.value.fingerprint !== session.body.genreSource?.fingerprint,
);

/** Asks only if a tile on the map has no match, or fields would be lost. */
async function follow(id: string): Promise<void> {
  const stored = await workspace.readAs('genre', id);
  const next = genreFromDocument(stored.body, stored.name);
  const matches = matchTiles(session.body, next, true);
  const becomes = new Map(
    matches.flatMap(({ tile, match }) => (match === null ? [] : [[tile.symbol, match]])),
  );
  const updated = becomes.size === matches.length && inGenre(session.body, next, becomes, sourceOf(stored));
  if (updated && lostInChange(session.body, updated).length === 0)
    session.replace('Update the genre', updated);
  else changing.value = true;
}

/** A genre with no document here gets one first. */
async function edit(): Promise<void> {
  const name = session.body.customGenre ? genre.value.name : `My ${genre.value.name.toLowerCase()}`;
  const { id } = entry.value ?? (await workspace.add(name, genreDocumentOf({ ...genre.value, name })));
  if (!entry.value) await follow(id);
  await workspace.open(id);
}
</script>

<template>
  <button v-if="label" type="button" class="button" @click="edit().catch(notices.fail)">{{ label }}</button>
  <InspectorSection v-else-if="!notice" title="Genre">
    <div class="row">
      <span class="grow ellipsis">{{ entry?.name ?? genre.name }}</span>
      <button type="button" class="link" aria-label="Change the genre" @click="changing = true">
        Change…
      </button>
      <button type="button" class="link" @click="edit().catch(notices.fail)">
        {{ entry ? 'Edit' : 'Edit a copy' }}
      </button>
    </div>
  </InspectorSection>
  <VerdictBox v-else-if="entry && outdated" tone="warn">
    The genre "{{ entry.name }}" has changed.
    <button type="button" class="link" @click="follow(entry.id).catch(notices.fail)">
      Update this sketch
    </button>
  </VerdictBox>
  <ChangeGenreDialog v-if="changing" :session="session" @close="changing = false" />
</template>
