import { watch } from 'vue';
import { InputError } from '../../../../core/base/errors.ts';
import type { GameFile } from '../../../../core/formats/links/game-files.ts';
import {
  editedMapOf,
  isSameFiles,
  linkedSketch,
  withFiles,
} from '../../../../core/formats/links/linked-sketch.ts';
import type { WriteBack } from '../../../../core/formats/shared/game-map.ts';
import { genreOf, type Sketch } from '../../../../core/kinds/sketch/sketch.ts';
import type { Link } from '../../../../core/model/link.ts';
import { openLink } from '../../../canvas/art/open-link.ts';
import { keptPerDocument } from '../../../documents/kept.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import { downloadGameFiles, storeGameFiles, writeGameFiles } from '../../../stores/game-files.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import type { LinkState } from './use-link.ts';

export const WRITE_BACK = 'Write back';

/** What writing one state of a sketch would do. */
export interface PendingWrite extends WriteBack {
  readonly sketch: Sketch;
  readonly link: Link;
  /** The map as the file has it. */
  readonly original: Sketch;
}

interface Written {
  readonly before: Link['files'];
  readonly after: Link['files'];
}

const writtenBy = keptPerDocument<Written[]>();

/** A download replaces the whole file, so it must hold the edits of the file's other levels too. */
async function withOtherLevels(id: string, { link, files }: PendingWrite): Promise<GameFile[]> {
  const workspace = useWorkspace();
  let changed = [...files];
  if (link.level === undefined) return changed;
  for (const entry of workspace.documents.filter((other) => other.kind === 'sketch' && other.id !== id)) {
    const { body } = await workspace.readAs('sketch', entry.id);
    if (!body.link || body.link.level === link.level || !isSameFiles(body.link.files, link.files)) continue;
    const own = await openLink(body.link, genreOf(body));
    if (own.map.writeBack(editedMapOf(body)).changes.length === 0) continue;
    const later = { ...body.link, files: withFiles(link.files, await storeGameFiles(changed)) };
    const { files: more, obstacles } = (await openLink(later, genreOf(body))).map.writeBack(
      editedMapOf(body),
    );
    if (obstacles.length > 0)
      useNotices().warn(`The edits of "${entry.name}" are not in the download. ${obstacles[0].sentence}`);
    else changed = withFiles(changed, more);
  }
  return changed;
}

export function useWriteBack(
  session: DocumentSession<Sketch>,
  state: LinkState,
): { prepare(): Promise<PendingWrite>; write(pending: PendingWrite): Promise<void> } {
  const notices = useNotices();
  const written = writtenBy(session, () => []);
  let isWriting = false;
  const wrote = (): string => `Wrote ${state.live?.path}`;

  async function prepare(): Promise<PendingWrite> {
    await state.refresh();
    const sketch = session.body;
    const { link } = sketch;
    if (!link) throw new InputError('This map is not linked to a file.');
    const failure = state.live?.failure ?? state.incoming?.failure;
    if (failure) throw new InputError(failure);
    if (state.incoming) throw new InputError(`${link.files[0].path} has changed. Take in its changes first.`);
    const { map } = await openLink(link, genreOf(sketch));
    return { ...map.writeBack(editedMapOf(sketch)), sketch, link, original: map.sketch };
  }

  async function writeInPlace({ sketch, link, files }: PendingWrite): Promise<void> {
    const changed = await storeGameFiles(files);
    const next = { ...link, files: withFiles(link.files, changed), origin: undefined };
    // The file gives new entities ids of its own, which the map takes on.
    const read = linkedSketch((await openLink(next, genreOf(sketch))).map, next);
    if (session.body !== sketch)
      throw new InputError('The map has changed meanwhile, so nothing was written.');
    await writeGameFiles(session.id, link.files, changed);
    written.push({ before: link.files, after: next.files });
    session.replace(WRITE_BACK, {
      ...session.body,
      rows: read.rows,
      entities: read.entities,
      link: read.link,
    });
    const undo = (): void =>
      void (session.history.undoLabel === WRITE_BACK
        ? session.undo()
        : notices.warn('Undo your later edits first.'));
    notices.say(wrote(), { title: 'Undo', run: undo });
  }

  // Undoing or redoing the step puts the file back as it was on that side of it.
  watch(
    () => session.body.link?.files,
    (now, old) => {
      if (!now || !old) return;
      const isStep = (from: Link['files'], to: Link['files']): boolean =>
        written.some(({ before, after }) => isSameFiles(before, from) && isSameFiles(after, to));
      const isUndo = session.history.redoLabel === WRITE_BACK && isStep(now, old);
      const isRedo = !isWriting && session.history.undoLabel === WRITE_BACK && isStep(old, now);
      const changed = now.filter(({ path, asset }) =>
        old.some((file) => file.path === path && file.asset !== asset),
      );
      if (!(isUndo || isRedo) || changed.length === 0) return;
      notices.withdraw(wrote());
      state
        .exclusively(() => writeGameFiles(session.id, old, changed))
        .then(
          ({ path }) => notices.say(isUndo ? `${path} is as it was before.` : `Wrote ${path}`),
          notices.fail,
        );
    },
    { flush: 'sync' },
  );

  return {
    prepare,
    async write(pending) {
      if (!state.live)
        return downloadGameFiles(await withOtherLevels(session.id, pending), pending.link.files[0].path);
      isWriting = true;
      await state.exclusively(() => writeInPlace(pending)).finally(() => (isWriting = false));
    },
  };
}
