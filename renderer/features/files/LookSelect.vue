<script setup lang="ts">
import { BASE_LOOKS, LOOK_FILES } from '../../../core/kinds/kit/building/look.ts';
import { useWorkspace } from '../../stores/workspace.ts';

/** What a flat map is raised into 3D with: a shipped look's name, or a kit's id. */
const look = defineModel<string>({ required: true });
const workspace = useWorkspace();
</script>

<template>
  <label class="row">
    Look
    <select v-model="look">
      <option v-for="name in BASE_LOOKS" :key="name" :value="name">{{ LOOK_FILES[name].name }}</option>
      <option
        v-for="{ id, name } in workspace.documents.filter(({ kind }) => kind === 'kit')"
        :key="id"
        :value="id"
      >
        As the kit {{ name }}
      </option>
    </select>
  </label>
</template>
