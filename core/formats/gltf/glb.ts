import type { MeshPart, Vector } from '../../kinds/level/mesh/mesher.ts';
import type { Properties } from '../../model/tile-map.ts';
import { joined } from '../shared/bytes.ts';
import { encodeText } from '../shared/decode.ts';

const COMPONENT = { uint16: 5123, uint32: 5125, float: 5126 };
const TARGET = { vertices: 34962, indices: 34963 };
const MAGIC = { file: 0x46546c67, json: 0x4e4f534a, binary: 0x004e4942 };

export interface GlbNode {
  readonly name: string;
  readonly mesh?: number;
  readonly translation?: Vector;
  /** A quaternion. */
  readonly rotation?: readonly number[];
  readonly extras?: Properties;
  readonly children?: readonly number[];
}

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);
const padding = (length: number, filler = 0): Uint8Array => new Uint8Array(-length & 3).fill(filler);
/** glTF allows no empty list. */
const orNone = <Item>(list: readonly Item[] | undefined): readonly Item[] | undefined =>
  list?.length ? list : undefined;

function boundsOf(positions: Float32Array): { min: number[]; max: number[] } {
  const min = [...positions.subarray(0, 3)];
  const max = [...positions.subarray(0, 3)];
  for (let at = 0; at < positions.length; at++) {
    min[at % 3] = Math.min(min[at % 3], positions[at]);
    max[at % 3] = Math.max(max[at % 3], positions[at]);
  }
  return { min, max };
}

/** Collects meshes and nodes into a glTF 2.0 binary. */
export class Glb {
  readonly #nodes: object[] = [];
  readonly #meshes: object[] = [];
  readonly #materials = new Map<string, number>();
  readonly #accessors: object[] = [];
  readonly #views: object[] = [];
  readonly #pieces: Uint8Array[] = [];
  #length = 0;

  /** Gives its index, or none if there is nothing to draw. */
  addMesh(name: string, parts: readonly MeshPart[]): number | undefined {
    const primitives = parts
      .filter(({ indices }) => indices.length > 0)
      .map(({ material, positions, normals, colours, indices }) => {
        if (!this.#materials.has(material)) this.#materials.set(material, this.#materials.size);
        return {
          attributes: {
            POSITION: this.#addData(positions, boundsOf(positions)),
            NORMAL: this.#addData(normals),
            COLOR_0: this.#addData(colours),
          },
          indices: this.#addData(positions.length / 3 < 0xffff ? new Uint16Array(indices) : indices),
          material: this.#materials.get(material),
        };
      });
    return primitives.length > 0 ? this.#meshes.push({ name, primitives }) - 1 : undefined;
  }

  addNode(node: GlbNode): number {
    return this.#nodes.push({ ...node, children: orNone(node.children) }) - 1;
  }

  finish(roots: readonly number[]): Uint8Array {
    const json = encodeText(
      JSON.stringify({
        asset: { version: '2.0', generator: 'Levelwright' },
        scene: 0,
        scenes: [{ nodes: orNone(roots) }],
        nodes: orNone(this.#nodes),
        meshes: orNone(this.#meshes),
        // The colours are in the vertices, and the materials are there to be replaced by name.
        materials: orNone(
          [...this.#materials.keys()].map((name) => ({
            name,
            pbrMetallicRoughness: { metallicFactor: 0, roughnessFactor: 0.9 },
          })),
        ),
        accessors: orNone(this.#accessors),
        bufferViews: orNone(this.#views),
        buffers: this.#length > 0 ? [{ byteLength: this.#length }] : undefined,
      }),
    );
    const header = (...words: number[]): Uint8Array => bytesOf(Uint32Array.from(words));
    const spaces = padding(json.length, 0x20);
    const chunks = [
      header(json.length + spaces.length, MAGIC.json),
      json,
      spaces,
      ...(this.#length > 0 ? [header(this.#length, MAGIC.binary), ...this.#pieces] : []),
    ];
    return joined([
      header(
        MAGIC.file,
        2,
        chunks.reduce((sum, { length }) => sum + length, 12),
      ),
      ...chunks,
    ]);
  }

  #addData(data: Float32Array | Uint16Array | Uint32Array, bounds?: object): number {
    const isVertices = data instanceof Float32Array;
    const target = isVertices ? TARGET.vertices : TARGET.indices;
    const bufferView =
      this.#views.push({ buffer: 0, byteOffset: this.#length, byteLength: data.byteLength, target }) - 1;
    this.#pieces.push(bytesOf(data), padding(data.byteLength));
    this.#length += data.byteLength + (-data.byteLength & 3);
    const layout = isVertices
      ? { componentType: COMPONENT.float, type: 'VEC3', count: data.length / 3 }
      : {
          componentType: data instanceof Uint16Array ? COMPONENT.uint16 : COMPONENT.uint32,
          type: 'SCALAR',
          count: data.length,
        };
    return this.#accessors.push({ bufferView, ...layout, ...bounds }) - 1;
  }
}
