import { counted } from '../../../../core/base/words.ts';
import { hasSameTilesets } from '../../../../core/formats/links/linked-sketch.ts';
import type { Sketch } from '../../../../core/kinds/sketch/sketch.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { mergedWith } from './use-link.ts';

type Pairs = [string, string][];

/** The designer's own edits stand wherever the new reading differs from them. */
async function readBy(sketch: Sketch, pairs: Pairs): Promise<Sketch> {
  if (!sketch.link) return sketch;
  const legend = [...new Map([...(sketch.link.legend ?? []), ...pairs])];
  return (await mergedWith(sketch, { ...sketch.link, legend }, 'ours')).sketch;
}

/** Reads a linked map by a corrected legend. If `isShared`, so are the maps on its tilesets whose walls are still a guess. */
export async function applyLegend(
  session: DocumentSession<Sketch>,
  pairs: Pairs,
  isShared: boolean,
): Promise<void> {
  const workspace = useWorkspace();
  const next = await readBy(session.body, pairs);
  const doubts = next.doubts?.filter((doubt) => doubt !== 'guessedWalls');
  session.replace('Correct the walls', { ...next, doubts: doubts?.length ? doubts : undefined });
  let others = 0;
  for (const { id } of workspace.documents.filter(
    (entry) => isShared && entry.kind === 'sketch' && entry.id !== session.id,
  )) {
    const { body } = await workspace.readAs('sketch', id);
    if (
      !body.link ||
      !next.link ||
      !body.doubts?.includes('guessedWalls') ||
      !hasSameTilesets(body.link, next.link)
    )
      continue;
    const other = await workspace.sessionFor(id);
    if (other.body.kind !== 'sketch') continue;
    other.replace('Correct the walls', await readBy(other.body, pairs));
    others++;
  }
  if (others > 0) useNotices().say(`The walls of ${counted(others, 'other map')} were corrected too.`);
}
