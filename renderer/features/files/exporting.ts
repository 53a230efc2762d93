import { InputError } from '../../../core/base/errors.ts';
import { counted } from '../../../core/base/words.ts';
import type { ExportChoice } from '../../../electron/file-api.ts';
import { api } from '../../host/connection.ts';
import { download } from '../../host/files.ts';
import { useNotices } from '../../stores/notices.ts';
import { useWorkspace } from '../../stores/workspace.ts';

/** Exports a document, or without an id the project, as it stands now. Gives false if the user picked no place. */
export async function exportFiles(id: string | undefined, choice: ExportChoice): Promise<boolean> {
  const workspace = useWorkspace();
  const notices = useNotices();
  await workspace.flush();
  const unsaved = workspace.unsaved.find((session) => id === undefined || session.id === id);
  if (unsaved)
    throw new InputError(`"${unsaved.name}" must be saved before it is exported. ${unsaved.failure}`);
  const exported = await api.exportFiles({ ...choice, ...workspace.here(), id });
  if (!exported) return false;
  const { path, names, notes } = exported;
  if (exported.download) download(exported.download.name, exported.download.base64);
  else if (id === undefined) notices.say(`Wrote ${counted(names.length, 'file')} to ${path}`);
  else
    notices.say(
      `Wrote ${path}${names.length > 1 ? ` and ${counted(names.length - 1, 'file')} beside it` : ''}`,
    );
  if (notes.length > 0) notices.warn(notes.join(' '));
  return true;
}

/** Gives false if the document was never exported. */
export async function exportAgain(id: string): Promise<boolean> {
  const last = await api.lastExport({ ...useWorkspace().here(), id });
  return last !== null && exportFiles(id, { ...last, place: 'same' });
}
