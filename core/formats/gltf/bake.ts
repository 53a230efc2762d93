import { Primitive, type mat4 } from '@gltf-transform/core';
import { minus } from '../../kinds/kit/space.ts';
import {
  cross,
  normalised,
  projectedUv,
  type Geometry,
  type Vector,
} from '../../kinds/level/mesh/pieces/model.ts';

/** As in the extension `KHR_texture_transform`. */
export interface UvTransform {
  readonly offset?: readonly number[];
  readonly rotation?: number;
  readonly scale?: readonly number[];
}

/** Three vertices for each triangle, whether the primitive lists them so, as a strip or as a fan. */
function cornersOf(primitive: Primitive, vertices: number): number[] {
  const indices = primitive.getIndices()?.getArray();
  const listed: number[] = indices
    ? Array.from(indices as ArrayLike<number>)
    : Array.from({ length: vertices }, (_, at) => at);
  if (listed.some((vertex) => !(vertex >= 0 && vertex < vertices)))
    throw new RangeError('An index names no vertex.');
  const mode = primitive.getMode();
  if (mode === Primitive.Mode.TRIANGLES) return listed.slice(0, listed.length - (listed.length % 3));
  return listed
    .slice(2)
    .flatMap((vertex, at) =>
      mode === Primitive.Mode.TRIANGLE_FAN
        ? [listed[0], listed[at + 1], vertex]
        : [listed[at + (at & 1)], listed[at + 1 - (at & 1)], vertex],
    );
}

function combined(
  columns: readonly Vector[],
  [x, y, z]: readonly number[],
  from: Vector = [0, 0, 0],
): Vector {
  const along = (axis: number): number =>
    from[axis] + x * columns[0][axis] + y * columns[1][axis] + z * columns[2][axis];
  return [along(0), along(1), along(2)];
}

function transformedUv(
  [u, v]: readonly number[],
  { offset = [0, 0], rotation = 0, scale = [1, 1] }: UvTransform,
): number[] {
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  return [
    offset[0] + cos * scale[0] * u + sin * scale[1] * v,
    offset[1] - sin * scale[0] * u + cos * scale[1] * v,
  ];
}

/** A primitive's triangles where the scene puts them. Without normals it is shaded flat, and without UVs they lie in metres. */
export function bakedGeometry(primitive: Primitive, matrix: mat4, transform: UvTransform = {}): Geometry {
  const [position, normal, uv, colour] = ['POSITION', 'NORMAL', 'TEXCOORD_0', 'COLOR_0'].map((name) =>
    primitive.getAttribute(name),
  );
  const [x, y, z, origin] = [0, 4, 8, 12].map((at): Vector => [matrix[at], matrix[at + 1], matrix[at + 2]]);
  const forNormals = [cross(y, z), cross(z, x), cross(x, y)];
  const isMirrored = x.reduce((sum, value, axis) => sum + value * forNormals[0][axis], 0) < 0;
  const corners = cornersOf(primitive, position?.getCount() ?? 0);
  const pointAt = (vertex: number): Vector =>
    combined([x, y, z], position?.getElement(vertex, []) ?? [], origin);

  const lists = {
    positions: [] as number[],
    normals: [] as number[],
    uvs: [] as number[],
    colours: [] as number[],
  };
  const indices: number[] = [];
  const written = new Map<number, number>();
  for (let at = 0; at < corners.length; at += 3) {
    const triangle = (isMirrored ? [0, 2, 1] : [0, 1, 2]).map((corner) => corners[at + corner]);
    const points = triangle.map(pointAt);
    const flat = normalised(cross(minus(points[1], points[0]), minus(points[2], points[0])));
    triangle.forEach((vertex, corner) => {
      const known = written.get(vertex);
      if (known !== undefined) return void indices.push(known);
      indices.push(lists.positions.length / 3);
      if (normal && uv) written.set(vertex, lists.positions.length / 3);
      const own = normal?.getElement(vertex, []).map((value) => (isMirrored ? -value : value));
      lists.positions.push(...points[corner]);
      lists.normals.push(...(own ? normalised(combined(forNormals, own)) : flat));
      lists.uvs.push(
        ...(uv ? transformedUv(uv.getElement(vertex, []), transform) : projectedUv(points[corner], flat)),
      );
      if (colour)
        lists.colours.push(
          ...colour
            .getElement(vertex, [])
            .slice(0, 3)
            .map((value) => Math.min(1, Math.max(0, value))),
        );
    });
  }
  return {
    positions: new Float32Array(lists.positions),
    normals: new Float32Array(lists.normals),
    uvs: new Float32Array(lists.uvs),
    colours: colour ? new Float32Array(lists.colours) : undefined,
    indices: new Uint32Array(indices),
  };
}
