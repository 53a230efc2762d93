<script setup lang="ts">
import { Pencil, Plus, Trash2 } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { gameOf } from '../../../../core/kinds/stage/games.ts';
import { withoutOwnElement, withOwnElement } from '../../../../core/kinds/stage/own-edits.ts';
import {
  elementsOfGenre,
  MAX_OWN_ELEMENTS,
  MAX_WEIGHT,
  type OwnElement,
} from '../../../../core/kinds/stage/own-schema.ts';
import type { Stage } from '../../../../core/kinds/stage/stage.ts';
import { useCommands } from '../../../commands/commands.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import { useNotices } from '../../../stores/notices.ts';
import { replaceOrAsk } from '../../../stores/replace-or-ask.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import IconButton from '../../../widgets/basics/IconButton.vue';
import NumberInput from '../../../widgets/fields/NumberInput.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import ElementDialog from './ElementDialog.vue';

const { session } = defineProps<{ session: DocumentSession<Stage> }>();
const workspace = useWorkspace();
const notices = useNotices();
const game = computed(() => gameOf(session.body));
const owns = computed(() => session.body.ownElements ?? []);
const isFull = computed(() => owns.value.length >= MAX_OWN_ELEMENTS);
const editing = shallowRef<{ own?: OwnElement } | null>(null);
const sources = computed(() =>
  workspace.documents.filter(
    ({ id, kind }) => id !== session.id && ['genre', 'sketch', 'stage'].includes(kind),
  ),
);

function keep(label: string, own: OwnElement): void {
  editing.value = null;
  session.replace(label, withOwnElement(session.body, own));
}

/** A genre's entity types, or another stage's own elements. */
async function elementsIn(id: string): Promise<OwnElement[]> {
  const { body } = await workspace.read(id);
  if (body.kind === 'stage') return body.game === session.body.game ? (body.ownElements ?? []) : [];
  const genre = body.kind === 'genre' ? body : body.kind === 'sketch' ? body.customGenre : undefined;
  return genre ? elementsOfGenre(genre, game.value.isSideView) : [];
}

async function takeFrom(id: string): Promise<void> {
  const found = await elementsIn(id);
  if (found.length === 0)
    return notices.say('That document has no entity types or elements of its own that this stage can use.');
  let stage = session.body;
  for (const own of found) {
    const known = stage.ownElements?.find((one) => one.id === own.id);
    // An entity type is brought up to date, but an element that was painted here stays as it is.
    if (known?.entityType) stage = withOwnElement(stage, { ...own, weight: known.weight });
    else if (!known && (stage.ownElements?.length ?? 0) < MAX_OWN_ELEMENTS)
      stage = withOwnElement(stage, own);
    else if (!known)
      notices.warn(
        `A stage has at most ${MAX_OWN_ELEMENTS} elements of its own, so ${own.name} was left out.`,
      );
  }
  session.replace('Add elements', stage);
}

function onChoose(event: Event): void {
  const select = event.target as HTMLSelectElement;
  takeFrom(select.value).catch(notices.fail);
  select.value = '';
}

useCommands(() => [
  {
    id: 'stage.makeElement',
    title: 'Make an element…',
    menu: 'Edit',
    enabled: !isFull.value,
    run: () => (editing.value = {}),
  },
]);
</script>

<template>
  <InspectorSection title="My elements">
    <template #actions
      ><IconButton :icon="Plus" label="Make an element…" :disabled="isFull" @click="editing = {}"
    /></template>
    <div v-for="own in owns" :key="own.id" class="row">
      <span class="grow ellipsis">{{ own.name }}</span>
      <NumberInput
        :aria-label="`Weight of ${own.name}`"
        title="Weight: about how many Fill in puts in a stage of the usual size"
        :min="0"
        :max="MAX_WEIGHT"
        :model-value="own.weight"
        @update:model-value="keep('Change a weight', { ...own, weight: $event })"
      />
      <IconButton
        v-if="!own.entityType"
        :icon="Pencil"
        :label="`Change ${own.name}`"
        @click="editing = { own }"
      />
      <IconButton
        :icon="Trash2"
        :label="`Delete ${own.name}`"
        @click="replaceOrAsk(session, `Delete ${own.name}`, withoutOwnElement(session.body, own.id))"
      />
    </div>
    <select aria-label="Add entity types or elements from" @change="onChoose">
      <option value="">Add those of a genre or stage…</option>
      <option v-for="{ id, name } in sources" :key="id" :value="id">{{ name }}</option>
    </select>
    <ElementDialog
      v-if="editing"
      :game="game"
      :own="editing.own"
      @close="editing = null"
      @save="keep('Make an element', $event)"
    />
  </InspectorSection>
</template>
