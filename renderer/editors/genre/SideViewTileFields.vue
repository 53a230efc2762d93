<script setup lang="ts">
import type { SpecialTile } from '../../../core/model/genre.ts';
import { ABILITY_NAMES, type Ability, type TerrainKind } from '../../../core/model/movement-profile.ts';
import { valueOf } from './fields.ts';

const { tile } = defineProps<{ tile: SpecialTile }>();
const emit = defineEmits<{ change: [fields: Partial<SpecialTile>] }>();
const TERRAIN_NAMES: Record<TerrainKind, string> = {
  ladder: 'A ladder',
  water: 'Water',
  spring: 'A spring',
  checkpoint: 'A checkpoint',
};

/** Terrain is part of the way, and no place that the way must lead to. */
function setTerrain(value: string): void {
  emit('change', value ? { terrain: value as TerrainKind, mustConnect: false } : { terrain: undefined });
}
</script>

<template>
  <label class="field">
    <span>Acts as</span>
    <select :value="tile.terrain ?? ''" @change="setTerrain(valueOf($event))">
      <option value="">Open air</option>
      <option v-for="(name, terrain) in TERRAIN_NAMES" :key="terrain" :value="terrain">{{ name }}</option>
    </select>
  </label>
  <label class="field">
    <span>Gives the ability</span>
    <select
      :value="tile.ability ?? ''"
      @change="emit('change', { ability: (valueOf($event) || undefined) as Ability | undefined })"
    >
      <option value="">None</option>
      <option v-for="(name, ability) in ABILITY_NAMES" :key="ability" :value="ability">{{ name }}</option>
    </select>
  </label>
</template>
