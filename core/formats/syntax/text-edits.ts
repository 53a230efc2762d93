import { InputError } from '../../base/errors.ts';
import { joined } from '../shared/bytes.ts';
import { encodeText, utf16Encoding } from '../shared/decode.ts';
import type { SourceFile } from '../shared/format.ts';
import type { Span } from './json-shape.ts';

/** Puts `text` in place of a span. An empty span inserts. */
export interface TextEdit extends Span {
  readonly text: string;
}

const UTF8_MARK = [0xef, 0xbb, 0xbf];

/** The spans must not overlap. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const pieces: string[] = [];
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    if (edit.from < at) throw new RangeError('Two edits of a text overlap.');
    pieces.push(text.slice(at, edit.from), edit.text);
    at = edit.to;
  }
  return pieces.join('') + text.slice(at);
}

/** The white space before `offset`, with its line end: what sets one member of a list apart from the last. */
export function spaceBefore(text: string, offset: number): string {
  let from = offset;
  while (from > 0 && text.charCodeAt(from - 1) <= 0x20) from--;
  return text.slice(from, offset);
}

function utf16Bytes(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), isLittleEndian);
  return new Uint8Array(view.buffer);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** In a code page, what the file already has keeps its byte, and any other sign is written as an escape. */
function codePageBytes({ name, bytes }: SourceFile, original: string, text: string): Uint8Array {
  if (original.length !== bytes.length)
    throw new InputError(`${name}: this encoding is read, but not written. Save the file as UTF-8 first.`);
  const byteOf = new Map<string, number>();
  for (const { 0: sign, index } of original.matchAll(/[^\0-\x7f]/g)) byteOf.set(sign, bytes[index]);
  const isXml = /^\s*</.test(original);
  const escaped = text.replace(isXml ? /[^\0-\x7f]/gu : /[^\0-\x7f]/g, (sign) => {
    const code = sign.codePointAt(0) ?? 0;
    if (byteOf.has(sign)) return sign;
    return isXml ? `&#${code};` : `\\u${code.toString(16).padStart(4, '0')}`;
  });
  return Uint8Array.from(escaped, (sign) => byteOf.get(sign) ?? sign.charCodeAt(0));
}

/** A file's `original` text, as `decodeText` gave it, with edits, in the file's own encoding and with its mark. */
export function editedBytes(file: SourceFile, original: string, edits: readonly TextEdit[]): Uint8Array {
  const { bytes } = file;
  if (edits.length === 0) return bytes;
  const text = applyEdits(original, edits);
  const wide = utf16Encoding(bytes);
  if (wide)
    return utf16Bytes(bytes.length > 2 * original.length ? `\ufeff${text}` : text, wide === 'utf-16le');
  if (!isUtf8(bytes)) return codePageBytes(file, original, text);
  const hasMark = UTF8_MARK.every((byte, i) => bytes[i] === byte);
  return hasMark ? joined([Uint8Array.from(UTF8_MARK), encodeText(text)]) : encodeText(text);
}
