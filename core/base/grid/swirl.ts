import { WALL, type Grid } from './grid.ts';

/** A map is sampled on rings round its middle, at this many angles to a quarter turn. */
const QUARTER = 24;
const FIRST_RING = 1.2;
const RING_GROWTH = 1.09;
/** A ring repeats if its parts differ at no more than this share of their angles. */
const MOST_DISSENT = 0.3;
/** In angles: the widest root of an arm, how far to one side its end must lie, and how far from square two arms may stand. */
const WIDEST_ROOT = 17;
const LEAST_BEND = 4.5;
const MOST_SKEW = 10;
/** An arm ends this many times as far out as it starts, and no nearer than this share of the shorter side. */
const LEAST_STRETCH = 1.7;
const LEAST_REACH = 0.12;
/** A figure that differs from its mirror image in less than this share has no hand. */
const MIRRORED_SHARE = 0.06;
const HEADINGS = Array.from({ length: 4 * QUARTER }, (_, at) => {
  const angle = ((at + 0.5) * Math.PI) / (2 * QUARTER);
  return { x: Math.cos(angle), y: Math.sin(angle) };
});

interface Ring {
  readonly radius: number;
  /** By angle, over the part that repeats: 1 where most parts have wall. It is empty if the ring does not repeat. */
  readonly walls: readonly number[];
}

/** A stretch of one ring, in angles. It may run on into the next part. */
interface Run {
  readonly middle: number;
  readonly length: number;
}

const wallAt = ({ walls }: Ring, angle: number): number => walls[(angle + 4 * QUARTER) % walls.length];

/** The rings from the middle outward, each folded onto its first `period` angles. */
function ringsOf({ width, height, cells }: Grid, period: number): Ring[] {
  const parts = HEADINGS.length / period;
  const rings: Ring[] = [];
  const farthest = Math.min(width, height) / 2;
  for (let radius = FIRST_RING; radius < farthest; radius = Math.max(radius + 0.4, radius * RING_GROWTH)) {
    const walls: number[] = [];
    let dissent = 0;
    for (let at = 0; at < period && dissent <= MOST_DISSENT * period; at++) {
      let votes = 0;
      for (let angle = at; angle < HEADINGS.length; angle += period) {
        const { x, y } = HEADINGS[angle];
        votes += Number(
          cells[Math.floor(height / 2 + radius * y) * width + Math.floor(width / 2 + radius * x)] === WALL,
        );
      }
      walls.push(Number(2 * votes > parts));
      if (votes % parts !== 0) dissent++;
    }
    rings.push({ radius, walls: dissent <= MOST_DISSENT * period ? walls : [] });
  }
  return rings;
}

function runsOf(ring: Ring, ink: number): Run[] {
  const runs: Run[] = [];
  for (let first = 0; first < ring.walls.length; first++) {
    if (wallAt(ring, first) !== ink || wallAt(ring, first - 1) === ink) continue;
    let length = 1;
    while (wallAt(ring, first + length) === ink) length++;
    runs.push({ middle: first + length / 2, length });
  }
  return runs;
}

/** The longest of the runs that touch `last`, moved by whole periods to lie by it. */
function sequel(last: Run, runs: readonly Run[], period: number): Run | undefined {
  let best: Run | undefined;
  for (const { middle, length } of runs) {
    const moved = middle + period * Math.round((last.middle - middle) / period);
    const touches = 2 * Math.abs(moved - last.middle) <= length + last.length;
    if (touches && length > (best?.length ?? 0)) best = { middle: moved, length };
  }
  return best;
}

function isMirrored(rings: readonly Ring[], period: number): boolean {
  const allowed = MIRRORED_SHARE * period * rings.length;
  for (let axis = 0; axis < period; axis++) {
    let misses = 0;
    for (const ring of rings)
      for (let at = 0; at < period && misses < allowed; at++)
        misses += wallAt(ring, at) ^ wallAt(ring, axis - at);
    if (misses < allowed) return true;
  }
  return false;
}

/**
 * Whether four arms, of wall or of floor, lead out from the middle and all bend one way. They need not meet.
 * With two `folds`, only the arms opposite each other need be alike.
 */
export function hasSwirl(grid: Grid, folds: 2 | 4 = 4): boolean {
  const period = HEADINGS.length / folds;
  const rings = ringsOf(grid, period);
  const leastReach = LEAST_REACH * Math.min(grid.width, grid.height);
  return [1, 0].some((ink) => {
    const runs = rings.map((ring) => runsOf(ring, ink));
    /** The side to which an arm bends, as 1 or -1, or else 0. */
    const handOf = (root: Run, from: number): number => {
      const leastRadius = Math.max(leastReach, LEAST_STRETCH * rings[from].radius);
      let run = root.length <= WIDEST_ROOT ? root : undefined;
      for (let to = from; run; run = sequel(run, runs[++to] ?? [], period)) {
        const bend = run.middle - root.middle;
        if (Math.abs(bend) >= LEAST_BEND && rings[to].radius >= leastRadius)
          return isMirrored(rings.slice(from, to + 1), period) ? 0 : Math.sign(bend);
      }
      return 0;
    };
    return runs.some((roots, from) => {
      if (folds === 4) return roots.some((root) => handOf(root, from) !== 0);
      const isCross =
        roots.length === 2 && Math.abs(roots[1].middle - roots[0].middle - QUARTER) <= MOST_SKEW;
      return isCross && handOf(roots[0], from) * handOf(roots[1], from) > 0;
    });
  });
}
