import {
  Box3,
  DirectionalLight,
  Group,
  HemisphereLight,
  Mesh,
  PerspectiveCamera,
  Raycaster,
  Scene,
  Spherical,
  Vector2,
  Vector3,
  WebGLRenderer,
  type Object3D,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { VOXEL, type Box, type Cell } from '../../../core/kinds/kit/space.ts';
import type { Vector } from '../../../core/kinds/level/mesh/mesher.ts';
import { dispose } from './meshes.ts';

/** Where the camera stands. Angles are in radians: an azimuth of 0 looks north, and an elevation of 0 is level. */
export interface Viewpoint {
  readonly target: Vector;
  readonly distance: number;
  readonly azimuth: number;
  readonly elevation: number;
}

export interface Picked {
  readonly cell: Cell;
  /** The index of the scenery's object under the pointer, or null. */
  readonly object: number | null;
}

type Layer = 'lawn' | 'rooms' | 'objects' | 'doors' | 'highlights';

const FIELD_OF_VIEW = 30;
const FIRST_LOOK = { azimuth: 0.55, elevation: 0.76 };
const SUN = new Vector3(-0.45, 1, 0.55).normalize();
/** The share of the pane that a fitted scene fills, which leaves room for the bars above and below. */
const FILL = { across: 0.94, up: 0.84 };
const NEAREST_FIT = 45;

/** A three.js scene that is drawn only when something has changed. */
export class Viewer {
  /** For the caller's own objects. */
  readonly extras = new Group();
  readonly #renderer: WebGLRenderer;
  readonly #scene = new Scene();
  readonly #camera = new PerspectiveCamera(FIELD_OF_VIEW);
  readonly #controls: OrbitControls;
  readonly #sun = new DirectionalLight('#fff1dc', 2.2);
  readonly #layers = new Map<Layer, Object3D>();
  #box: Box = { at: [0, 0, 0], width: 1, height: 1, depth: 1 };
  /** Until the user or the caller moves the camera, it follows the scene and the size of the pane. */
  #following = true;
  #frame = 0;

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.#renderer = new WebGLRenderer({ canvas, context, alpha: true });
    Object.assign(this.#renderer.shadowMap, { enabled: true, autoUpdate: false });
    this.#sun.castShadow = true;
    this.#sun.shadow.mapSize.set(2048, 2048);
    this.#sun.shadow.intensity = 0.85;
    this.#scene.add(new HemisphereLight('#dbe6ff', '#b0a28e', 1.6), this.#sun, this.#sun.target, this.extras);
    this.#controls = new OrbitControls(this.#camera, canvas);
    Object.assign(this.#controls, {
      maxPolarAngle: 1.5,
      minDistance: 5,
      maxDistance: 5000,
      zoomToCursor: true,
      screenSpacePanning: false,
    });
    this.#controls.addEventListener('change', () => this.redraw());
    // A plain click starts and ends a gesture too, and must not count as moving the camera.
    const from = new Vector3();
    this.#controls.addEventListener('start', () => from.copy(this.#camera.position));
    this.#controls.addEventListener(
      'end',
      () => (this.#following &&= from.distanceTo(this.#camera.position) < 0.01),
    );
    this.#place({ target: [0, 0, 0], distance: 50, ...FIRST_LOOK });
  }

  get viewpoint(): Viewpoint {
    const controls = this.#controls;
    return {
      target: controls.target.toArray(),
      distance: controls.getDistance(),
      azimuth: controls.getAzimuthalAngle(),
      elevation: Math.PI / 2 - controls.getPolarAngle(),
    };
  }

  set orbits(enabled: boolean) {
    this.#controls.enabled = enabled;
  }

  lookFrom(viewpoint: Viewpoint): void {
    this.#following = false;
    this.#place(viewpoint);
  }

  show(layer: Layer, object: Object3D): void {
    const old = this.#layers.get(layer);
    if (old) dispose(old);
    this.#layers.set(layer, object);
    this.#scene.add(object);
    this.#renderer.shadowMap.needsUpdate ||= layer !== 'highlights';
    if (layer === 'rooms' && this.#following) this.fit();
    this.redraw();
  }

  /** Says where the scene lies, for the sun and for fitting. */
  frame(box: Box): void {
    this.#box = box;
    const corners = this.#corners();
    const centre = corners[0].clone().lerp(corners[7], 0.5);
    const radius = corners[0].distanceTo(corners[7]) / 2;
    this.#sun.target.position.copy(centre);
    this.#sun.position.copy(centre).addScaledVector(SUN, 2 * radius);
    Object.assign(this.#sun.shadow.camera, {
      left: -radius,
      right: radius,
      top: radius,
      bottom: -radius,
      near: radius / 2,
      far: 4 * radius,
    }).updateProjectionMatrix();
    this.#sun.shadow.normalBias = radius / 600;
    this.#sun.shadow.bias = -0.0004;
    if (this.#following) this.fit();
  }

  /** Shows the whole building, from the side that the camera is on. */
  fit(): void {
    const { quaternion, aspect } = this.#camera;
    const inverse = quaternion.clone().invert();
    const points = this.#outline().map((point) => point.applyQuaternion(inverse));
    const middle = new Box3().setFromPoints(points).getCenter(new Vector3());
    const slope = Math.tan((FIELD_OF_VIEW * Math.PI) / 360);
    const distance = points.reduce((most, point) => {
      const { x, y, z } = point.sub(middle);
      return Math.max(most, z + Math.max(Math.abs(x) / aspect / FILL.across, Math.abs(y) / FILL.up) / slope);
    }, NEAREST_FIT);
    this.#place({ ...this.viewpoint, target: middle.applyQuaternion(quaternion).toArray(), distance });
    this.#following = true;
  }

  resize(width: number, height: number): void {
    if (width === 0 || height === 0) return;
    this.#renderer.setPixelRatio(devicePixelRatio);
    this.#renderer.setSize(width, height, false);
    this.#camera.aspect = width / height;
    if (this.#following) this.fit();
    this.redraw();
  }

  /** `x` and `y` run from -1 to 1 across the pane, y upwards. */
  pick(x: number, y: number): Picked | null {
    const ray = new Raycaster();
    ray.setFromCamera(new Vector2(x, y), this.#camera);
    const [hit] = ray.intersectObjects(
      (['rooms', 'objects'] as const).flatMap((layer) => this.#layers.get(layer) ?? []),
    );
    if (!hit) return null;
    const { point, instanceId, object } = hit;
    return {
      cell: [
        Math.floor(point.x / VOXEL.width),
        Math.floor((point.y + 0.005) / VOXEL.height),
        Math.floor(point.z / VOXEL.width),
      ],
      object: instanceId === undefined ? null : (object.userData.indices as number[])[instanceId],
    };
  }

  /** Draws once before the next frame, however often it is called. */
  redraw(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      const distance = this.#controls.getDistance();
      const span = Math.hypot(this.#box.width, this.#box.depth) * VOXEL.width;
      Object.assign(this.#camera, {
        near: distance / 20,
        far: 2 * distance + 3 * span + 100,
      }).updateProjectionMatrix();
      this.#renderer.render(this.#scene, this.#camera);
      this.#renderer.domElement.dataset.triangles = `${this.#renderer.info.render.triangles}`;
    });
  }

  dispose(): void {
    cancelAnimationFrame(this.#frame);
    this.#layers.forEach(dispose);
    this.#controls.dispose();
    this.#sun.dispose();
    this.#renderer.dispose();
    // A page has few contexts, and would otherwise keep this one until it is collected.
    this.#renderer.forceContextLoss();
  }

  /** A sample of the rooms' vertices, or with no rooms the corners of their box. */
  #outline(): Vector3[] {
    const rooms = this.#layers.get('rooms');
    const positions = rooms instanceof Mesh ? (rooms as Mesh).geometry.getAttribute('position') : undefined;
    if (!positions?.count) return this.#corners();
    const step = Math.ceil(positions.count / 4000);
    return Array.from({ length: Math.floor(positions.count / step) }, (_, i) =>
      new Vector3().fromBufferAttribute(positions, i * step),
    );
  }

  #corners(): Vector3[] {
    const { at, width, height, depth } = this.#box;
    return Array.from(
      { length: 8 },
      (_, i) =>
        new Vector3(
          (at[0] + (i & 1 ? width + 0.5 : -0.5)) * VOXEL.width,
          (at[1] + (i & 2 ? height + 1.5 : -0.5)) * VOXEL.height,
          (at[2] + (i & 4 ? depth + 0.5 : -0.5)) * VOXEL.width,
        ),
    );
  }

  #place({ target, distance, azimuth, elevation }: Viewpoint): void {
    this.#controls.target.set(...target);
    this.#camera.position
      .setFromSpherical(new Spherical(distance, Math.PI / 2 - elevation, azimuth).makeSafe())
      .add(this.#controls.target);
    this.#controls.update();
    this.redraw();
  }
}
