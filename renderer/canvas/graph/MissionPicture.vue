<script setup lang="ts">
import { computed } from 'vue';
import { graphThumbnail } from '../../../core/kinds/mission/drawing/thumbnail.ts';
import type { Mission } from '../../../core/kinds/mission/mission.ts';
import SvgPicture from '../../widgets/basics/SvgPicture.vue';

const { mission } = defineProps<{ mission: Mission }>();
const svg = computed(() => graphThumbnail(mission));
</script>

<template>
  <SvgPicture :svg="svg" />
</template>
