import type { GameFile } from '../../core/formats/links/game-files.ts';
import { toBase64 } from '../../core/formats/shared/base64.ts';
import { baseNameOf, stemOf } from '../../core/formats/shared/file-names.ts';
import type { Link } from '../../core/model/link.ts';
import type { PickedFile } from '../../electron/link-api.ts';
import { api } from '../host/connection.ts';
import { download } from '../host/files.ts';
import { useAssets } from './assets.ts';
import { useWorkspace } from './workspace.ts';

/** Gives the files to the project, and lists them as a link does. */
export async function storeGameFiles(files: readonly GameFile[]): Promise<Link['files']> {
  const assets = useAssets();
  const stored: Link['files'] = [];
  for (const { path, bytes } of files) stored.push({ path, asset: await assets.put(bytes) });
  return stored;
}

/** Writes `changed` in the folder of a document's live link, if its files still stand as in `known`. */
export function writeGameFiles(
  id: string,
  known: Link['files'],
  changed: Link['files'],
): Promise<PickedFile> {
  const files = changed.map((file) => ({
    ...file,
    from: known.find(({ path }) => path === file.path)?.asset ?? null,
  }));
  return api.writeLink({ ...useWorkspace().here(), id, files });
}

/** One file as it is, and several as an archive. */
export async function downloadGameFiles(files: readonly GameFile[], name: string): Promise<void> {
  if (files.length === 1) return download(baseNameOf(files[0].path), toBase64(files[0].bytes));
  const { zipOf } = await import('../../core/formats/bundle.ts');
  const inside = files.map(({ path, bytes }) => ({ name: path.replace(/^(\.\.\/|\/)+/, ''), bytes }));
  download(`${stemOf(name)}.zip`, toBase64(zipOf(inside)));
}
