import { minus } from '../../../kit/space.ts';
import { cross, normalised, projectedUv, type Bounds, type Geometry, type Vector } from './model.ts';

/** The corners of each face of a box, anticlockwise from outside. Bits 0, 1 and 2 of a corner pick the far x, y and z. */
export const BOX_FACES = [
  [2, 6, 7, 3],
  [0, 1, 5, 4],
  [4, 5, 7, 6],
  [1, 0, 2, 3],
  [5, 1, 3, 7],
  [0, 4, 6, 2],
] as const;

export function boxCorner({ min, max }: Bounds, corner: number): Vector {
  return [(corner & 1 ? max : min)[0], (corner & 2 ? max : min)[1], (corner & 4 ? max : min)[2]];
}

/** Collects flat-shaded faces. */
export class Mesher {
  readonly #positions: number[] = [];
  readonly #normals: number[] = [];
  readonly #uvs: number[] = [];
  readonly #indices: number[] = [];
  readonly #metres: number;
  readonly #uvOrigin: Vector;

  /** The texture starts at `uvOrigin`, and repeats after so many `metres`. */
  constructor(metres = 1, uvOrigin: Vector = [0, 0, 0]) {
    this.#metres = metres;
    this.#uvOrigin = uvOrigin;
  }

  /** A flat triangle or quad. One without area is left out. */
  face(corners: readonly Vector[]): void {
    const area = cross(minus(corners[1], corners[0]), minus(corners[2], corners[0]));
    if (area.every((value) => Math.abs(value) < 1e-12)) return;
    const normal = normalised(area);
    const first = this.#positions.length / 3;
    corners.forEach((corner, at) => {
      this.#positions.push(...corner);
      this.#normals.push(...normal);
      this.#uvs.push(
        ...projectedUv(minus(corner, this.#uvOrigin), normal).map((value) => value / this.#metres),
      );
      if (at > 1) this.#indices.push(first, first + at - 1, first + at);
    });
  }

  box(bounds: Bounds): void {
    if (bounds.min.some((low, axis) => low >= bounds.max[axis])) return;
    for (const face of BOX_FACES) this.face(face.map((corner) => boxCorner(bounds, corner)));
  }

  /** A solid turned about an upright axis, with a corner towards -z if it has an odd number of sides. */
  lathe(
    outline: readonly (readonly [radius: number, y: number])[],
    sides: number,
    [x, z]: readonly number[],
  ): void {
    const point = ([radius, y]: readonly number[], side: number): Vector => {
      const angle = (2 * Math.PI * (side + 0.5)) / sides;
      return [x + radius * Math.sin(angle), y, z + radius * Math.cos(angle)];
    };
    for (let ring = 1; ring < outline.length; ring++)
      for (let side = 0; side < sides; side++) {
        const low = outline[ring - 1];
        const high = outline[ring];
        const corners = [point(low, side), point(low, side + 1), point(high, side + 1), point(high, side)];
        this.face(low[0] === 0 ? corners.slice(1) : high[0] === 0 ? corners.slice(0, 3) : corners);
      }
  }

  geometry(): Geometry {
    return {
      positions: new Float32Array(this.#positions),
      normals: new Float32Array(this.#normals),
      uvs: new Float32Array(this.#uvs),
      indices: new Uint32Array(this.#indices),
    };
  }
}
