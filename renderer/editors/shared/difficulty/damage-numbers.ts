import { sourceOf } from '../../../../core/documents/documents.ts';
import { genreDocumentOf } from '../../../../core/kinds/genre/kind.ts';
import { entityTypesOf } from '../../../../core/model/entity-types.ts';
import { genreNamed } from '../../../../core/model/genre.ts';
import type { SpawnTable } from '../../../../core/model/spawn-table.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useWorkspace } from '../../../stores/workspace.ts';

const NAME = 'My dungeon crawl';

/** The crawl's hero, enemy and potion, from a genre of the project, where the designer can then change their numbers. */
export async function crawlSpawns(): Promise<SpawnTable> {
  const workspace = useWorkspace();
  const known = workspace.documents.find(({ kind, name }) => kind === 'genre' && name === NAME);
  const { id } =
    known ?? (await workspace.add(NAME, genreDocumentOf({ ...genreNamed('crawl'), name: NAME })));
  const stored = await workspace.readAs('genre', id);
  useNotices().say(`Health, damage and healing are set in the genre "${stored.name}".`);
  return {
    types: entityTypesOf(stored.body).filter(({ combat }) => combat),
    weights: {},
    source: sourceOf(stored),
  };
}
