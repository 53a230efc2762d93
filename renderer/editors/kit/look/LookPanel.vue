<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { messageOf } from '../../../../core/base/errors.ts';
import { newId } from '../../../../core/base/ids.ts';
import { MAX_NAME_LENGTH } from '../../../../core/base/limits.ts';
import { MissingPartError, PIECE_LIMITS } from '../../../../core/formats/gltf/piece-file.ts';
import { extensionOf, stemOf } from '../../../../core/formats/shared/file-names.ts';
import type { SourceFile } from '../../../../core/formats/shared/format.ts';
import { checkFileSize } from '../../../../core/formats/shared/limits.ts';
import {
  LOOK_FILES,
  lookOf,
  MAX_OWN_PIECES,
  type Look,
  type OwnPiece,
  type PieceUse,
} from '../../../../core/kinds/kit/building/look.ts';
import { DEFAULT_WEIGHT, type Kit } from '../../../../core/kinds/kit/kit.ts';
import { fitInto, likelyTurn } from '../../../../core/kinds/level/mesh/pieces/fitting.ts';
import type { PieceSet } from '../../../../core/kinds/level/mesh/pieces/piece-set.ts';
import { spaceFor } from '../../../../core/kinds/level/mesh/pieces/spaces.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import { pickFiles } from '../../../host/files.ts';
import { useAssets } from '../../../stores/assets.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useQuestions } from '../../../stores/questions.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import BaseLookChoice from './BaseLookChoice.vue';
import PieceFields from './PieceFields.vue';
import { keyOf, usesIn } from './uses.ts';
import UseSelect from './UseSelect.vue';

const { session, pieces } = defineProps<{ session: DocumentSession<Kit>; pieces: PieceSet }>();
const chosenId = defineModel<string>('chosen', { required: true });

const assets = useAssets();
const notices = useNotices();
const look = computed(() => lookOf(session.body));
const uses = computed(() => usesIn(session.body));
const use = shallowRef<PieceUse>({ kind: 'slot', id: 'wall' });
const refusals = ref<string[]>([]);
const listed = computed(() =>
  look.value.pieces.map((piece) => ({
    piece,
    useName: uses.value.find((one) => keyOf(one.use) === keyOf(piece.use))?.name ?? 'Not used',
    trouble: pieces.ownModel(piece) ? undefined : pieces.troubles.get(piece.id),
  })),
);
const chosen = computed(() => listed.value.find(({ piece }) => piece.id === chosenId.value));

function change(label: string, fields: Partial<Look>, mergeKey?: string): void {
  session.replace(label, { ...session.body, look: { ...look.value, ...fields } }, mergeKey);
}

function changePiece(label: string, fields: Partial<OwnPiece>): void {
  const changed = look.value.pieces.map((piece) =>
    piece.id === chosenId.value ? { ...piece, ...fields } : piece,
  );
  change(label, { pieces: changed }, `${label} ${chosenId.value}`);
}

async function sourceOf(file: File): Promise<SourceFile> {
  checkFileSize(file.name, file.size, PIECE_LIMITS.bytes);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

async function addPiece(file: File, others: readonly File[], wanted: PieceUse): Promise<void> {
  if (look.value.pieces.length >= MAX_OWN_PIECES)
    throw new Error(`${file.name}: a kit has at most ${MAX_OWN_PIECES} pieces.`);
  const { importPiece } = await import('../../../../core/formats/gltf/import-piece.ts');
  const { bytes, model, notes } = await importPiece(
    await sourceOf(file),
    await Promise.all(others.map(sourceOf)),
  );
  const space = spaceFor(wanted, pieces.dimensions, session.body.volumes);
  const piece: OwnPiece = {
    id: newId(),
    name: stemOf(file.name).slice(0, MAX_NAME_LENGTH),
    asset: await assets.put(bytes),
    use: wanted,
    weight: DEFAULT_WEIGHT,
    fit: fitInto(model, space, likelyTurn(model, space)),
  };
  change('Add a piece', { pieces: [...look.value.pieces, piece] });
  chosenId.value = piece.id;
  for (const note of notes) notices.warn(`${file.name}: ${note}`);
}

/** A texture often lies in another folder, where one dialog cannot reach. Those that are chosen join `others`. */
async function addWithParts(file: File, others: File[], wanted: PieceUse): Promise<void> {
  try {
    await addPiece(file, others, wanted);
  } catch (error) {
    if (!(error instanceof MissingPartError)) throw error;
    const isWanted = await useQuestions().ask({
      title: `Add what ${file.name} needs?`,
      text: 'It names this file, which was not among those that you chose:',
      items: [error.path],
      action: 'Choose it…',
    });
    const more = isWanted ? await pickFiles({ multiple: true }) : [];
    if (more.length === 0) throw error;
    others.push(...more);
    await addWithParts(file, others, wanted);
  }
}

async function addPieces(): Promise<void> {
  const wanted = use.value;
  const files = await pickFiles({ accept: '.glb,.gltf,.bin,.png,.jpg,.jpeg', multiple: true });
  refusals.value = [];
  const isCompanion = ({ name }: File): boolean => ['bin', 'png', 'jpg', 'jpeg'].includes(extensionOf(name));
  const meshes = files.every(isCompanion) ? files : files.filter((file) => !isCompanion(file));
  const companions = files.filter(isCompanion);
  for (const file of meshes)
    await addWithParts(file, companions, wanted).catch((error: unknown) =>
      refusals.value.push(messageOf(error)),
    );
}
</script>

<template>
  <BaseLookChoice
    :model-value="look.base"
    @update:model-value="change('Change the look', { base: $event })"
  />
  <InspectorSection title="Your own pieces">
    <p v-if="listed.length === 0" class="muted">
      A mesh from a glTF file takes the place of the {{ LOOK_FILES[look.base].name.toLowerCase() }}’s own.
      Choose any textures together with it.
    </p>
    <div class="row">
      <UseSelect v-model="use" class="grow use" aria-label="Add a piece as" :uses="uses" />
      <button type="button" class="button" @click="addPieces"><Plus /> Add…</button>
    </div>
    <VerdictBox v-for="refusal in refusals" :key="refusal" tone="bad">{{ refusal }}</VerdictBox>
    <div v-if="listed.length > 0" role="group" aria-label="Pieces">
      <button
        v-for="{ piece, useName, trouble } in listed"
        :key="piece.id"
        type="button"
        class="choice piece"
        :class="{ bad: trouble }"
        :aria-pressed="piece.id === chosenId"
        @click="chosenId = piece.id === chosenId ? '' : piece.id"
      >
        <span class="grow ellipsis">{{ trouble ? '⚠ ' : '' }}{{ piece.name }}</span>
        <span class="muted ellipsis">{{ useName }}</span>
      </button>
    </div>
  </InspectorSection>
  <PieceFields
    v-if="chosen"
    :piece="chosen.piece"
    :trouble="chosen.trouble"
    :kit="session.body"
    :pieces="pieces"
    @change="changePiece"
    @remove="change('Remove a piece', { pieces: look.pieces.filter(({ id }) => id !== chosenId) })"
  />
</template>

<style scoped>
.use {
  min-width: 0;
}
.piece {
  width: 100%;
  text-align: left;
}
</style>
