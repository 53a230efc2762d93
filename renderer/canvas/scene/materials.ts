import {
  ClampToEdgeWrapping,
  DoubleSide,
  FrontSide,
  LinearFilter,
  MeshLambertMaterial,
  MirroredRepeatWrapping,
  NearestFilter,
  RepeatWrapping,
  SRGBColorSpace,
  Texture as ThreeTexture,
  type Wrapping,
} from 'three';
import type { Material, MeshPart, Texture } from '../../../core/kinds/level/mesh/pieces/model.ts';

const WRAPPINGS = new Map<number | undefined, Wrapping>([
  [33_071, ClampToEdgeWrapping],
  [33_648, MirroredRepeatWrapping],
]);
const NEAREST = 9728;
const ANISOTROPY = 4;
const PLAIN: Material = { name: '', colour: [0.7, 0.7, 0.7, 1], metallic: 0, roughness: 1, textures: {} };

/** The three.js materials and textures of one view, each made once. */
export class Materials {
  readonly #materials = new Map<string, MeshLambertMaterial>();
  readonly #textures = new Map<Texture, { id: number; loaded: Promise<ThreeTexture | null> }>();
  readonly #onLoad: () => void;

  constructor(onLoad: () => void) {
    this.#onLoad = onLoad;
  }

  /** Materials that look alike are shared, so that building a scene again compiles no shader. */
  of({ material = PLAIN, geometry }: MeshPart): MeshLambertMaterial {
    const { colour, emissive = [0, 0, 0], alphaMode, alphaCutoff = 0.5, doubleSided, textures } = material;
    const maps = Object.entries({ map: textures.baseColor, emissiveMap: textures.emissive }).flatMap(
      ([name, texture]) => (texture ? [{ name, ...this.#textureOf(texture) }] : []),
    );
    const vertexColors = geometry.colours !== undefined;
    const key = JSON.stringify([colour, emissive, alphaMode, alphaCutoff, doubleSided, vertexColors, maps]);
    const known = this.#materials.get(key);
    if (known) return known;
    const made = new MeshLambertMaterial({
      vertexColors,
      opacity: alphaMode ? colour[3] : 1,
      transparent: alphaMode === 'BLEND',
      alphaTest: alphaMode === 'MASK' ? alphaCutoff : 0,
      side: doubleSided ? DoubleSide : FrontSide,
    });
    made.color.fromArray(colour);
    made.emissive.fromArray(emissive);
    for (const { name, loaded } of maps)
      void loaded.then((texture) => {
        Object.assign(made, { [name]: texture, needsUpdate: true });
        this.#onLoad();
      });
    this.#materials.set(key, made);
    return made;
  }

  dispose(): void {
    for (const material of this.#materials.values()) material.dispose();
    for (const { loaded } of this.#textures.values()) void loaded.then((texture) => texture?.dispose());
  }

  /** An image that cannot be decoded leaves the material its plain colour. */
  #textureOf(texture: Texture): { id: number; loaded: Promise<ThreeTexture | null> } {
    const { bytes, mimeType, sampler } = texture;
    const load = (): Promise<ThreeTexture | null> =>
      createImageBitmap(new Blob([new Uint8Array(bytes)], { type: mimeType }), {
        premultiplyAlpha: 'none',
      }).then(
        (image) =>
          Object.assign(new ThreeTexture(image), {
            wrapS: WRAPPINGS.get(sampler.wrapS) ?? RepeatWrapping,
            wrapT: WRAPPINGS.get(sampler.wrapT) ?? RepeatWrapping,
            magFilter: sampler.magFilter === NEAREST ? NearestFilter : LinearFilter,
            anisotropy: ANISOTROPY,
            colorSpace: SRGBColorSpace,
            flipY: false,
            needsUpdate: true,
          }),
        () => null,
      );
    const entry = this.#textures.get(texture) ?? { id: this.#textures.size, loaded: load() };
    this.#textures.set(texture, entry);
    return entry;
  }
}
