import { InputError } from '../../../core/base/errors.ts';
import { counted } from '../../../core/base/words.ts';
import type { ExportChoice } from '../../../electron/file-api.ts';
import { api } from '../../host/connection.ts';
import { download } from '../../host/files.ts';
import { useNotices } from '../../stores/notices.ts';
import { useQuestions } from '../../stores/questions.ts';
import { useWorkspace } from '../../stores/workspace.ts';

/** Exports a document, or without an id the project, as it stands now. Gives false if the user drew back. */
export async function exportFiles(id: string | undefined, choice: ExportChoice): Promise<boolean> {
  const workspace = useWorkspace();
  const notices = useNotices();
  await workspace.flush();
  const unsaved = workspace.unsaved.find((session) => id === undefined || session.id === id);
  if (unsaved)
    throw new InputError(`"${unsaved.name}" must be saved before it is exported. ${unsaved.failure}`);
  const request = { ...choice, ...workspace.here(), id };
  let exported = await api.exportFiles(request);
  while (exported?.wouldReplace) {
    const agrees = await useQuestions().ask({
      title: 'Replace work that was done elsewhere?',
      text: 'Levelwright did not write these files, or they have been changed since. All that is in them now would be lost:',
      items: exported.wouldReplace.names,
      action: 'Replace',
    });
    exported = agrees ? await api.exportFiles({ ...request, agreed: exported.wouldReplace.token }) : null;
  }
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
  if (last) await exportFiles(id, { ...last, place: 'same' });
  return last !== null;
}
