import { bestBy } from '../../../../base/best.ts';
import { pointOf, WALL, type Rect } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { grown, middleOf } from '../../../../base/grid/shapes.ts';
import { pointBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import type { SiteBrief } from '../plan/briefs.ts';
import type { Excavation, Space } from './excavation.ts';
import { gapTo } from './passages.ts';
import { Patch } from './patch.ts';

/** In tiles: the most by which a rib of rock is thicker than a built wall. */
const RIB = 2.2;
/** An arm runs on this far, as a share of the way to its gate, so that it meets whatever lies beyond. */
const ARM = 1.4;
/** In tiles: the radius that even the smallest cave keeps. */
const HEART = 3.4;
/** In tiles: the least gap round an island, and the floor for which there is one at most. */
const ISLAND = { gap: 2.9, tilesEach: 200 };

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
  const lobe = Math.max(look.bay, (plot.width + plot.height) / 5);
  const arms = hasArms
    ? gates.map(({ at, width }) => ({
        path: [centre, pointBetween(centre, at, ARM)],
        radius: Math.max(1.5, width / 2),
      }))
    : [];
  const window = grown(plot, 4);
  const toRock = new Patch(map, grown(window, 2), (index) => map.mayBuild(index, site)).distances(0);
  const isHollow = (x: number, y: number): boolean => {
    const bay = noiseAt(seed, x / look.bay, y / look.bay);
    const spur = (lobe / 2.5) * Math.max(0, noiseAt(seed + 3, x / lobe, y / lobe));
    const isOnArm =
      (hasArms && Math.hypot(x - heart.x, y - heart.y) < HEART + bay) ||
      arms.some(({ path, radius }) => gapTo(path, x + bay, y - bay) < radius + bay);
    if (toRock(x, y) < 1 + RIB * Math.max(0, 0.25 - bay) + (isOnArm ? 0 : spur)) return false;
    const [u, v] = [1, 2].map((k) => 0.6 * lobe * noiseAt(seed + k, x / lobe, y / lobe));
    const out =
      Math.abs((2 * (x + u - centre.x)) / plot.width) ** 2.4 +
      Math.abs((2 * (y + v - centre.y)) / plot.height) ** 2.4;
    return isOnArm || out < 1 + 0.15 * bay;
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

/** Rock that is left standing in a wide cave, to go round and to hide behind. Each piece stands in the widest space that is left. */
export function raiseIslands(map: Excavation, space: Space, random: Random): void {
  const seed = random.below(1 << 30);
  const bounds = map.boundsOf(space.tiles);
  const { leastWidth, leastThickness } = space.look.manner;
  const gap = Math.max(ISLAND.gap, leastWidth + 1);
  // They lie one way, as the strata do.
  const grain = pointToward({ x: 0, y: 0 }, Math.PI * random.next(), 1);
  for (
    let left = Math.floor((space.look.furnished * space.tiles.length) / ISLAND.tilesEach + random.next());
    left > 0;
    left--
  ) {
    const depth = new Patch(
      map,
      bounds,
      (index) => map.spaceAt(index) === space && map.isFloor(index),
    ).distances(0);
    const some = Array.from({ length: 20 }, () => pointOf(map, random.pick(space.tiles)));
    const middle = bestBy(some, ({ x, y }) => depth(x, y)) ?? some[0];
    const breadth = (depth(middle.x, middle.y) - gap) * (0.25 + 0.5 * random.next()) + 0.6;
    const length = breadth * (1 + 2 * random.next());
    const isRock = (x: number, y: number): boolean => {
      const along = (x - middle.x) * grain.x + (y - middle.y) * grain.y;
      const across = (y - middle.y) * grain.x - (x - middle.x) * grain.y;
      return (
        depth(x, y) > gap &&
        Math.hypot(along / length, across / breadth) < 1 + 0.45 * noiseAt(seed, x / 3, y / 3)
      );
    };
    const [tiles = []] = new Patch(map, bounds, (_, x, y) => isRock(x, y))
      .atLeast(Math.max(2, leastThickness))
      .pieces();
    for (const index of tiles) map.cells[index] = WALL;
  }
}
