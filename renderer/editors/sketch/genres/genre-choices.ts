import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import { sourceOf } from '../../../../core/documents/documents.ts';
import { genreFromDocument } from '../../../../core/kinds/genre/kind.ts';
import { genres, type Genre } from '../../../../core/model/genre.ts';
import type { Source } from '../../../../core/model/recipe.ts';
import { useWorkspace } from '../../../stores/workspace.ts';

export interface GenreChoice {
  /** The genre's id, or that of its document. */
  readonly id: string;
  readonly genre: Genre;
  readonly source?: Source;
}

const SHIPPED: readonly GenreChoice[] = genres.map((genre) => ({ id: genre.id, genre }));

/** The genres that ship, and then those of the open project, once they have been read. */
export function useGenreChoices(): ComputedRef<GenreChoice[]> {
  const workspace = useWorkspace();
  const own = shallowRef<GenreChoice[]>([]);
  watch(
    () => workspace.documents.filter(({ kind }) => kind === 'genre'),
    async (entries) => {
      // A genre that cannot be read is reported when it is opened. It must not keep the others from the list.
      const read = await Promise.allSettled(entries.map(({ id }) => workspace.readAs('genre', id)));
      own.value = read
        .filter((one) => one.status === 'fulfilled')
        .map(({ value }) => ({
          id: value.id,
          genre: genreFromDocument(value.body, value.name),
          source: sourceOf(value),
        }));
    },
    { immediate: true },
  );
  return computed(() => [...SHIPPED, ...own.value]);
}
