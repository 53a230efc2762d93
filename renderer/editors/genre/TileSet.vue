<script setup lang="ts">
import type { SpecialTile } from '../../../core/model/genre.ts';
import TileSwatch from '../../canvas/tiles/TileSwatch.vue';

/** Chooses any number of tiles. The model holds their symbols. */
const props = defineProps<{ label: string; tiles: readonly SpecialTile[] }>();
const symbols = defineModel<string>({ required: true });

function toggle(toggled: string): void {
  const all = props.tiles.map(({ symbol }) => symbol);
  symbols.value = all.filter((symbol) => symbols.value.includes(symbol) !== (symbol === toggled)).join('');
}
</script>

<template>
  <div role="group" :aria-label="label">
    <span class="muted">{{ label }}</span>
    <div class="tiles">
      <label v-for="tile in tiles" :key="tile.symbol" class="row">
        <input type="checkbox" :checked="symbols.includes(tile.symbol)" @change="toggle(tile.symbol)" />
        <TileSwatch :look="tile" />
        <span class="ellipsis">{{ tile.name }}</span>
      </label>
    </div>
  </div>
</template>

<style scoped>
.tiles {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 6px;
  margin-top: 4px;
}
.row {
  gap: 6px;
}
</style>
