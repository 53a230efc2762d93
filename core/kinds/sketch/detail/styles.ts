import { FLOOR, WALL, type Grid, type Rect } from '../../../base/grid/grid.ts';
import { fillRect, forEachInRect } from '../../../base/grid/shapes.ts';
import { deriveSeed, type Random } from '../../../base/random.ts';
import { enforce, type ScaledSketch } from './scaled-sketch.ts';

/** Redraws the grid of a sketch that is scaled evenly, by an odd number. The fixed tiles are put back afterwards. */
type BlockStyle = (scaled: ScaledSketch & { readonly scale: number }, random: Random) => void;

const SMOOTHING_PASSES = 3;

function forEachCoarse({ coarse }: ScaledSketch, visit: (x: number, y: number) => void): void {
  forEachInRect(coarse, { x: 0, y: 0, width: coarse.width, height: coarse.height }, (_, x, y) => visit(x, y));
}

/** Interpolates between values given at whole coordinates. */
function blend(valueAt: (x: number, y: number) => number, x: number, y: number): number {
  const left = Math.floor(x);
  const top = Math.floor(y);
  const row = (at: number): number =>
    valueAt(left, at) + (x - left) * (valueAt(left + 1, at) - valueAt(left, at));
  return row(top) + (y - top) * (row(top + 1) - row(top));
}

/** One step of a cellular automaton: each tile follows the majority of the nine round it. */
function smooth({ width, height, cells }: Grid): void {
  const walls = cells.map((code) => Number(code === WALL));
  for (let y = 0; y < height; y++) {
    const above = Math.max(0, y - 1) * width;
    const row = y * width;
    const below = Math.min(height - 1, y + 1) * width;
    const column = (x: number): number => walls[above + x] + walls[row + x] + walls[below + x];
    for (let x = 0; x < width; x++)
      cells[row + x] =
        column(Math.max(0, x - 1)) + column(x) + column(Math.min(width - 1, x + 1)) >= 5 ? WALL : FLOOR;
  }
}

/** Cliffs with ragged coasts: the walls are blurred, disturbed by noise, and smoothed by a cellular automaton. */
export function drawTerrain(scaled: ScaledSketch, random: Random, checkpoint: () => void): void {
  const { grid, coarse } = scaled;
  const seed = random.below(2 ** 32);
  const stride = 2 * coarse.width + 2;
  const lattice = Float32Array.from(
    { length: stride * (2 * coarse.height + 2) },
    (_, at) => deriveSeed(seed, at) / 2 ** 32 - 0.5,
  );
  const noiseAt = (x: number, y: number): number => lattice[y * stride + x];
  const wallAt = (x: number, y: number): number =>
    Number(
      scaled.isWall(Math.max(0, Math.min(coarse.width - 1, x)), Math.max(0, Math.min(coarse.height - 1, y))),
    );
  forEachInRect(grid, { x: 0, y: 0, width: grid.width, height: grid.height }, (index, x, y) => {
    const across = (x + 0.5) / (grid.width / coarse.width);
    const down = (y + 0.5) / (grid.height / coarse.height);
    if (x === 0) checkpoint();
    const rock = blend(wallAt, across - 0.5, down - 0.5) + 0.95 * blend(noiseAt, 1.4 * across, 1.4 * down);
    grid.cells[index] = rock + 0.5 * (random.next() - 0.5) > 0.5 ? WALL : FLOOR;
  });
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    enforce(scaled);
    smooth(grid);
    checkpoint();
  }
}

/** Whether the four tiles round a corner of the sketch are open. */
function isOpenCorner({ isOpen }: ScaledSketch, x: number, y: number): boolean {
  return isOpen(x - 1, y - 1) && isOpen(x, y - 1) && isOpen(x - 1, y) && isOpen(x, y);
}

/** Open ground becomes halls, some with pillars. Single-file ways become corridors, with chambers along them. */
const rooms: BlockStyle = (scaled, random) => {
  const { grid, fixed, scale, isOpen } = scaled;
  const half = scale >> 1;
  const reach = scale >= 7 ? 1 : 0;
  const carve = (x: number, y: number, left: number, up: number, right: number, down: number): void =>
    fillRect(
      grid,
      {
        x: x * scale + half - left,
        y: y * scale + half - up,
        width: left + right + 1,
        height: up + down + 1,
      },
      FLOOR,
    );
  grid.cells.fill(WALL);
  forEachCoarse(scaled, (x, y) => {
    if (!isOpen(x, y)) return;
    const margin = Math.max(1, half - 1);
    if (isOpenCorner(scaled, x + 1, y + 1)) carve(x, y, margin, margin, scale + margin, scale + margin);
    if (isOpen(x + 1, y)) carve(x, y, reach, reach, scale + reach, reach);
    if (isOpen(x, y + 1)) carve(x, y, reach, reach, reach, scale + reach);
    const inHall = [0, 1].some((dx) => [0, 1].some((dy) => isOpenCorner(scaled, x + dx, y + dy)));
    const ways = [isOpen(x - 1, y), isOpen(x, y - 1), isOpen(x + 1, y), isOpen(x, y + 1)];
    const straight = ways[0] === ways[2] && ways[1] === ways[3] && ways[0] !== ways[1];
    const special = fixed.cells[(y * scale + half) * grid.width + x * scale + half] !== FLOOR;
    if (inHall) {
      // An alcove in the side of a hall.
      const [left, up, right, down] = ways.map((open) =>
        open ? reach + (scale >= 5 ? 1 : 0) : margin + 1 + reach,
      );
      if (ways.filter(Boolean).length === 3 && scale >= 5 && random.chance(0.22))
        carve(x, y, left, up, right, down);
    } else if (special || random.chance(straight ? 0.12 : 0.6)) {
      const [left, up, right, down] = ways.map((open) =>
        open ? margin : random.between(margin, half + reach),
      );
      carve(x, y, left, up, right, down);
    }
  });
  const pillared = random.below(2);
  forEachCoarse(scaled, (x, y) => {
    const deep =
      [-1, 1].filter((step) => isOpenCorner(scaled, x + step, y)).length +
      [-1, 1].filter((step) => isOpenCorner(scaled, x, y + step)).length;
    const wanted = deep >= 3 && (x + y) % 2 === pillared && (deep < 4 || y % 2 === 0);
    if (scale >= 5 && wanted && isOpenCorner(scaled, x, y))
      fillRect(grid, { x: x * scale - 1, y: y * scale - 1, width: 2, height: 2 }, WALL);
  });
};

/** Slimmer walls with bevelled corners, and crates and barricades wherever there is room to walk round them. */
const arena: BlockStyle = (scaled, random) => {
  const { grid, scale, isOpen, isWall } = scaled;
  const slimmer = scale >= 5 ? 1 : 0;
  forEachCoarse(scaled, (x, y) => {
    if (isOpen(x, y))
      fillRect(
        grid,
        {
          x: x * scale - slimmer,
          y: y * scale - slimmer,
          width: scale + 2 * slimmer,
          height: scale + 2 * slimmer,
        },
        FLOOR,
      );
  });
  forEachCoarse(scaled, (x, y) => {
    for (const [dx, dy] of [
      [-1, -1],
      [1, -1],
      [-1, 1],
      [1, 1],
    ]) {
      if (!isOpen(x, y) || !isWall(x + dx, y) || !isWall(x, y + dy)) continue;
      const edge = (at: number, sign: number): number =>
        sign < 0 ? at * scale - slimmer : (at + 1) * scale - 1 + slimmer;
      for (let i = 0; i < scale >> 1; i++)
        for (let j = 0; i + j < scale >> 1; j++)
          grid.cells[(edge(y, dy) - dy * j) * grid.width + edge(x, dx) - dx * i] = WALL;
    }
  });
  const covered = new Set<number>();
  forEachCoarse(scaled, (x, y) => {
    const key = y * scaled.coarse.width + x;
    const crowded = [-1, -scaled.coarse.width - 1, -scaled.coarse.width, 1 - scaled.coarse.width].some(
      (step) => covered.has(key + step),
    );
    if (crowded || !isOpenCorner(scaled, x, y) || !random.chance(0.45)) return;
    covered.add(key);
    // Cover fits between the four lines of floor round the corner.
    const long = Math.max(2, scale - 1 - 2 * Number(scale >= 7));
    const left = x * scale - (long >> 1);
    const top = y * scale - (long >> 1);
    const flat: Rect = { x: left, y: top + random.pick([0, long - 1]), width: long, height: 1 };
    const upright: Rect = { x: left + random.pick([0, long - 1]), y: top, width: 1, height: long };
    const crate: Rect = { x: x * scale - 1, y: y * scale - 1, width: 2, height: 2 };
    for (const piece of random.pick([[flat], [upright], [flat, upright], [crate], [crate]]))
      fillRect(grid, piece, WALL);
  });
};

export const BLOCK_STYLES = { rooms, arena };
