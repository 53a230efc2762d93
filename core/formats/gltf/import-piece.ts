import {
  ImageUtils,
  Logger,
  Primitive,
  WebIO,
  type Accessor,
  type GLTF,
  type Material as GltfMaterial,
  type Texture as GltfTexture,
  type mat4,
  type Node,
  type TextureInfo,
} from '@gltf-transform/core';
import { InputError } from '../../base/errors.ts';
import { counted } from '../../base/words.ts';
import type { Material, MeshPart, Model, Texture } from '../../kinds/level/mesh/pieces/model.ts';
import { quoted } from '../shared/decode.ts';
import type { SourceFile } from '../shared/format.ts';
import { bakedGeometry, type UvTransform } from './bake.ts';
import { openPieceFile, PIECE_LIMITS } from './piece-file.ts';
import { readStoredPiece, storedPieceOf } from './stored-piece.ts';

export interface ImportedPiece {
  /** The asset to store. */
  readonly bytes: Uint8Array;
  readonly model: Model;
  /** What was left out, as sentences. */
  readonly notes: readonly string[];
}

/** An unlit material often leaves glTF's default of pure metal, which shows nearly black once it is lit. */
const MATT = { metallic: 0, roughness: 1 };

const share = (value: number): number => Math.min(1, Math.max(0, value));

function textureOf(
  file: string,
  texture: GltfTexture | null,
  info: TextureInfo | null,
  notes: Set<string>,
): Texture | undefined {
  if (!texture || !info) return undefined;
  const name = texture.getName() || texture.getURI() || 'texture';
  if (info.getTexCoord() !== 0)
    return void notes.add(`The texture ${quoted(name)} was left out, as it uses a second set of UVs.`);
  const bytes = texture.getImage() ?? new Uint8Array();
  const mimeType = bytes.length > 24 ? ImageUtils.getMimeType(bytes) : null;
  if (mimeType !== 'image/png' && mimeType !== 'image/jpeg')
    throw new InputError(`${file}: the texture ${quoted(name)} is damaged, or is neither PNG nor JPEG.`);
  const size = ImageUtils.getSize(bytes, mimeType) ?? [0, 0];
  if (Math.max(...size) > PIECE_LIMITS.textureSide)
    throw new InputError(
      `${file}: the texture ${quoted(name)} is ${size.join(' × ')} pixels, and the most is ${PIECE_LIMITS.textureSide} a side.`,
    );
  return {
    name,
    mimeType,
    bytes,
    sampler: { wrapS: info.getWrapS(), wrapT: info.getWrapT(), magFilter: info.getMagFilter() ?? undefined },
  };
}

function materialOf(file: string, material: GltfMaterial, notes: Set<string>): Material {
  const [red, green, blue, alpha] = material.getBaseColorFactor().map(share);
  const [glowRed, glowGreen, glowBlue] = material.getEmissiveFactor().map(share);
  const mode = material.getAlphaMode();
  return {
    name: material.getName(),
    colour: [red, green, blue, alpha],
    metallic: share(material.getMetallicFactor()),
    roughness: share(material.getRoughnessFactor()),
    emissive: [glowRed, glowGreen, glowBlue],
    alphaMode: mode === 'OPAQUE' ? undefined : mode,
    alphaCutoff: mode === 'MASK' ? material.getAlphaCutoff() : undefined,
    doubleSided: material.getDoubleSided(),
    textures: {
      baseColor: textureOf(file, material.getBaseColorTexture(), material.getBaseColorTextureInfo(), notes),
      metallicRoughness: textureOf(
        file,
        material.getMetallicRoughnessTexture(),
        material.getMetallicRoughnessTextureInfo(),
        notes,
      ),
      normal: textureOf(file, material.getNormalTexture(), material.getNormalTextureInfo(), notes),
      occlusion: textureOf(file, material.getOcclusionTexture(), material.getOcclusionTextureInfo(), notes),
      emissive: textureOf(file, material.getEmissiveTexture(), material.getEmissiveTextureInfo(), notes),
    },
  };
}

/** Each primitive under the roots, with its place in the scene. A node is visited once, whatever the file says. */
function primitivesUnder(roots: readonly Node[]): { primitive: Primitive; matrix: mat4 }[] {
  const matrices = new Map(roots.map((node) => [node, node.getMatrix()]));
  for (const [node, matrix] of matrices)
    for (const child of node.listChildren().filter((one) => !matrices.has(one)))
      matrices.set(child, product(matrix, child.getMatrix()));
  return [...matrices].flatMap(
    ([node, matrix]) =>
      node
        .getMesh()
        ?.listPrimitives()
        .map((primitive) => ({ primitive, matrix })) ?? [],
  );
}

function product(a: mat4, b: mat4): mat4 {
  return a.map((_, at) =>
    [0, 1, 2, 3].reduce((sum, k) => sum + a[4 * k + (at & 3)] * b[(at & 12) + k], 0),
  ) as mat4;
}

async function modelIn(file: SourceFile, others: readonly SourceFile[], notes: Set<string>): Promise<Model> {
  const opened = openPieceFile(file, others);
  const json = opened.json as GLTF.IGLTF;
  // `readJSON` takes its resources from the caller, and fetches nothing.
  const io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));
  const root = (await io.readJSON({ json, resources: opened.resources })).getRoot();
  const scene = root.getDefaultScene() ?? root.listScenes().at(0);
  const all = primitivesUnder(
    scene?.listChildren() ?? root.listNodes().filter((node) => !node.getParentNode()),
  );
  const faces = all.filter(
    ({ primitive }) => primitive.getMode() >= Primitive.Mode.TRIANGLES && primitive.getAttribute('POSITION'),
  );
  if (faces.length < all.length) notes.add('Its points and lines were left out.');
  if (root.listAnimations().length + root.listSkins().length > 0)
    notes.add('Its animations and bones were left out.');
  const cornersOf = (primitive: Primitive): Accessor | null =>
    primitive.getIndices() ?? primitive.getAttribute('POSITION');
  const triangles = faces.reduce((sum, { primitive }) => {
    const corners = cornersOf(primitive)?.getCount() ?? 0;
    return sum + (primitive.getMode() === Primitive.Mode.TRIANGLES ? Math.floor(corners / 3) : corners - 2);
  }, 0);
  if (triangles > PIECE_LIMITS.triangles)
    throw new InputError(
      `${file.name}: it has ${counted(triangles, 'triangle')}, and a piece may have ${counted(PIECE_LIMITS.triangles, 'triangle')}.`,
    );

  const materials = new Map<GltfMaterial, Material>();
  const parts = faces.map(({ primitive, matrix }): MeshPart => {
    const own = primitive.getMaterial();
    const described = own ? json.materials?.[root.listMaterials().indexOf(own)] : undefined;
    if (own && !materials.has(own))
      materials.set(own, {
        ...materialOf(file.name, own, notes),
        ...(described?.extensions?.KHR_materials_unlit ? MATT : {}),
      });
    const transform = described?.pbrMetallicRoughness?.baseColorTexture?.extensions?.KHR_texture_transform;
    return {
      geometry: bakedGeometry(primitive, matrix, transform as UvTransform | undefined),
      material: own ? materials.get(own) : undefined,
    };
  });
  const drawn = parts.filter(({ geometry }) => geometry.indices.length > 0);
  if (drawn.length === 0) throw new InputError(`${file.name}: it has no triangles.`);
  return { name: file.name, parts: drawn };
}

/** Reads a `.glb` or a `.gltf`, with the files that it names among `others`, as one piece. */
export async function importPiece(
  file: SourceFile,
  others: readonly SourceFile[] = [],
): Promise<ImportedPiece> {
  const notes = new Set<string>();
  const model = await modelIn(file, others, notes).catch((error: unknown) => {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${file.name}: the file is damaged: its meshes, materials or numbers do not fit together. Export it again.`,
      { cause: error },
    );
  });
  const bytes = storedPieceOf(model);
  if (bytes.length > 2 * PIECE_LIMITS.bytes)
    throw new InputError(
      `${file.name}: with its textures it takes more than ${(2 * PIECE_LIMITS.bytes) >> 20} MB.`,
    );
  return { bytes, model: readStoredPiece(file.name, bytes), notes: [...notes] };
}
