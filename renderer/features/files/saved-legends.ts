import { computed, type ComputedRef } from 'vue';
import { z } from 'zod';
import { LEGEND_PRESETS, parseLegend, type Legend } from '../../../core/formats/import/legend.ts';
import { genreSchema } from '../../../core/model/genre-schema.ts';
import { CUSTOM, genreNamed, genres, type Genre } from '../../../core/model/genre.ts';
import { refreshPreference, usePreference } from '../../host/preferences.ts';

const KEY = 'import.legends';

const savedSchema = z.array(
  z.object({
    name: z.string(),
    /** The id of a genre that ships, or the whole of a designer's own. */
    genre: z.json(),
    pairs: z.array(z.tuple([z.string(), z.string()])),
  }),
);

export interface NamedLegend {
  readonly name: string;
  readonly isSaved: boolean;
  readonly genre?: Genre;
  readonly legend: Legend;
}

export interface SavedLegends {
  /** The user's own, and then the presets. */
  readonly offered: ComputedRef<NamedLegend[]>;
  save(name: string, genre: Genre, legend: Legend): Promise<void>;
  forget(name: string): Promise<void>;
}

/** Saved legends belong to the user, not to a project, so other windows change them too. */
export function useSavedLegends(): SavedLegends {
  const saved = usePreference(KEY, savedSchema, []);
  // Those known at the start will do while the host is away.
  refreshPreference(KEY).catch(() => undefined);

  async function replace(name: string, ...entries: typeof saved.value): Promise<void> {
    await refreshPreference(KEY);
    saved.value = [...saved.value.filter((other) => other.name !== name), ...entries];
  }

  const offered = computed((): NamedLegend[] => [
    ...saved.value.map(({ name, genre: stored, pairs }) => ({
      name,
      isSaved: true,
      genre: genres.find(({ id }) => id === stored) ?? genreSchema.safeParse(stored).data,
      legend: new Map(pairs),
    })),
    ...LEGEND_PRESETS.map(({ name, genre: id, pairs }) => ({
      name,
      isSaved: false,
      genre: genreNamed(id),
      legend: parseLegend(pairs),
    })),
  ]);

  return {
    offered,
    forget: replace,
    save: (name, genre, legend) =>
      replace(name, { name, genre: genre.id === CUSTOM ? genre : genre.id, pairs: [...legend] }),
  };
}
