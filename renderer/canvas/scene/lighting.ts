import { DirectionalLight, Group, HemisphereLight, PointLight, Vector3, type Box3 } from 'three';

const SUN = new Vector3(-0.45, 1, 0.55).normalize();
const OUTDOORS = { sky: 1.6, sun: 2.2, shadow: 0.85, lantern: 0 };
/** The sun stays as a light without shadows, which tells one wall from the next. */
const INDOORS = { sky: 1.5, sun: 0.9, shadow: 0, lantern: 2.2 };
const LANTERN_DECAY = 0.7;

/** The sky, the sun, and indoors a lantern that the player carries. */
export class Lighting extends Group {
  readonly lantern = new PointLight('#ffe3b8', 0, 0, LANTERN_DECAY);
  readonly #sky = new HemisphereLight('#dbe6ff', '#b0a28e');
  readonly #sun = new DirectionalLight('#fff1dc');

  constructor() {
    super();
    this.#sun.castShadow = true;
    this.#sun.shadow.mapSize.set(2048, 2048);
    this.add(this.#sky, this.#sun, this.#sun.target, this.lantern);
  }

  cover(bounds: Box3, isClosed: boolean): void {
    const { sky, sun, shadow, lantern } = isClosed ? INDOORS : OUTDOORS;
    this.#sky.intensity = sky;
    Object.assign(this.lantern, { intensity: lantern, visible: lantern > 0 });
    Object.assign(this.#sun, { intensity: sun, castShadow: shadow > 0 });
    const centre = bounds.getCenter(new Vector3());
    const radius = bounds.getSize(new Vector3()).length() / 2;
    this.#sun.target.position.copy(centre);
    this.#sun.position.copy(centre).addScaledVector(SUN, 2 * radius);
    const frustum = {
      left: -radius,
      right: radius,
      top: radius,
      bottom: -radius,
      near: radius / 2,
      far: 4 * radius,
    };
    Object.assign(this.#sun.shadow.camera, frustum).updateProjectionMatrix();
    Object.assign(this.#sun.shadow, { intensity: shadow, normalBias: radius / 600, bias: -0.0004 });
  }

  override dispose(): void {
    this.#sun.dispose();
  }
}
