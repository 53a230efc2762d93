import { InputError } from '../../base/errors.ts';
import { isRecord } from '../../base/is-record.ts';
import { ldtkFormat } from '../ldtk/format.ts';
import { TILE_LISTS } from '../ldtk/schema.ts';
import { startOf } from '../shared/decode.ts';
import { fileAmong } from '../shared/file-among.ts';
import type { FileLevel } from '../shared/format.ts';
import { parseJson } from '../syntax/parse-json.ts';
import { tmjFormat, tmxFormat } from '../tiled/format.ts';

/** One of a room's files, by its path from the first one's folder. */
export interface RoomSource {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** The levels of the first of `files`, which is a Tiled map or an LDtk project. */
export function gameLevelsOf(files: readonly RoomSource[]): FileLevel[] {
  const file = fileAmong(files);
  const json = /^\s*</.test(startOf(file.bytes)) ? undefined : parseJson(file, { deferred: TILE_LISTS });
  const levels = isRecord(json)
    ? (tmjFormat.openJson?.(json, file) ?? ldtkFormat.openJson?.(json, file))
    : tmxFormat.open?.(file);
  if (!levels) throw new InputError(`${file.name}: this is neither a Tiled map nor an LDtk project.`);
  return levels;
}
