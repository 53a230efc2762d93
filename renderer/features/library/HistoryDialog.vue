<script setup lang="ts">
import { Bookmark, Pencil } from '@lucide/vue';
import { computed, reactive, ref, shallowReactive, shallowRef, watch } from 'vue';
import { deltaBetween } from '../../../core/base/delta.ts';
import { InputError, messageOf } from '../../../core/base/errors.ts';
import { listed } from '../../../core/base/words.ts';
import { kindOf, type DocumentBody } from '../../../core/documents/documents.ts';
import type { VersionEntry } from '../../../electron/api.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { api } from '../../host/connection.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import { momentOf } from '../../widgets/dates.ts';
import AppDialog from '../../widgets/dialogs/AppDialog.vue';
import NameDialog from '../../widgets/dialogs/NameDialog.vue';
import { useSubmit } from '../../widgets/dialogs/use-submit.ts';
import VersionPicture from './VersionPicture.vue';

/** Stands for the document as it is, among the ids of its versions. */
const NOW = 0;

const { session } = defineProps<{ session: DocumentSession }>();
const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const request = (): { project: string; id: string } => ({ ...workspace.here(), id: session.id });

const versions = shallowRef<VersionEntry[]>([]);
const choices = computed(() => [
  { id: NOW, name: 'Now', savedAt: session.entry.updatedAt },
  ...versions.value,
]);
const titleOf = ({ name, savedAt }: VersionEntry): string => name ?? momentOf(savedAt);
const compared = reactive([NOW, NOW]);
/** The id of the version whose name is being asked for. */
const naming = ref<number | null>(null);

/** A string is the reason why a version cannot be read. */
const loaded = shallowReactive(new Map<number, DocumentBody | string>());
watch(compared, (ids) => {
  for (const version of ids)
    if (version !== NOW && !loaded.has(version))
      void api
        .readVersion({ ...request(), version })
        .catch(messageOf)
        .then((body) => loaded.set(version, body));
});
const sides = computed(() =>
  compared.map((id) => {
    const found = id === NOW ? session.body : loaded.get(id);
    return typeof found === 'string' ? { failure: found } : { body: found };
  }),
);

const difference = computed(() => {
  const [left, right] = sides.value.map(({ body }) => body);
  if (versions.value.length === 0)
    return 'Earlier versions appear here as you work. Name one to keep it for good.';
  if (!left || !right) return '';
  const delta = deltaBetween(left, right);
  return delta && 'keys' in delta
    ? `They differ in their ${listed(delta.keys.map(([key]) => (key === 'rows' ? 'tiles' : key)))}.`
    : 'These two are the same.';
});

async function refresh(): Promise<void> {
  versions.value = await api.listVersions(request());
}
void session
  .flush()
  .then(refresh)
  .then(() => (compared[0] = versions.value.at(0)?.id ?? NOW));

async function keepPresent(name: string): Promise<void> {
  await session.flush();
  if (!session.saved) throw new InputError(`The latest edits are not saved. ${session.failure}`);
  await api.keepVersion({ ...request(), name });
}

async function name(text: string): Promise<void> {
  const version = naming.value ?? NOW;
  await (version === NOW
    ? keepPresent(text)
    : api.nameVersion({ ...request(), version, name: text || null }));
  await refresh();
  if (version === NOW) compared[0] = versions.value[0].id;
}

const { failure: refusal, submit: restore } = useSubmit(async () => {
  const { body } = sides.value[0];
  if (!body) return;
  await keepPresent('Before restoring');
  session.replace('Restore a version', body);
  emit('close');
});
</script>

<template>
  <AppDialog :title="`History of ${session.name}`" :width="1100" @close="emit('close')" @submit="restore">
    <div class="panes">
      <div class="versions" role="group" aria-label="Versions">
        <button
          v-for="version in choices"
          :key="version.id"
          type="button"
          class="choice"
          :title="momentOf(version.savedAt)"
          :aria-pressed="version.id === compared[0]"
          @click="compared[0] = version.id"
        >
          <span class="grow ellipsis">{{ titleOf(version) }}</span><Bookmark
            v-if="version.name && version.id !== NOW"
            class="muted"
          />
        </button>
      </div>
      <div v-for="({ body, failure }, side) in sides" :key="side" class="stack grow">
        <div class="row">
          <select
            v-model="compared[side]"
            class="grow"
            :aria-label="side === 0 ? 'Version' : 'Compared with'"
          >
            <option v-for="version in choices" :key="version.id" :value="version.id">
              {{ titleOf(version) }}
            </option>
          </select>
          <IconButton
            v-if="compared[side] !== NOW"
            :icon="Pencil"
            label="Rename this earlier version…"
            @click="naming = compared[side]"
          />
        </div>
        <VersionPicture v-if="body" class="picture" :body="body" :other="sides[1 - side].body" />
        <p :class="failure ? 'bad' : 'muted'">{{ body ? kindOf(body).summary(body) : failure }}</p>
      </div>
    </div>
    <template #actions>
      <span class="grow" :class="refusal ? 'bad' : 'muted'" role="status">{{ refusal || difference }}</span>
      <button
        type="button"
        class="button"
        title="Keeps the work that is on screen for good"
        @click="naming = NOW"
      >
        Name the current version…
      </button>
      <button
        class="button primary"
        title="The present stays in the history"
        :disabled="compared[0] === NOW || !sides[0].body"
      >
        Restore
      </button>
    </template>
  </AppDialog>
  <NameDialog
    v-if="naming !== null"
    title="Name of the version"
    action="Keep"
    hint="A version with a name is never thinned out."
    :optional="naming !== NOW"
    :value="versions.find(({ id }) => id === naming)?.name ?? ''"
    :apply="name"
    @close="naming = null"
  />
</template>

<style scoped>
.panes {
  display: flex;
  gap: 16px;
  height: min(500px, 86vh - 130px);
}
.versions {
  display: flex;
  flex: 0 0 190px;
  flex-direction: column;
  gap: 2px;
  min-width: 0;
  overflow: hidden auto;
}
.picture {
  flex: 1;
  width: 100%;
  min-height: 0;
  border-radius: var(--radius);
  background: var(--canvas);
  object-fit: contain;
}
</style>
