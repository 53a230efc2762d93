import type { Point } from '../grid/grid.ts';
import type { Random } from '../random.ts';

/** A room as a player who comes in sees it, in tiles from its focus: `x` leads on into it, and `y` to the side. */
export interface Field {
  readonly length: number;
  readonly breadth: number;
  /** What there is to guard: a prize, or else the way on. */
  readonly ward: Point;
}

/** Where a group would stand on an empty floor. Each of them then takes the nearest tile that is free. */
export type Formation = (count: number, field: Field, random: Random) => Point[];

const { cos, floor, max, min, sin, PI } = Math;
const SPACING = 2;

function each(count: number, place: (k: number) => Point): Point[] {
  return Array.from({ length: count }, (_, k) => place(k));
}

/** Left and right by turns. */
function sideOf(k: number): number {
  return k % 2 === 0 ? 1 : -1;
}

/** A line across the room, and a second behind it if the first is full. */
const ranks: Formation = (count, { length, breadth }) => {
  const abreast = min(count, max(2, floor(breadth)), count > 5 ? Math.ceil(count / 2) : count);
  return each(count, (k) => {
    const row = floor(k / abreast);
    const inRow = min(abreast, count - row * abreast);
    return { x: floor(length / 3) + SPACING * row, y: SPACING * ((k % abreast) - (inRow - 1) / 2) };
  });
};

const wedge: Formation = (count) =>
  each(count, (k) => {
    const row = floor((k + (count % 2)) / 2);
    return { x: SPACING * row - 1, y: sideOf(k) * (row + 1 - (count % 2)) * 1.5 };
  });

const ring: Formation = (count, { length, breadth }) => {
  const radius = max(SPACING, min(count / 2, 0.45 * min(length, breadth)));
  return each(count, (k) => {
    const angle = (2 * PI * (k + 0.5)) / count;
    return { x: radius * cos(angle), y: radius * sin(angle) };
  });
};

/** Along both side walls, and so in any alcoves. */
const flanks: Formation = (count, { length, breadth }) => {
  const gap = min(5, max(SPACING + 1, floor((3 * length) / count)));
  return each(count, (k) => ({
    x: gap * (floor(k / 2) - floor((count - 1) / 4)),
    y: sideOf(k) * (breadth > 4 ? breadth - 1 : breadth),
  }));
};

/** In the corners beside the way in, where a player has passed them before seeing them. */
const ambush: Formation = (count, { length, breadth }) =>
  each(count, (k) => ({ x: 1 - length + floor(k / 2), y: sideOf(k) * (breadth - 1 - (floor(k / 2) % 2)) }));

/** An arc before the ward, on the side of the room's middle. */
const guard: Formation = (count, { ward }) => {
  const facing = ward.x === 0 && ward.y === 0 ? PI : Math.atan2(-ward.y, -ward.x);
  const radius = max(SPACING + 0.5, count / 1.5);
  return each(count, (k) => {
    const angle = facing + ((k - (count - 1) / 2) * SPACING) / radius;
    return { x: ward.x + radius * cos(angle), y: ward.y + radius * sin(angle) };
  });
};

/** A huddle somewhere off the middle. */
export const pack: Formation = (count, { length, breadth }, random) => {
  const spread = (reach: number): number => (2 * random.next() - 1) * reach;
  const den = { x: spread(0.7 * length), y: spread(0.7 * breadth) };
  return each(count, () => ({
    x: den.x + spread(Math.sqrt(count) + 0.5),
    y: den.y + spread(Math.sqrt(count) + 0.5),
  }));
};

export const FORMATIONS = [ranks, ranks, wedge, flanks, ambush, guard, guard, pack];
export const CLIMAX_FORMATIONS = [ring, ranks, wedge, guard];
