import {
  Box3,
  Color,
  Group,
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
import { SMALL_MEASUREMENTS } from '../../../core/kinds/kit/building/measurements.ts';
import type { Cell } from '../../../core/kinds/kit/space.ts';
import type { Vector } from '../../../core/kinds/level/mesh/pieces/model.ts';
import type { Scenery } from '../../../core/kinds/level/mesh/scenery.ts';
import { Lighting } from './lighting.ts';
import { Materials } from './materials.ts';
import { dispose, instancesOf } from './meshes.ts';

/** Where the camera stands. Angles are in radians: an azimuth of 0 looks north, and an elevation of 0 is level. */
export interface Viewpoint {
  readonly target: Vector;
  readonly distance: number;
  readonly azimuth: number;
  readonly elevation: number;
}

/** The player's eyes. A heading of 0 looks north, and it grows clockwise. A pitch above 0 looks up. */
export interface Eye {
  readonly position: Vector;
  readonly heading: number;
  readonly pitch: number;
}

export interface Picked {
  readonly cell: Cell;
  /** The index of the scenery's object under the pointer, or null. */
  readonly object: number | null;
}

type SceneFrame = Pick<Scenery, 'box' | 'measurements' | 'isClosed'>;
type Layer = 'lawn' | 'rooms' | 'objects' | 'doors' | 'highlights';

const FIELD_OF_VIEW = 30;
const FIRST_LOOK = { azimuth: 0.55, elevation: 0.76 };
const EYE_FIELD_OF_VIEW = 68;
const SKY = new Color('#bcd6f0');
/** The share of the pane that a fitted scene fills, which leaves room for the bars above and below. */
const FILL = { across: 0.94, up: 0.84 };
/** In cell widths. */
const NEAREST_FIT = 4;
const MOST_POINTS_FITTED = 2000;

/** A three.js scene that is drawn only when something has changed. */
export class Viewer {
  /** For the caller's own objects. */
  readonly extras = new Group();
  readonly materials = new Materials(() => this.redraw());
  readonly #renderer: WebGLRenderer;
  readonly #scene = new Scene();
  readonly #camera = new PerspectiveCamera(FIELD_OF_VIEW);
  readonly #controls: OrbitControls;
  readonly #lighting = new Lighting();
  readonly #eyes = new PerspectiveCamera(EYE_FIELD_OF_VIEW);
  readonly #layers = new Map<Layer, Object3D>();
  #setting: SceneFrame = {
    box: { at: [0, 0, 0], width: 1, height: 1, depth: 1 },
    measurements: SMALL_MEASUREMENTS,
    isClosed: false,
  };
  /** Where some of the rooms' pieces stand. */
  #points: Vector[] = [];
  #isInside = false;
  /** Until the user or the caller moves the camera, it follows the scene and the size of the pane. */
  #following = true;
  #frame = 0;

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.#renderer = new WebGLRenderer({ canvas, context, alpha: true });
    Object.assign(this.#renderer.shadowMap, { enabled: true, autoUpdate: false });
    this.#scene.add(this.#lighting, this.extras);
    this.#controls = new OrbitControls(this.#camera, canvas);
    Object.assign(this.#controls, {
      maxPolarAngle: 1.5,
      minDistance: 1,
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

  /** Without an eye, the camera orbits again. */
  seeFrom(eye: Eye | undefined): void {
    this.#isInside = eye !== undefined;
    this.#scene.background = eye ? SKY : null;
    if (eye) {
      this.#eyes.position.set(...eye.position);
      this.#eyes.rotation.set(eye.pitch, -eye.heading, 0, 'YXZ');
      this.#lighting.lantern.position.set(...eye.position);
    }
    this.redraw();
  }

  showRooms(rooms: Scenery['rooms']): void {
    const placements = rooms.flatMap((room) => room.placements());
    const step = Math.ceil(placements.length / MOST_POINTS_FITTED);
    this.#points = placements.filter((_, at) => at % step === 0).map(({ position }) => position);
    this.show('rooms', instancesOf(placements, this.materials));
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
  frame(setting: SceneFrame): void {
    this.#setting = setting;
    this.#lighting.cover(this.#bounds(), setting.isClosed);
    this.#renderer.shadowMap.needsUpdate = true;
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
    }, NEAREST_FIT * this.#setting.measurements.cellWidth);
    this.#place({ ...this.viewpoint, target: middle.applyQuaternion(quaternion).toArray(), distance });
    this.#following = true;
  }

  resize(width: number, height: number): void {
    if (width === 0 || height === 0) return;
    this.#renderer.setPixelRatio(devicePixelRatio);
    this.#renderer.setSize(width, height, false);
    this.#camera.aspect = this.#eyes.aspect = width / height;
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
    const { cellWidth, cellHeight } = this.#setting.measurements;
    return {
      cell: [
        Math.floor(point.x / cellWidth),
        Math.floor((point.y + 0.005) / cellHeight),
        Math.floor(point.z / cellWidth),
      ],
      object:
        instanceId === undefined || object.parent !== this.#layers.get('objects')
          ? null
          : (object.userData.indices as number[])[instanceId],
    };
  }

  /** Draws once before the next frame, however often it is called. */
  redraw(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      const distance = this.#controls.getDistance();
      const span = this.#bounds().getSize(new Vector3()).length();
      const [camera, near] = this.#isInside
        ? [this.#eyes, this.#setting.measurements.characterRadius / 2]
        : [this.#camera, distance / 20];
      Object.assign(camera, { near, far: 2 * distance + 3 * span }).updateProjectionMatrix();
      this.#renderer.render(this.#scene, camera);
      this.#renderer.domElement.dataset.triangles = `${this.#renderer.info.render.triangles}`;
    });
  }

  dispose(): void {
    cancelAnimationFrame(this.#frame);
    this.#layers.forEach(dispose);
    this.#controls.dispose();
    this.#lighting.dispose();
    this.materials.dispose();
    this.#renderer.dispose();
    // A page has few contexts, and would otherwise keep this one until it is collected.
    this.#renderer.forceContextLoss();
  }

  /** Points round the rooms' pieces, or with no rooms two near the corners of their box. */
  #outline(): Vector3[] {
    const { cellWidth, cellHeight } = this.#setting.measurements;
    const { min, max } = this.#bounds();
    if (this.#points.length === 0) return [min.clone().lerp(max, 0.2), max.lerp(min, 0.2)];
    return this.#points.flatMap(([x, y, z]) => [
      new Vector3(x - cellWidth / 2, y, z + cellWidth / 2),
      new Vector3(x + cellWidth / 2, y + cellHeight, z - cellWidth / 2),
    ]);
  }

  /** With room for eaves and turrets. */
  #bounds(): Box3 {
    const { box, measurements } = this.#setting;
    const cell = new Vector3(measurements.cellWidth, measurements.cellHeight, measurements.cellWidth);
    const corner = new Vector3(...box.at);
    const far = new Vector3(box.width, box.height + 1, box.depth).add(corner);
    return new Box3(corner.subScalar(0.5).multiply(cell), far.addScalar(0.5).multiply(cell));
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
