import { decodeText } from '../../shared/decode.ts';
import type { SourceFile } from '../../shared/format.ts';
import { editedBytes } from '../../syntax/text-edits.ts';
import { jsonEdits } from './json.ts';
import type { MapPatch } from './patch.ts';
import { xmlEdits } from './xml.ts';

/** The file's own bytes if the patch changes nothing. */
export function patchedBytes(file: SourceFile, patch: MapPatch): Uint8Array {
  const text = decodeText(file);
  return editedBytes(file, text, /^\s*</.test(text) ? xmlEdits(file, text, patch) : jsonEdits(text, patch));
}
