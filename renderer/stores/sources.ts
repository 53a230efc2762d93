import { computed, type ComputedRef } from 'vue';
import type { Recipe, Source } from '../../core/model/recipe.ts';
import { useWorkspace } from './workspace.ts';

export interface SourceState extends Source {
  readonly state: 'same' | 'changed' | 'gone';
}

/** How each of a recipe's sources stands now, under its present name. */
export function useSources(recipe: () => Recipe | undefined): ComputedRef<SourceState[]> {
  const workspace = useWorkspace();
  return computed(() =>
    (recipe()?.sources ?? []).map((source) => {
      const entry = workspace.documents.find(({ id }) => id === source.id);
      return {
        ...source,
        name: entry?.name ?? source.name,
        state: !entry ? 'gone' : entry.fingerprint === source.fingerprint ? 'same' : 'changed',
      };
    }),
  );
}
