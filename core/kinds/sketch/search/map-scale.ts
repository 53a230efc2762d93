import { WALL, type Grid } from '../../../base/grid/grid.ts';
import { Random } from '../../../base/random.ts';

/** How large and how ragged a map's shapes are, so that edits can match them. */
export interface MapScale {
  /** In tiles: the width of its narrower ways, and the thickness of its usual walls. */
  readonly passage: number;
  readonly wall: number;
  /** Whether its walls wind like a coast, where those of a building run straight. */
  readonly isOrganic: boolean;
}

const SAMPLES = 3_000;
const LONGEST_RUN = 96;
const NARROW_SHARE = 0.1;
const USUAL_SHARE = 0.35;
/** An edge that runs on for this many tiles is straight. A map with fewer such edges than the share is organic. */
const STRAIGHT_LENGTH = 5;
const STRAIGHT_SHARE = 0.36;
/** Below this side, every wall is too short to tell. */
const LEAST_ORGANIC_SIDE = 32;

/** Measured on a fixed sample of tiles, so that a huge map takes no longer than a small one. */
export function mapScaleOf({ width, height, cells }: Grid): MapScale {
  const isWall = (x: number, y: number): boolean => cells[y * width + x] === WALL;
  const inside = (x: number, y: number): boolean => x >= 0 && y >= 0 && x < width && y < height;
  const reach = (x: number, y: number, dx: number, dy: number): number => {
    let steps = 1;
    while (steps < LONGEST_RUN && inside(x + steps * dx, y + steps * dy)) {
      if (isWall(x + steps * dx, y + steps * dy) !== isWall(x, y)) break;
      steps++;
    }
    return steps - 1;
  };
  const random = new Random(0);
  const widths: number[] = [];
  const thicknesses: number[] = [];
  let edges = 0;
  let straight = 0;
  for (let sample = Math.min(SAMPLES, 2 * cells.length); sample > 0; sample--) {
    const x = random.below(width);
    const y = random.below(height);
    const right = reach(x, y, 1, 0);
    const down = reach(x, y, 0, 1);
    const across = 1 + Math.min(right + reach(x, y, -1, 0), down + reach(x, y, 0, -1));
    (isWall(x, y) ? thicknesses : widths).push(across);
    // The edge that lies to the right of the tile, or the one below it.
    const [dx, dy] = sample % 2 === 0 ? [1, 0] : [0, 1];
    const edgeX = x + dx * right;
    const edgeY = y + dy * down;
    const isEdge = (along: number): boolean =>
      inside(edgeX + along * dy + dx, edgeY + along * dx + dy) &&
      isWall(edgeX + along * dy, edgeY + along * dx) === isWall(x, y) &&
      isWall(edgeX + along * dy + dx, edgeY + along * dx + dy) !== isWall(x, y);
    if (!isEdge(0)) continue;
    let length = 1;
    for (const sign of [1, -1])
      for (let along = 1; along < STRAIGHT_LENGTH && isEdge(sign * along); along++) length++;
    edges++;
    if (length >= STRAIGHT_LENGTH) straight++;
  }
  const quantile = (values: number[], share: number): number =>
    values.sort((a, b) => a - b).at(Math.floor(share * values.length)) ?? 1;
  const largest = Math.max(1, Math.round(Math.min(width, height) / 14));
  return {
    passage: Math.min(largest, quantile(widths, NARROW_SHARE)),
    wall: Math.min(largest, quantile(thicknesses, USUAL_SHARE)),
    isOrganic: Math.min(width, height) >= LEAST_ORGANIC_SIDE && straight < STRAIGHT_SHARE * edges,
  };
}
