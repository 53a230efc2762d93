import { DistanceFlood, Terrain } from '../../../base/grid/floods.ts';
import { codeOf, indexOf, pointOf, WALL, type Grid, type Point, type Rect } from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';
import type { Blockage, BuiltStage, Crossing } from '../game.ts';

export const MONSTER = codeOf('E');
/** A monster this near to the route troubles the player. */
const RADIUS = 3;
/** So that walking straight past one monster is a challenge of 1. */
const PER_STEP = 1 / (2 * RADIUS + 1);

/** By the distance from the middle row: how far the circle reaches to each side. */
const HALF_CHORDS = Array.from({ length: RADIUS + 1 }, (_, row) =>
  Math.floor(Math.sqrt((RADIUS + 0.5) ** 2 - row ** 2)),
);

/** Kept between calls, since a search crosses thousands of stages of one size. */
let scratch: { terrain: Terrain; fromStart: DistanceFlood; fromGoal: DistanceFlood } | undefined;

function floodsOn(tiles: Grid): NonNullable<typeof scratch> {
  if (scratch?.terrain.width !== tiles.width || scratch.terrain.height !== tiles.height) {
    const terrain = new Terrain(tiles);
    scratch = { terrain, fromStart: new DistanceFlood(terrain), fromGoal: new DistanceFlood(terrain) };
  }
  const { terrain } = scratch;
  for (let y = 0, at = 0; y < tiles.height; y++)
    for (let slot = terrain.slotOf(at), end = at + tiles.width; at < end;)
      terrain.setOpen(slot++, tiles.cells[at++] !== WALL);
  return scratch;
}

/** A shortest way from the flood's source to `end`. It keeps its heading for as long as it can. */
function routeTo(terrain: Terrain, { distance }: DistanceFlood, end: number): number[] {
  const route = [terrain.indexOf(end)];
  const headings = [-1, 1, -terrain.stride, terrain.stride];
  for (let slot = end, heading = 0; distance[slot] > 0; route.push(terrain.indexOf(slot))) {
    while (distance[slot + headings[heading]] !== distance[slot] - 1) heading = (heading + 1) % 4;
    slot += headings[heading];
  }
  return route.reverse();
}

/** The two tiles, one from each flood, that lie nearest to each other. */
function nearestPair(terrain: Terrain, first: DistanceFlood, second: DistanceFlood): [number, number] {
  const { stride } = terrain;
  const origin = new Int32Array(first.distance.length).fill(-1);
  const queue = Array.from(first.order.subarray(0, first.reached));
  for (const slot of queue) origin[slot] = slot;
  for (const slot of queue) {
    if (second.distance[slot] >= 0) return [origin[slot], slot];
    for (const next of [slot - 1, slot + 1, slot - stride, slot + stride])
      if (origin[next] === -1 && next % stride !== 0) {
        origin[next] = origin[slot];
        queue.push(next);
      }
  }
  return [first.order[0], second.order[0]];
}

function challengeAlong({ width, height, cells }: Grid, route: readonly number[]): Float64Array {
  const challenge = new Float64Array(route.length);
  for (let step = 0; step < route.length; step++) {
    const x = route[step] % width;
    const y = Math.floor(route[step] / width);
    for (let row = Math.max(0, y - RADIUS); row <= Math.min(height - 1, y + RADIUS); row++) {
      const across = HALF_CHORDS[Math.abs(row - y)];
      for (let column = Math.max(0, x - across); column <= Math.min(width - 1, x + across); column++)
        if (cells[row * width + column] === MONSTER) challenge[step] += PER_STEP;
    }
  }
  return challenge;
}

function firstFloorIn(tiles: Grid, box: Rect): Point | undefined {
  let first: Point | undefined;
  forEachInRect(tiles, box, (index, x, y) => tiles.cells[index] !== WALL && (first ??= { x, y }));
  return first;
}

const tileAt = (point: Point): Rect => ({ ...point, width: 1, height: 1 });

export function cross({ tiles, boxes, start, goal }: BuiltStage): Crossing {
  const { terrain, fromStart, fromGoal } = floodsOn(tiles);
  const slotOf = (point: Point): number => terrain.slotOf(indexOf(tiles, point));
  const blockages: Blockage[] = [];
  fromStart.run(slotOf(start));
  const isJoined = fromStart.distance[slotOf(goal)] >= 0;
  let legs: number[][];
  if (isJoined) legs = [routeTo(terrain, fromStart, slotOf(goal))];
  else {
    fromGoal.run(slotOf(goal));
    const [near, far] = nearestPair(terrain, fromStart, fromGoal);
    const [at, beyond] = [near, far].map((slot) => pointOf(tiles, terrain.indexOf(slot)));
    const distance = Math.abs(at.x - beyond.x) + Math.abs(at.y - beyond.y) - 1;
    blockages.push({ at, problem: 'finds no way on to the goal', obstacle: tileAt(at), distance });
    legs = [routeTo(terrain, fromStart, near), routeTo(terrain, fromGoal, far).reverse()];
  }

  for (const box of boxes) {
    if (box.x >= tiles.width || box.y >= tiles.height) continue;
    // A painted element may have wall at its corner.
    let { x, y } = box;
    if (tiles.cells[y * tiles.width + x] === WALL) ({ x, y } = firstFloorIn(tiles, box) ?? box);
    const slot = slotOf({ x, y });
    if (fromStart.distance[slot] >= 0 || (!isJoined && fromGoal.distance[slot] >= 0)) continue;
    const at = { x, y };
    blockages.push({ at, problem: 'cannot get in', obstacle: tileAt(at), distance: 1 });
  }
  return { legs, blockages, challenge: challengeAlong(tiles, legs.flat()) };
}
