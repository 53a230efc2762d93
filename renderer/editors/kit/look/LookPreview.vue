<script setup lang="ts">
import type { Object3D } from 'three';
import { computed, watch, type ComputedRef } from 'vue';
import type { OwnPiece } from '../../../../core/kinds/kit/building/look.ts';
import type { Kit } from '../../../../core/kinds/kit/kit.ts';
import { volumeIdOf, type Volume } from '../../../../core/kinds/kit/volume.ts';
import { volumeScenery } from '../../../../core/kinds/level/mesh/level-scenery.ts';
import type { PieceSet } from '../../../../core/kinds/level/mesh/pieces/piece-set.ts';
import { spaceFor } from '../../../../core/kinds/level/mesh/pieces/spaces.ts';
import type { Scenery } from '../../../../core/kinds/level/mesh/scenery.ts';
import { characterOf, dispose, outlineOf } from '../../../canvas/scene/meshes.ts';
import SceneView from '../../../canvas/scene/SceneView.vue';
import SidePanes from '../../../widgets/SidePanes.vue';

/** A volume in the kit's look with the character in its doorway, and beside it the piece that is being fitted. */
const { kit, volume, pieces, piece } = defineProps<{
  kit: Kit;
  volume: Volume;
  pieces: PieceSet;
  piece?: OwnPiece;
}>();

function disposable(make: () => Object3D[]): ComputedRef<Object3D[]> {
  const objects = computed(make);
  watch(objects, (_, old) => old.forEach(dispose));
  return objects;
}

const shown = computed(
  () => kit.volumes.find((one) => piece?.use.kind === 'volume' && volumeIdOf(one) === piece.use.id) ?? volume,
);
const room = computed(() => volumeScenery(shown.value, pieces, { fromAbove: true }));
const inRoom = disposable(() => {
  const character = characterOf(pieces.measurements);
  character.position.set(...(room.value.doors.at(0)?.position ?? [0, 0, 0]));
  return [character];
});

const space = computed(() => piece && spaceFor(piece.use, pieces.dimensions, kit.volumes));
const alone = computed((): Scenery | undefined => {
  if (!piece || !space.value) return undefined;
  const { cellWidth, cellHeight } = pieces.measurements;
  const reach = Math.ceil(Math.max(space.value.max[0], space.value.max[2]) / cellWidth);
  const placement = {
    name: piece.name,
    model: pieces.ownModel(piece),
    position: [0, 0, 0],
    direction: 0,
  } as const;
  return {
    ...room.value,
    box: {
      at: [-reach, 0, -reach],
      width: 2 * reach,
      height: Math.ceil(space.value.max[1] / cellHeight),
      depth: 2 * reach,
    },
    rooms: [],
    objects: [{ ...placement, cell: [0, 0, 0], data: {} }],
    doors: [],
  };
});
const besidePiece = disposable(() => {
  if (!space.value) return [];
  const character = characterOf(pieces.measurements);
  character.position.x = space.value.min[0] - 2 * pieces.measurements.characterRadius;
  return [character, outlineOf(space.value)];
});
</script>

<template>
  <SidePanes>
    <div v-if="alone" class="pane">
      <SceneView label="The piece in its slot" :scenery="alone" :extras="besidePiece" />
    </div>
    <div class="pane"><SceneView label="A volume in this look" :scenery="room" :extras="inRoom" /></div>
  </SidePanes>
</template>
