import { distancesTo } from '../../../../base/grid/distances.ts';
import { findCells, WALL, type Grid, type Point } from '../../../../base/grid/grid.ts';
import { forEachInRect } from '../../../../base/grid/shapes.ts';
import { angleTo, distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Land } from './land.ts';

const TEETH = 3;
const VARIANTS = 3;

/** The map's tiles, and where on them each point of the land has come to lie. */
export interface Surface {
  readonly grid: Grid;
  placeOf(point: Point): Point;
}

/** One of the few shapes that the edges of a map are built from, as they are in a tile set. Lengths are in tiles of the land. */
interface Piece {
  /** Half of its width and height. */
  readonly width: number;
  readonly height: number;
  /** From 1 for a rhombus to 2 for an oval. */
  readonly roundness: number;
  /** How far its top leans aside, and how deep its teeth are, as shares of its width. */
  readonly lean: number;
  readonly teeth: number;
}

/** Draws a piece at a point of the land, `size` times as large as it is. */
function press({ grid, placeOf }: Surface, scale: number, piece: Piece, at: Point, size = 1): void {
  const half = piece.height * size * scale;
  const middle = placeOf(at);
  for (let y = Math.round(middle.y - half); y < middle.y + half - 0.5; y++) {
    const down = Math.max(-1, Math.min(1, (y + 0.5 - middle.y) / half));
    const tooth = piece.teeth * ((((down + 1) * TEETH) / 2) % 1);
    const reach =
      piece.width * size * scale * (1 - Math.abs(down) ** piece.roundness) ** (1 / piece.roundness);
    const x = middle.x - reach - (piece.lean * down + tooth / 2) * piece.width * scale;
    const row = {
      x: Math.round(x),
      y,
      width: Math.round(2 * reach + tooth * piece.width * scale),
      height: 1,
    };
    forEachInRect(grid, row, (index) => (grid.cells[index] = WALL));
  }
}

/** Builds the edges of the rock from pieces on a staggered lattice. */
export function addEdging(surface: Surface, land: Land, depths: Float32Array, masses: Uint8Array): void {
  const { random, unit, pen } = land;
  const width = unit * (pen.isStraight ? 0.014 : 0.021 + 0.006 * random.next());
  const height = width * (pen.isStraight ? 0.6 : random.pick([0.5, 0.5, 0.6, 0.9]));
  const roundness = pen.isStraight ? 1 : random.pick([1, 1, 1.25]);
  const pieces = Array.from({ length: pen.isStraight ? 1 : VARIANTS }, () => ({
    width: 1.15 * width,
    height: 1.25 * height,
    roundness,
    lean: pen.isStraight ? 0 : 0.6 * (random.next() - 0.5),
    teeth: pen.isStraight ? 0 : 0.45,
  }));
  /** Whether a whole piece here would take too much of a way beside it. */
  const isByNarrows = (index: number): boolean =>
    [1, -1, land.width, -land.width].some((step) => {
      const reach = Math.abs(step) === 1 ? width : height;
      let first = 1;
      while (first < reach && land.rock[index + first * step]) first++;
      for (let gap = 0; first < reach && gap < land.ramp + reach; gap++)
        if (land.rock[index + (first + gap) * step]) return true;
      return false;
    });
  const toWays = distancesTo(land, land.ways);
  const pitch = pen.isStraight ? { x: 4, y: 1 } : { x: 2 * width, y: height };
  for (let row = 0; row * pitch.y < land.height; row++)
    for (let x = ((row % 2) * pitch.x) / 2; x < land.width; x += pitch.x) {
      const at = { x: x + 0.5, y: row * pitch.y + 0.5 };
      const index = land.tileAt(at);
      // Built land has plain tops, and shows its masonry only where a face is seen.
      const isSeen = !pen.isStraight || land.rock[index + land.width] === 0;
      if (
        isSeen &&
        depths[index] > (pen.isStraight ? 0 : 0.5) &&
        (pen.isStraight || (masses[index] === 1 && toWays[index] > 0.7 * width)) &&
        depths[index] < width + 4
      )
        press(
          surface,
          surface.grid.width / land.width,
          random.pick(pieces),
          at,
          isByNarrows(index) ? 0.5 : 1,
        );
    }
}

/** Strings small pieces along the thin cliffs of natural land, so that they have the edge of the rest and end bluntly. */
export function addCliffEdging(surface: Surface, land: Land, masses: Uint8Array): void {
  const piece = { width: 0.021 * land.unit, height: 0.014 * land.unit, roundness: 1.2, lean: 0, teeth: 0.3 };
  const toWays = distancesTo(land, land.ways);
  for (const index of findCells(
    land.rock,
    (isRock, at) => isRock > masses[at] && toWays[at] > 0.8 * piece.width,
  )) {
    const at = land.pointAt(index);
    const row = Math.floor(at.y) / 2;
    if (Number.isInteger(row) && (Math.floor(at.x) + 2 * row) % 4 === 0)
      press(surface, surface.grid.width / land.width, piece, at);
  }
}

/** Sets boulders at the feet of the rock, in heaps on natural land and in rows on built land. None narrows a way. */
export function addBoulders(surface: Surface, land: Land, clearances: Float32Array): void {
  const { random, unit, pen, width } = land;
  const size = Math.max(1.3, 0.013 * unit);
  const isFine = surface.grid.width > width;
  const foot = isFine ? 3.2 * size : 2 * size + 2;
  const toWays = distancesTo(land, land.ways);
  const feet = findCells(
    clearances,
    (clearance, at) => clearance >= foot && clearance < foot + 1 && toWays[at] > 2 * land.ramp,
  );
  const pieces = Array.from({ length: VARIANTS }, () => ({
    width: 1.4 * size,
    height: size,
    roundness: isFine ? 1.2 : 2,
    lean: isFine ? random.next() - 0.5 : 0,
    teeth: 0,
  }));
  const boulders: Point[] = [];
  const groups = Math.ceil((random.pick([14, 26, 40]) * unit) / 128);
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
      if (
        !isClear ||
        !isApart ||
        toWays[land.tileAt(point)] < land.ramp ||
        !(clearance >= foot - 1 && clearance < foot + 3 * size)
      )
        continue;
      boulders.push(point);
      press(
        surface,
        surface.grid.width / width,
        pen.isStraight ? pieces[0] : random.pick(pieces),
        point,
        pen.isStraight ? 1 : random.pick([1, 1, 1.4]),
      );
    }
  }
}
