import {
  BufferAttribute,
  BufferGeometry,
  Color,
  Euler,
  Group,
  InstancedMesh,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  RingGeometry,
  type Object3D,
} from 'three';
import { VOXEL, worldOf, type Box, type Cell } from '../../../core/kinds/kit/space.ts';
import { HALF, PLINTH } from '../../../core/kinds/level/mesh/fabric.ts';
import { Mesher, paint, type MeshPart } from '../../../core/kinds/level/mesh/mesher.ts';
import { modelOf } from '../../../core/kinds/level/mesh/models.ts';
import type { SceneThing } from '../../../core/kinds/level/mesh/scenery.ts';

/** Cells washed with a colour. `size` is the share of each cell's side that is covered. */
export interface Highlight {
  readonly cells: readonly Cell[];
  readonly colour: string;
  readonly size?: number;
}

function geometryOf(parts: readonly MeshPart[]): BufferGeometry {
  const length = parts.reduce((sum, { positions }) => sum + positions.length, 0);
  const [positions, normals, colours] = [0, 1, 2].map(() => new Float32Array(length));
  const indices = new Uint32Array(parts.reduce((sum, part) => sum + part.indices.length, 0));
  let at = 0;
  let next = 0;
  for (const part of parts) {
    positions.set(part.positions, at);
    normals.set(part.normals, at);
    colours.set(part.colours, at);
    for (const index of part.indices) indices[next++] = index + at / 3;
    at += part.positions.length;
  }
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setAttribute('color', new BufferAttribute(colours, 3))
    .setIndex(new BufferAttribute(indices, 1));
}

// Shared and never disposed of, so that their shaders are compiled once.
const SOLID = new MeshLambertMaterial({ vertexColors: true });
const LAWN = new MeshLambertMaterial({ vertexColors: true, transparent: true, depthWrite: false });
const WASH = new MeshBasicMaterial({
  vertexColors: true,
  transparent: true,
  opacity: 0.6,
  depthWrite: false,
});

/** All parts as one mesh, which takes one draw call. */
export function meshOf(parts: readonly MeshPart[]): Mesh {
  return Object.assign(new Mesh(geometryOf(parts), SOLID), { castShadow: true, receiveShadow: true });
}

/** One instanced mesh for each model. Its `userData.indices` gives each instance's index in `things`. */
export function thingsOf(things: readonly SceneThing[], isShown: (index: number) => boolean): Group {
  const group = new Group();
  for (const [model, indices] of Map.groupBy(
    [...things.keys()].filter(isShown),
    (index) => things[index].model,
  )) {
    const parts = modelOf(model);
    if (parts.length === 0) continue;
    const mesh = new InstancedMesh(geometryOf(parts), SOLID, indices.length);
    indices.forEach((index, instance) => {
      const { position, turn } = things[index];
      mesh.setMatrixAt(
        instance,
        new Matrix4().makeRotationFromEuler(new Euler(0, turn, 0)).setPosition(...position),
      );
    });
    group.add(Object.assign(mesh, { castShadow: true, userData: { indices } }));
  }
  return group;
}

export function highlightsOf(highlights: readonly Highlight[]): Mesh {
  const mesher = new Mesher();
  highlights.forEach(({ cells, colour, size = 1 }, layer) => {
    const look = paint('Highlight', colour);
    const span = [-HALF * size, HALF * size];
    for (const cell of cells) mesher.at(worldOf(cell)).top(look, span, 0.06 + 0.02 * layer, span);
  });
  return new Mesh(geometryOf(mesher.parts()), WASH);
}

/** A round lawn that fades into the background. */
export function lawnOf({ at, width, depth }: Box, colour: string): Mesh {
  const radius = (Math.hypot(width, depth) * 0.62 + 3) * VOXEL.width;
  const geometry = new RingGeometry(0, radius, 48, 8).rotateX(-Math.PI / 2);
  const points = geometry.getAttribute('position');
  const rgb = new Color(colour).toArray();
  const colours = Array.from({ length: points.count }, (_, i) => [
    ...rgb,
    Math.min(1, 2.6 * (1 - Math.hypot(points.getX(i), points.getZ(i)) / radius)),
  ]);
  geometry.setAttribute('color', new BufferAttribute(new Float32Array(colours.flat()), 4));
  geometry.translate(
    (at[0] + width / 2) * VOXEL.width,
    at[1] * VOXEL.height - PLINTH,
    (at[2] + depth / 2) * VOXEL.width,
  );
  return Object.assign(new Mesh(geometry, LAWN), { receiveShadow: true, renderOrder: -1 });
}

export function dispose(object: Object3D): void {
  object.removeFromParent();
  object.traverse((child) => {
    if (child instanceof InstancedMesh) child.dispose();
    if (child instanceof Mesh) child.geometry.dispose();
  });
}
