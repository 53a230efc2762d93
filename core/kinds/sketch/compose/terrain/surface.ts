import { distancesTo, opened } from '../../../../base/grid/distances.ts';
import { filledGrid, FLOOR, WALL, type Grid, type Point, type Size } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { MAX_SEED } from '../../../../base/random.ts';
import type { Land } from './land.ts';
import { addBoulders, addCliffEdging, addEdging, type Surface } from './pieces.ts';

/** Below this unit, a boulder would be as large as a feature. */
const BOULDERS_FROM = 56;
/** As shares of the unit: the waves by which the sides of a freehand map differ. The shortest crinkles its cliffs. */
const DRIFTS = [
  { length: 0.6, height: 0.035 },
  { length: 0.2, height: 0.02 },
  { length: 0.032, height: 0.013 },
];
/** In tiles of the land: the least radius of a mass, and how far its edge is drawn back to make room for the edging. */
const MASS_RADIUS = 2.5;
const SETBACK = 2;

type Drift = (point: Point) => Point;

/** Bends the whole land a little. What is joined stays joined, and the map's edge stays where it is. */
function driftFor({ unit, width, height, random }: Land): Drift {
  const seed = random.below(MAX_SEED);
  return ({ x, y }) => {
    const along = (axis: number, margin: number): number =>
      Math.min(unit, 4 * margin) *
      DRIFTS.reduce(
        (sum, wave, layer) =>
          sum +
          wave.height * noiseAt(seed + 2 * layer + axis, x / wave.length / unit, y / wave.length / unit),
        0,
      );
    return { x: along(0, Math.min(x, width - x)), y: along(1, Math.min(y, height - y)) };
  };
}

/** Thickens each cliff on the lower side of its plateau, where one would see its face, as long as a way is left below. */
function addFaces(land: Land): void {
  const { rock, plateaus, width, pen, random } = land;
  const face = Math.round(land.unit * (pen.isStraight ? 0.025 : random.pick([0.025, 0.04, 0.055])));
  const before = rock.slice();
  for (let at = width; at < rock.length; at++) {
    if (!before[at] || before[at - width] || !plateaus[at - width]) continue;
    let thickness = 0;
    while (before[at + thickness * width]) thickness++;
    let ground = 0;
    while (before[at + (thickness + ground) * width] === 0) ground++;
    const depth = Math.min(land.cliff + face, thickness + ground - 1.2 * land.ramp);
    for (let step = thickness; step < depth && !plateaus[at + step * width]; step++)
      rock[at + step * width] = 1;
  }
}

/** Reads a field of the land between its tiles. */
function valueAt({ width, height }: Size, field: Float32Array, pointX: number, pointY: number): number {
  const x = Math.max(0, Math.min(width - 1.001, pointX - 0.5));
  const y = Math.max(0, Math.min(height - 1.001, pointY - 0.5));
  const at = Math.floor(y) * width + Math.floor(x);
  const across = x - Math.floor(x);
  const above = field[at] + (field[at + 1] - field[at]) * across;
  const below = field[at + width] + (field[at + width + 1] - field[at + width]) * across;
  return above + (below - above) * (y - Math.floor(y));
}

/** The rock at the size of the map, with outlines that stay smooth however much larger that is. */
function scaledUp(land: Land, depths: Float32Array, size: Size, drift: Drift, checkpoint: () => void): Grid {
  const grid = filledGrid(size, FLOOR);
  let shifts: Point[] = [];
  let shiftsRow = -1;
  for (let row = 0; row < size.height; row++) {
    checkpoint();
    const y = ((row + 0.5) * land.height) / size.height;
    if (Math.floor(y) > shiftsRow) shifts = Array.from({ length: land.width }, (_, x) => drift({ x, y }));
    shiftsRow = Math.floor(y);
    for (let column = 0; column < size.width; column++) {
      const x = ((column + 0.5) * land.width) / size.width;
      const shift = shifts[Math.floor(x)];
      if (valueAt(land, depths, x + shift.x, y + shift.y) > 0) grid.cells[row * size.width + column] = WALL;
    }
  }
  return grid;
}

/** Draws back the edges of masses, so that the edging makes their whole outline. Cliffs stay as they are, and so stay shut. */
function setBack(land: Land, depths: Float32Array, masses: Uint8Array): Float32Array {
  const toCliff = distancesTo(
    land,
    land.rock.map((is, at) => is - masses[at]),
  );
  return depths.map((depth, at) => depth - Math.max(0, Math.min(SETBACK, toCliff[at] - 2 * SETBACK)));
}

/** The land as tiles, with the details that the map is large enough for. A freehand one is no longer quite symmetric. */
export function surfaceOf(land: Land, size: Size, isFreehand: boolean, checkpoint: () => void): Surface {
  const scale = size.width / land.width;
  const isNatural = !land.pen.isStraight;
  if (isFreehand) addFaces(land);
  const clearances = distancesTo(land, land.rock);
  const depths = distancesTo(land, land.rock, 0).map((depth, at) => depth - clearances[at]);
  const drift = isFreehand && isNatural ? driftFor(land) : (): Point => ({ x: 0, y: 0 });
  const placeOf = (point: Point): Point => {
    const guess = drift(point);
    const shift = drift({ x: point.x - guess.x, y: point.y - guess.y });
    return { x: (point.x - shift.x) * scale, y: (point.y - shift.y) * scale };
  };
  const masses = opened(land, land.rock, MASS_RADIUS, 1);
  const core = scale > 1 && isNatural ? setBack(land, depths, masses) : depths;
  const surface = { grid: scaledUp(land, core, size, drift, checkpoint), placeOf };
  if (scale > 1) addEdging(surface, land, depths, masses);
  if (scale > 1 && isNatural) addCliffEdging(surface, land, masses);
  checkpoint();
  if (land.unit >= BOULDERS_FROM) addBoulders(surface, land, clearances);
  return surface;
}
