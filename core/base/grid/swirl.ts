import { WALL, type Grid } from './grid.ts';

/** A map is sampled on rings round its middle, at this many angles to a quarter turn. */
const ANGLES = 24;
const FIRST_RING = 1.2;
const RING_GROWTH = 1.09;
/** A ring is fourfold if its quarters differ at no more angles than this. */
const MOST_DISSENT = 7;
/** In angles: the widest root of an arm, and how far to one side its end must lie. */
const WIDEST_ROOT = 17;
const LEAST_BEND = 4.5;
/** An arm ends this many times as far out as it starts, and no nearer than this share of the shorter side. */
const LEAST_STRETCH = 1.7;
const LEAST_REACH = 0.12;
/** A figure that differs from its mirror image in less than this share has no hand. */
const MIRRORED_SHARE = 0.06;
const COSINES = Array.from({ length: ANGLES }, (_, at) => Math.cos(((at + 0.5) * Math.PI) / (2 * ANGLES)));

interface Ring {
  readonly radius: number;
  /** Bits by angle: where most quarters have wall. */
  readonly walls: number;
}

/** A stretch of one ring, in angles. It may run on into the next quarter. */
interface Run {
  readonly first: number;
  readonly length: number;
}

const wrapped = (angle: number): number => ((angle % ANGLES) + ANGLES) % ANGLES;
const has = (bits: number, angle: number): boolean => ((bits >> wrapped(angle)) & 1) === 1;

/** The rings from the middle outward. One that is not fourfold is null. */
function ringsOf({ width, height, cells }: Grid): (Ring | null)[] {
  const wallAt = (dx: number, dy: number): number =>
    Number(cells[Math.floor(height / 2 + dy) * width + Math.floor(width / 2 + dx)] === WALL);
  const rings: (Ring | null)[] = [];
  const farthest = Math.min(width, height) / 2;
  for (let radius = FIRST_RING; radius < farthest; radius = Math.max(radius + 0.4, radius * RING_GROWTH)) {
    let walls = 0;
    let dissent = 0;
    for (let at = 0; at < ANGLES && dissent <= MOST_DISSENT; at++) {
      const x = radius * COSINES[at];
      const y = radius * COSINES[ANGLES - 1 - at];
      const votes = wallAt(x, y) + wallAt(-y, x) + wallAt(-x, -y) + wallAt(y, -x);
      if (votes > 2) walls |= 1 << at;
      if (votes % 4 !== 0) dissent++;
    }
    rings.push(dissent <= MOST_DISSENT ? { radius, walls } : null);
  }
  return rings;
}

function runsOf(bits: number): Run[] {
  const runs: Run[] = [];
  for (let first = 0; first < ANGLES; first++) {
    if (!has(bits, first) || has(bits, first - 1)) continue;
    let length = 1;
    while (has(bits, first + length)) length++;
    runs.push({ first, length });
  }
  return runs;
}

/** The longest of the runs that touch `last`, moved by whole quarters to lie by it. */
function sequel(last: Run, runs: readonly Run[]): Run | undefined {
  let best: Run | undefined;
  for (const { first, length } of runs) {
    const apart = last.first + last.length / 2 - (first + length / 2);
    const moved = first + ANGLES * Math.round(apart / ANGLES);
    const touches = moved <= last.first + last.length && moved + length >= last.first;
    if (touches && length > (best?.length ?? 0)) best = { first: moved, length };
  }
  return best;
}

function isMirrored(rings: readonly (Ring | null)[]): boolean {
  const allowed = MIRRORED_SHARE * ANGLES * rings.length;
  for (let axis = 0; axis < ANGLES; axis++) {
    let misses = 0;
    for (const ring of rings)
      for (let at = 0; ring && at < ANGLES && misses < allowed; at++)
        if (has(ring.walls, at) !== has(ring.walls, axis - at)) misses++;
    if (misses < allowed) return true;
  }
  return false;
}

/** Whether four like arms, of wall or of floor, lead out from the middle and all bend one way. They need not meet. */
export function hasSwirl(grid: Grid): boolean {
  const rings = ringsOf(grid);
  const leastReach = LEAST_REACH * Math.min(grid.width, grid.height);
  for (const ink of [0, -1]) {
    const runs = rings.map((ring) => (ring ? runsOf(ring.walls ^ ink) : []));
    for (const [from, roots] of runs.entries())
      for (const root of roots.filter(({ length }) => length <= WIDEST_ROOT)) {
        const leastRadius = Math.max(leastReach, LEAST_STRETCH * (rings[from]?.radius ?? 0));
        let run: Run | undefined = root;
        for (let to = from; run; run = sequel(run, runs[++to] ?? [])) {
          const bend = Math.abs(run.first + run.length / 2 - (root.first + root.length / 2));
          if (bend < LEAST_BEND || (rings[to]?.radius ?? 0) < leastRadius) continue;
          if (!isMirrored(rings.slice(from, to + 1))) return true;
          break;
        }
      }
  }
  return false;
}
