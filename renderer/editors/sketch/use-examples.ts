import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import { rowsInGenre } from '../../../core/kinds/sketch/editing/genre-change.ts';
import type { Sketch } from '../../../core/kinds/sketch/sketch.ts';
import type { Genre } from '../../../core/model/genre.ts';
import type { Source } from '../../../core/model/recipe.ts';
import { useNotices } from '../../stores/notices.ts';
import { useWorkspace } from '../../stores/workspace.ts';

/** The rows of those of a sketch's examples that are still in the project, in its genre. They follow any change. */
export function useExamples(sources: () => readonly Source[], genre: () => Genre): ComputedRef<string[][]> {
  const workspace = useWorkspace();
  const notices = useNotices();
  const entries = computed(() =>
    workspace.documents.filter(
      ({ id, kind }) => kind === 'sketch' && sources().some((source) => source.id === id),
    ),
  );
  const sketches = shallowRef<readonly Sketch[]>([]);
  watch(
    () => entries.value.map(({ id, fingerprint }) => id + fingerprint).join(),
    async (_now, _before, onCleanup) => {
      let wanted = true;
      onCleanup(() => (wanted = false));
      if (entries.value.length + sketches.value.length === 0) return;
      const stored = await Promise.all(entries.value.map(({ id }) => workspace.readAs('sketch', id))).catch(
        notices.fail,
      );
      if (wanted) sketches.value = (stored ?? []).map(({ body }) => body);
    },
    { immediate: true },
  );
  return computed(() => sketches.value.map((sketch) => rowsInGenre(sketch, genre())));
}
