import type { Random } from '../../../../base/random.ts';
import { within } from '../plans/style.ts';

const { abs, floor, max, min, round } = Math;

/** A tile as a motif sees it. `along` runs down the room's length, and `across` over its breadth. */
export interface Spot {
  readonly along: number;
  readonly across: number;
  /** In tiles from the room's own wall, which is 0 beside it. */
  readonly depth: number;
}

export type Pattern = (spot: Spot) => boolean;

/** An idea for the walls within a room. Its measures are drawn once, and it is fitted to each room's size. */
export interface Motif {
  (length: number, breadth: number): Pattern | null;
  /** Whether its blocks are meant to meet at their corners. */
  isSlanted?: boolean;
}

/** The tiles from the nearer end of a line. */
const fromEnd = (at: number, span: number): number => min(at, span - 1 - at);
/** The tiles from the middle of a line, which is 0 for its middle one or two. */
const fromMiddle = (at: number, span: number): number => floor(abs(at - (span - 1) / 2));
const between = (value: number, least: number, most: number): boolean => value >= least && value <= most;

/** Which of a row of like things a place belongs to, or -1. The row is centred, so its pitch may give way by a tile. */
function rowAlong(span: number, size: number, gap: number, margin: number): ((at: number) => number) | null {
  for (const space of [gap, gap + 1, max(1, gap - 1)]) {
    const count = floor((span - 2 * margin + space) / (size + space));
    const spare = span - count * (size + space) + space;
    if (count < 1 || spare % 2 === 1) continue;
    return (at) => {
      const offset = at - spare / 2;
      const nth = floor(offset / (size + space));
      return between(nth, 0, count - 1) && offset % (size + space) < size ? nth : -1;
    };
  }
  return null;
}

/** A stroke with up to two arms in one quarter of the room. Mirrored, it makes posts, bars, brackets, crosses and cups. */
function stroke(unit: number, random: Random): (length: number, breadth: number) => Pattern {
  const place = (): number => random.pick([0, 0, within(0.15, 0.5, random), within(0.4, 0.8, random), 0.99]);
  const placeAlong = place();
  const placeAcross = place();
  const arm = (): number => (random.chance(0.3) ? 0 : within(0.25, 0.7, random) * random.pick([-1, -1, 1]));
  const armAlong = arm();
  const armAcross = arm();
  const isSolid = random.chance(0.25);
  return (length, breadth) => {
    const extent = (span: number, share: number, reach: number): [number, number, number] => {
      const half = (span - 1) >> 1;
      const at = share > 0.9 ? half : min(half - 1, round(share * half));
      const end = at + round(reach * half) * (at === 0 ? Math.sign(reach) : 1);
      return [at, max(0, min(at, end)), max(at, end)];
    };
    const [x, leastX, mostX] = extent(length, placeAlong, armAlong);
    const [y, leastY, mostY] = extent(breadth, placeAcross, armAcross);
    const more = min(length, breadth) >= 9 ? unit - 1 : 0;
    return (spot) => {
      const along = fromMiddle(spot.along, length);
      const across = fromMiddle(spot.across, breadth);
      const isInside = between(along, leastX - more, mostX) && between(across, leastY - more, mostY);
      return isInside && (isSolid || between(along, x - more, x) || between(across, y - more, y));
    };
  };
}

/** One stroke, and in a large room a second. It may stand in the far half alone. */
function figure(unit: number, random: Random): Motif {
  const first = stroke(unit, random);
  const second = stroke(unit, random);
  const isLopsided = random.chance(0.25);
  return (length, breadth) => {
    const main = first(length, breadth);
    const other = length * breadth >= 60 ? second(length, breadth) : null;
    return (spot) =>
      (main(spot) && (!isLopsided || 2 * spot.along >= length - 1)) || (other?.(spot) ?? false);
  };
}

/** Like things down both sides: ribs that make alcoves, or posts that make aisles. */
function rows(unit: number, random: Random): Motif {
  const size = random.pick([1, 1, unit, unit + 1]);
  const gap = random.pick([1, 1, 2, 3]) + unit - 1;
  const aisle = random.pick([0, 0, 1, 1, 2]);
  const reach = aisle === 0 ? within(0.12, 0.3, random) : random.pick([0, 0, 0.2]);
  const hasHeads = aisle === 0 && gap >= 3 && random.chance(0.5);
  return (length, breadth) => {
    const offset = breadth >= 5 ? min(aisle * unit, (breadth - 3) >> 1) : min(aisle, 1);
    const nth = rowAlong(length, size, gap, offset > 0 ? offset : gap);
    const depth = max(offset > 0 ? min(unit, size) : 1, round(reach * breadth));
    if (!nth || length < 5 || breadth < 3) return null;
    return ({ along, across }) => {
      const out = fromEnd(across, breadth) - offset;
      const isHead = hasHeads && depth > 1 && out === depth - 1 && max(nth(along - 1), nth(along + 1)) >= 0;
      return isHead || (between(out, 0, depth - 1) && nth(along) >= 0);
    };
  };
}

/** Walls over the way, from the left and the right by turns, or from both sides and the middle by turns. */
function baffles(unit: number, random: Random): Motif {
  const gap = random.pick([1, 1, 2]) + unit - 1;
  const kind = random.pick(['winding', 'winding', 'weaving', 'lanes']);
  return (length, breadth) => {
    const nth = rowAlong(length, 1, gap + Number(length > 10), gap);
    const opening = min(gap, (breadth - 1) >> 1);
    // A long slalom is only tiresome.
    if (!nth || breadth < 3 || length < 5 || length * breadth > 130) return null;
    return ({ along, across }) => {
      const wall = nth(along);
      if (wall < 0) return false;
      if (kind === 'winding') return (wall % 2 ? across : breadth - 1 - across) >= opening;
      return kind === 'weaving' && wall % 2 === 1
        ? fromMiddle(across, breadth) >= opening
        : fromEnd(across, breadth) >= opening;
    };
  };
}

/** A wall that follows the room's own, round an inner court, or a solid core to walk round. */
function enclosure(unit: number, random: Random): Motif {
  const walk = random.pick([1, 1, 2]) + unit - 1;
  const gaps = random.pick(['back', 'back', 'front', 'sides', 'ends', 'all', 'solid']);
  const isNested = random.chance(0.15);
  const mouth = random.pick([0, 0, 1]);
  return (length, breadth) => {
    const half = (min(length, breadth) - 1) >> 1;
    const ring = min(walk, half - Number(gaps !== 'solid'));
    if (ring < 1 || (gaps === 'solid' && length * breadth > 90)) return null;
    const wide = half - ring > 1 ? mouth : 0;
    return ({ along, across, depth }) => {
      if (gaps === 'solid') return depth >= max(ring, half - 1 - unit);
      const isInner = isNested && depth === 2 * ring + 1 && half > depth;
      const isEnd = fromMiddle(across, breadth) <= wide;
      const isSide = fromMiddle(along, length) <= wide;
      const isBack = 2 * along >= length !== isInner;
      const isGap = {
        back: isEnd && isBack,
        front: isEnd && !isBack,
        sides: isInner ? isEnd : isSide,
        ends: isInner ? isSide : isEnd,
      };
      return (
        (depth === ring || isInner) && !(gaps === 'all' ? isEnd || isSide : isGap[gaps as keyof typeof isGap])
      );
    };
  };
}

/** Blocks in slanting lines: a diamond that is open at its points, or stripes. */
function slants(_: number, random: Random): Motif {
  const isDiamond = random.chance(0.6);
  const pitch = random.between(4, 5);
  const motif: Motif = (length, breadth) => {
    const radius = ((min(length, breadth) - 1) >> 1) - Number(!isDiamond);
    if (min(length, breadth) < 7 || length * breadth > 170) return null;
    return ({ along, across, depth }) => {
      const x = fromMiddle(along, length);
      const y = fromMiddle(across, breadth);
      return depth > 0 && (isDiamond ? x + y === radius : (along + across) % pitch === 0);
    };
  };
  return Object.assign(motif, { isSlanted: true });
}

const KINDS = [figure, figure, figure, figure, rows, rows, rows, baffles, enclosure];

/** `unit` is the thickness of a post, which is larger where rooms are. */
export function inventMotif(unit: number, maySlant: boolean, random: Random): Motif {
  return random.pick(maySlant ? [slants, ...KINDS] : KINDS)(unit, random);
}
