import { moved } from '../../../../base/building/floor-plan.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import { pointOf, type Point } from '../../../../base/grid/grid.ts';
import { linePoints, middleOf } from '../../../../base/grid/shapes.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { Patch } from '../digging/patch.ts';
import { paired, rowOf, someTile, spread, type Scene, type SceneMaker } from './scene.ts';
import { sideways, tileNear, type Stage } from './stage.ts';

/** In tiles. A smaller hall has no open floor to hold. */
const LEAST_FIELD = 600;

/** Guards before a prize, or round it. */
export function wardens(stage: Stage, prize: Point, count: number, random: Random): Scene {
  const radius = Math.min(random.between(2, 4), Math.max(2, count / 2));
  const isRing =
    count >= 4 && count % 2 === 0 && stage.depthAt(tileNear(prize, prize)) > radius + 1 && random.chance(0.5);
  const turn = isRing
    ? (2 * Math.PI) / count
    : count === 2
      ? random.pick([1.5, 3])
      : Math.min(1.1, 3.2 / count);
  return {
    enemies: rowOf(count, turn).map((angle) =>
      stage.placeAt(prize, -radius * Math.cos(angle), radius * Math.sin(angle)),
    ),
  };
}

/** A guard on each side of a door: in full view before the way on, or out of sight beside the way in. */
const sentries: SceneMaker = (stage, count, random) => {
  if (stage.doorways.length === 0 || stage.space.use !== 'room') return {};
  const { at, width, inwards } = random.pick(stage.doorways);
  const aside = (width + 1) / 2 + random.below(2);
  const flanks = (ahead: number, wider = 0): Point[] =>
    [-1, 1].map((side) => stage.placeAt(at, ahead, side * (aside + wider), inwards));
  const ahead = [0, 1, 2, 3, 4, 5].find((steps) => flanks(steps).every((one) => stage.has(one))) ?? 0;
  const second = count < 4 ? [] : random.chance(0.5) ? flanks(ahead + 2) : flanks(ahead, 2);
  return { enemies: [...flanks(ahead), ...second] };
};

/** One in each niche or cell of a row, with a prize in one of them. */
const lurkers: SceneMaker = ({ space }, count, random) => {
  if (space.niches.length === 0) return {};
  const rows = random.shuffle([...space.niches]).slice(0, 2);
  const niches = Array.from({ length: rows[0].length }, (_, k) => rows.flatMap((row) => row[k] ?? []));
  const places = (random.chance(0.5) ? niches : niches.reverse())
    .flat()
    .map((at) => tileNear(at, space.centre));
  return { enemies: places.slice(0, count), treasures: places.slice(count).slice(-1) };
};

/** Behind piers and islands, as seen from the way in. */
const inCover: SceneMaker = (stage, count, random) => {
  const { map, space, forward } = stage;
  if (stage.tiles.length === space.tiles.length) return {};
  const step = { x: Math.round(forward.x), y: Math.round(forward.y) };
  const piers = new Patch(
    map,
    map.boundsOf(space.tiles),
    (index) => map.spaceAt(index) === space && !map.isFloor(index),
  ).pieces();
  const first = middleOf(map.boundsOf(random.pick(piers)));
  const posts = piers.flatMap((tiles) => {
    const behind = tiles.map((index) => moved(pointOf(map, index), step)).filter((at) => stage.has(at));
    const middle = moved(middleOf(map.boundsOf(tiles)), step, 9);
    behind.sort((a, b) => distanceBetween(a, middle) - distanceBetween(b, middle));
    return spread([], behind, 3, 2);
  });
  const nearness = (at: Point): number =>
    Math.min(...paired(stage, [at]).map((one) => distanceBetween(one, first)));
  posts.sort((a, b) => nearness(a) - nearness(b));
  return { enemies: posts.slice(0, count), treasures: posts.slice(count, count + 1) };
};

/** A line, a wedge or two ranks across the way, with a prize behind. */
const rank: SceneMaker = (stage, count, random) => {
  const { order, use } = stage.space;
  if (order === 'natural' || (order === 'loose' && use === 'room' && count > 2)) return {};
  const some = someTile(stage, random, (at) => stage.depthAt(at) + random.next());
  const lengths = CLOCKWISE_STEPS.map(
    (step) => stage.reach(some, step) + stage.reach(some, moved(step, step, -2)),
  );
  const forward = use === 'passage' ? CLOCKWISE_STEPS[Number(lengths[1] > lengths[0])] : stage.forward;
  const across = sideways(forward);
  const [left, right] =
    use === 'passage'
      ? [-1, 1].map((side) => stage.reach(some, moved({ x: 0, y: 0 }, across, side)))
      : [0, 0];
  const from =
    order === 'formal'
      ? moved(stage.focus, forward, Math.round((random.next() - 0.2) * Math.sqrt(stage.tiles.length) * 0.5))
      : moved(some, across, (right - left) / 2);
  const apart =
    use === 'passage'
      ? Math.max(2, Math.min(4, left + right))
      : random.between(2, Math.max(2, Math.round(Math.sqrt(stage.tiles.length) / 5)));
  const abreast =
    use === 'passage' ? 2 : count % 2 === 0 && count >= 4 && random.chance(0.5) ? count / 2 : count;
  const sweep = use === 'passage' ? 0 : random.pick([0, 0, 0.5, 1, -1]);
  const behind = use === 'passage' ? random.between(2, 5) : 2;
  const enemies = Array.from({ length: Math.ceil(count / abreast) }, (_, line) =>
    rowOf(abreast, apart).map((aside) =>
      stage.placeAt(from, behind * line + sweep * Math.abs(aside), aside, forward),
    ),
  ).flat();
  return { enemies, treasures: [stage.placeAt(from, behind * Math.ceil(count / abreast) + 1, 0, forward)] };
};

/** A row with their backs to a wall, which fires on the flank of whoever passes. */
const alongWall: SceneMaker = (stage, count, random) => {
  const from = someTile(stage, random, (at) => 9 * Number(stage.walls(at) === 1) + random.next());
  const out = CLOCKWISE_STEPS.find((step) => !stage.isOpen(moved(from, step)));
  if (!out) return {};
  const apart = random.between(2, 3);
  const each = stage.space.order === 'formal' && stage.space.use === 'room' ? Math.max(1, count >> 1) : count;
  const row = Array.from({ length: each }, (_, k) => moved(from, sideways(out), (k - (each >> 1)) * apart));
  if (row.some((at) => stage.isOpen(moved(at, out)))) return {};
  return { enemies: each < count ? paired(stage, row) : row };
};

/** A few that sit round their loot in a bay, off the way. */
const camp: SceneMaker = (stage, count, random) => {
  if (stage.space.order === 'formal' && stage.space.use === 'room') return {};
  const fire = someTile(
    stage,
    random,
    (at) =>
      Math.min(...stage.doorways.map((door) => distanceBetween(door.at, at)), 12) / 3 -
      Math.abs(stage.depthAt(at) - 2),
  );
  const loot = random.between(1, 3);
  const near = stage.tiles.filter((at) => distanceBetween(at, fire) < 1.6 * Math.sqrt(count + loot) + 0.5);
  const places = spread([fire], random.shuffle(near), count + loot, 2).sort(
    (a, b) => distanceBetween(a, stage.wayIn) - distanceBetween(b, stage.wayIn),
  );
  return { enemies: places.slice(0, count), treasures: places.slice(count) };
};

/** Strung out along a way on alternate sides, with pickups between them that draw the player on. */
const gauntlet: SceneMaker = (stage, count, random) => {
  if (stage.space.use !== 'passage') return {};
  const from = someTile(stage, random, () => 0);
  const along = stage.tiles.toSorted(
    (a, b) => distanceBetween(a, from) - distanceBetween(b, from) + (stage.depthAt(b) - stage.depthAt(a)) / 2,
  );
  const places = spread([], along, Math.ceil(1.5 * count), random.between(3, 5));
  return { enemies: places.filter((_, k) => k % 3 !== 1), treasures: places.filter((_, k) => k % 3 === 1) };
};

/** One in each corner, for a cross fire. */
const inCorners: SceneMaker = (stage, count, random) => {
  if (stage.space.use !== 'room') return {};
  const corners = stage.tiles.filter((at) => stage.walls(at) === 2 && !stage.isInGap(at));
  const taken: Point[] = [];
  const first = random.pick(corners);
  for (const at of corners.sort((a, b) => distanceBetween(a, first) - distanceBetween(b, first)))
    if (taken.length < count && taken.every((one) => distanceBetween(one, at) > 3))
      taken.push(...paired(stage, [at]));
  return { enemies: taken };
};

/** A few that hold the open floor, far apart and each in sight of the next. */
const picket: SceneMaker = (stage, count, random) => {
  if (stage.space.use !== 'room' || (stage.space.order === 'formal' && stage.tiles.length < LEAST_FIELD))
    return {};
  const apart = Math.max(2.5, Math.sqrt(stage.tiles.length) / random.between(4, 7));
  const places = paired(stage, [someTile(stage, random, (at) => Math.min(3, stage.depthAt(at)))]);
  for (let left = count - places.length; left > 0; left = count - places.length) {
    const gapTo = (at: Point): number => Math.min(...places.map((one) => distanceBetween(one, at)));
    places.push(
      ...paired(stage, [
        someTile(stage, random, (at) => Math.min(2, stage.depthAt(at)) - Math.abs(gapTo(at) - apart)),
      ]),
    );
  }
  return { enemies: places };
};

/** Ones and twos that wait just out of sight of the way in, where a wall turns. */
const roundCorner: SceneMaker = (stage, count, random) => {
  const from = tileNear(stage.wayIn, stage.wayIn);
  const isHidden = (at: Point): boolean => linePoints(from, at).some((one) => !stage.isOpen(one));
  const isJustHidden = (at: Point): boolean =>
    isHidden(at) &&
    CLOCKWISE_STEPS.some((step) => stage.has(moved(at, step, 2)) && !isHidden(moved(at, step, 2)));
  const first = someTile(stage, random, (at) => Number(isJustHidden(at)));
  if (!isJustHidden(first)) return {};
  const near = stage.tiles.filter((at) => distanceBetween(at, first) < 2 + count && isHidden(at));
  const places = spread([first], random.shuffle(near), count + 1, 2.2);
  if (stage.space.order === 'formal')
    return { enemies: paired(stage, places.slice(0, Math.max(1, count >> 1))) };
  return { enemies: places.slice(0, count), treasures: places.slice(count) };
};

export const FIGHTS = {
  gauntlet,
  roundCorner,
  picket,
  sentries,
  lurkers,
  inCover,
  rank,
  alongWall,
  camp,
  inCorners,
};
