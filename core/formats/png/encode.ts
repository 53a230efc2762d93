import { zlibSync } from 'fflate/browser';
import type { Size } from '../../base/grid/grid.ts';
import { joined, viewOf } from '../shared/bytes.ts';
import { encodeText } from '../shared/decode.ts';
import { checksumOf } from './checksum.ts';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const BIT_DEPTH = 8;
const RGBA = 6;

function chunk(type: string, data: Uint8Array): Uint8Array {
  const bytes = joined([new Uint8Array(4), encodeText(type), data, new Uint8Array(4)]);
  viewOf(bytes).setUint32(0, data.length);
  viewOf(bytes).setInt32(bytes.length - 4, checksumOf(bytes.subarray(4, -4)));
  return bytes;
}

/** `rowAt` gives the RGBA bytes of one row of pixels. Texts must be ASCII. */
export function encodePng(
  { width, height }: Size,
  rowAt: (y: number) => Uint8Array,
  texts: Readonly<Record<string, string>> = {},
): Uint8Array {
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, BIT_DEPTH, RGBA, 0, 0, 0);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  // Each row starts with its filter, which is none: tiles repeat, and deflate finds that by itself.
  const rows = new Uint8Array((4 * width + 1) * height);
  for (let y = 0; y < height; y++) rows.set(rowAt(y), (4 * width + 1) * y + 1);
  return joined([
    Uint8Array.from(SIGNATURE),
    chunk('IHDR', header),
    ...Object.entries(texts).map(([keyword, text]) => chunk('tEXt', encodeText(`${keyword}\0${text}`))),
    chunk('IDAT', zlibSync(rows)),
    chunk('IEND', new Uint8Array()),
  ]);
}
