import { findCells, WALL, type Grid, type Point } from '../../../../base/grid/grid.ts';
import { forEachInRect } from '../../../../base/grid/shapes.ts';
import { angleTo, distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Land } from './land.ts';

const STRATA = 5;
const VARIANTS = 3;

/** The map's tiles, and where on them each point of the land has come to lie. */
export interface Surface {
  readonly grid: Grid;
  placeOf(point: Point): Point;
}

/** One of the few shapes that the edges of a map are built from, as they are in a tile set. */
interface Piece {
  /** Half of its height, and from top to bottom how far each stratum reaches to the left and to the right. */
  readonly height: number;
  readonly strata: readonly (readonly [number, number])[];
}

/** Rounded like bushes where `raggedness` is 0, and toothed like layered rock where it is 1. */
function pieceOf({ random }: Land, width: number, height: number, raggedness: number): Piece {
  const strata = Array.from({ length: STRATA }, (_, at): [number, number] => {
    const full = width * Math.sqrt(1 - ((2 * at + 1) / STRATA - 1) ** 2);
    const reach = (side: number): number =>
      full * (1 - raggedness * (0.4 * ((at + side) % 2) + 0.15 * random.next()));
    return [reach(0), reach(1)];
  });
  return { height, strata };
}

/** Draws a piece at a point of the land, `size` times as large as it is. */
function press(
  { grid, placeOf }: Surface,
  scale: number,
  { height, strata }: Piece,
  at: Point,
  size = 1,
): void {
  const half = height * size * scale;
  const middle = placeOf(at);
  for (let y = Math.round(middle.y - half); y < middle.y + half - 0.5; y++) {
    const [left, right] =
      strata[
        Math.max(0, Math.min(STRATA - 1, Math.floor((STRATA * (y + 0.5 - middle.y + half)) / (2 * half))))
      ];
    const x = Math.round(middle.x - left * size * scale);
    forEachInRect(
      grid,
      { x, y, width: Math.round((left + right) * size * scale), height: 1 },
      (index) => (grid.cells[index] = WALL),
    );
  }
}

/** Builds the edges of the rock from pieces on a staggered lattice. */
export function addEdging(surface: Surface, land: Land, depths: Float32Array): void {
  const { random, unit, pen } = land;
  const width = unit * (pen.isStraight ? 0.014 : 0.026 + 0.008 * random.next());
  const height = width * (pen.isStraight ? 0.6 : random.pick([0.55, 0.55, 0.6, 1]));
  const raggedness = pen.isStraight ? 0.5 : random.pick([0.4, 1, 1]);
  const pieces = Array.from({ length: pen.isStraight ? 1 : VARIANTS }, () =>
    pieceOf(land, width, height, raggedness),
  );
  const pitch = pen.isStraight ? { x: 4, y: 1 } : { x: 2 * width, y: height };
  for (let row = 0; row * pitch.y < land.height; row++)
    for (let x = ((row % 2) * pitch.x) / 2; x < land.width; x += pitch.x) {
      const at = { x: x + 0.5, y: row * pitch.y + 0.5 };
      const index = land.tileAt(at);
      // Built land has plain tops, and shows its masonry only where a face is seen.
      const isSeen = !pen.isStraight || land.rock[index + land.width] === 0;
      if (isSeen && depths[index] > (pen.isStraight ? 0 : 0.5) && depths[index] < width + 4)
        press(surface, surface.grid.width / land.width, random.pick(pieces), at);
    }
}

/** Sets boulders at the feet of the rock, in heaps on natural land and in rows on built land. None narrows a way. */
export function addBoulders(surface: Surface, land: Land, clearances: Float32Array): void {
  const { random, unit, pen, width } = land;
  const size = Math.max(1.3, 0.013 * unit);
  const isFine = surface.grid.width > width;
  const foot = isFine ? 2.6 * size : 2 * size + 2;
  const feet = findCells(clearances, (clearance) => clearance >= foot && clearance < foot + 1);
  const pieces = Array.from({ length: VARIANTS }, () => pieceOf(land, 1.3 * size, size, isFine ? 0.7 : 0));
  const boulders: Point[] = [];
  const groups = Math.ceil((random.pick([14, 26, 40]) * unit) / 128) * (pen.isStraight ? 2 : 1);
  for (const index of random.shuffle(feet).slice(0, groups)) {
    const slope = (step: number): number => clearances[index + step] - clearances[index - step];
    const away = pen.snapped(angleTo({ x: 0, y: 0 }, { x: slope(1), y: slope(width) }) || 0);
    for (let count = pen.isStraight ? random.between(3, 9) : random.between(1, 7), at = 0; at < count; at++) {
      const step = pen.isStraight ? at : 2.5 * (random.next() - 0.5) * Math.sqrt(at);
      const along = pointToward(land.pointAt(index), away + Math.PI / 2, step * (2.4 * size + 1.5));
      const point = pen.isStraight ? along : pointToward(along, away, 3 * size * random.next() ** 3);
      const clearance = clearances[land.tileAt(point)];
      const isClear = clearances[land.tileAt(pointToward(point, away, land.ramp))] > land.ramp + size;
      const isApart = boulders.every((other) => distanceBetween(other, point) > 2.2 * size);
      if (!isClear || !isApart || !(clearance >= foot - 1 && clearance < foot + 3 * size)) continue;
      boulders.push(point);
      press(
        surface,
        surface.grid.width / width,
        pen.isStraight ? pieces[0] : random.pick(pieces),
        point,
        pen.isStraight ? 1 : 0.7 + random.next() ** 2,
      );
    }
  }
}
