import type { Dimensions } from '../../../kit/building/measurements.ts';
import type { PieceSolid } from './base-looks.ts';
import type { Mesher } from './mesher.ts';
import type { Vector } from './model.ts';

/** The points round a cell's middle, anticlockwise from above, in half cells. Bit `n` of a ridge is for point `n`. */
export const ROOF_POINTS = [
  [-1, -1],
  [-1, 0],
  [-1, 1],
  [0, 1],
  [1, 1],
  [1, 0],
  [1, -1],
  [0, -1],
] as const;

function lengthOf(length: number | string, dimensions: Dimensions): number {
  if (typeof length === 'number') return length * dimensions.scale;
  return (length.match(/[+-]?[^+-]+/g) ?? []).reduce((sum, term) => {
    const factors = term.replace(/^[+-]/, '').split('*');
    const size = factors.reduce(
      (product, factor) =>
        product * (factor in dimensions ? dimensions[factor as keyof Dimensions] : Number(factor)),
      1,
    );
    return term.startsWith('-') ? sum - size : sum + size;
  }, 0);
}

/** A step's edge strip, as shares of its rise and of its tread. */
const EDGE = { height: 0.22, depth: 0.03 };

function addStair(mesher: Mesher, { cell, height, steps }: Dimensions, part: 'steps' | 'edges'): void {
  const tread = (2 * cell) / steps;
  const rise = height / steps;
  for (let step = 0; step < steps; step++) {
    const near = cell - step * tread;
    const top = (step + 1) * rise;
    if (part === 'steps') mesher.box({ min: [-cell, 0, near - tread], max: [cell, top, near] });
    else
      mesher.box({
        min: [-cell, top - EDGE.height * rise, near],
        max: [cell, top, near + EDGE.depth * tread],
      });
  }
}

function addRoof(mesher: Mesher, cell: number, rise: number, ridge: number): void {
  const ring = ROOF_POINTS.map(([x, z], at): Vector => [x * cell, ridge & (1 << at) ? rise : 0, z * cell]);
  ring.forEach((point, at) => mesher.face([[0, rise, 0], point, ring[(at + 1) % ring.length]]));
}

/** `ridge` says past which of the `ROOF_POINTS` a roof goes on. */
export function addSolid(mesher: Mesher, solid: PieceSolid, dimensions: Dimensions, ridge: number): void {
  const metres = (length: number | string): number => lengthOf(length, dimensions);
  if (solid.box) {
    const [x0, x1, y0, y1, z0, z1] = solid.box.map(metres);
    mesher.box({ min: [x0, y0, z0], max: [x1, y1, z1] });
  }
  if (solid.lathe)
    mesher.lathe(
      solid.lathe.map(([radius, y]) => [metres(radius), metres(y)]),
      solid.sides,
      solid.at.map(metres),
    );
  if (solid.stair) addStair(mesher, dimensions, solid.stair);
  if (solid.roof !== undefined) addRoof(mesher, dimensions.cell, metres(solid.roof), ridge);
}
