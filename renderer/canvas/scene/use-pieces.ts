import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import { modelReaderOf } from '../../../core/formats/gltf/stored-piece.ts';
import { GREYBOX, type Look } from '../../../core/kinds/kit/building/look.ts';
import type { Measurements } from '../../../core/kinds/kit/building/measurements.ts';
import { PieceSet } from '../../../core/kinds/level/mesh/pieces/piece-set.ts';
import type { Assets } from '../../../core/model/asset.ts';
import { useAssets } from '../../stores/assets.ts';

/** A look's meshes. The designer's own are left out until their assets have been read. */
export function usePieces(
  look: () => Look | undefined,
  measurements: () => Measurements,
): ComputedRef<PieceSet> {
  const store = useAssets();
  const wanted = computed(() => look() ?? GREYBOX);
  const size = computed(measurements);
  const hashes = computed(() => [...new Set(wanted.value.pieces.map(({ asset }) => asset))].join());
  const read = shallowRef<{ asked: readonly string[]; assets: Assets }>({ asked: [], assets: new Map() });
  watch(
    hashes,
    async (list) => {
      if (list === '') return;
      const asked = list.split(',');
      const found = await Promise.all(asked.map((hash) => store.get(hash).catch(() => null)));
      const assets = new Map(found.flatMap((bytes, at) => (bytes ? [[asked[at], bytes] as const] : [])));
      if (list === hashes.value) read.value = { asked, assets };
    },
    { immediate: true },
  );
  return computed(() => {
    const { asked, assets } = read.value;
    const pieces = wanted.value.pieces.filter(({ asset }) => asked.includes(asset));
    return new PieceSet({ ...wanted.value, pieces }, size.value, modelReaderOf(assets));
  });
}
