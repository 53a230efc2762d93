import type { Random } from '../../../../base/random.ts';
import type { Face, Neighbours } from './faces.ts';

/** Where each room lies, in rooms. */
export interface Drawing {
  readonly x: Float64Array;
  readonly z: Float64Array;
}

const AVERAGING_ROUNDS = 60;
/** Each point is moved past the middle of its neighbours, by which the drawing settles sooner. */
const OVERSHOOT = 1.6;
/** The drawing's radius, for the root of its rooms. */
const RADIUS = 0.8;

/**
 * A drawing without crossings, after Tutte: each point lies in the middle of its neighbours. A ring of further points
 * lines each face and holds it open, and the outer face's ring is fixed on a circle.
 */
export function firstDrawing(neighbours: Neighbours, faces: readonly Face[]): Drawing {
  const joined = neighbours.map((some) => [...some]);
  for (const face of faces) {
    const first = joined.length;
    face.forEach((room, at) => {
      joined[room].push(first + at);
      joined.push([room, first + ((at + 1) % face.length), first + ((at || face.length) - 1)]);
    });
  }
  const x = new Float64Array(joined.length);
  const z = new Float64Array(joined.length);
  const rooms = neighbours.length;
  const rim = faces[0].length;
  for (let at = 0; at < rim; at++) {
    x[rooms + at] = RADIUS * Math.sqrt(rooms) * Math.cos((2 * Math.PI * at) / rim);
    z[rooms + at] = RADIUS * Math.sqrt(rooms) * Math.sin((2 * Math.PI * at) / rim);
  }
  for (let round = 0; round < AVERAGING_ROUNDS; round++)
    for (let point = 0; point < joined.length; point += point === rooms - 1 ? rim + 1 : 1) {
      let sumX = 0;
      let sumZ = 0;
      for (const other of joined[point]) {
        sumX += x[other];
        sumZ += z[other];
      }
      x[point] += OVERSHOOT * (sumX / joined[point].length - x[point]);
      z[point] += OVERSHOOT * (sumZ / joined[point].length - z[point]);
    }
  return { x: x.slice(0, rooms), z: z.slice(0, rooms) };
}

/** A drawing of the rooms where they lay before. One that is new starts close by a neighbour. */
export function earlierDrawing(
  neighbours: Neighbours,
  places: readonly ({ x: number; z: number } | undefined)[],
  random: Random,
): Drawing {
  const known = new Map(places.flatMap((place, room) => (place ? [[room, place] as const] : [])));
  const near = (value: number): number => value + random.next() - 0.5;
  for (const [room, { x, z }] of known)
    for (const next of neighbours[room]) if (!known.has(next)) known.set(next, { x: near(x), z: near(z) });
  const along = (axis: 'x' | 'z'): Float64Array =>
    Float64Array.from(neighbours, (_, room) => known.get(room)?.[axis] ?? 0);
  return { x: along('x'), z: along('z') };
}
