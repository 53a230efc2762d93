import { gzipSync, zlibSync } from 'fflate/browser';
import { toBase64 } from '../../shared/base64.ts';
import { joined } from '../../shared/bytes.ts';
import type { Span } from '../../syntax/json-shape.ts';
import type { TextEdit } from '../../syntax/text-edits.ts';
import type { TileBlock } from './patch.ts';

/** How tiles are spelt in a list. */
export interface Spelling {
  /** Global. It finds each tile, and the comments to skip. */
  readonly pattern: RegExp;
  readonly separator: string;
  spell(id: number): string;
}

export const AS_NUMBERS: Spelling = { pattern: /<!--[^]*?-->|\d[\d.e+]*/g, separator: ',', spell: String };
export const AS_ELEMENTS: Spelling = {
  pattern: /<!--[^]*?-->|<tile\b[^>]*?(?:\/>|>\s*<\/tile>)/g,
  separator: '',
  spell: (id) => (id === 0 ? '<tile/>' : `<tile gid="${id}"/>`),
};

const ZSTD_BLOCK_BYTES = 2 ** 17;

/** A valid frame whose blocks are stored as they are: no small library packs Zstandard without WebAssembly. */
function zstdFrame(bytes: Uint8Array): Uint8Array {
  const littleEndian = (value: number, length: number): number[] =>
    Array.from({ length }, (_, i) => (value >>> (8 * i)) & 255);
  const pieces: Uint8Array[] = [
    Uint8Array.from([0x28, 0xb5, 0x2f, 0xfd, 0xa0, ...littleEndian(bytes.length, 4)]),
  ];
  for (let at = 0; at < bytes.length; at += ZSTD_BLOCK_BYTES) {
    const block = bytes.subarray(at, at + ZSTD_BLOCK_BYTES);
    pieces.push(
      Uint8Array.from(littleEndian((block.length << 3) | Number(at + block.length === bytes.length), 3)),
      block,
    );
  }
  return joined(pieces);
}

export function packedTiles(ids: Uint32Array, compression: string): string {
  const bytes = new Uint8Array(ids.buffer, ids.byteOffset, ids.byteLength);
  if (compression === 'zstd') return toBase64(zstdFrame(bytes));
  return toBase64(
    compression === 'zlib' ? zlibSync(bytes) : compression === 'gzip' ? gzipSync(bytes, { mtime: 0 }) : bytes,
  );
}

export function listedTiles(
  { width, height, ids }: TileBlock,
  spelling: Spelling,
  between: string,
  betweenRows: string,
): string {
  return Array.from({ length: height }, (_, y) =>
    Array.from(ids.subarray(y * width, (y + 1) * width), spelling.spell).join(between),
  ).join(betweenRows);
}

/** Changes only the tiles that differ in the list within `span`. A list of another size is laid out as the old one was. */
export function listEdits(
  text: string,
  span: Span,
  old: TileBlock,
  now: TileBlock,
  spelling: Spelling,
): TextEdit[] {
  const isSameSize = old.width === now.width && old.height === now.height;
  const last = isSameSize ? old.ids.findLastIndex((id, i) => id !== now.ids[i]) : old.ids.length - 1;
  const { pattern, separator } = spelling;
  const edits: TextEdit[] = [];
  const gaps = new Map<number, string>();
  let first = span.from;
  let end = span.from;
  pattern.lastIndex = span.from;
  for (let i = 0, match; i <= last && (match = pattern.exec(text));) {
    if (match[0].startsWith('<!')) continue;
    if (i === 0) first = match.index;
    if (i === 1 || i === old.width) gaps.set(i, text.slice(end, match.index));
    end = pattern.lastIndex;
    if (isSameSize && old.ids[i] !== now.ids[i])
      edits.push({ from: match.index, to: end, text: spelling.spell(now.ids[i]) });
    i++;
  }
  if (isSameSize) return edits;
  const gapAt = (i: number): string | undefined => gaps.get(i)?.replace(/<!--[^]*?-->/g, '');
  const between = (old.width > 1 ? gapAt(1) : undefined) ?? separator;
  return [{ from: first, to: end, text: listedTiles(now, spelling, between, gapAt(old.width) ?? between) }];
}
