import { InputError } from '../../../core/base/errors.ts';
import { sourceOf } from '../../../core/documents/documents.ts';
import { isPlayable } from '../../../core/documents/playable.ts';
import type { Pack, Playable } from '../../../core/kinds/pack/pack.ts';
import { sketchOf } from '../../../core/kinds/sketch/sketch.ts';
import { genreNamed } from '../../../core/model/genre.ts';
import type { Source } from '../../../core/model/recipe.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { readKit } from '../shared/level-sources.ts';

export const LEVEL_KINDS = ['sketch', 'dungeon', 'stage', 'level'] as const;
export const BUILT_IN_MODEL = 'The built-in dungeon crawl';

export async function readLevel(id: string): Promise<{ level: Playable; source: Source }> {
  const stored = await useWorkspace().read(id);
  if (!isPlayable(stored.body)) throw new InputError(`"${stored.name}" is no level that can be played.`);
  return { level: stored.body, source: sourceOf(stored) };
}

/** The project's document as a model, with the kit that it was built with. The empty id is the built-in one. */
export async function readModel(id: string): Promise<Pick<Pack, 'model' | 'modelSource' | 'kit'>> {
  if (id === '') return { model: sketchOf(genreNamed('crawl'), genreNamed('crawl').template) };
  const { level: model, source: modelSource } = await readLevel(id);
  const { documents } = useWorkspace();
  const used = model.recipe?.sources.find(
    (one) => one.kind === 'kit' && documents.some((entry) => entry.id === one.id),
  );
  return { model, modelSource, ...(used && model.kind === 'level' && { kit: (await readKit(used.id)).kit }) };
}
