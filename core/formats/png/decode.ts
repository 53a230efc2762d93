import { InputError } from '../../base/errors.ts';
import type { Size } from '../../base/grid/grid.ts';
import { joined, viewOf } from '../shared/bytes.ts';
import { binaryKindOf } from '../shared/decode.ts';
import type { SourceFile } from '../shared/format.ts';
import { MAX_PIXELS, overLimit } from '../shared/limits.ts';
import { unpack } from '../shared/unpack.ts';
import { checksumOf } from './checksum.ts';

export const TRANSPARENT = -1;

export interface Image extends Size {
  /** Row by row, as 0xRRGGBB, or `TRANSPARENT` where a pixel is more clear than not. */
  readonly pixels: Int32Array;
  readonly texts: ReadonlyMap<string, string>;
}

/** By colour type: the samples in a pixel, and the bit depths that it may have. */
const COLOUR_TYPES = new Map([
  [0, { channels: 1, depths: [1, 2, 4, 8, 16] }],
  [2, { channels: 3, depths: [8, 16] }],
  [3, { channels: 1, depths: [1, 2, 4, 8] }],
  [4, { channels: 2, depths: [8, 16] }],
  [6, { channels: 4, depths: [8, 16] }],
]);
/** Left, top, and the steps across and down of each pass of an interlaced image. */
const ADAM7 = ['0088', '4088', '0448', '2044', '0224', '1022', '0112'].map((pass) => [...pass].map(Number));
const MOST_CHUNKS = 200_000;
const LONGEST_TEXT = 50_000;

/** Where the width and the height stand in a PNG's first chunk. */
const SIZE_AT = 16;

/** Without decoding it. Nothing for a file that is no PNG. */
export function sizeOfPng(bytes: Uint8Array): Size | undefined {
  if (binaryKindOf(bytes) !== 'a PNG image' || bytes.length < SIZE_AT + 8) return undefined;
  return { width: viewOf(bytes).getUint32(SIZE_AT), height: viewOf(bytes).getUint32(SIZE_AT + 4) };
}

function chunksOf({ name, bytes }: SourceFile): Map<string, Uint8Array[]> {
  const kind = binaryKindOf(bytes);
  if (bytes.length === 0) throw new InputError(`${name}: byte 1: the file is empty.`);
  if (kind !== 'a PNG image')
    throw new InputError(`${name}: byte 1: this is not a PNG image${kind ? `, but ${kind}` : ''}.`);
  const view = viewOf(bytes);
  const chunks = new Map<string, Uint8Array[]>();
  for (let at = 8, count = 0; !chunks.has('IEND'); count++) {
    const end = at + 8 + (at + 4 <= bytes.length ? view.getUint32(at) : 0);
    if (end + 4 > bytes.length) throw new InputError(`${name}: byte ${bytes.length}: the image is cut off.`);
    if (count > MOST_CHUNKS) throw overLimit(name, MOST_CHUNKS, 'chunks');
    if (checksumOf(bytes.subarray(at + 4, end)) !== view.getInt32(end))
      throw new InputError(`${name}: byte ${at + 1}: the image is damaged here.`);
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)?.push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  return chunks;
}

function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  for (let i = 0; filter > 0 && i < row.length; i++) {
    const left = i < step ? 0 : row[i - step];
    const up = above[i];
    if (filter < 4) row[i] += filter === 1 ? left : filter === 2 ? up : (left + up) >> 1;
    else {
      const corner = i < step ? 0 : above[i - step];
      const toLeft = Math.abs(up - corner);
      const toUp = Math.abs(left - corner);
      const toCorner = Math.abs(left + up - 2 * corner);
      row[i] += toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
    }
  }
}

/** Gives the colour of pixel `x` of an unfiltered row. Of a 16-bit sample only the high byte counts. */
function colourReader(type: number, depth: number, channels: number, colours: Uint8Array, clear: Uint8Array) {
  const most = 2 ** Math.min(depth, 8) - 1;
  const sample = (row: Uint8Array, at: number): number =>
    depth >= 8 ? row[at * (depth >> 3)] : (row[(at * depth) >> 3] >> (8 - depth - ((at * depth) & 7))) & most;
  const grey = (value: number): number => ((value * 255) / most) * 0x010101;
  const [red, green, blue] = [0, 2, 4].map((at) => clear[depth === 16 ? at : at + 1]);
  const keyed = clear.length === 0 ? TRANSPARENT : type === 0 ? grey(red) : (red << 16) | (green << 8) | blue;
  return (row: Uint8Array, x: number): number => {
    const at = x * channels;
    const value = sample(row, at);
    if (type === 3)
      return (clear[value] ?? 255) < 128
        ? TRANSPARENT
        : (colours[3 * value] << 16) | (colours[3 * value + 1] << 8) | colours[3 * value + 2];
    const colour =
      channels < 3 ? grey(value) : (value << 16) | (sample(row, at + 1) << 8) | sample(row, at + 2);
    return colour === keyed || (type >= 4 && sample(row, at + channels - 1) < 128) ? TRANSPARENT : colour;
  };
}

/** Reads every colour type, bit depth and interlacing, and never unpacks more than the header calls for. */
export function decodePng(file: SourceFile): Image {
  const chunks = chunksOf(file);
  const [header, colours, clear] = ['IHDR', 'PLTE', 'tRNS'].map(
    (type) => chunks.get(type)?.[0] ?? new Uint8Array(),
  );
  const [depth, type, , , interlaced] = header.subarray(8);
  const { channels = 0, depths } = COLOUR_TYPES.get(type) ?? {};
  if (header.length !== 13 || !depths?.includes(depth) || (type === 3 && colours.length === 0))
    throw new InputError(`${file.name}: byte 9: the image's header is not valid.`);
  const width = viewOf(header).getUint32(0);
  const height = viewOf(header).getUint32(4);
  const place = `${file.name}: ${width} × ${height} pixels`;
  if (width * height === 0) throw new InputError(`${place}: the image is empty.`);
  const mostPixels = depth === 16 ? MAX_PIXELS / 2 : MAX_PIXELS;
  if (width * height > mostPixels) throw overLimit(place, mostPixels, 'pixels');

  const passes = (interlaced ? ADAM7 : [[0, 0, 1, 1]]).map(([left, top, across, down]) => {
    const columns = Math.ceil((width - left) / across);
    const rows = columns > 0 ? Math.ceil((height - top) / down) : 0;
    return { left, top, across, down, columns, rows, length: Math.ceil((columns * channels * depth) / 8) };
  });
  const size = passes.reduce((sum, { rows, length }) => sum + rows * (length + 1), 0);
  const data = unpack(place, joined(chunks.get('IDAT') ?? []), 'zlib', size);
  const pixels = new Int32Array(width * height);
  const colourAt = colourReader(type, depth, channels, colours, clear);
  let at = 0;
  for (const { left, top, across, down, columns, rows, length } of passes)
    for (
      let y = 0, above: Uint8Array = new Uint8Array(Math.max(0, length));
      y < rows;
      y++, at += length + 1
    ) {
      const row = data.subarray(at + 1, at + 1 + length);
      if (data[at] > 4)
        throw new InputError(`${file.name}: pixel row ${top + y * down + 1}: the image is damaged here.`);
      unfilter(data[at], row, above, Math.ceil((channels * depth) / 8));
      for (let x = 0; x < columns; x++)
        pixels[(top + y * down) * width + left + x * across] = colourAt(row, x);
      above = row;
    }

  const texts = (chunks.get('tEXt') ?? [])
    .slice(0, 100)
    .map((bytes) => String.fromCharCode(...bytes.subarray(0, LONGEST_TEXT)).split('\0'));
  return { width, height, pixels, texts: new Map(texts.map(([keyword, text = '']) => [keyword, text])) };
}
