import { MAX_PIVOT, PIECE_SCALES, type PieceFit } from '../../../kit/building/look.ts';
import { minus } from '../../../kit/space.ts';
import { boundsOf, normalised, type Bounds, type Model, type Vector } from './model.ts';

export const NO_FIT: PieceFit = { pivot: [0, 0, 0], turn: 0, scale: [1, 1, 1] };

function turned([x, y, z]: Vector, degrees: number): Vector {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  return [x * cos + z * sin, y, z * cos - x * sin];
}

function mapped(values: Float32Array, change: (vector: Vector) => Vector): Float32Array {
  const result = new Float32Array(values.length);
  for (let at = 0; at < values.length; at += 3)
    result.set(change([values[at], values[at + 1], values[at + 2]]), at);
  return result;
}

export function fitted({ parts }: Model, name: string, { pivot, turn, scale }: PieceFit): Model {
  const scaled = ([x, y, z]: Vector): Vector => [x * scale[0], y * scale[1], z * scale[2]];
  const unscaled = ([x, y, z]: Vector): Vector => [x / scale[0], y / scale[1], z / scale[2]];
  return {
    name,
    parts: parts.map(({ geometry, material }) => ({
      material,
      geometry: {
        ...geometry,
        positions: mapped(geometry.positions, (point) => scaled(turned(minus(point, pivot), turn))),
        normals:
          geometry.normals &&
          mapped(geometry.normals, (normal) => normalised(unscaled(turned(normal, turn)))),
      },
    })),
  };
}

export function boundsOfModel({ parts }: Model): Bounds {
  return boundsOf(parts.map(({ geometry }) => geometry));
}

/** What a piece has to fill. */
export interface PieceSpace extends Bounds {
  /** The axes along which it is stretched to fill the space. Along the others it keeps its proportions. */
  readonly fills: readonly number[];
  /** It hangs from the top of the space, as a floor does, and does not stand on the bottom. */
  readonly hangs?: boolean;
  /** It rises towards -z. */
  readonly rises?: boolean;
}

export const sizeOf = ({ min, max }: Bounds): Vector => minus(max, min);
const kept = (value: number, least: number, most: number): number =>
  Number(Math.min(most, Math.max(least, value)).toPrecision(6));

/** How far towards -z the model's upper half lies, from -0.5 to 0.5. */
function leanOf(model: Model): number {
  const { min, max } = boundsOfModel(model);
  let sum = 0;
  let count = 0;
  for (const { positions } of model.parts.map(({ geometry }) => geometry))
    for (let at = 0; at < positions.length; at += 3)
      if (2 * positions[at + 1] > min[1] + max[1]) {
        sum += positions[at + 2];
        count++;
      }
  return count > 0 && max[2] > min[2] ? ((min[2] + max[2]) / 2 - sum / count) / (max[2] - min[2]) : 0;
}

/** A stair is turned to rise the right way, and anything else to lie along the space. */
export function likelyTurn(model: Model, space: PieceSpace): number {
  if (space.rises) {
    const leans = [0, 90, 180, 270].map((turn) => leanOf(fitted(model, '', { ...NO_FIT, turn })));
    return 90 * leans.indexOf(Math.max(...leans));
  }
  const [width, , depth] = sizeOf(boundsOfModel(model));
  const [wantedWidth, , wantedDepth] = sizeOf(space);
  return (width - depth) * (wantedWidth - wantedDepth) < 0 ? 90 : 0;
}

/** The scale and the pivot with which a model, so turned, fills a space. */
export function fitInto(model: Model, space: PieceSpace, turn: number): PieceFit {
  const bounds = boundsOfModel(fitted(model, '', { ...NO_FIT, turn }));
  const size = sizeOf(bounds);
  const isFlat = (axis: number): boolean => size[axis] <= 1e-6 * Math.max(...size);
  const ratios = sizeOf(space).map((wanted, axis) => (isFlat(axis) ? Infinity : wanted / size[axis]));
  const filled = space.fills.filter((axis) => !isFlat(axis));
  // What is not stretched follows the rest, as far as the space lets it.
  const even = Math.min(...(filled.length > 0 ? filled.map((axis) => ratios[axis]) : ratios));
  const [x, y, z] = ratios.map((ratio, axis) =>
    kept(filled.includes(axis) ? ratio : Math.min(even, ratio), PIECE_SCALES.least, PIECE_SCALES.most),
  );
  const end = space.hangs ? 'max' : 'min';
  const middle = (axis: number): number => (bounds.min[axis] + bounds.max[axis]) / 2;
  const [left, up, back] = turned([middle(0), bounds[end][1] - space[end][1] / y, middle(2)], -turn).map(
    (value) => kept(Math.round(value * 1e6) / 1e6, -MAX_PIVOT, MAX_PIVOT),
  );
  return { pivot: [left, up, back], turn, scale: [x, y, z] };
}
