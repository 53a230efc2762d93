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
  readonly grounds: number;
}

/** One building, whose rooms share their walls. */
export const PACKED: Temper = {
  walls: [1, 1, 1, 2],
  grain: [0.95, 1.3],
  landmark: [1.3, 2.3],
  floor: [0.44, 0.54],
  formality: [0.08, 0.3],
  openness: [0.5, 0.85],
  sprawl: [0.02, 0.2],
  packing: [0.45, 0.75],
  hugging: [0.15, 0.7],
  wrapping: 0.2,
  procession: 0.05,
  grounds: 0.3,
};
/** Places with shapes of their own, and solid ground between them. */
export const SCATTERED: Temper = {
  walls: [1, 2, 2],
  grain: [1.05, 1.35],
  landmark: [1.3, 1.9],
  floor: [0.35, 0.43],
  formality: [0.3, 0.55],
  openness: [0.35, 0.75],
  sprawl: [0.3, 0.65],
  packing: [0.25, 0.5],
  hugging: [0.1, 0.5],
  wrapping: 0.15,
  procession: 0.25,
  grounds: 0.45,
};
/** One great hall, which all else serves. */
export const CENTRED: Temper = {
  ...PACKED,
  walls: [1, 2],
  grain: [0.9, 1.1],
  landmark: [2.4, 3.2],
  formality: [0.3, 0.6],
  packing: [0.3, 0.6],
  wrapping: 0.8,
  procession: 0,
  grounds: 0,
};
