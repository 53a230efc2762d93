import { groupBy } from '../../../base/group-by.ts';
import type { Dimensions } from '../../kit/building/measurements.ts';
import { STEP_X, STEP_Z, type Cell } from '../../kit/space.ts';
import type { BuildingPart, PartSlot } from './parts.ts';
import { BOX_FACES, boxCorner } from './pieces/mesher.ts';
import type { Bounds, Geometry, Vector } from './pieces/model.ts';

/** A box, or a ramp that fills its lower half and rises in a direction. In metres. */
export interface Collider extends Bounds {
  readonly rise?: number;
}

/** The slots that are solid, by the shape that they take. Neighbours of one shape are joined. */
const SHAPES: Partial<
  Record<PartSlot, 'floor' | 'ceiling' | 'ramp' | 'wall' | 'door' | 'railing' | 'pillar'>
> = {
  floor: 'floor',
  pool: 'floor',
  ceiling: 'ceiling',
  stair: 'ramp',
  wall: 'wall',
  upperWall: 'wall',
  shutDoor: 'wall',
  door: 'door',
  railing: 'railing',
  pillar: 'pillar',
};

interface Span {
  readonly first: BuildingPart;
  /** Of the last part, in half cells. */
  u: number;
  v: number;
}

/** Joins parts that follow each other in a row, and then rows of one length. They come in the order of their rows. */
function spansOf(parts: readonly BuildingPart[], joinsAcross: boolean, joinsDown: boolean): Span[] {
  const rows: Span[] = [];
  for (const part of parts) {
    const last = rows.at(-1);
    if (joinsAcross && last?.v === part.v && last.u + 2 === part.u) last.u = part.u;
    else rows.push({ first: part, u: part.u, v: part.v });
  }
  const open = new Map<string, Span>();
  return rows.filter((row) => {
    const key = `${row.first.u} ${row.u}`;
    const over = open.get(key);
    if (joinsDown && over?.v === row.v - 2) over.v = row.v;
    else open.set(key, row);
    return open.get(key) === row;
  });
}

function collidersOfSpan({ first, u, v }: Span, origin: Cell, dimensions: Dimensions): Collider[] {
  const { cell, wall, door, pillar, height, lintel, slab, rail } = dimensions;
  const floor = (origin[1] + first.y) * height;
  const metres = (half: number, axis: number): number => (2 * origin[axis] + half) * cell;
  /** It reaches from `from` to `to` along the side that it stands on, and `thick` to either side of it. */
  const box = (from: number, to: number, bottom: number, top: number, thick: number): Collider => {
    const [west, east, north, south] =
      first.direction & 1 ? [-thick, thick, from, to] : [from, to, -thick, thick];
    return {
      min: [metres(first.u, 0) + west, floor + bottom, metres(first.v, 2) + north],
      max: [metres(u, 0) + east, floor + top, metres(v, 2) + south],
    };
  };
  const end = cell + wall;
  switch (SHAPES[first.slot]) {
    case 'floor':
      return [box(-cell, cell, -slab, 0, cell)];
    case 'ceiling':
      return [box(-cell, cell, -slab, -slab / 2, cell)];
    case 'ramp':
      return [{ ...box(-cell, cell, 0, height, cell), rise: first.direction }];
    case 'door':
      return [
        box(-end, -door, 0, height, wall),
        box(door, end, 0, height, wall),
        box(-door, door, lintel, height, wall),
      ];
    case 'railing':
      return [box(-cell, cell, 0, rail, wall / 2)];
    case 'pillar':
      return [box(-pillar, pillar, 0, height, pillar)];
    default:
      return [box(-end, end, 0, height, wall)];
  }
}

/** Few and simple shapes for the parts of one room, whatever pieces show there. `origin` is the building's corner. */
export function collidersOf(
  parts: readonly BuildingPart[],
  origin: Cell,
  dimensions: Dimensions,
): Collider[] {
  const solid = parts.filter(({ slot }) => SHAPES[slot]);
  const kindOf = ({ slot, y, direction }: BuildingPart): string =>
    `${SHAPES[slot]} ${y} ${slot === 'stair' ? direction : direction & 1}`;
  return [...groupBy(solid, kindOf).values()].flatMap((alike) => {
    const shape = SHAPES[alike[0].slot];
    const isFlat = shape === 'floor' || shape === 'ceiling';
    const isLong = shape === 'wall' || shape === 'railing' || shape === 'ramp';
    const runsDown = (alike[0].direction & 1) === 1;
    const spans = spansOf(alike, isFlat || (isLong && !runsDown), isFlat || (isLong && runsDown));
    return spans.flatMap((span) => collidersOfSpan(span, origin, dimensions));
  });
}

/** Whether a corner is one of the upper two at a ramp's foot, which fall together with the two below them. */
function isOverFoot({ rise }: Collider, corner: number): boolean {
  if (rise === undefined || !(corner & 2)) return false;
  return STEP_X[rise] * (corner & 1 ? 1 : -1) + STEP_Z[rise] * (corner & 4 ? 1 : -1) < 0;
}

/** All as one mesh. Nothing draws it, so faces share their corners and have no normals. */
export function collisionGeometry(colliders: readonly Collider[]): Geometry {
  const corners: Vector[] = [];
  const indices: number[] = [];
  for (const collider of colliders) {
    const first = corners.length;
    for (let corner = 0; corner < 8; corner++)
      corners.push(boxCorner(collider, isOverFoot(collider, corner) ? corner - 2 : corner));
    for (const face of BOX_FACES) {
      const ring = [
        ...new Set(face.map((corner) => first + (isOverFoot(collider, corner) ? corner - 2 : corner))),
      ];
      for (let at = 2; at < ring.length; at++) indices.push(ring[0], ring[at - 1], ring[at]);
    }
  }
  return {
    positions: new Float32Array(corners.flat()),
    uvs: new Float32Array(corners.flatMap(([x, , z]) => [x, z])),
    indices: new Uint32Array(indices),
  };
}
