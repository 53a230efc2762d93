import { pointOf, WALL, type Rect } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { grown, middleOf } from '../../../../base/grid/shapes.ts';
import { pointBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import type { SiteBrief } from '../plan/briefs.ts';
import type { Excavation, Space } from './excavation.ts';
import { gapTo } from './passages.ts';
import { Patch } from './patch.ts';

/** In tiles: the length of the bays in a cave's wall, and the most by which a rib of rock is thicker than a built wall. */
const BAY = 5;
const RIB = 2.2;
/** An arm runs on this far, as a share of the way to its gate, so that it meets whatever lies beyond. */
const ARM = 1.4;
/** In tiles: the radius that even the smallest cave keeps. */
const HEART = 3.4;
/** In tiles: the least gap round an island, and how far apart islands lie. */
const ISLAND = { gap: 3, apart: 4.5, largestShare: 0.1 };

/** A lobed hollow that reaches out to its gates, and leaves a rib of rock between itself and its neighbours. */
export function digCavern(
  map: Excavation,
  { site, look, gates, ground, random }: SiteBrief,
  plot: Rect,
  hasArms: boolean,
): void {
  const seed = random.below(1 << 30);
  const centre = middleOf(plot);
  const heart = middleOf(ground);
  const lobe = Math.max(BAY, (plot.width + plot.height) / 5);
  const arms = hasArms
    ? gates.map(({ at, width }) => ({
        path: [centre, pointBetween(centre, at, ARM)],
        radius: Math.max(1.5, width / 2),
      }))
    : [];
  const window = grown(plot, 4);
  const toRock = new Patch(map, grown(window, 2), (index) => map.mayBuild(index, site)).distances(0);
  const isHollow = (x: number, y: number): boolean => {
    const bay = noiseAt(seed, x / BAY, y / BAY);
    const spur = (lobe / 2.5) * Math.max(0, noiseAt(seed + 3, x / lobe, y / lobe));
    const isOnArm =
      (hasArms && Math.hypot(x - heart.x, y - heart.y) < HEART + bay) ||
      arms.some(({ path, radius }) => gapTo(path, x + bay, y - bay) < radius + bay);
    if (toRock(x, y) < 1 + RIB * Math.max(0, 0.25 - bay) + (isOnArm ? 0 : spur)) return false;
    const [u, v] = [1, 2].map((k) => 0.6 * lobe * noiseAt(seed + k, x / lobe, y / lobe));
    const out =
      Math.abs((2 * (x + u - centre.x)) / plot.width) ** 2.4 +
      Math.abs((2 * (y + v - centre.y)) / plot.height) ** 2.4;
    return isOnArm || out < 1 + 0.25 * bay;
  };
  const [tiles] = new Patch(map, window, (_, x, y) => isHollow(x, y))
    .atLeast(Math.max(2, look.manner.leastWidth))
    .pieces();
  if (tiles)
    map.add(
      { site, look, use: 'room', name: 'Cavern', order: 'natural', centre, axis: { x: 1, y: 0 } },
      tiles,
    );
}

/** Rock that is left standing in a wide cave, to go round and to hide behind. */
export function raiseIslands(map: Excavation, space: Space, random: Random): void {
  const seed = random.below(1 << 30);
  const bounds = map.boundsOf(space.tiles);
  const apart = ISLAND.apart * (0.8 + random.next());
  const level = 0.15 + 0.35 * random.next();
  const gap = Math.max(ISLAND.gap, space.look.manner.leastWidth + 1);
  const depth = new Patch(map, bounds, (index) => map.spaceAt(index) === space).distances(0);
  const islands = new Patch(map, bounds, (_, x, y) => {
    const height = noiseAt(seed, x / apart, y / apart) + 0.25 * noiseAt(seed + 1, x / 2.5, y / 2.5);
    return depth(x, y) > gap && height + Math.min(0, depth(x, y) - gap - 2) / 5 > level;
  });
  const raised = new Set(
    islands
      .atLeast(Math.max(2, space.look.manner.leastThickness))
      .pieces()
      .filter(({ length }) => length < ISLAND.largestShare * space.tiles.length)
      .flat(),
  );
  const [floor = []] = new Patch(
    map,
    bounds,
    (index) => map.spaceAt(index) === space && !raised.has(index),
  ).pieces();
  const kept = new Set(floor);
  for (const index of space.tiles) {
    const { x, y } = pointOf(map, index);
    if (!kept.has(index) && depth(x, y) > gap) map.cells[index] = WALL;
  }
}
