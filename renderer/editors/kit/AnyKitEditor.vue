<script setup lang="ts">
import { defineAsyncComponent } from 'vue';
import type { Kit } from '../../../core/kinds/kit/kit.ts';
import { isTileKit } from '../../../core/kinds/kit/tiles/tile-kit.ts';
import type { DocumentSession } from '../../documents/session.ts';

const KitEditor = defineAsyncComponent(() => import('./KitEditor.vue'));
const TileKitEditor = defineAsyncComponent(() => import('./tiles/TileKitEditor.vue'));

defineProps<{ session: DocumentSession<Kit> }>();
</script>

<template>
  <TileKitEditor v-if="isTileKit(session.body)" :session="session" :kit="session.body" />
  <KitEditor v-else :session="session" />
</template>
