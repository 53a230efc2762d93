export type Vector = readonly [x: number, y: number, z: number];

/** Triangles of one material, in world units with y up. Front faces wind anticlockwise. */
export interface MeshPart {
  readonly material: string;
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  /** Linear red, green and blue for each vertex. They are the whole colour, so a material that shows them is white. */
  readonly colours: Float32Array;
  readonly indices: Uint32Array;
}

/** A material's name, and a colour in linear red, green and blue. */
export interface Paint {
  readonly material: string;
  readonly rgb: Vector;
}

export function paint(material: string, hex: string): Paint {
  const [red, green, blue] = [1, 3, 5].map(
    (at) => ((parseInt(hex.slice(at, at + 2), 16) / 255 + 0.055) / 1.055) ** 2.4,
  );
  return { material, rgb: [red, green, blue] };
}

export function shaded({ material, rgb }: Paint, by: number): Paint {
  return { material, rgb: [rgb[0] * by, rgb[1] * by, rgb[2] * by] };
}

/** A number from 0 to 1 that is always the same for one place. */
export function noise(x: number, y: number, z: number): number {
  const mixed = Math.imul((x * 73_856_093) ^ (y * 19_349_663) ^ (z * 83_492_791), 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8) / 2 ** 24;
}

interface Lists {
  readonly positions: number[];
  readonly normals: number[];
  readonly colours: number[];
  readonly indices: number[];
}

const EVEN = [1, 1, 1, 1];

/** Collects flat-shaded faces by material. Shapes are given in a frame that can be moved and turned by quarters. */
export class Mesher {
  readonly #lists = new Map<string, Lists>();
  #origin: Vector = [0, 0, 0];
  #cos = 1;
  #sin = 0;

  /** Puts the frame at `origin`, turned so that its -z points in `direction`. */
  at(origin: Vector, direction = 0): this {
    this.#origin = origin;
    this.#cos = [1, 0, -1, 0][direction];
    this.#sin = [0, 1, 0, -1][direction];
    return this;
  }

  /** A flat triangle or quad. `light` darkens each corner. */
  face({ material, rgb }: Paint, corners: readonly Vector[], light: readonly number[] = EVEN): void {
    let lists = this.#lists.get(material);
    if (!lists) this.#lists.set(material, (lists = { positions: [], normals: [], colours: [], indices: [] }));
    const a = corners[0];
    const b = corners[1];
    const c = corners[2];
    const nx = (b[1] - a[1]) * (c[2] - a[2]) - (b[2] - a[2]) * (c[1] - a[1]);
    const ny = (b[2] - a[2]) * (c[0] - a[0]) - (b[0] - a[0]) * (c[2] - a[2]);
    const nz = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    const length = Math.sqrt(nx * nx + ny * ny + nz * nz);
    if (length === 0) return;
    const origin = this.#origin;
    const cos = this.#cos;
    const sin = this.#sin;
    const first = lists.positions.length / 3;
    for (let i = 0; i < corners.length; i++) {
      const corner = corners[i];
      lists.positions.push(
        origin[0] + corner[0] * cos - corner[2] * sin,
        origin[1] + corner[1],
        origin[2] + corner[0] * sin + corner[2] * cos,
      );
      lists.normals.push((nx * cos - nz * sin) / length, ny / length, (nx * sin + nz * cos) / length);
      lists.colours.push(
        Math.min(1, rgb[0] * light[i]),
        Math.min(1, rgb[1] * light[i]),
        Math.min(1, rgb[2] * light[i]),
      );
      if (i > 1) lists.indices.push(first, first + i - 1, first + i);
    }
  }

  /** A level rectangle that faces up. Its corners, for `light`, run north-west, south-west, south-east, north-east. */
  top(
    look: Paint,
    [x0, x1]: readonly number[],
    y: number,
    [z0, z1]: readonly number[],
    light?: readonly number[],
  ): void {
    this.face(
      look,
      [
        [x0, y, z0],
        [x0, y, z1],
        [x1, y, z1],
        [x1, y, z0],
      ],
      light,
    );
  }

  /** An upright rectangle that faces whoever has (x0, z0) on the left. `foot` darkens its lower edge. */
  upright(
    look: Paint,
    x0: number,
    z0: number,
    x1: number,
    z1: number,
    [y0, y1]: readonly number[],
    foot = 1,
  ): void {
    this.face(
      look,
      [
        [x0, y0, z0],
        [x1, y0, z1],
        [x1, y1, z1],
        [x0, y1, z0],
      ],
      [foot, foot, 1, 1],
    );
  }

  /** A box with no bottom, from ranges of x, y and z. */
  box(
    look: Paint,
    xs: readonly number[],
    ys: readonly number[],
    zs: readonly number[],
    { lid = look, foot = 0.8, ends = true } = {},
  ): void {
    const [x0, x1] = xs;
    const [z0, z1] = zs;
    this.top(lid, xs, ys[1], zs);
    this.upright(look, x0, z1, x1, z1, ys, foot);
    this.upright(look, x1, z0, x0, z0, ys, foot);
    if (!ends) return;
    this.upright(look, x1, z1, x1, z0, ys, foot);
    this.upright(look, x0, z0, x0, z1, ys, foot);
  }

  /** A solid turned about an upright axis through (x, z). Its outline runs upwards, as pairs of radius and height. */
  lathe(
    look: Paint,
    outline: readonly (readonly [radius: number, y: number])[],
    sides = 8,
    [x, z]: readonly number[] = [0, 0],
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
        this.face(look, low[0] === 0 ? corners.slice(1) : high[0] === 0 ? corners.slice(0, 3) : corners);
      }
  }

  parts(): MeshPart[] {
    return [...this.#lists]
      .filter(([, { indices }]) => indices.length > 0)
      .map(([material, { positions, normals, colours, indices }]) => ({
        material,
        positions: new Float32Array(positions),
        normals: new Float32Array(normals),
        colours: new Float32Array(colours),
        indices: new Uint32Array(indices),
      }));
  }
}
