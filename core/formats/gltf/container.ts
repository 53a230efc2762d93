import { InputError } from '../../base/errors.ts';
import { joined, viewOf } from '../shared/bytes.ts';

const MAGIC = { file: 0x46546c67, json: 0x4e4f534a, binary: 0x004e4942 };
const FILE_HEADER = 12;
const CHUNK_HEADER = 8;

export const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);
export const padding = (length: number, filler = 0): Uint8Array => new Uint8Array(-length & 3).fill(filler);
const lengthOf = (pieces: readonly Uint8Array[]): number =>
  pieces.reduce((sum, { length }) => sum + length, 0);
const header = (...words: number[]): Uint8Array => bytesOf(Uint32Array.from(words));

/** A glTF binary, from its JSON and its buffer, each in pieces. */
export function packGlb(json: readonly Uint8Array[], binary: readonly Uint8Array[]): Uint8Array {
  const text = [...json, padding(lengthOf(json), 0x20)];
  const chunks = [
    header(lengthOf(text), MAGIC.json),
    ...text,
    ...(binary.length > 0 ? [header(lengthOf(binary), MAGIC.binary), ...binary] : []),
  ];
  return joined([header(MAGIC.file, 2, FILE_HEADER + lengthOf(chunks)), ...chunks]);
}

/** The JSON and the buffer of a glTF binary. A file of another kind counts as all JSON. */
export function unpackGlb(name: string, bytes: Uint8Array): { json: Uint8Array; binary?: Uint8Array } {
  const view = viewOf(bytes);
  if (bytes.length < 4 || view.getUint32(0, true) !== MAGIC.file) return { json: bytes };
  const cutShort = new InputError(
    `${name}: the file is cut short, after ${bytes.length} bytes. Export it again.`,
  );
  if (bytes.length < FILE_HEADER + CHUNK_HEADER) throw cutShort;
  if (view.getUint32(4, true) !== 2)
    throw new InputError(`${name}: this is glTF ${view.getUint32(4, true)}. Export it as glTF 2.0.`);
  const chunkAt = (start: number, type: number): Uint8Array | undefined => {
    if (start + CHUNK_HEADER > bytes.length || view.getUint32(start + 4, true) !== type) return undefined;
    const end = start + CHUNK_HEADER + view.getUint32(start, true);
    if (end > bytes.length) throw cutShort;
    return bytes.subarray(start + CHUNK_HEADER, end);
  };
  const json = chunkAt(FILE_HEADER, MAGIC.json);
  if (!json) throw new InputError(`${name}: the file is damaged: it does not begin with its JSON.`);
  return { json, binary: chunkAt(FILE_HEADER + CHUNK_HEADER + json.length, MAGIC.binary) };
}
