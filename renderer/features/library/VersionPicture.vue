<script setup lang="ts">
import { computed } from 'vue';
import { fromRows } from '../../../core/base/grid/grid.ts';
import { kindOf, tileMapsOf, type DocumentBody } from '../../../core/documents/documents.ts';
import ArtPicture from '../../canvas/art/ArtPicture.vue';
import { MARK, type Drawing } from '../../canvas/tiles/pen.ts';
import TilePicture from '../../canvas/tiles/TilePicture.vue';
import SvgPicture from '../../widgets/basics/SvgPicture.vue';

/** One version of a document. On a single map, the tiles that differ from `other` are outlined. */
const props = defineProps<{ body: DocumentBody; other?: DocumentBody }>();

const flat = computed(() => {
  const own = tileMapsOf(props.body);
  const others = props.other ? tileMapsOf(props.other) : [];
  if (own.length !== 1) return null;
  const [{ rows, tiles }] = own;
  const grid = fromRows(rows);
  const differs = (index: number): boolean => {
    const x = index % grid.width;
    const y = Math.floor(index / grid.width);
    return rows[y][x] !== others[0].rows[y]?.[x];
  };
  const overlay: Drawing = (pen) => others.length === 1 && pen.outline(differs, MARK.change, { width: 4 });
  return { grid, looks: tiles, overlay };
});
</script>

<template>
  <ArtPicture v-if="body.kind === 'sketch'" :sketch="body" :overlay="flat?.overlay" :pixels="800" />
  <TilePicture v-else-if="flat" v-bind="flat" :pixels="800" />
  <SvgPicture v-else :svg="kindOf(body).thumbnail(body)" />
</template>
