import { computed, shallowRef, type ComputedRef, type ShallowRef } from 'vue';
import { z } from 'zod';
import {
  LEGEND_PRESETS,
  legendKey,
  parseLegend,
  type Legend,
  type LegendPreset,
} from '../../../core/formats/import/legend.ts';
import { becomesSpecial, mapSymbols, presetFor, type Mapping } from '../../../core/formats/import/mapping.ts';
import type { SymbolGrid } from '../../../core/formats/shared/symbol-grid.ts';
import { genreSchema } from '../../../core/model/genre-schema.ts';
import { CUSTOM, genreNamed, genres, tilesOf, type Genre } from '../../../core/model/genre.ts';
import { usePreference } from '../../host/preferences.ts';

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

export interface LegendState {
  /** Guessed for each file while it is not set. */
  readonly genre: ShallowRef<Genre | undefined>;
  readonly legend: ShallowRef<Legend>;
  /** The one that the legend came from, until it is changed. */
  readonly inUse: ShallowRef<string>;
  readonly offered: ComputedRef<NamedLegend[]>;
  mappingOf(grid: SymbolGrid): Mapping & { readonly preset?: LegendPreset };
  setGenre(genre: Genre | undefined): void;
  /** `genre` is the one that `to` belongs to, and is guessed no more. */
  assign(keys: readonly string[], to: string, genre: Genre): void;
  use(legend?: NamedLegend): void;
  save(name: string, grid: SymbolGrid): void;
  forget(name: string): void;
}

const specialsIn = ({ matches }: Mapping): number => matches.filter(becomesSpecial).length;

/**
 * One genre and one legend serve all the files of an import. Saved legends belong to the user, not to a project.
 * `levelsWith` gives all the levels of the file that a grid comes from.
 */
export function useLegend(levelsWith: (grid: SymbolGrid) => readonly SymbolGrid[]): LegendState {
  const saved = usePreference('import.legends', savedSchema, []);
  const genre = shallowRef<Genre>();
  const legend = shallowRef<Legend>(new Map());
  const inUse = shallowRef('');
  const presets = new WeakMap<SymbolGrid, LegendPreset | undefined>();
  const mappings = new WeakMap<SymbolGrid, ComputedRef<Mapping & { preset?: LegendPreset }>>();
  /** Whether the legend is one that the user chose, which takes the place of any preset. */
  const isChosen = shallowRef(false);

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

  const fileGenres = new WeakMap<SymbolGrid, ComputedRef<Genre>>();
  /** The levels of one file belong to one game, so the level that tells most settles the genre of them all. */
  function genreOfFile(grid: SymbolGrid): Genre | undefined {
    const levels = levelsWith(grid);
    if (levels.length < 2 || grid.genre) return undefined;
    const guess =
      fileGenres.get(levels[0]) ??
      computed(
        () =>
          levels
            .map((level) => mapSymbols(level, { legend: legend.value }))
            .reduce((best, next) => (specialsIn(next) > specialsIn(best) ? next : best)).genre,
      );
    fileGenres.set(levels[0], guess);
    return guess.value;
  }

  function map(grid: SymbolGrid): Mapping & { preset?: LegendPreset } {
    if (!presets.has(grid)) presets.set(grid, presetFor(grid));
    const preset = isChosen.value ? undefined : presets.get(grid);
    const whole = new Map([...(preset ? parseLegend(preset.pairs) : []), ...legend.value]);
    return {
      ...mapSymbols(grid, {
        genre: genre.value ?? (preset ? genreNamed(preset.genre) : genreOfFile(grid)),
        legend: whole,
      }),
      preset,
    };
  }

  function mappingOf(grid: SymbolGrid): Mapping & { preset?: LegendPreset } {
    const mapping = mappings.get(grid) ?? computed(() => map(grid));
    mappings.set(grid, mapping);
    return mapping.value;
  }

  const savedExcept = (name: string): typeof saved.value =>
    saved.value.filter((other) => other.name !== name);

  return {
    genre,
    legend,
    inUse,
    offered,
    mappingOf,
    forget(name) {
      saved.value = savedExcept(name);
      inUse.value = '';
    },
    setGenre(next) {
      // Another genre has other symbols, but a tile's name still says what was meant.
      const names = new Map(
        genre.value &&
          tilesOf(genre.value)
            .slice(2)
            .map(({ symbol, name }) => [symbol, name]),
      );
      legend.value = new Map([...legend.value].map(([key, to]) => [key, names.get(to) ?? to]));
      genre.value = next;
    },
    assign(keys, to, ofGenre) {
      genre.value = ofGenre;
      legend.value = new Map([...legend.value, ...keys.map((key) => [legendKey(key), to] as const)]);
      inUse.value = '';
    },
    use(named) {
      [genre.value, legend.value] = [named?.genre, named?.legend ?? new Map()];
      [inUse.value, isChosen.value] = [named?.name ?? '', named !== undefined];
    },
    save(name, grid) {
      const { genre: used, matches } = mappingOf(grid);
      const pairs = [
        ...new Map([
          ...legend.value,
          ...matches.map(({ symbol, to }) => [legendKey(symbol.key), to] as const),
        ]),
      ];
      saved.value = [...savedExcept(name), { name, genre: used.id === CUSTOM ? used : used.id, pairs }];
      this.use({ name, isSaved: true, genre: used, legend: new Map(pairs) });
    },
  };
}
