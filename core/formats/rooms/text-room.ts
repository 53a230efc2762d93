import { InputError } from '../../base/errors.ts';
import { DOOR_WALL, MAX_ROOM_SIDE, OUTSIDE, ROOM_SYMBOLS } from '../../kinds/kit/tiles/tile-room.ts';
import { symbolsOf, type Genre } from '../../model/genre.ts';
import { decodeText, quoted } from '../shared/decode.ts';
import type { SourceFile } from '../shared/format.ts';

export interface TextRoom {
  readonly source: string;
  /** Of one length. */
  readonly rows: string[];
  /** The line of the file that holds the first row, counted from 1. */
  readonly firstLine: number;
}

export function checkRoomSize(source: string, width: number, height: number): void {
  if (Math.max(width, height) > MAX_ROOM_SIDE)
    throw new InputError(
      `${source}: this is ${width} × ${height} tiles, and a room is at most ${MAX_ROOM_SIDE} each way.`,
    );
}

/** Blanks, and what is missing at the end of a short row, are outside the room. */
export function readTextRoom(file: SourceFile): TextRoom {
  const lines = decodeText(file)
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd());
  const first = lines.findIndex(Boolean);
  if (first < 0) throw new InputError(`${file.name}: line 1: the file is empty.`);
  const filled = lines.slice(first, lines.findLastIndex(Boolean) + 1);
  const width = filled.reduce((most, line) => Math.max(most, line.length), 0);
  checkRoomSize(file.name, width, filled.length);
  const rows = filled.map((line) => line.replace(/[ \u00a0]/g, OUTSIDE).padEnd(width, OUTSIDE));
  return { source: file.name, rows, firstLine: first + 1 };
}

/** Why a genre cannot read a room, with the place, or nothing if it can. */
export function foreignSymbolIn({ source, rows, firstLine }: TextRoom, genre: Genre): string | undefined {
  const known = [...symbolsOf(genre), ...ROOM_SYMBOLS];
  for (const [y, row] of rows.entries()) {
    const x = [...row].findIndex((symbol) => !known.includes(symbol));
    if (x < 0) continue;
    const own = genre.tiles.map(({ symbol }) => symbol).join(' ');
    return `${source}: line ${firstLine + y}, column ${x + 1}: ${quoted([...row][x])} is no tile of a room. Use . for floor, # for wall, ${DOOR_WALL} for wall with a door, ${OUTSIDE} for outside, 1 to 4 for spawn points, or one of ${genre.name}: ${own}`;
  }
  return undefined;
}
