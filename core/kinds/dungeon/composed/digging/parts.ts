import type { Point, Rect } from '../../../../base/grid/grid.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import { OTHER, SPAN, tileOn } from '../plan/axis.ts';
import type { SiteBrief } from '../plan/briefs.ts';
import { hasExit, hasRole } from '../plan/sites.ts';
import { pushed, sizeAlong } from './plots.ts';

/** The plot of one room, with the unit steps along its axis and across it. */
export interface Part {
  readonly plot: Rect;
  readonly facing: Point;
  readonly across: Point;
}

/** Parts that mirror or repeat each other have one seed. */
type SeededPart = Part & { readonly seed: number };

/** In tiles: the shorter side of any room, and the breadth that flanking rooms leave an ordinary hall and the climax. */
const LEAST_ROOM = 4;
const LEAST_PARTED_CLIMAX = 44;
const LEAST_NAVE = { plain: 7, climax: 15 };
/** A plot that is this many times as long as it is broad mostly holds several rooms. */
const LONG = 1.45;

const reversed = ({ x, y }: Point): Point => ({ x: -x, y: -y });

/** The stretch of a plot that starts so far along a step from its near side, and is so long. */
function slice(plot: Rect, step: Point, from: number, length: number): Rect {
  return pushed(pushed(plot, reversed(step), -from), step, from + length - sizeAlong(plot, step).width);
}

/** A lesser room before a greater one or behind it, and sometimes one at each end. */
function inLine(part: Part, wall: number, random: Random): SeededPart[] {
  const { plot, facing, across } = part;
  const { width, height } = sizeAlong(plot, facing);
  const lesser = Math.max(LEAST_ROOM, Math.round(width * (0.2 + 0.18 * random.next())));
  const hasBoth = width - 2 * (lesser + wall) >= 0.8 * height && random.chance(0.6);
  const isBefore = hasBoth || random.chance(0.6);
  const ends = [...(isBefore ? [0] : []), ...(hasBoth || !isBefore ? [width - lesser] : [])];
  const seeded = (rect: Rect): SeededPart => ({ ...part, plot: rect, seed: random.below(MAX_SEED) });
  return [
    seeded(slice(plot, facing, isBefore ? lesser + wall : 0, width - ends.length * (lesser + wall))),
    ...ends.map((from) => {
      const margin = Math.max(0, Math.min((height - 5) >> 1, Math.round(height * 0.3 * random.next())));
      return seeded(slice(slice(plot, facing, from, lesser), across, margin, height - 2 * margin));
    }),
  ];
}

/** A nave with a row of like rooms along each side. */
function flanked(part: Part, depth: number, wall: number, random: Random): SeededPart[] {
  const { plot, facing, across } = part;
  const { width, height } = sizeAlong(plot, facing);
  const count = random.between(1, Math.max(1, Math.min(3, Math.floor(width / (depth + 2)))));
  const length = Math.max(
    LEAST_ROOM,
    Math.floor(
      ((width + wall) / count - wall) *
        (count === 1 ? 0.35 + 0.4 * random.next() : 0.7 + 0.3 * random.next()),
    ),
  );
  const spare = width - count * (length + wall) + wall;
  const first = count === 2 ? 0 : Math.floor(spare * random.pick([0.5, 0.5, 0, 1]));
  const pitch = length + wall + (count === 2 ? spare : 0);
  const seed = random.below(MAX_SEED);
  return [
    {
      ...part,
      plot: slice(plot, across, depth + wall, height - 2 * (depth + wall)),
      seed: random.below(MAX_SEED),
    },
    ...[across, reversed(across)].flatMap((side) =>
      Array.from({ length: count }, (_, k) => ({
        plot: slice(slice(plot, side, height - depth, depth), facing, first + k * pitch, length),
        facing: side,
        across: facing,
        seed,
      })),
    ),
  ];
}

/** Parts a plot so that it stays its own mirror image: into rooms in a line, or into a nave and its side rooms. */
export function formalParts(
  { site, look, random, isClimax }: SiteBrief,
  whole: Part,
  wall: number,
): SeededPart[] {
  if (hasExit(site)) return [{ ...whole, seed: random.below(MAX_SEED) }];
  const { width, height } = sizeAlong(whole.plot, whole.facing);
  const isInLine =
    width >= 3.5 * LEAST_ROOM + wall &&
    random.chance(
      isClimax && width < LEAST_PARTED_CLIMAX ? 0 : width > LONG * height ? 0.75 : look.parted / 3,
    );
  const [chief, ...others] = isInLine
    ? inLine(whole, wall, random)
    : [{ ...whole, seed: random.below(MAX_SEED) }];
  const depth = Math.max(LEAST_ROOM, Math.round(height * (0.17 + 0.12 * random.next())));
  const fits = height - 2 * (depth + wall) >= LEAST_NAVE[isClimax ? 'climax' : 'plain'];
  const isFlanked =
    random.chance(height > LONG * width ? 0.75 : look.parted) &&
    fits &&
    hasRole(site, 'SCcRr') &&
    width >= 2 * LEAST_ROOM;
  return [...(isFlanked ? flanked(chief, depth, wall, random) : [chief]), ...others];
}

/** Parts a plot into rooms of unequal size, with a wall between each two. */
export function parted(plot: Rect, grain: number, wall: number, random: Random): Rect[] {
  const crossing = plot.width * (0.75 + 0.5 * random.next()) > plot.height ? 'x' : 'y';
  const span = plot[SPAN[crossing]];
  const least = Math.max(LEAST_ROOM, Math.round(grain / 2));
  if (span < 2 * least + wall || plot.width * plot.height < grain ** 2 * (0.8 + 2.5 * random.next() ** 2))
    return [plot];
  const first = random.between(least, span - least - wall);
  const parts = [
    pushed(plot, tileOn(crossing, 1, 0), first - span),
    pushed(plot, tileOn(crossing, -1, 0), -first - wall),
  ];
  // One of the two stands back, so that the outer wall has a step in it.
  const back = tileOn(OTHER[crossing], random.pick([-1, 1]), 0);
  const k = random.below(2);
  parts[k] = pushed(
    parts[k],
    back,
    -Math.max(0, Math.min(random.between(0, 4), plot[SPAN[OTHER[crossing]]] - least - 2)),
  );
  return parts.flatMap((part) => parted(part, grain, wall, random));
}
