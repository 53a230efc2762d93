import { InputError } from '../../base/errors.ts';
import { listed } from '../../base/words.ts';
import type { SourceFile } from './format.ts';

const OTHER_KINDS: readonly [start: RegExp, what: string][] = [
  [/^.PNG\r?\n/s, 'a PNG image'],
  [/^.{6}(JFIF|Exif)\0/s, 'a JPEG image'],
  [/^GIF8[79]a/, 'a GIF image'],
  [/^PK[^ -~]{2}/, 'a ZIP archive or a workbook. Unpack it, or save the sheet as CSV'],
  [/^SQLite format 3\0/, 'a database, such as a whole project'],
  [/^%PDF-/, 'a PDF document'],
  [/^glTF[^ -~]/, 'a glTF model, which is written but not read'],
];

/** What a file is, where its first bytes tell. */
export function binaryKindOf(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  return OTHER_KINDS.find(([pattern]) => pattern.test(start))?.[1];
}

export function utf16Encoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 gives itself away by most of every other byte being zero.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 512);
  sample.forEach((byte, i) => byte === 0 && zeros[i % 2]++);
  if (bytes.length % 2 === 1 || 4 * Math.max(...zeros) < sample.length || Math.min(...zeros) > 1) return;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function declaredDecoder(bytes: Uint8Array): { decode(bytes: Uint8Array): string } | undefined {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 120)));
  try {
    return declared && !/^utf/i.test(declared[1]) ? new TextDecoder(declared[1]) : undefined;
  } catch {
    return undefined;
  }
}

function decodeLegacy({ bytes, note }: SourceFile): string {
  const declared = declaredDecoder(bytes);
  if (declared) return declared.decode(bytes);
  const lenient = new TextDecoder().decode(bytes);
  const { line } = placeOf(lenient, lenient.indexOf('\ufffd'));
  note?.(
    `Line ${line} is not UTF-8, so the file was read as Windows-1252. If names look wrong, save it as UTF-8.`,
  );
  return new TextDecoder('windows-1252').decode(bytes);
}

/** Reads UTF-8 or UTF-16, with or without a mark, then the code page that XML declares, then the Western one. */
export function decodeText(file: SourceFile): string {
  const { name, bytes } = file;
  const kind = binaryKindOf(bytes);
  if (kind) throw new InputError(`${name}: byte 1: this is not text, but ${kind}.`);
  const wide = utf16Encoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  if (bytes.includes(0))
    throw new InputError(`${name}: byte ${bytes.indexOf(0) + 1} is zero, so this is not text.`);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(file);
  }
}

/** Enough of a file's start to know its format by. Only ASCII comes out right. */
export function startOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 4096).filter((byte) => byte > 0 && byte < 128));
}

export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function placeOf(text: string, offset: number): { line: number; column: number } {
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  let line = 1;
  let start = 0;
  for (let at = text.indexOf(lineEnd); at >= 0 && at < offset; at = text.indexOf(lineEnd, start)) {
    line++;
    start = at + 1;
  }
  return { line, column: offset - start + 1 };
}

/** An error such as `map.tmx: line 3, column 7: …` for an offset into the text. */
export function faultAt(name: string, text: string, offset: number, cause: string): InputError {
  const { line, column } = placeOf(text, offset);
  return new InputError(`${name}: line ${line}, column ${column}: ${cause}.`);
}

/** A name from a file, in quotes and short enough for a sentence. */
export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;
}

/** "a, b, c and 9 more". */
export function someOf(items: readonly string[], most = 8): string {
  return listed(items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items);
}
