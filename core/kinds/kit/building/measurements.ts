import { z } from 'zod';
import type { Cell } from '../space.ts';

/** The least and the most of each measurement, in metres. */
export const MEASUREMENT_RANGES = {
  cellWidth: [0.5, 32],
  cellHeight: [0.5, 32],
  wallThickness: [0.02, 4],
  doorWidth: [0.2, 32],
  doorHeight: [0.2, 32],
  stepHeight: [0.05, 2],
  characterHeight: [0.2, 10],
  characterRadius: [0.05, 5],
} as const;
export type MeasurementName = keyof typeof MEASUREMENT_RANGES;

function metres(name: MeasurementName): z.ZodNumber {
  const [least, most] = MEASUREMENT_RANGES[name];
  return z.number().min(least).max(most);
}

export const measurementsSchema = z.object({
  cellWidth: metres('cellWidth'),
  cellHeight: metres('cellHeight'),
  wallThickness: metres('wallThickness'),
  doorWidth: metres('doorWidth'),
  doorHeight: metres('doorHeight'),
  /** The highest step that the character climbs. Stairs are built with steps no higher. */
  stepHeight: metres('stepHeight'),
  characterHeight: metres('characterHeight'),
  characterRadius: metres('characterRadius'),
});

export type Measurements = z.output<typeof measurementsSchema>;

export const HUMAN_MEASUREMENTS: Measurements = {
  cellWidth: 4,
  cellHeight: 3.5,
  wallThickness: 0.4,
  doorWidth: 2,
  doorHeight: 2.6,
  stepHeight: 0.25,
  characterHeight: 2,
  characterRadius: 0.5,
};

/** The size of kits and levels that state none, with a character that fits them. */
export const SMALL_MEASUREMENTS: Measurements = {
  cellWidth: 3,
  cellHeight: 2,
  wallThickness: 0.52,
  doorWidth: 1.7,
  doorHeight: 1.8,
  stepHeight: 0.34,
  characterHeight: 1.4,
  characterRadius: 0.35,
};

export function measurementsOf({ measurements }: { readonly measurements?: Measurements }): Measurements {
  return measurements ?? SMALL_MEASUREMENTS;
}

/** A floor's thickness, as a share of a cell's height. */
const SLAB_SHARE = 0.05;
/** How far a corner stands out from its walls, as a share of their thickness. */
const CORNER_SHARE = 0.1;
/** A pillar's width, in thicknesses of wall. */
const PILLAR_WALLS = 2;

/** A railing's height, as a share of a cell's. */
const RAIL_SHARE = 0.3;
/** In metres, beside a character two metres tall. */
export const OBJECT_WIDTH = 1.4;

/** "2.6 m". */
export function inMetres(length: number): string {
  return `${Number(length.toFixed(2))} m`;
}

export function characterWords({ characterHeight, characterRadius }: Measurements): string {
  return `a character ${inMetres(characterHeight)} tall and ${inMetres(2 * characterRadius)} wide`;
}

/** The sizes that everything is built with. The files of looks use these names. */
export interface Dimensions {
  /** Half of a cell's width, of a wall's thickness, of a doorway's width, of a corner's and of a pillar's. */
  readonly cell: number;
  readonly wall: number;
  readonly door: number;
  readonly corner: number;
  readonly pillar: number;
  /** From one floor to the next. */
  readonly height: number;
  /** The height of a doorway. */
  readonly lintel: number;
  /** The thickness of a floor. */
  readonly slab: number;
  /** The height of a railing. */
  readonly rail: number;
  /** Of objects, which are drawn for a character two metres tall. */
  readonly scale: number;
  /** How many steps a stair has. */
  readonly steps: number;
}

/** A doorway that is asked to be larger than its wall fills the wall. */
export function dimensionsOf(measurements: Measurements): Dimensions {
  const { cellWidth, cellHeight, wallThickness, doorWidth, doorHeight, stepHeight } = measurements;
  const cell = cellWidth / 2;
  const wall = Math.min(wallThickness, cell) / 2;
  const corner = wall * (1 + 2 * CORNER_SHARE);
  const slab = cellHeight * SLAB_SHARE;
  return {
    cell,
    wall,
    door: Math.min(doorWidth / 2, cell - corner),
    corner,
    pillar: wall * PILLAR_WALLS,
    height: cellHeight,
    lintel: Math.min(doorHeight, cellHeight - slab),
    slab,
    rail: cellHeight * RAIL_SHARE,
    scale: measurements.characterHeight / HUMAN_MEASUREMENTS.characterHeight,
    steps: Math.ceil(cellHeight / stepHeight - 1e-9),
  };
}

/** The middle of a cell's floor, in metres. */
export function positionOf(
  [x, y, z]: Cell,
  { cellWidth, cellHeight }: Measurements,
): [x: number, y: number, z: number] {
  return [(x + 0.5) * cellWidth, y * cellHeight, (z + 0.5) * cellWidth];
}
