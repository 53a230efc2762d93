import { z } from 'zod';
import { InputError } from '../../base/errors.ts';
import { isRecord } from '../../base/is-record.ts';
import { validated } from '../../base/validate.ts';
import { counted } from '../../base/words.ts';
import { quoted } from '../shared/decode.ts';
import { baseNameOf, nearestTo } from '../shared/file-names.ts';
import type { SourceFile } from '../shared/format.ts';
import { checkFileSize } from '../shared/limits.ts';
import { parseJson } from '../syntax/parse-json.ts';
import { unpackGlb } from './container.ts';

export const PIECE_LIMITS = {
  bytes: 32 * 2 ** 20,
  triangles: 200_000,
  nodes: 10_000,
  textureSide: 8192,
} as const;
/** Of all accessors together, for the attributes and indices of a mesh at the limit. */
const MOST_ELEMENTS = 24 * PIECE_LIMITS.triangles;
/** These change nothing that is not read anyway, or only how a surface shines. */
const HARMLESS = /^KHR_(mesh_quantization|texture_transform|lights_punctual|materials_\w+)$/;
const REMEDIES: Readonly<Record<string, string>> = {
  KHR_draco_mesh_compression: 'without Draco compression',
  EXT_meshopt_compression: 'without Meshopt compression',
  KHR_texture_basisu: 'with PNG or JPEG textures',
  EXT_texture_webp: 'with PNG or JPEG textures',
};

const whole = z.int().min(0);
const listOf = <Item extends z.ZodType>(item: Item) =>
  z
    .array(item)
    .max(PIECE_LIMITS.nodes * 10)
    .default([]);
const outlineSchema = z.object({
  asset: z.object({ version: z.string() }),
  extensionsRequired: listOf(z.string()),
  nodes: listOf(z.object({ children: z.array(whole).default([]) })),
  accessors: listOf(z.object({ count: whole })),
  bufferViews: listOf(z.object({ buffer: whole, byteOffset: whole.default(0), byteLength: whole })),
  buffers: listOf(z.object({ uri: z.string().optional(), byteLength: whole })),
  images: listOf(z.object({ uri: z.string().optional() })),
});

export interface PieceFile {
  /** Without its extensions. */
  readonly json: object;
  /** By the names that the file gives them, and its own buffer under the name that glTF Transform looks for. */
  readonly resources: Record<string, Uint8Array<ArrayBuffer>>;
}

/** A buffer or a texture that lies in a file of its own, which was not given. */
export class MissingPartError extends InputError {
  readonly path: string;

  constructor(file: string, path: string) {
    super(`${file}: it needs the file ${quoted(baseNameOf(path))}. Choose both together.`);
    this.path = path;
  }
}

function decoded(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

/** Checks what a glTF file says of itself before anything is unpacked, and finds the files that it names among `others`. */
export function openPieceFile({ name, bytes }: SourceFile, others: readonly SourceFile[]): PieceFile {
  const refusal = (cause: string): InputError => new InputError(`${name}: ${cause}`);
  checkFileSize(name, bytes.length, PIECE_LIMITS.bytes);
  const { json: text, binary } = unpackGlb(name, bytes);
  const json =
    /^\W*\{/.test(String.fromCharCode(...text.subarray(0, 200))) && parseJson({ name, bytes: text });
  if (!isRecord(json) || !isRecord(json.asset))
    throw refusal('this is not a glTF file. Export the mesh as .glb or .gltf.');
  const outline = validated(outlineSchema, json, name);
  if (!outline.asset.version.startsWith('2.'))
    throw refusal(`this is glTF ${quoted(outline.asset.version)}. Export it as glTF 2.0.`);
  const unknown = outline.extensionsRequired.find((extension) => !HARMLESS.test(extension));
  if (unknown)
    throw refusal(
      `it needs the extension ${quoted(unknown)}. Export it ${Object.hasOwn(REMEDIES, unknown) ? REMEDIES[unknown] : 'without it'}.`,
    );
  if (outline.nodes.length > PIECE_LIMITS.nodes)
    throw refusal(
      `it has ${counted(outline.nodes.length, 'node')}, and a piece may have ${counted(PIECE_LIMITS.nodes, 'node')}.`,
    );
  if (outline.accessors.reduce((sum, { count }) => sum + count, 0) > MOST_ELEMENTS)
    throw refusal(
      `it holds more data than a piece of ${counted(PIECE_LIMITS.triangles, 'triangle')}, which is the most.`,
    );
  const children = outline.nodes.flatMap((node) => node.children);
  if (new Set(children).size < children.length) throw refusal('the file is damaged: a node has two parents.');

  const resources: Record<string, Uint8Array<ArrayBuffer>> = binary
    ? { '@glb.bin': new Uint8Array(binary) }
    : {};
  for (const { uri } of [...outline.buffers, ...outline.images]) {
    if (uri === undefined || uri.startsWith('data:')) continue;
    const other = nearestTo(decoded(uri), others);
    if (other) checkFileSize(other.name, other.bytes.length, PIECE_LIMITS.bytes);
    else if (/^([a-z][\w+.-]+:)?\/\//i.test(uri) && !uri.startsWith('file:'))
      throw refusal(
        `it refers to ${quoted(uri)}, and nothing is fetched from the network. Export it as one .glb.`,
      );
    else throw new MissingPartError(name, decoded(uri));
    resources[uri] = new Uint8Array(other.bytes);
  }
  for (const { buffer, byteOffset, byteLength } of outline.bufferViews) {
    const { uri = '@glb.bin', byteLength: stated = 0 } = outline.buffers.at(buffer) ?? {};
    if (byteOffset + byteLength > (uri.startsWith('data:') ? stated : (resources[uri]?.length ?? 0)))
      throw refusal('the file is damaged: its mesh data is cut short.');
  }
  return {
    json: { ...json, asset: { version: '2.0' }, extensionsRequired: [], extensionsUsed: [] },
    resources,
  };
}
