import { InputError } from '../../base/errors.ts';
import { isTooLarge, MAX_SIDE, MAX_WIDTH, type Size } from '../../base/grid/grid.ts';
import { MAX_FILE_BYTES } from '../../base/limits.ts';

/** Of all the layers that one reading unpacks: 32 layers of 1024 × 1024, or 128 MB of tile ids. */
export const MAX_UNPACKED_CELLS = 2 ** 25;
export const MAX_PIXELS = 4096 * 4096;
export const MAX_TILE_SIZE = 256;
export const MAX_NESTING = 100;
/** Tiles inside a layer's data do not count. */
export const MAX_XML_ELEMENTS = 300_000;
/** The characters of all texts and attributes that hold an escape such as `&amp;`. */
export const MAX_ESCAPED_TEXT = 2_000_000;
/** A graph with as many nodes and edges as a mission can have takes about half of this. */
export const MAX_DOT_BYTES = 8 * 2 ** 20;
/** Objects and lists. An LDtk project of 50 MB has up to four million. */
export const MAX_JSON_PARTS = 5_000_000;
/** In one JSON list: the tiles of the largest map, or as many placed tiles as the largest file can hold. */
export const MAX_LISTED_NUMBERS = MAX_SIDE * MAX_SIDE;
export const MAX_LISTED_PARTS = 1_100_000;
export const MAX_SYMBOLS = 30_000;
export const MAX_REFERENCES = 2_000;

export const SIZE_LIMIT = `${MAX_SIDE} × ${MAX_SIDE} tiles, or ${MAX_WIDTH} × ${MAX_SIDE ** 2 / MAX_WIDTH}`;

export function checkFileSize(name: string, size: number, limit = MAX_FILE_BYTES): void {
  if (size > limit)
    throw new InputError(`${name}: the file is larger than the limit of ${limit / 2 ** 20} MB.`);
}

/** `place` starts with the file's name. */
export function checkMapSize(place: string, { width, height }: Size): void {
  if (width < 1 || height < 1)
    throw new InputError(`${place}: a map of ${width} × ${height} holds no tiles.`);
  if (isTooLarge({ width, height }))
    throw new InputError(
      `${place}: a map of ${width} × ${height} is larger than the limit of ${SIZE_LIMIT}.`,
    );
}

export function overLimit(place: string, limit: number, what: string): InputError {
  return new InputError(
    `${place}: there are more than ${limit.toLocaleString('en')} ${what}, which is the limit.`,
  );
}
