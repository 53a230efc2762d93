import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import { InputError } from '../../../core/base/errors.ts';
import { openFile } from '../../../core/formats/formats.ts';
import { fileAmong } from '../../../core/formats/game-maps.ts';
import type { GameFile } from '../../../core/formats/links/game-files.ts';
import { baseNameOf, extensionOf, pathFrom } from '../../../core/formats/shared/file-names.ts';
import type { FileLevel } from '../../../core/formats/shared/format.ts';
import { CLASS_FOLDERS } from '../../../core/formats/tiled/file/classes.ts';
import type { Genre } from '../../../core/model/genre.ts';
import type { Link } from '../../../core/model/link.ts';
import type { GenreChoice } from '../../editors/sketch/genres/genre-choices.ts';
import { bytesOf, gatherGameFiles } from '../../stores/dropped-game.ts';
import { storeGameFiles } from '../../stores/game-files.ts';
import { useNotices } from '../../stores/notices.ts';
import type { Item, Source, Sources } from './use-sources.ts';

/** The maps of one import that belong to one game, and so share a genre of its own entity types. */
export interface Game {
  genre?: Genre;
  /** The project's genre that it grew from, if the game is already known. */
  readonly known?: GenreChoice;
}

/** A Tiled or LDtk file of an import, with everything that it names. */
export interface GameSource {
  readonly files: Link['files'];
  readonly levels: readonly FileLevel[];
  readonly game: Game;
}

export interface Games {
  /** Whether game files stay linked, in their own art. Otherwise only their logic is taken. */
  readonly keepsLinks: Ref<boolean>;
  readonly isReading: ComputedRef<boolean>;
  sourceOf(item: Item): GameSource | undefined;
}

/** Our own exports come back as the plain sketches that they were. */
export const isGameItem = ({ grid }: Item): boolean => grid?.walls !== undefined && !grid.isOurs;

function knownGenreOf({ items }: Source, choices: readonly GenreChoice[]): GenreChoice | undefined {
  const types = [...new Set(items.flatMap(({ grid }) => grid?.entityTypes?.map(({ id }) => id) ?? []))];
  const shareOf = ({ genre }: GenreChoice): number =>
    types.filter((id) => genre.fileTypes?.includes(id)).length / types.length;
  return choices.filter((choice) => shareOf(choice) > 0.5).sort((a, b) => shareOf(b) - shareOf(a))[0];
}

function grownBy(levels: readonly FileLevel[], genre: Genre | undefined): Genre | undefined {
  for (const { gameMap } of levels)
    try {
      genre = gameMap?.({ genre, guess: true }).sketch.customGenre ?? genre;
    } catch (error) {
      // The list already says that this level cannot be read.
      if (!(error instanceof InputError)) throw error;
    }
  return genre;
}

export function useGames(sources: Sources, genreChoices: Ref<readonly GenreChoice[]>): Games {
  const keepsLinks = shallowRef(true);
  const found = shallowRef(new Map<Source, GameSource>());
  const isGathering = shallowRef(false);

  async function gather({ file }: Source): Promise<GameFile[]> {
    const main = { path: baseNameOf(file.name), bytes: await bytesOf(file) };
    return gatherGameFiles(
      main,
      async (path) => {
        const other = sources.fileNamed(pathFrom(file.name, path));
        return other && bytesOf(other);
      },
      sources
        .classFiles()
        .flatMap(({ name }) =>
          CLASS_FOLDERS.map((folder) => folder + baseNameOf(name)).filter(
            (path) => pathFrom(file.name, path) === name,
          ),
        ),
    );
  }

  watch(
    [sources.items, sources.isReading, genreChoices],
    async ([items, isReading], _, onCleanup) => {
      let isWanted = true;
      onCleanup(() => (isWanted = false));
      const wanted = new Set(items.filter(isGameItem).map(({ source }) => source));
      isGathering.value = wanted.size > 0;
      if (isReading) return;
      const next = new Map<Source, GameSource>();
      // An LDtk project is one game. So are the Tiled maps that come together.
      let tiledGame: Game | undefined;
      for (const source of wanted)
        try {
          const files = await gather(source);
          const stored = await storeGameFiles(files);
          if (!isWanted) return;
          const levels = openFile(fileAmong(files));
          const known = knownGenreOf(source, genreChoices.value);
          const own = { known, genre: known?.genre };
          const game = extensionOf(source.file.name) === 'ldtk' ? own : (tiledGame ??= own);
          game.genre = grownBy(levels, game.genre);
          next.set(source, { files: stored, levels, game });
        } catch (error) {
          if (isWanted) useNotices().fail(error);
        }
      if (!isWanted) return;
      found.value = next;
      isGathering.value = false;
    },
    { flush: 'sync' },
  );

  return {
    keepsLinks,
    isReading: computed(() => sources.isReading.value || isGathering.value),
    sourceOf: (item) => (keepsLinks.value && isGameItem(item) ? found.value.get(item.source) : undefined),
  };
}
