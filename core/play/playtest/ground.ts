import { DIRECTIONS, STEPS } from '../../base/grid/directions.ts';
import { contains, type Rect, type Size } from '../../base/grid/grid.ts';
import type { Place } from '../simulation.ts';

/** In steps: ground this near to a player's way counts as visited. */
const GLANCE = 2;
/** In tiles: so does a corner no larger than this, beside ground that is visited. */
const CORNER = 3;

/** The tiles that a player could stand on, by number. */
export interface Ground {
  /** Where the level's plan lies among the places of its simulation. `z` is its lowest storey. */
  readonly plan: Rect & { readonly z: number };
  readonly count: number;
  /** -1 where there is no ground. */
  numberOf(place: Place): number;
  /** Its top left corner. */
  tileOf(number: number): Place;
  /** In each of four directions, or -1. */
  neighbourOf(number: number, direction: number): number;
}

/** Tiles side by side, from the corner of the first. */
export interface Strip extends Place {
  readonly width: number;
}

export function flatGround({ width, height }: Size, isGround: (x: number, y: number) => boolean): Ground {
  const numbers = new Int32Array(width * height).fill(-1);
  const indices: number[] = [];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      if (isGround(x, y)) numbers[y * width + x] = indices.push(y * width + x) - 1;
  const plan = { x: 0, y: 0, z: 0, width, height };
  const numberAt = (x: number, y: number): number => (contains(plan, { x, y }) ? numbers[y * width + x] : -1);
  const tileOf = (number: number): Place => ({
    x: indices[number] % width,
    y: Math.floor(indices[number] / width),
    z: 0,
  });
  return {
    plan,
    count: indices.length,
    numberOf: ({ x, y }) => numberAt(Math.floor(x), Math.floor(y)),
    tileOf,
    neighbourOf(number, direction) {
      const { x, y } = tileOf(number);
      const step = STEPS[DIRECTIONS[direction]];
      return numberAt(x + step.x, y + step.y);
    },
  };
}

function fillCorners(ground: Ground, isSeen: Uint8Array): void {
  const isFound = isSeen.slice();
  for (let first = 0; first < ground.count; first++) {
    if (isFound[first]) continue;
    isFound[first] = 1;
    const patch = [first];
    let isBesideSeen = false;
    for (const number of patch)
      for (const direction of DIRECTIONS.keys()) {
        const next = ground.neighbourOf(number, direction);
        isBesideSeen ||= isSeen[next] === 1;
        if (next < 0 || isFound[next]) continue;
        isFound[next] = 1;
        patch.push(next);
      }
    if (isBesideSeen && patch.length <= CORNER) for (const number of patch) isSeen[number] = 1;
  }
}

/** The ground that nobody comes near. `reach` is how many rows down a player in the air sees the ground from. */
export function unvisitedOf(ground: Ground, walked: readonly Place[], reach: number): Strip[] {
  const isSeen = new Uint8Array(ground.count);
  let edge: number[] = [];
  const see = (number: number): void => {
    if (number < 0 || isSeen[number]) return;
    isSeen[number] = 1;
    edge.push(number);
  };
  for (const { x, y, z } of walked)
    for (let down = 0, number = -1; down <= reach && number < 0; down++)
      see((number = ground.numberOf({ x, y: y + down, z })));
  for (let step = 0; step < GLANCE; step++) {
    const inner = edge;
    edge = [];
    for (const number of inner)
      for (const direction of DIRECTIONS.keys()) see(ground.neighbourOf(number, direction));
  }

  fillCorners(ground, isSeen);

  const strips: (Place & { width: number })[] = [];
  for (let number = 0; number < ground.count; number++) {
    if (isSeen[number]) continue;
    const { x, y, z } = ground.tileOf(number);
    const last = strips.at(-1);
    if (last?.y === y && last.z === z && last.x + last.width === x) last.width++;
    else strips.push({ x, y, z, width: 1 });
  }
  return strips;
}
