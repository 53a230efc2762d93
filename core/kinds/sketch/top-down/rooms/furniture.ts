import type { Rect } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import { within } from '../plans/style.ts';

const { floor, max, min, round } = Math;

/** A room as one sees it on coming in: `x` leads in from the door's wall, and `y` runs from its left wall. */
export interface Hall {
  readonly length: number;
  readonly breadth: number;
}

/** The blocks of a group stand or fall together. Groups that are in the way of a door are left out. */
export interface Arrangement {
  readonly groups: Rect[][];
  /** The place that it sets apart for a key or the goal. */
  readonly seat?: { x: number; y: number };
}

/** The measures of one map's furniture. */
export interface Joinery {
  readonly post: number;
  readonly pitch: number;
  readonly cot: number;
  /** The width of the ways between large masses. */
  readonly lane: number;
}

export type Furniture = (hall: Hall, joinery: Joinery, random: Random) => Arrangement;

const block = (x: number, y: number, width = 1, height = width): Rect => ({ x, y, width, height });
const withTwin = (one: Rect, { breadth }: Hall): Rect[] => [one, { ...one, y: breadth - one.y - one.height }];
const times = (count: number): number[] => Array.from({ length: max(0, count) }, (_, k) => k);

/** Lays an arrangement against any of the room's four walls, and from either end of it. */
function anyWall(furniture: Furniture): Furniture {
  return (hall, joinery, random) => {
    const isTurned = random.chance(0.5);
    const own = isTurned ? { length: hall.breadth, breadth: hall.length } : hall;
    const isFar = random.chance(0.7);
    const isRight = random.chance(0.5);
    const placed = (one: Rect): Rect => {
      const { x, y, width, height } = isTurned ? block(one.y, one.x, one.height, one.width) : one;
      return block(
        isFar ? hall.length - x - width : x,
        isRight ? hall.breadth - y - height : y,
        width,
        height,
      );
    };
    return { groups: furniture(own, joinery, random).groups.map((group) => group.map(placed)) };
  };
}

/** A seat at the far end that faces the door: in a cup of wall, in an apse, before a screen, or at the end of a causeway over a pit. */
export const dais: Furniture = (hall, { post }, random) => {
  const { length, breadth } = hall;
  const middle = floor((breadth - 1) / 2);
  const inner = min(middle - 2, random.between(0, floor(breadth / 9)));
  const kind = random.pick(
    breadth >= 11 && length >= 11 ? ['cup', 'apse', 'screen', 'pit'] : ['cup', 'apse', 'screen'],
  );
  const thickness = kind === 'pit' ? min(middle - inner - 2, random.between(2, 4)) : 1;
  const back = length - thickness - random.pick(length >= 9 ? [0, 1, 2, floor(length / 5)] : [0, 1]);
  const arm = 1 + inner + random.between(0, 1) + (kind === 'pit' ? thickness : 0);
  const side = middle - inner - thickness;
  const flanks = withTwin(block(back - post + 1, side - post - 2, post), hall);
  const seat = { x: back - 1 - inner, y: middle };
  if (kind === 'screen') {
    const x = min(back, length - 2);
    return { seat: { x: x - 1, y: middle }, groups: [[block(x, side, 1, breadth - 2 * side)]] };
  }
  if (kind === 'apse') {
    const depth = max(1, round(length * within(0.15, 0.3, random)));
    const slope = random.pick([0, 1]);
    const steps = times(depth).flatMap((k) =>
      withTwin(block(length - 1 - k, 0, 1, max(1, side - slope * k)), hall),
    );
    return { seat: { x: length - 1 - min(1, inner), y: middle }, groups: [steps] };
  }
  const cup = [
    block(back, side, thickness, breadth - 2 * side),
    ...withTwin(block(back - arm, side, arm, thickness), hall),
  ];
  const lips =
    inner > 0 && random.chance(0.6) ? withTwin(block(back - arm - 1, side, 1, thickness + inner), hall) : [];
  return { seat, groups: [[...cup, ...lips], random.chance(0.5) ? flanks : []] };
};

/** Two rows of posts that lead the eye from the door to the far end. */
export const nave: Furniture = (hall, { post, pitch }, random) => {
  const size = min(hall.length, hall.breadth) >= 13 ? post : 1;
  const aisle = max(1, round((hall.breadth - 2 * size) * within(0.12, 0.3, random)));
  const step = max(size + pitch, round(hall.length / 6));
  const count = floor((hall.length - 2 - size) / step) + 1;
  const first = floor((hall.length - (count - 1) * step - size) / 2);
  const used = count > 3 && random.chance(0.4) ? count - 1 : count;
  return { groups: times(used).map((k) => withTwin(block(first + k * step, aisle, size), hall)) };
};

/** Buttresses that give the side walls, or all four, a rhythm. */
export const pilasters: Furniture = (hall, { post, pitch }, random) => {
  const row = (span: number): number[] => {
    const count = floor((span - pitch - 1) / (post + pitch + 1));
    const first = floor((span - count * (post + pitch + 1) + pitch + 1) / 2);
    return times(count).map((k) => first + k * (post + pitch + 1));
  };
  if (min(hall.length, hall.breadth) < 11) return { groups: [] };
  const ends = random.chance(0.6) ? row(hall.breadth) : [];
  return {
    groups: [
      ...row(hall.length).flatMap((x) => withTwin(block(x, 0, post, 1), hall)),
      ...ends.flatMap((y) => [0, hall.length - 1].map((x) => block(x, y, 1, post))),
    ].map((one) => [one]),
  };
};

/** Beds, tombs or shelves side by side along part of one wall, with treasure's places between them. */
export const cots = anyWall(({ length, breadth }, { cot }, random) => {
  const gap = random.pick([1, 1, 2]);
  const out = random.pick([0, 1]);
  const count = min(random.between(3, 5), floor((length - 1) / (gap + 1)));
  return {
    groups: times(count).map((k) => [block(1 + k * (gap + 1), out, 1, min(cot, floor(breadth / 3)))]),
  };
});

/** Tombs or pews in a row down each side. */
export const stalls: Furniture = (hall, { cot, post }, random) => {
  const size = hall.length >= 15 ? post : 1;
  const step = size + random.between(1, 2);
  const depth = min(cot + floor(hall.breadth / 12), floor((hall.breadth - 3) / 2) - 1);
  const out = hall.breadth >= 11 ? random.between(0, 2) : 0;
  const count = floor((hall.length - 2 - size) / step) + 1;
  const first = floor((hall.length - (count - 1) * step - size) / 2);
  return { groups: times(count).map((k) => withTwin(block(first + k * step, out, size, depth), hall)) };
};

/** A long table to one side, to fight round, which may have seats. */
export const table = anyWall(({ length, breadth }, _, random) => {
  const top = block(
    random.between(2, 3),
    random.between(2, max(2, floor(breadth / 3))),
    max(2, round(length * within(0.2, 0.45, random))),
    breadth >= 11 ? random.between(1, 3) : 1,
  );
  const seats = breadth >= 11 && random.chance(0.4) ? times(Math.ceil(top.width / 2)) : [];
  return { groups: [[top], ...seats.map((k) => [block(top.x + 2 * k, top.y + top.height + 1)])] };
});

/** Crates near a corner, as cover for what lies behind them. */
export const crates = anyWall((_, __, random) => {
  const out = random.between(0, 1);
  const places = [
    [0, 0],
    [2, 0],
    [0, 2],
    [4, 0],
    [2, 2],
    [0, 4],
  ].filter((_, k) => k < 2 || random.chance(0.5));
  return {
    groups: places.map(([x, y]) => [block(x + 1, y + out, 1, y === 0 && random.chance(0.3) ? 2 : 1)]),
  };
});

/** A corner that is walled off as a closet, or is solid, so that the room bends round it. */
export const corner = anyWall(({ length, breadth }, _, random) => {
  const width = max(2, round(length * within(0.25, 0.5, random)));
  const height = max(2, round(breadth * within(0.25, 0.45, random)));
  const isCloset = random.chance(0.4);
  return {
    groups: [
      isCloset
        ? [block(0, height, width + 1, 1), block(width, 0, 1, height - 1)]
        : [block(0, 0, width, height)],
    ],
  };
});

/** A gulf across the room with a bridge over it, so that the far side is seen before it is reached. */
export const gulf: Furniture = (hall, { lane }, random) => {
  const { length, breadth } = hall;
  const width = round(length * within(0.25, 0.45, random));
  const x = max(2, floor((length - width) * within(0.3, 0.5, random)));
  const ledge = breadth >= 17 && random.chance(0.4) ? 2 : 0;
  const reach = floor((breadth - lane) / 2) - ledge;
  const landing = width >= 7 && reach >= 4 && random.chance(0.5) ? 2 : 0;
  const bank = floor((width - 3) / 2);
  const side = [
    block(x, ledge, width, reach - landing),
    ...[x, x + width - bank].map((at) => block(at, ledge, bank, reach)),
  ];
  return { groups: min(length, breadth) < 11 ? [] : [side.flatMap((one) => withTwin(one, hall))] };
};

/** Masses of rock that turn a room into a ring or a ladder of lanes. */
export const masses: Furniture = ({ length, breadth }, { lane }, random) => {
  const parts = (span: number): [number, number][] => {
    const count = random.between(1, max(1, floor((span - lane) / (lane + 3))));
    const size = floor((span - lane) / count) - lane;
    return times(count).map((k) => [
      lane + k * (size + lane),
      k < count - 1 ? size : span - 2 * lane - k * (size + lane),
    ]);
  };
  const rows = parts(breadth);
  return {
    groups: [parts(length).flatMap(([x, width]) => rows.map(([y, height]) => block(x, y, width, height)))],
  };
};

export function inventJoinery(grain: number, random: Random): Joinery {
  return {
    post: grain < 6.5 ? 1 : random.pick([1, 2, 2]),
    pitch: random.between(1, grain < 6.5 ? 2 : 3),
    cot: random.between(2, 3),
    lane: grain < 6.5 ? random.between(1, 2) : random.between(2, 3),
  };
}
