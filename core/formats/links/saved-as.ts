import { decodeText } from '../shared/decode.ts';
import { baseNameOf, pathFrom, stemOf } from '../shared/file-names.ts';
import type { OutputFile, SourceFile } from '../shared/format.ts';
import type { WriteBack } from '../shared/game-map.ts';
import { editedBytes } from '../syntax/text-edits.ts';

/**
 * What a write-back gives when it is saved as `name` and the original is left alone. A changed level file of an LDtk
 * project then goes into the new project's own folder. `originalFolder` leads from the new file to the original.
 */
export function savedAs(
  original: SourceFile,
  { files }: WriteBack,
  name: string,
  originalFolder: string,
): OutputFile[] {
  const own = files.find(({ path }) => path === baseNameOf(original.name));
  const main = { name: original.name, bytes: own?.bytes ?? original.bytes };
  const levels = new Map(
    files
      .filter((file) => file !== own)
      .map(({ path, bytes }) => [pathFrom('', path), { name: `${stemOf(name)}/${baseNameOf(path)}`, bytes }]),
  );
  const text = decodeText(main);
  const edits = [...text.matchAll(/("externalRelPath"\s*:\s*)("(?:[^"\\]|\\.)*")/g)].flatMap((match) => {
    const path = String(JSON.parse(match[2]));
    const moved =
      levels.get(pathFrom('', path))?.name ?? (originalFolder ? pathFrom(`${originalFolder}/`, path) : path);
    const from = match.index + match[1].length;
    return moved === path ? [] : { from, to: from + match[2].length, text: JSON.stringify(moved) };
  });
  return [{ name, bytes: editedBytes(main, text, edits) }, ...levels.values()];
}
