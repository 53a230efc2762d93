import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';

/** Half of a room's extent each way, without its middle tile. */
export interface Extent {
  readonly across: number;
  readonly along: number;
}

/** Whether a tile belongs, by its offset from the room's centre. Every shape is its own mirror image across. */
type Shape = (x: number, y: number) => boolean;
type ShapeMaker = (extent: Extent, random: Random) => Shape;

const box: ShapeMaker = () => () => true;

const bevelled: ShapeMaker = ({ across, along }, random) => {
  const cut = Math.max(1, Math.round(Math.min(across, along) * (0.3 + 0.5 * random.next())));
  const isBothEnds = random.chance(0.6);
  return (x, y) => Math.abs(x) + (isBothEnds ? Math.abs(y) : y) <= across + along - cut;
};

const round: ShapeMaker =
  ({ across, along }) =>
  (x, y) =>
    (x / (across + 0.5)) ** 2 + (y / (along + 0.5)) ** 2 <= 1;

const apse: ShapeMaker = (extent, random) => {
  const end = round(extent, random);
  return (x, y) => y < 0 || end(x, y);
};

const wedge: ShapeMaker = ({ across, along }, random) => {
  const narrowing = 0.3 + 0.35 * random.next();
  return (x, y) => Math.abs(x) <= across * (1 - (narrowing * Math.max(0, y + along / 2)) / (1.5 * along));
};

/** A nave with a transept somewhere along it. */
const crossing: ShapeMaker = ({ across, along }, random) => {
  const nave = Math.max(1, Math.round(across * (0.45 + 0.3 * random.next())));
  const half = Math.max(1, Math.round(along * (0.3 + 0.3 * random.next())));
  const at = random.pick([0, along - half]);
  return (x, y) => Math.abs(x) <= nave || Math.abs(y - at) <= half;
};

const niched: ShapeMaker = ({ across, along }, random) => {
  const pitch = random.between(4, 6);
  const depth = across > 6 ? 2 : 1;
  return (x, y) =>
    Math.abs(x) <= across - depth || (Math.abs(y) < along - 1 && (Math.abs(y) + 1) % pitch < pitch - 2);
};

const OUTLINES = [
  box,
  box,
  box,
  bevelled,
  bevelled,
  bevelled,
  bevelled,
  apse,
  wedge,
  wedge,
  crossing,
  crossing,
  niched,
];
/** In a room of fewer tiles than this each way from its middle, a slant or a curve is only a ragged edge. */
const LEAST_SHAPED = 4;

/** Two rows of up to three pillars. */
const colonnade: ShapeMaker = ({ across, along }, random) => {
  const side = across > 5 ? 2 : 1;
  const pitch = side + random.between(3, 4);
  const column = Math.round(across * 0.35);
  const rows = random
    .pick([[0], [-pitch / 2, pitch / 2], [-pitch, 0, pitch]])
    .map((row) => Math.round(row - side / 2));
  const isIn = (at: number, first: number): boolean => at >= first && at < first + side;
  return (x, y) => isIn(Math.abs(x), column) && rows.some((row) => isIn(y, row) && Math.abs(row) < along - 2);
};

/** Storerooms: thin partitions on a lattice, each corner with one stub, so that no part is shut off. */
const partitions: ShapeMaker = ({ across, along }, random) => {
  const pitch = 4;
  const walls = new Set<string>();
  for (let y = pitch - 1 - along; y < along - 1; y += pitch)
    for (let x = pitch - 1 - across; x < across - 1; x += pitch) {
      const way = random.pick(CLOCKWISE_STEPS);
      for (let step = 0; step <= pitch; step++) walls.add(`${x + step * way.x} ${y + step * way.y}`);
    }
  return (x, y) => walls.has(`${x} ${y}`);
};

const slabs: ShapeMaker = ({ across, along }) => {
  const column = Math.round(across * 0.3);
  return (x, y) =>
    Math.abs(x) >= column && Math.abs(x) <= column + Number(across > 5) && Math.abs(y) <= along * 0.5;
};

const core: ShapeMaker = ({ across, along }, random) => {
  const inner = { across: Math.floor(across * 0.38), along: Math.floor(along * 0.38) };
  const shape = random.pick([box, bevelled, round])(inner, random);
  return (x, y) => Math.abs(x) <= inner.across && Math.abs(y) <= inner.along && shape(x, y);
};

/** A wall round the middle, open where the axes cross it. */
const ring: ShapeMaker = ({ across, along }) => {
  const radius = 0.52 * Math.min(across, along);
  return (x, y) =>
    radius > 3.5 && Math.abs(Math.hypot(x, y) - radius) < 1 && Math.min(Math.abs(x), Math.abs(y)) > 1;
};

const INTERIORS = [colonnade, slabs, core, partitions];
const INTERIOR_WEIGHTS = [3, 1.5, 2, 1];
const BARE_SHARE = 0.62;
const LEAST_FURNISHED = 5;

/** The weight of each of `INTERIORS` in one map. A designer favours a motif or two, and does not use one of each. */
export type Motifs = readonly number[];

export function chooseMotifs(random: Random): Motifs {
  return INTERIOR_WEIGHTS.map((weight) => weight * random.next() ** 4);
}

/** The offsets of a room's tiles. `facing` is one of the four steps. */
export function roomOutline(extent: Extent, facing: Point, isLandmark: boolean, random: Random): Point[] {
  const isSmall = Math.min(extent.across, extent.along) < LEAST_SHAPED;
  const maker = random.pick(isSmall ? [box] : isLandmark ? [round, bevelled, crossing, apse] : OUTLINES);
  return offsetsOf(maker(extent, random), extent, facing);
}

/** The offsets of the walls that stand within a room. */
export function roomCover(
  extent: Extent,
  facing: Point,
  isLandmark: boolean,
  motifs: Motifs,
  random: Random,
): Point[] {
  if (Math.min(extent.across, extent.along) < LEAST_FURNISHED || (!isLandmark && random.chance(BARE_SHARE)))
    return [];
  if (isLandmark)
    return offsetsOf(random.pick([ring, colonnade, core, slabs])(extent, random), extent, facing);
  return offsetsOf(INTERIORS[random.weighted(motifs)](extent, random), extent, facing);
}

function offsetsOf(shape: Shape, { across, along }: Extent, facing: Point): Point[] {
  const offsets: Point[] = [];
  for (let y = -along; y <= along; y++)
    for (let x = -across; x <= across; x++)
      if (shape(x, y)) offsets.push({ x: y * facing.x - x * facing.y, y: y * facing.y + x * facing.x });
  return offsets;
}
