import { fingerprint } from '../../../core/base/fingerprint.ts';
import { sourceOf } from '../../../core/documents/documents.ts';
import type { Legend } from '../../../core/formats/import/legend.ts';
import { linkedSketch } from '../../../core/formats/links/linked-sketch.ts';
import { genreDocumentOf } from '../../../core/kinds/genre/kind.ts';
import type { Sketch } from '../../../core/kinds/sketch/sketch.ts';
import type { Genre } from '../../../core/model/genre.ts';
import type { Source } from '../../../core/model/recipe.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import type { Game, GameSource } from './use-games.ts';
import type { Item } from './use-sources.ts';

export interface LinkedItem {
  readonly sketch: Sketch;
  readonly notes: readonly string[];
}

/** One level of a game's file as a linked sketch. */
export function linkedItem(
  item: Item,
  { files, levels }: GameSource,
  genre: Genre,
  legend: Legend,
): LinkedItem | undefined {
  const level = levels[item.source.items.indexOf(item)];
  const { layers } = item.source.choice;
  const map = level?.gameMap?.({ genre, layers, legend: legend.size > 0 ? legend : undefined, guess: true });
  // An id outlasts the renaming of a level.
  const id = level?.aliases?.at(-1) ?? level?.name;
  const link = {
    files,
    level: id || undefined,
    layers,
    legend: legend.size > 0 ? [...legend] : undefined,
  };
  return map && { sketch: linkedSketch(map, link), notes: map.notes };
}

/** Gives a game's genre a document, or brings its document up to date, so that its roles are corrected in one place. */
export async function keepGenreOf({ genre, known }: Game, example: Sketch): Promise<Source | undefined> {
  const workspace = useWorkspace();
  if (!genre) return undefined;
  const body = genreDocumentOf(genre, known ? [] : example.rows);
  if (!known) return sourceOf({ ...(await workspace.add(`${genre.name} types`, body)), body });
  const session = await workspace.sessionFor(known.id);
  if (fingerprint(genre.tiles) !== fingerprint(known.genre.tiles))
    session.replace('Add the types of imported maps', body);
  return sourceOf(session);
}
