import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import { inCircle, type RoomShape } from './shape.ts';

/** Radii are shares of the room's breadth. */
const LOBE = { least: 0.4, most: 0.75, perTile: 0.55 };
const TILES_PER_ROCK = 45;
const EXTRA_OPENING_CHANCE = 0.12;

/** Round hollows that run into each other, with a few rocks left standing. */
export const cavern: RoomShape = {
  name: 'Cavern',
  draw(length, breadth, random) {
    const spread = (reach: number): number => (2 * random.next() - 1) * reach;
    const count = 2 + Math.round(LOBE.perTile * length);
    const lobes = Array.from({ length: count }, (_, k) => {
      const radius = Math.max(1.2, breadth * (LOBE.least + (LOBE.most - LOBE.least) * random.next()));
      return {
        along: ((2 * k) / (count - 1) - 1) * (length - radius),
        across: spread(breadth - radius),
        radius,
      };
    });
    const rocks = Array.from({ length: Math.floor((length * breadth) / TILES_PER_ROCK) }, () => ({
      along: spread(length / 2),
      across: spread(breadth / 3),
      radius: 0.8 + random.next(),
    }));
    return (along, across) => {
      const covers = (disc: (typeof lobes)[number]): boolean =>
        inCircle(along - disc.along, across - disc.across, disc.radius);
      return lobes.some(covers) && !rocks.some(covers);
    };
  },
};

/** Winding passages round a clearing, which leaves room for a fight. */
export const labyrinth: RoomShape = {
  name: 'Labyrinth',
  draw(length, breadth, random) {
    const key = ({ x, y }: Point): string => `${x},${y}`;
    const trail: Point[] = [{ x: -length, y: -breadth }];
    const open = new Set(trail.map(key));
    for (let here = trail.at(-1); here; here = trail.at(-1)) {
      const { x, y } = here;
      const steps = CLOCKWISE_STEPS.filter(
        (step) => Math.abs(x + 2 * step.x) <= length && Math.abs(y + 2 * step.y) <= breadth,
      );
      const fresh = steps.filter((step) => !open.has(key({ x: x + 2 * step.x, y: y + 2 * step.y })));
      const step =
        fresh.length > 0
          ? random.pick(fresh)
          : random.chance(EXTRA_OPENING_CHANCE) && steps.length > 0 && random.pick(steps);
      if (step) open.add(key({ x: x + step.x, y: y + step.y }));
      if (step && fresh.length > 0)
        open.add(key(trail[trail.push({ x: x + 2 * step.x, y: y + 2 * step.y }) - 1]));
      else trail.pop();
    }
    const clearing = (reach: number): number => Math.max(0, reach - 2 * Math.ceil(reach / 4));
    return (along, across) =>
      open.has(key({ x: along, y: across })) ||
      (Math.abs(along) <= clearing(length) && Math.abs(across) <= clearing(breadth));
  },
};
