<script setup lang="ts">
import icons from '../../../../assets/tiles/icons.json' with { type: 'json' };
import { MAX_NAME_LENGTH } from '../../../../core/base/limits.ts';
import { capitalised } from '../../../../core/base/words.ts';
import {
  MAX_COUNT,
  MAX_EXITS,
  MAX_WEIGHT,
  standardTypes,
  type ScoreId,
  type SegmentType,
} from '../../../../core/kinds/dungeon/segment-types.ts';
import { segmentStyleSchema, STYLE_NAMES } from '../../../../core/kinds/dungeon/style-names.ts';
import { genreNamed, scoresOf } from '../../../../core/model/genre.ts';
import NumberInput from '../../../widgets/fields/NumberInput.vue';
import RangeField from '../../../widgets/fields/RangeField.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';

const ROLES = standardTypes();
const SCORES = scoresOf(genreNamed('segment')).map((score) => ({ ...score, id: score.id as ScoreId }));
const RANGES = ['monsters', 'treasures'] as const;

/** `letters` are those that a type of the designer's own may take. A standard type has none. */
defineProps<{ letters: readonly string[]; hasWeights: boolean }>();
const type = defineModel<SegmentType>({ required: true });
</script>

<template>
  <div class="stack grow">
    <label class="field"
      ><span>Name</span><input v-model.trim="type.name" type="text" :maxlength="MAX_NAME_LENGTH"
    /></label>
    <template v-if="letters.length > 0">
      <label class="field">
        <span>Letter</span>
        <select v-model="type.symbol">
          <option v-for="letter in letters" :key="letter">{{ letter }}</option>
        </select>
      </label>
      <label class="field" title="What the overview's scores, suggestions and themes take it for.">
        <span>Counts as</span>
        <select v-model="type.role">
          <option v-for="{ role, name } in ROLES" :key="role" :value="role">{{ name }}</option>
        </select>
      </label>
    </template>
    <div v-if="type.symbol !== '.'" class="field">
      <span>Icon</span>
      <span class="row">
        <select v-model="type.icon" aria-label="Icon">
          <option v-for="(_, icon) in icons" :key="icon" :value="icon">{{ capitalised(icon) }}</option>
        </select>
        <input v-model="type.colour" type="color" aria-label="Colour" />
      </span>
    </div>
    <label class="field">
      <span>Style</span>
      <select v-model="type.style">
        <option :value="null">As the dungeon</option>
        <option v-for="style in segmentStyleSchema.options" :key="style" :value="style">
          {{ STYLE_NAMES[style] }}
        </option>
      </select>
    </label>
    <RangeField
      v-for="field in RANGES"
      :key="field"
      v-model="type[field]"
      :label="capitalised(field)"
      :max="MAX_COUNT"
    />
    <label class="field"
      ><span>Exits</span><NumberInput v-model="type.exits" :min="0" :max="MAX_EXITS"
    /></label>
  </div>
  <p v-if="!hasWeights" class="weights muted">
    A room that spans several segments holds the sum of their counts. The entrance's room has no monsters.
  </p>
  <InspectorSection v-else class="weights" title="Weights">
    <label v-for="{ id, name, meaning } in SCORES" :key="id" class="field" :title="meaning">
      <span>{{ name }}</span>
      <NumberInput v-model="type.weights[id]" :min="-MAX_WEIGHT" :max="MAX_WEIGHT" :step="0.1" />
    </label>
    <p class="muted">Above 0 the segment seeks a score, and below 0 avoids it.</p>
  </InspectorSection>
</template>

<style scoped>
.weights {
  flex: 0 0 220px;
}
[type='color'] {
  width: 34px;
  height: 28px;
  padding: 0;
  border: 0;
  background: none;
}
</style>
