import { freeName } from '../../base/words.ts';
import {
  boundsOf,
  type Geometry,
  type Material,
  type Model,
  type Texture,
  type TextureUse,
  type Vector,
} from '../../kinds/level/mesh/pieces/model.ts';
import { encodeText } from '../shared/decode.ts';
import { bytesOf, packGlb, padding } from './container.ts';

// glTF Transform would take over a hundred megabytes for the nodes of a large level, and writes only asynchronously.
// So nodes go straight into text here. docs/figures.md has the measurement.

export const COMPONENT = { uint16: 5123, uint32: 5125, float: 5126 } as const;
const TARGET = { vertices: 34962, indices: 34963 };
const MIPMAPPED = 9987;
const NODES_PER_CHUNK = 512;
const HALF_ROOT = 0.7071068;
/** By direction: the quaternion that turns -z that way. */
const ROTATIONS = [undefined, [0, -HALF_ROOT, 0, HALF_ROOT], [0, 1, 0, 0], [0, HALF_ROOT, 0, HALF_ROOT]];

export interface GlbNode {
  readonly name: string;
  readonly model?: Model;
  readonly position?: Vector;
  readonly direction?: number;
  readonly extras?: object;
  readonly children?: readonly number[];
}

/** glTF allows no empty list. */
const orNone = <Item>(list: readonly Item[] | undefined): readonly Item[] | undefined =>
  list?.length ? list : undefined;

/** To a tenth of a millimetre. */
export const rounded = (position: Vector): number[] => position.map((value) => Math.round(value * 1e4) / 1e4);

/** One of a file's lists, in which each thing is written once. */
class SharedList<Key extends object> {
  readonly items: object[] = [];
  readonly #indices = new WeakMap<Key, number>();

  indexOf(key: Key, describe: () => object): number {
    const index = this.#indices.get(key) ?? this.items.push(describe()) - 1;
    this.#indices.set(key, index);
    return index;
  }
}

/** Collects nodes, and the meshes that they share, into a glTF 2.0 binary. */
export class Glb {
  readonly #meshes = new SharedList<Model>();
  readonly #materials = new SharedList<Material>();
  readonly #textures = new SharedList<Texture>();
  readonly #images = new SharedList<Uint8Array>();
  readonly #accessors = new SharedList<ArrayBufferView>();
  readonly #materialNames = new Set<string>();
  readonly #samplers: object[] = [];
  readonly #views: object[] = [];
  readonly #binary: Uint8Array[] = [];
  readonly #nodeChunks: Uint8Array[] = [];
  #pending: string[] = [];
  #nodeCount = 0;
  #length = 0;

  addNode({ name, model, position, direction = 0, extras, children }: GlbNode): number {
    const mesh = model?.parts.length ? this.#meshOf(model) : undefined;
    const translation = position && rounded(position);
    const node = {
      name,
      mesh,
      translation,
      rotation: ROTATIONS[direction],
      extras,
      children: orNone(children),
    };
    if (this.#pending.push((this.#nodeCount > 0 ? ',' : '') + JSON.stringify(node)) === NODES_PER_CHUNK)
      this.#flush();
    return this.#nodeCount++;
  }

  finish(roots: readonly number[], extras?: object): Uint8Array {
    this.#flush();
    const rest = JSON.stringify({
      asset: { version: '2.0', generator: 'Levelwright' },
      scene: 0,
      scenes: [{ nodes: orNone(roots), extras }],
      meshes: orNone(this.#meshes.items),
      materials: orNone(this.#materials.items),
      textures: orNone(this.#textures.items),
      images: orNone(this.#images.items),
      samplers: orNone(this.#samplers),
      accessors: orNone(this.#accessors.items),
      bufferViews: orNone(this.#views),
      buffers: this.#length > 0 ? [{ byteLength: this.#length }] : undefined,
    });
    const withNodes = [encodeText(`${rest.slice(0, -1)},"nodes":[`), ...this.#nodeChunks, encodeText(']}')];
    return packGlb(this.#nodeCount > 0 ? withNodes : [encodeText(rest)], this.#binary);
  }

  #flush(): void {
    this.#nodeChunks.push(encodeText(this.#pending.join('')));
    this.#pending = [];
  }

  #meshOf(model: Model): number {
    return this.#meshes.indexOf(model, () => ({
      name: model.name,
      primitives: model.parts.map(({ geometry, material }) => ({
        ...this.#primitiveOf(geometry),
        material: material && this.#materialOf(material),
      })),
    }));
  }

  #primitiveOf(geometry: Geometry): object {
    const { positions, normals, uvs, colours, indices } = geometry;
    const attribute = (data: Float32Array | undefined, size: number): number | undefined =>
      data &&
      this.#accessors.indexOf(data, () => ({
        bufferView: this.#addView(data, TARGET.vertices),
        componentType: COMPONENT.float,
        type: `VEC${size}`,
        count: data.length / size,
        ...(data === positions && boundsOf([geometry])),
      }));
    const isSmall = positions.length / 3 < 0xffff;
    return {
      attributes: {
        POSITION: attribute(positions, 3),
        NORMAL: attribute(normals, 3),
        TEXCOORD_0: attribute(uvs, 2),
        COLOR_0: attribute(colours, 3),
      },
      indices: this.#accessors.indexOf(indices, () => ({
        bufferView: this.#addView(isSmall ? new Uint16Array(indices) : indices, TARGET.indices),
        componentType: isSmall ? COMPONENT.uint16 : COMPONENT.uint32,
        type: 'SCALAR',
        count: indices.length,
      })),
    };
  }

  #materialOf(material: Material): number {
    const { name, colour, metallic, roughness, emissive, alphaMode, alphaCutoff, doubleSided, textures } =
      material;
    const texture = (use: TextureUse): object | undefined =>
      textures[use] && { index: this.#textureOf(textures[use]) };
    return this.#materials.indexOf(material, () => ({
      name: this.#freeMaterialName(name),
      pbrMetallicRoughness: {
        baseColorFactor: colour,
        baseColorTexture: texture('baseColor'),
        metallicFactor: metallic,
        roughnessFactor: roughness,
        metallicRoughnessTexture: texture('metallicRoughness'),
      },
      normalTexture: texture('normal'),
      occlusionTexture: texture('occlusion'),
      emissiveTexture: texture('emissive'),
      emissiveFactor: emissive,
      alphaMode,
      alphaCutoff,
      doubleSided,
    }));
  }

  /** Modelling programs give many materials one name, and engines tell them apart by it. */
  #freeMaterialName(wanted: string): string {
    const name = freeName(wanted || 'Material', (one) => this.#materialNames.has(one));
    this.#materialNames.add(name);
    return name;
  }

  #textureOf(texture: Texture): number {
    const { name, mimeType, bytes, sampler } = texture;
    return this.#textures.indexOf(texture, () => ({
      source: this.#images.indexOf(bytes, () => ({ name, mimeType, bufferView: this.#addView(bytes) })),
      sampler: this.#samplers.push({ minFilter: MIPMAPPED, ...sampler }) - 1,
    }));
  }

  #addView(data: ArrayBufferView, target?: number): number {
    const { byteLength } = data;
    const view = this.#views.push({ buffer: 0, byteOffset: this.#length, byteLength, target }) - 1;
    this.#binary.push(bytesOf(data), padding(byteLength));
    this.#length += byteLength + (-byteLength & 3);
    return view;
  }
}
