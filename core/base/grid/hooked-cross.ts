import { WALL, type Grid, type Size } from './grid.ts';

/** A stroke of the figure, as shares of its radius: from `along`, `aside` to `toAlong`, `toAside`. */
type Stroke = readonly [along: number, aside: number, toAlong: number, toAside: number];

/** One of the four arms with its hook, and the bay that the hook encloses. The very middle may be of either kind. */
const ARM: Stroke = [0.3, 0, 1, 0];
const HOOK: Stroke = [1, 0, 1, 0.5];
const BAY: Stroke = [0.5, 0.5, 0.5, 1];
/** Arms that start beside the middle, as in a pinwheel, are shifted by one of these shares of the radius. */
const SHIFTS = [0, 0.15, -0.15];
const HANDS = [1, -1];
const LEAST_RADIUS = 2;
const RADIUS_GROWTH = 1.12;
const TILTS = 12;
const SAMPLES = 8;
const PROBES = 48;
const MOST_MISSES = 3;
/** Keeps samples off the lines between tiles. */
const NUDGE = 1e-6;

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

/** Whether the walls or the floor draw a hooked cross round the middle of the map: of any size, tilt or hand. */
export function hasHookedCross({ width, height, cells }: Grid): boolean {
  const isWallAt = (x: number, y: number): boolean | null => {
    const column = Math.floor(width / 2 + x);
    const row = Math.floor(height / 2 + y);
    return column < 0 || row < 0 || column >= width || row >= height
      ? null
      : cells[row * width + column] === WALL;
  };
  /** `x` and `y` point along the first arm, and are as long as it. */
  const isDrawn = (x: number, y: number, hand: number, shift: number): boolean => {
    const holds = ([along, aside, toAlong, toAside]: Stroke, isWall: boolean): boolean => {
      for (let sample = 0; sample <= SAMPLES; sample++) {
        const ahead = along + ((toAlong - along) * sample) / SAMPLES + NUDGE;
        const across = hand * (aside + ((toAside - aside) * sample) / SAMPLES + shift + NUDGE);
        const dx = ahead * x - across * y;
        const dy = ahead * y + across * x;
        if (isWallAt(dx, dy) !== isWall || isWallAt(-dy, dx) !== isWall) return false;
        if (isWallAt(-dx, -dy) !== isWall || isWallAt(dy, -dx) !== isWall) return false;
      }
      return true;
    };
    const ofWall = isWallAt(0.6 * x - hand * shift * y, 0.6 * y + hand * shift * x) ?? false;
    return holds(BAY, !ofWall) && holds(ARM, ofWall) && holds(HOOK, ofWall);
  };
  const largest = Math.min(width, height) / 2;
  for (let radius = LEAST_RADIUS; radius < largest; radius = Math.max(radius + 0.5, radius * RADIUS_GROWTH))
    for (let tilt = 0; tilt < TILTS; tilt++) {
      const angle = (tilt * Math.PI) / (2 * TILTS);
      const x = radius * Math.cos(angle);
      const y = radius * Math.sin(angle);
      for (const shift of SHIFTS)
        for (const hand of HANDS)
          // A plain cross with thick arms holds the figure too, but also its mirror image.
          if (isDrawn(x, y, hand, shift) && !isDrawn(x, -y, -hand, shift)) return true;
    }
  return false;
}
