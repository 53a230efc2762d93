/** Least and most. */
type Range = readonly [number, number];

/** A way of building, as the ranges that a map's choices come from. Its choices go together, so that maps differ as wholes. */
export interface Temper {
  readonly walls: readonly number[];
  /** The side of rooms against the usual one, and of the landmark against the rooms'. */
  readonly grain: Range;
  readonly landmark: Range;
  readonly floor: Range;
  readonly formality: Range;
  readonly openness: Range;
  readonly sprawl: Range;
  readonly packing: Range;
  readonly hugging: Range;
  readonly wrapping: number;
  readonly procession: number;
  /** Shares of the floor that open ground may have. */
  readonly grounds: readonly number[];
}

/** One building, whose rooms share their walls. */
export const PACKED: Temper = {
  walls: [1, 1, 1, 2],
  grain: [0.95, 1.3],
  landmark: [1.2, 2],
  floor: [0.44, 0.54],
  formality: [0.12, 0.45],
  openness: [0.5, 0.9],
  sprawl: [0.02, 0.25],
  packing: [0.3, 0.7],
  hugging: [0.15, 0.8],
  wrapping: 0.3,
  procession: 0.1,
  grounds: [0, 0, 0.22],
};

/** Places with shapes of their own, and solid ground between them. */
export const SCATTERED: Temper = {
  walls: [1, 2, 2, 3],
  grain: [1.05, 1.35],
  landmark: [1.3, 1.9],
  floor: [0.32, 0.41],
  formality: [0.3, 0.65],
  openness: [0.4, 0.8],
  sprawl: [0.25, 0.5],
  packing: [0.1, 0.4],
  hugging: [0.2, 0.7],
  wrapping: 0.2,
  procession: 0.35,
  grounds: [0, 0.25],
};

/** One great hall, which all else serves. */
export const CENTRED: Temper = {
  ...PACKED,
  walls: [1, 2],
  grain: [0.9, 1.1],
  landmark: [2.3, 3],
  floor: [0.42, 0.5],
  formality: [0.6, 0.9],
  packing: [0.1, 0.3],
  wrapping: 1,
  procession: 0,
  grounds: [0],
};

/** A small building, with a yard that runs round most of it. */
export const COMPOUND: Temper = {
  ...PACKED,
  walls: [2, 2, 3],
  openness: [0.1, 0.3],
  packing: [0.1, 0.3],
  grain: [0.85, 1.1],
  landmark: [1.3, 1.8],
  floor: [0.5, 0.58],
  formality: [0.2, 0.6],
  sprawl: [0.02, 0.05],
  hugging: [0.05, 0.2],
  wrapping: 0,
  procession: 0,
  grounds: [0.45, 0.52],
};
