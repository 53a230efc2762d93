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
  bevelled,
  bevelled,
  bevelled,
  round,
  apse,
  wedge,
  wedge,
  crossing,
  crossing,
  niched,
];

const bare: ShapeMaker = () => () => false;

const colonnade: ShapeMaker = ({ across, along }, random) => {
  const side = across > 4 ? 2 : 1;
  const pitch = side + random.between(3, 4);
  const column = Math.round(across * 0.4);
  return (x, y) =>
    Math.abs(x) >= column &&
    Math.abs(x) < column + side &&
    Math.abs(y) < along - 2 &&
    (Math.abs(y) + pitch - 2) % pitch < side;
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

/** A screen of three walls, to hide in. */
const booth: ShapeMaker = ({ across, along }) => {
  const half = Math.max(2, Math.round(across * 0.4));
  const deep = Math.max(1, Math.round(along * 0.3));
  return (x, y) => Math.abs(x) <= half && Math.abs(y) <= deep && (Math.abs(x) === half || y === deep);
};

const INTERIORS = [bare, bare, colonnade, colonnade, slabs, core, core, ring, booth];
const LEAST_FURNISHED = 4;

/** The offsets of a room's tiles, and of the walls that stand within it. `facing` is one of the four steps. */
export function roomShape(
  extent: Extent,
  facing: Point,
  isLandmark: boolean,
  random: Random,
): { floor: Point[]; cover: Point[] } {
  const outline = random.pick(isLandmark ? [round, bevelled, crossing, apse] : OUTLINES)(extent, random);
  const interiors = isLandmark ? [ring, colonnade, core] : INTERIORS;
  const interior = (Math.min(extent.across, extent.along) < LEAST_FURNISHED ? bare : random.pick(interiors))(
    extent,
    random,
  );
  const floor: Point[] = [];
  const cover: Point[] = [];
  for (let y = -extent.along; y <= extent.along; y++)
    for (let x = -extent.across; x <= extent.across; x++) {
      if (!outline(x, y)) continue;
      const turned = { x: y * facing.x - x * facing.y, y: y * facing.y + x * facing.x };
      floor.push(turned);
      if (interior(x, y)) cover.push(turned);
    }
  return { floor, cover };
}
