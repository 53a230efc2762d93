import {
  Box3,
  Box3Helper,
  BufferAttribute,
  BufferGeometry,
  CapsuleGeometry,
  Color,
  Group,
  InstancedMesh,
  LineSegments,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  PlaneGeometry,
  RingGeometry,
  Vector3,
  type Object3D,
} from 'three';
import { positionOf, type Measurements } from '../../../core/kinds/kit/building/measurements.ts';
import type { Cell } from '../../../core/kinds/kit/space.ts';
import type { Bounds, Geometry } from '../../../core/kinds/level/mesh/pieces/model.ts';
import type { Placement, Scenery } from '../../../core/kinds/level/mesh/scenery.ts';
import { MARK } from '../tiles/pen.ts';
import type { Materials } from './materials.ts';

/** Cells washed with a colour. `size` is the share of each cell's side that is covered. */
export interface Highlight {
  readonly cells: readonly Cell[];
  readonly colour: string;
  readonly size?: number;
}

/** In cell heights: how far over the floor the first wash lies, each further one, and how far under it the lawn. */
const LIFTS = { wash: 0.02, layer: 0.008, lawn: -0.03 };
const LAWN_RADIUS = { perDiagonal: 0.62, cellsMore: 3 };

// Shared and never disposed of, so that their shaders are compiled once.
const LAWN = new MeshLambertMaterial({ vertexColors: true, transparent: true, depthWrite: false });
const WASH = new MeshBasicMaterial({ transparent: true, opacity: 0.6, depthWrite: false });
const CHARACTER = new MeshLambertMaterial({ color: MARK.change });

function geometryOf({ positions, normals, uvs, colours, indices }: Geometry): BufferGeometry {
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('uv', new BufferAttribute(uvs, 2))
    .setIndex(new BufferAttribute(indices, 1));
  if (normals) geometry.setAttribute('normal', new BufferAttribute(normals, 3));
  if (colours) geometry.setAttribute('color', new BufferAttribute(colours, 3));
  return geometry;
}

/** One instanced mesh for each part of each model. Its `userData.indices` gives each instance's index in `placements`. */
export function instancesOf(
  placements: readonly Placement[],
  materials: Materials,
  isShown: (index: number) => boolean = () => true,
): Group {
  const group = new Group();
  const matrix = new Matrix4();
  for (const [model, indices] of Map.groupBy(
    [...placements.keys()].filter(isShown),
    (index) => placements[index].model,
  ))
    for (const part of model?.parts ?? []) {
      const mesh = new InstancedMesh(geometryOf(part.geometry), materials.of(part), indices.length);
      indices.forEach((index, instance) => {
        const { position, direction } = placements[index];
        mesh.setMatrixAt(instance, matrix.makeRotationY((-direction * Math.PI) / 2).setPosition(...position));
      });
      group.add(Object.assign(mesh, { castShadow: true, receiveShadow: true, userData: { indices } }));
    }
  return group;
}

export function highlightsOf(highlights: readonly Highlight[], measurements: Measurements): Group {
  const group = new Group();
  highlights.forEach(({ cells, colour, size = 1 }, layer) => {
    if (cells.length === 0) return;
    const side = size * measurements.cellWidth;
    const lift = (LIFTS.wash + LIFTS.layer * layer) * measurements.cellHeight;
    const square = new PlaneGeometry(side, side).rotateX(-Math.PI / 2).translate(0, lift, 0);
    const mesh = new InstancedMesh(square, WASH, cells.length);
    const wash = new Color(colour);
    cells.forEach((cell, instance) => {
      mesh.setMatrixAt(instance, new Matrix4().setPosition(...positionOf(cell, measurements)));
      mesh.setColorAt(instance, wash);
    });
    group.add(mesh);
  });
  return group;
}

/** A round lawn that fades into the background. */
export function lawnOf(
  { at, width, depth }: Scenery['box'],
  { cellWidth, cellHeight }: Measurements,
  colour: string,
): Mesh {
  const radius = (Math.hypot(width, depth) * LAWN_RADIUS.perDiagonal + LAWN_RADIUS.cellsMore) * cellWidth;
  const geometry = new RingGeometry(0, radius, 48, 8).rotateX(-Math.PI / 2);
  const points = geometry.getAttribute('position');
  const rgb = new Color(colour).toArray();
  const colours = Array.from({ length: points.count }, (_, i) => [
    ...rgb,
    Math.min(1, 2.6 * (1 - Math.hypot(points.getX(i), points.getZ(i)) / radius)),
  ]);
  geometry.setAttribute('color', new BufferAttribute(new Float32Array(colours.flat()), 4));
  geometry.translate(
    (at[0] + width / 2) * cellWidth,
    (at[1] + LIFTS.lawn) * cellHeight,
    (at[2] + depth / 2) * cellWidth,
  );
  return Object.assign(new Mesh(geometry, LAWN), { receiveShadow: true, renderOrder: -1 });
}

/** A capsule of the character's size, with its feet at its origin. */
export function characterOf({ characterHeight, characterRadius }: Measurements): Mesh {
  const radius = Math.min(characterRadius, characterHeight / 2);
  const capsule = new CapsuleGeometry(radius, characterHeight - 2 * radius, 4, 12);
  return new Mesh(capsule.translate(0, characterHeight / 2, 0), CHARACTER);
}

export function outlineOf({ min, max }: Bounds): Object3D {
  return new Box3Helper(new Box3(new Vector3(...min), new Vector3(...max)), MARK.fault);
}

export function dispose(object: Object3D): void {
  object.removeFromParent();
  object.traverse((child) => {
    if (child instanceof InstancedMesh) child.dispose();
    if (child instanceof Mesh || child instanceof LineSegments) child.geometry.dispose();
  });
}
