import { bestBy } from '../../../../base/best.ts';
import { moved } from '../../../../base/building/floor-plan.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import { distanceBetween, pointBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { paired, rowOf, someTile, spread, type SceneMaker } from './scene.ts';
import { sideways, tileNear, type Stage } from './stage.ts';

const SHOWN_OFF_CHANCE = 0.55;

/** The place of honour in a space: in its middle, or on its axis as far as can be from its doors. */
export function placeOfHonour(
  stage: Stage,
  random: Random,
  isAtBack = !random.chance(SHOWN_OFF_CHANCE),
  among = stage.tiles,
): Point | undefined {
  const { focus, doorways, space } = stage;
  const isFormal = space.order === 'formal';
  const offAxis = (at: Point): number => (isFormal ? distanceBetween(at, stage.twinOf(at)) : 0);
  const fromDoors = (at: Point): number =>
    Math.min(...doorways.map((door) => distanceBetween(door.at, at)), 99);
  return bestBy(among, (at) => {
    if (!stage.isBare(at)) return -Infinity;
    const place =
      isAtBack || space.use !== 'room'
        ? fromDoors(at) +
          (isFormal ? 1.2 * Math.min(2, stage.depthAt(at)) : 2.5 * Math.min(3, stage.depthAt(at)))
        : -distanceBetween(at, focus);
    return place - 1.5 * offAxis(at) - 20 * Number(stage.isInGap(at));
  });
}

/** Laid out in a figure on the floor, where all can see it. */
const dais: SceneMaker = (stage, count, random) => {
  const at = stage.space.use === 'room' && placeOfHonour(stage, random);
  if (!at) return {};
  const centre = stage.space.order === 'formal' ? pointBetween(at, stage.twinOf(at), 0.5) : at;
  const apart = random.pick([count > 3 ? 2 : 1, 2, 2, 3]);
  const ring = Array.from({ length: count }, (_, k) => (2 * Math.PI * (k + 0.5 * (apart % 2))) / count);

  const figures = [
    rowOf(count, apart).map((aside) => [0, aside]),
    rowOf(count, Math.max(2, apart)).map((ahead) => [ahead - count / 2, 0]),
    ring.map((angle) => [2 * Math.cos(angle), 2 * Math.sin(angle)]),
    [0, 1].flatMap((line) =>
      rowOf(line === 0 ? Math.ceil(count / 2) : count >> 1, 2).map((aside) => [-2 * line, aside]),
    ),
  ];
  return { treasures: random.pick(figures).map(([ahead, aside]) => stage.placeAt(centre, ahead, aside)) };
};

/** A line down the middle of a way, which draws the player on. */
const trail: SceneMaker = (stage, count, random) => {
  const { space, doorways, tiles } = stage;
  if (
    count < 2 ||
    doorways.length === 0 ||
    space.use === 'cell' ||
    (space.use === 'room' && space.order !== 'formal')
  )
    return {};
  const apart = random.between(3, 5);
  const door = random.pick(doorways);
  const places = [
    space.use === 'room'
      ? stage.placeAt(door.at, 2, 0, door.inwards)
      : someTile(stage, random, stage.depthAt),
  ];
  while (places.length < count) {
    const last = places[places.length - 1];
    const next =
      space.use === 'room'
        ? moved(last, door.inwards, apart)
        : bestBy(tiles, (at) =>
            Math.abs(distanceBetween(at, last) - apart) > 0.6 ||
            places.some((one) => distanceBetween(one, at) < apart - 0.6)
              ? -Infinity
              : stage.depthAt(at) - Math.abs(distanceBetween(at, last) - apart),
          );
    if (!next) break;
    places.push(next);
  }
  return { treasures: places };
};

/** One in each niche or cell. */
const shelves: SceneMaker = ({ space }, count, random) => ({
  treasures: random
    .shuffle([...space.niches])
    .flat()
    .slice(0, count)
    .map((at) => tileNear(at, space.centre)),
});

/** One or two against a wall in a far corner, and as many in its mirror image. */
const stash: SceneMaker = (stage, count, random) => {
  const at = someTile(
    stage,
    random,
    (one) =>
      3 * stage.walls(one) + Math.min(9, ...stage.doorways.map((door) => distanceBetween(door.at, one))) / 2,
  );
  const out = CLOCKWISE_STEPS.find((step) => !stage.isOpen(moved(at, step))) ?? CLOCKWISE_STEPS[0];
  const step =
    [1, -1]
      .map((side) => moved({ x: 0, y: 0 }, sideways(out), side))
      .find((one) => stage.has(moved(at, one))) ?? out;
  const apart = random.between(1, 3);
  const row = Array.from({ length: random.pick([1, 1, 2, 3]) }, (_, k) => moved(at, step, k * apart));
  return { treasures: (stage.space.use === 'room' && count > 1 ? paired(stage, row) : row).slice(0, count) };
};

/** Lying loose over a stretch of floor. */
const strewn: SceneMaker = (stage, count, random) => {
  const middle = someTile(stage, random, (at) => Math.min(2, stage.depthAt(at)));
  const near = stage.tiles.filter((at) => distanceBetween(at, middle) <= 1 + 1.4 * Math.sqrt(count));
  return { treasures: spread([], random.shuffle(near), count, 2) };
};

export const FINDS = { strewn, dais, trail, shelves, stash };
