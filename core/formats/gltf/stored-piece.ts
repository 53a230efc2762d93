import { z } from 'zod';
import { InputError } from '../../base/errors.ts';
import { validated } from '../../base/validate.ts';
import type { Material, Model, Texture } from '../../kinds/level/mesh/pieces/model.ts';
import type { ModelReader } from '../../kinds/level/mesh/pieces/piece-set.ts';
import type { Assets } from '../../model/asset.ts';
import { parseJson } from '../syntax/parse-json.ts';
import { unpackGlb } from './container.ts';
import { COMPONENT, Glb } from './glb.ts';

// A piece is stored as the plainest glTF binary: one mesh on one node, with packed floats and its images inside.

const index = z.int().min(0);
const share = z.number().min(0).max(1);
const textureInfo = z.object({ index }).optional();
const materialSchema = z.object({
  name: z.string().default(''),
  pbrMetallicRoughness: z.object({
    baseColorFactor: z.tuple([share, share, share, share]),
    metallicFactor: share,
    roughnessFactor: share,
    baseColorTexture: textureInfo,
    metallicRoughnessTexture: textureInfo,
  }),
  normalTexture: textureInfo,
  occlusionTexture: textureInfo,
  emissiveTexture: textureInfo,
  emissiveFactor: z.tuple([share, share, share]).optional(),
  alphaMode: z.enum(['MASK', 'BLEND']).optional(),
  alphaCutoff: z.number().optional(),
  doubleSided: z.boolean().optional(),
});
const primitiveSchema = z.object({
  attributes: z.object({ POSITION: index, NORMAL: index, TEXCOORD_0: index, COLOR_0: index.optional() }),
  indices: index,
  material: index.optional(),
});
const storedSchema = z.object({
  asset: z.object({ generator: z.literal('Levelwright', 'it was not added in the kit editor') }),
  meshes: z.tuple([z.object({ primitives: z.array(primitiveSchema).min(1) })]),
  materials: z.array(materialSchema).default([]),
  textures: z.array(z.object({ source: index, sampler: index })).default([]),
  images: z
    .array(z.object({ name: z.string(), mimeType: z.enum(['image/png', 'image/jpeg']), bufferView: index }))
    .default([]),
  samplers: z.array(z.object({ wrapS: index, wrapT: index, magFilter: index }).partial()).default([]),
  accessors: z.array(z.object({ bufferView: index, componentType: index })),
  bufferViews: z.array(z.object({ byteOffset: index, byteLength: index })),
});

export function storedPieceOf(model: Model): Uint8Array {
  const glb = new Glb();
  return glb.finish([glb.addNode({ name: 'Piece', model: { ...model, name: 'Piece' } })]);
}

export function readStoredPiece(name: string, bytes: Uint8Array): Model {
  const { json, binary = new Uint8Array() } = unpackGlb(name, bytes);
  const file = validated(storedSchema, parseJson({ name, bytes: json }), name);
  const damaged = new InputError(`${name}: its mesh is damaged. Add the file again.`);
  const entry = <Item>(list: readonly Item[], at: number): Item => {
    if (at >= list.length) throw damaged;
    return list[at];
  };
  const views = new Map<number, Uint8Array<ArrayBuffer>>();
  const viewAt = (at: number, unit = 1): Uint8Array<ArrayBuffer> => {
    const { byteOffset, byteLength } = entry(file.bufferViews, at);
    if (byteOffset + byteLength > binary.length || byteLength % unit !== 0) throw damaged;
    const view = views.get(at) ?? new Uint8Array(binary.subarray(byteOffset, byteOffset + byteLength));
    views.set(at, view);
    return view;
  };
  const floatsAt = (at: number, length?: number): Float32Array => {
    const floats = new Float32Array(viewAt(entry(file.accessors, at).bufferView, 4).buffer);
    if (floats.length !== (length ?? floats.length) || !floats.every(Number.isFinite)) throw damaged;
    return floats;
  };

  const textures = file.textures.map(({ source, sampler }): Texture => {
    const { bufferView, ...image } = entry(file.images, source);
    return { ...image, bytes: viewAt(bufferView), sampler: entry(file.samplers, sampler) };
  });
  const textureAt = (info?: { index: number }): Texture | undefined => info && entry(textures, info.index);
  const materials = file.materials.map(({ pbrMetallicRoughness: surface, ...material }): Material => ({
    name: material.name,
    colour: surface.baseColorFactor,
    metallic: surface.metallicFactor,
    roughness: surface.roughnessFactor,
    emissive: material.emissiveFactor,
    alphaMode: material.alphaMode,
    alphaCutoff: material.alphaCutoff,
    doubleSided: material.doubleSided,
    textures: {
      baseColor: textureAt(surface.baseColorTexture),
      metallicRoughness: textureAt(surface.metallicRoughnessTexture),
      normal: textureAt(material.normalTexture),
      occlusion: textureAt(material.occlusionTexture),
      emissive: textureAt(material.emissiveTexture),
    },
  }));
  const parts = file.meshes[0].primitives.map(({ attributes, indices: at, material }) => {
    const positions = floatsAt(attributes.POSITION);
    const count = positions.length / 3;
    const { bufferView, componentType } = entry(file.accessors, at);
    const indices =
      componentType === COMPONENT.uint16
        ? Uint32Array.from(new Uint16Array(viewAt(bufferView, 6).buffer))
        : new Uint32Array(viewAt(bufferView, 12).buffer);
    if (!Number.isInteger(count) || indices.length === 0 || indices.some((corner) => corner >= count))
      throw damaged;
    const normals = floatsAt(attributes.NORMAL, 3 * count);
    const uvs = floatsAt(attributes.TEXCOORD_0, 2 * count);
    const colours = attributes.COLOR_0 === undefined ? undefined : floatsAt(attributes.COLOR_0, 3 * count);
    return {
      geometry: { positions, normals, uvs, colours, indices },
      material: material === undefined ? undefined : entry(materials, material),
    };
  });
  return { name, parts };
}

const read = new WeakMap<Uint8Array, Model>();

export function modelReaderOf(assets?: Assets): ModelReader {
  return ({ name, asset }) => {
    const bytes = assets?.get(asset);
    if (!bytes) throw new InputError(`${name}: its mesh is missing. Add the file again.`);
    const model = read.get(bytes) ?? readStoredPiece(name, bytes);
    read.set(bytes, model);
    return model;
  };
}
