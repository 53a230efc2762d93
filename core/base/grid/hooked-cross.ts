import { WALL, type Grid, type Size } from './grid.ts';
import { hasSwirl } from './swirl.ts';

/** A straight stroke, in shares of a figure's radius: along the first arm and aside from it, to another such point. */
type Stroke = readonly [along: number, aside: number, toAlong: number, toAside: number];

/** One quarter of a figure. The very middle may be of either kind. */
interface Figure {
  /** The strokes that are of the figure's own kind, and those that are of the other. */
  readonly inked: readonly Stroke[];
  readonly blank: readonly Stroke[];
  /** In floor, one of these must be wall too, or any open ground round four rocks would be such a figure. */
  readonly rims: readonly Stroke[];
  /** How far beside the middle its arms may start. */
  readonly shifts: readonly number[];
  /** As a share of the map's shorter side. */
  readonly leastRadius: number;
}

const FIGURES: readonly Figure[] = [
  // An arm with its hook, and the bay that the hook encloses.
  {
    inked: [
      [0.3, 0, 1, 0],
      [1, 0, 1, 0.5],
    ],
    blank: [[0.5, 0.5, 0.5, 1]],
    rims: [1.15, 1.3, 1.5].map((along) => [along, 0, along, 0.5]),
    shifts: [0, 0.15, -0.15, 0.3, -0.3],
    leastRadius: 0,
  },
  // Long thin arms that all pass the middle on one side. With whatever they end in, they read as the same sign.
  {
    inked: [[0, 0, 1, 0]],
    blank: [
      [0.1, 0.2, 0.45, 0.2],
      [0.1, -0.2, 0.3, -0.2],
    ],
    rims: [],
    shifts: [0.25, 0.32, 0.4, 0.5, 0.6, 0.7],
    leastRadius: 0.25,
  },
];
const HANDS = [1, -1];
const LEAST_RADIUS = 2;
const RADIUS_GROWTH = 1.12;
const TILTS = 12;
/** In a smaller figure, near tilts fall on the same tiles. */
const FINE_TILTS_FROM = 8;
const SAMPLES = 8;
/** Keeps samples off the lines between tiles. */
const NUDGE = 1e-6;
const PROBES = 48;
const MOST_MISSES = 3;

/** A test at a few tiles, quick enough for every step of a search, that tells which maps need `hasHookedCross`. */
export function isNearlyQuarterTurned({ width, height }: Size, cells: Uint8Array): boolean {
  if (width !== height) return false;
  let misses = 0;
  for (let probe = 1; probe <= PROBES && misses <= MOST_MISSES; probe++) {
    // Irrational strides spread the probes evenly.
    const x = Math.floor(((probe * Math.SQRT2) % 1) * width);
    const y = Math.floor(((probe * Math.E) % 1) * width);
    if ((cells[y * width + x] === WALL) !== (cells[x * width + width - 1 - y] === WALL)) misses++;
  }
  return misses <= MOST_MISSES;
}

/** Where a figure is looked for. `x` and `y` point along its first arm, and are as long as it. */
interface Pose {
  x: number;
  y: number;
  hand: number;
  shift: number;
}

/** Whether a stroke and its three turned copies are all wall, or all floor. The outside counts as wall if `isWalled`. */
function holds(
  { width, height, cells }: Grid,
  pose: Pose,
  stroke: Stroke,
  isWall: boolean,
  isWalled = false,
): boolean {
  for (let sample = 0; sample <= SAMPLES; sample++) {
    const ahead = stroke[0] + ((stroke[2] - stroke[0]) * sample) / SAMPLES + NUDGE;
    const aside = pose.hand * (stroke[1] + ((stroke[3] - stroke[1]) * sample) / SAMPLES + pose.shift + NUDGE);
    let dx = ahead * pose.x - aside * pose.y;
    let dy = ahead * pose.y + aside * pose.x;
    for (let quarter = 0; quarter < 4; quarter++) {
      const x = Math.floor(width / 2 + dx);
      const y = Math.floor(height / 2 + dy);
      const isOutside = x < 0 || y < 0 || x >= width || y >= height;
      if (isOutside ? !isWalled : (cells[y * width + x] === WALL) !== isWall) return false;
      const turned = -dy;
      dy = dx;
      dx = turned;
    }
  }
  return true;
}

function isDrawn(grid: Grid, pose: Pose, { inked, blank, rims }: Figure): boolean {
  const isWall = holds(grid, pose, inked[0], true);
  for (const stroke of blank) if (!holds(grid, pose, stroke, !isWall)) return false;
  for (const stroke of inked) if (!holds(grid, pose, stroke, isWall)) return false;
  return isWall || rims.length === 0 || rims.some((stroke) => holds(grid, pose, stroke, true, true));
}

/** Whether the walls or the floor draw a hooked cross round the middle of the map: of any size, tilt or hand, or a swirl like one. */
export function hasHookedCross(grid: Grid): boolean {
  if (hasSwirl(grid)) return true;
  const side = Math.min(grid.width, grid.height);
  const pose = { x: 0, y: 0, hand: 1, shift: 0 };
  for (let radius = LEAST_RADIUS; radius < side / 2; radius = Math.max(radius + 0.5, radius * RADIUS_GROWTH))
    for (const figure of FIGURES.filter(({ leastRadius }) => radius >= leastRadius * side))
      for (let tilt = 0; tilt < TILTS; tilt += radius < FINE_TILTS_FROM ? 3 : 1) {
        pose.x = radius * Math.cos((tilt * Math.PI) / (2 * TILTS));
        pose.y = radius * Math.sin((tilt * Math.PI) / (2 * TILTS));
        for (pose.shift of figure.shifts)
          for (pose.hand of HANDS)
            // A plain cross with thick arms holds the figure too, but also its mirror image.
            if (
              isDrawn(grid, pose, figure) &&
              !isDrawn(grid, { ...pose, y: -pose.y, hand: -pose.hand }, figure)
            )
              return true;
      }
  return false;
}
