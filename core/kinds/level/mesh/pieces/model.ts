export type Vector = readonly [x: number, y: number, z: number];

export const TEXTURE_USES = ['baseColor', 'metallicRoughness', 'normal', 'occlusion', 'emissive'] as const;
export type TextureUse = (typeof TEXTURE_USES)[number];

export interface Texture {
  readonly name: string;
  readonly mimeType: 'image/png' | 'image/jpeg';
  readonly bytes: Uint8Array;
  /** In glTF's codes. Where one is left out, the image repeats and is smoothed. */
  readonly sampler: { readonly wrapS?: number; readonly wrapT?: number; readonly magFilter?: number };
}

/** As in glTF. Colours are linear. */
export interface Material {
  readonly name: string;
  readonly colour: readonly [red: number, green: number, blue: number, alpha: number];
  readonly metallic: number;
  readonly roughness: number;
  readonly emissive?: Vector;
  readonly alphaMode?: 'MASK' | 'BLEND';
  readonly alphaCutoff?: number;
  readonly doubleSided?: boolean;
  readonly textures: { readonly [Use in TextureUse]?: Texture };
}

/** Triangles in metres with y up. Front faces wind anticlockwise. */
export interface Geometry {
  readonly positions: Float32Array;
  readonly normals?: Float32Array;
  readonly uvs: Float32Array;
  /** Linear red, green and blue. */
  readonly colours?: Float32Array;
  readonly indices: Uint32Array;
}

export interface MeshPart {
  readonly geometry: Geometry;
  readonly material?: Material;
}

/** A mesh that is made once and placed many times. */
export interface Model {
  readonly name: string;
  readonly parts: readonly MeshPart[];
}

export interface Bounds {
  readonly min: Vector;
  readonly max: Vector;
}

export function boundsOf(geometries: readonly Pick<Geometry, 'positions'>[]): Bounds {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const { positions } of geometries)
    for (let at = 0; at < positions.length; at++) {
      min[at % 3] = Math.min(min[at % 3], positions[at]);
      max[at % 3] = Math.max(max[at % 3], positions[at]);
    }
  return { min, max };
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** One that has no length points up. */
export function normalised([x, y, z]: Vector): Vector {
  const length = Math.sqrt(x * x + y * y + z * z);
  return length > 0 && Number.isFinite(length) ? [x / length, y / length, z / length] : [0, 1, 0];
}

/** A point's place on the side of a cube that its normal is nearest to, so that a texture lies in metres. */
export function projectedUv([x, y, z]: Vector, normal: Vector): [u: number, v: number] {
  const [across, up, along] = normal.map(Math.abs);
  if (up >= across && up >= along) return [x, z];
  return across > along ? [z, -y] : [x, -y];
}
