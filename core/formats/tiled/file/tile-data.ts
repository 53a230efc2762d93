import { InputError } from '../../../base/errors.ts';
import { counted } from '../../../base/words.ts';
import { fromBase64 } from '../../shared/base64.ts';
import { quoted } from '../../shared/decode.ts';
import { unpack } from '../../shared/unpack.ts';
import type { TiledLayer } from './schema.ts';

/** The top four bits of a tile id say how it is flipped and turned. */
export const ID_BITS = 0x0fffffff;
export const FLIP_X = 0x80000000;
export const FLIP_Y = 0x40000000;
export const FLIP_DIAGONAL = 0x20000000;
const LARGEST_ID = 0xffffffff;

type Put = (id: unknown) => void;

function eachInCsv(text: string, put: Put): void {
  let id = -1;
  for (let i = 0; i <= text.length; i++) {
    const code = i < text.length ? text.charCodeAt(i) : 0x2c;
    if (code >= 0x30 && code <= 0x39) id = (id < 0 ? 0 : id * 10) + code - 0x30;
    else if (code !== 0x2c && code > 0x20) put(text.slice(i, i + 12).split(',')[0]);
    else if (id >= 0) {
      put(id);
      id = -1;
    }
  }
}

function eachInXml(text: string, put: Put): void {
  const attribute = /\s+gid\s*=\s*["']/y;
  for (let at = text.indexOf('<tile'); at >= 0; at = text.indexOf('<tile', at)) {
    attribute.lastIndex = at += 5;
    if (text[at] === '/' || !attribute.test(text)) {
      put(0);
      continue;
    }
    const from = (at = attribute.lastIndex);
    let id = 0;
    for (let digit; (digit = text.charCodeAt(at) - 0x30) >= 0 && digit <= 9; at++) id = id * 10 + digit;
    put(at > from && text[at] === text[from - 1] ? id : text.slice(from, from + 40).split(/["'<]/)[0]);
  }
}

function fromPacked(place: string, text: string, compression: string, count: number): Uint32Array {
  let bytes: Uint8Array;
  try {
    bytes = fromBase64(text);
  } catch {
    throw new InputError(`${place}: the data is not valid base64.`);
  }
  if (compression === 'zlib' || compression === 'gzip' || compression === 'zstd')
    bytes = unpack(place, bytes, compression, 4 * count);
  else if (compression)
    throw new InputError(`${place}: the compression ${quoted(compression)} is not one of Tiled's.`);
  if (bytes.length !== 4 * count) throw wrongCount(place, Math.floor(bytes.length / 4), count);
  // The ids are little-endian, as is every machine that runs this.
  return new Uint32Array(bytes.buffer, 0, count);
}

function wrongCount(place: string, found: number, count: number): InputError {
  return new InputError(
    `${place}: the data has ${counted(found, 'tile')}, but its size calls for ${count.toLocaleString('en')}.`,
  );
}

/** The `count` tile ids of a layer or of one of its chunks, with their flip flags. */
export function tileIds(
  place: string,
  { encoding, compression }: TiledLayer,
  data: string | unknown[],
  count: number,
): Uint32Array {
  if (typeof data === 'string' && encoding === 'base64') return fromPacked(place, data, compression, count);
  const ids = new Uint32Array(count);
  let found = 0;
  const put: Put = (id) => {
    if (typeof id !== 'number' || !Number.isInteger(id) || id < 0 || id > LARGEST_ID)
      throw new InputError(
        `${place}: tile ${found + 1} is ${quoted(typeof id === 'object' ? 'a list' : String(id))}, which is no tile id.`,
      );
    if (found === count)
      throw new InputError(
        `${place}: the data has more than the ${counted(count, 'tile')} that its size calls for.`,
      );
    ids[found++] = id;
  };
  if (typeof data !== 'string')
    for (let i = 0; i < data.length; i++) {
      // Most pass this quick test, and `put` names the fault of any other.
      const id = data[i];
      if (typeof id === 'number' && id >>> 0 === id && found < count) ids[found++] = id;
      else put(id);
    }
  else if (encoding === 'csv') eachInCsv(data, put);
  else if (encoding === 'xml') eachInXml(data, put);
  else throw new InputError(`${place}: the encoding ${quoted(encoding)} is not one of Tiled's.`);
  if (found !== count) throw wrongCount(place, found, count);
  return ids;
}
