import { computed, shallowReactive, shallowRef, type ComputedRef, type ShallowRef } from 'vue';
import {
  legendKey,
  parseLegend,
  type Legend,
  type LegendPreset,
} from '../../../core/formats/import/legend.ts';
import { becomesSpecial, mapSymbols, presetFor, type Mapping } from '../../../core/formats/import/mapping.ts';
import type { SymbolGrid } from '../../../core/formats/shared/symbol-grid.ts';
import { genreNamed, tilesOf, type Genre } from '../../../core/model/genre.ts';
import type { NamedLegend } from './saved-legends.ts';

type FileMapping = Mapping & { readonly preset?: LegendPreset; readonly legend: Legend };

export interface LegendState {
  /** The legend that was last chosen or saved. */
  readonly inUse: Readonly<ShallowRef<NamedLegend | undefined>>;
  /** Whether there are corrections that no saved legend holds. */
  readonly hasCorrections: ComputedRef<boolean>;
  mappingOf(grid: SymbolGrid): FileMapping;
  /** Nothing while the file's genre is guessed. */
  chosenGenreOf(grid: SymbolGrid): Genre | undefined;
  setGenre(grid: SymbolGrid, genre: Genre | undefined): void;
  /** Gives every file the genre of this one. */
  shareGenre(grid: SymbolGrid): void;
  assign(keys: readonly string[], to: string, grid: SymbolGrid): void;
  use(legend?: NamedLegend): void;
  /** The corrections of this legend's genre now have its name. No file is read differently. */
  markSaved(legend: NamedLegend & { readonly genre: Genre }): void;
}

const specialsIn = ({ matches }: Mapping): number => matches.filter(becomesSpecial).length;
const keyOf = ({ id, name }: Genre): string => `${id}/${name}`;

/**
 * Each file of an import has its own genre. A correction serves the files of that genre, and sways no guess at one.
 * `levelsWith` gives all the levels of the file that a grid comes from, and `gameGenreOf` that file's own genre.
 */
export function useLegend(
  levelsWith: (grid: SymbolGrid) => readonly SymbolGrid[],
  gameGenreOf: (grid: SymbolGrid) => Genre | undefined = () => undefined,
): LegendState {
  /** It serves all the files, in place of any preset. */
  const chosen = shallowRef<NamedLegend>();
  const inUse = shallowRef<NamedLegend>();
  const unsavedGenres = shallowReactive(new Set<string>());
  const sharedGenre = shallowRef<Genre>();
  /** By the file's name. Null asks for a guess, whatever the other files have. */
  const ownGenres = shallowReactive(new Map<string, Genre | null>());
  /** By genre. */
  const corrections = shallowReactive(new Map<string, Legend>());

  function remembered<Value>(find: (grid: SymbolGrid) => Value): (grid: SymbolGrid) => Value {
    const values = new WeakMap<SymbolGrid, ComputedRef<Value>>();
    return (grid) => {
      const value = values.get(grid) ?? computed(() => find(grid));
      values.set(grid, value);
      return value.value;
    };
  }

  const presetOf = remembered((grid) => (chosen.value ? undefined : presetFor(grid)));
  const uncorrected = remembered((grid) => mapSymbols(grid, { legend: chosen.value?.legend }));

  function chosenGenreOf({ source }: SymbolGrid): Genre | undefined {
    return ownGenres.has(source) ? (ownGenres.get(source) ?? undefined) : sharedGenre.value;
  }

  /** The levels of one file belong to one game, so the level that tells most settles the genre of them all. */
  function guessedGenreOf(grid: SymbolGrid): Genre {
    const preset = presetOf(grid);
    if (preset) return genreNamed(preset.genre);
    const levels = grid.genre ? [] : levelsWith(grid);
    return (levels.length > 0 ? levels : [grid])
      .map(uncorrected)
      .reduce((best, next) => (specialsIn(next) > specialsIn(best) ? next : best)).genre;
  }

  const mappingOf = remembered((grid): FileMapping => {
    const preset = presetOf(grid);
    const genre = chosenGenreOf(grid) ?? gameGenreOf(grid) ?? guessedGenreOf(grid);
    const legend = new Map([
      ...(preset ? parseLegend(preset.pairs) : (chosen.value?.legend ?? [])),
      ...(corrections.get(keyOf(genre)) ?? []),
    ]);
    return { ...mapSymbols(grid, { genre, legend }), preset, legend };
  });

  return {
    inUse,
    hasCorrections: computed(() => unsavedGenres.size > 0),
    mappingOf,
    chosenGenreOf,
    setGenre(grid, genre) {
      const before = mappingOf(grid).genre;
      ownGenres.set(grid.source, genre ?? null);
      const own = corrections.get(keyOf(before));
      if (!own) return;
      // Another genre has other symbols, but a tile's name still says what was meant.
      const names = new Map(
        tilesOf(before)
          .slice(2)
          .map(({ symbol, name }) => [symbol, name]),
      );
      const carried = [...own].map(([key, to]) => [key, names.get(to) ?? to] as const);
      const next = keyOf(mappingOf(grid).genre);
      if (unsavedGenres.delete(keyOf(before))) unsavedGenres.add(next);
      corrections.set(next, new Map([...carried, ...(corrections.get(next) ?? [])]));
    },
    shareGenre(grid) {
      sharedGenre.value = mappingOf(grid).genre;
      ownGenres.clear();
    },
    assign(keys, to, grid) {
      const genre = keyOf(mappingOf(grid).genre);
      unsavedGenres.add(genre);
      const added = keys.map((key) => [legendKey(key), to] as const);
      corrections.set(genre, new Map([...(corrections.get(genre) ?? []), ...added]));
    },
    markSaved(named) {
      inUse.value = named;
      unsavedGenres.delete(keyOf(named.genre));
    },
    use(named) {
      chosen.value = inUse.value = named;
      unsavedGenres.clear();
      sharedGenre.value = named?.genre;
      ownGenres.clear();
      corrections.clear();
    },
  };
}
