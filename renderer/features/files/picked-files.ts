import { fromBase64 } from '../../../core/formats/shared/base64.ts';
import { pathFrom } from '../../../core/formats/shared/file-names.ts';
import type { PickedFile } from '../../../electron/link-api.ts';
import { api } from '../../host/connection.ts';

const tokens = new WeakMap<File, string>();

/** A file that the user picked on this computer, and all that it names, as if they had been dropped. */
export async function filesOfPicked({ token, path }: PickedFile): Promise<File[]> {
  const files = (await api.readGameFiles({ token })).map(
    (file) => new File([fromBase64(file.base64)], pathFrom(path.replaceAll('\\', '/'), file.path)),
  );
  tokens.set(files[0], token);
  return files;
}

/** What makes a link to this file live. A dropped file has none. */
export const tokenOf = (file: File): string | undefined => tokens.get(file);
