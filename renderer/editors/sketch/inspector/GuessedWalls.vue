<script setup lang="ts">
import type { Sketch } from '../../../../core/kinds/sketch/sketch.ts';
import { runCommand } from '../../../commands/commands.ts';
import type { DocumentSession } from '../../../documents/session.ts';

/** What a designer can do about walls that were guessed when the map was read. */
const { session } = defineProps<{ session: DocumentSession<Sketch> }>();

function confirm(): void {
  const doubts = session.body.doubts?.filter((doubt) => doubt !== 'guessedWalls');
  session.replace('Confirm the walls', { ...session.body, doubts });
}
</script>

<template>
  <div class="row">
    <button v-if="session.body.link" type="button" class="button" @click="runCommand('link.walls')">
      Correct…
    </button>
    <button type="button" class="button" @click="confirm">The walls are right</button>
  </div>
</template>
