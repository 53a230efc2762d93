import { isStair, SLOT, type VoxelPlan } from '../plan.ts';
import type { KitSettings } from '../settings.ts';
import { shapeOf } from '../shape.ts';
import { DIRECTIONS, minus, opposite, plus, STEP_X, STEP_Z, stepped, type Cell } from '../space.ts';
import type { Volume } from '../volume.ts';
import type { Walkways } from '../walkways.ts';
import { isClosed, lookOf } from './look.ts';
import { dimensionsOf, inMetres, measurementsOf, type Measurements } from './measurements.ts';

/** Engines let a character walk up slopes of less than this, in degrees, unless told otherwise. */
export const STEEPEST_SLOPE = 45;

type Steps = Pick<Walkways, 'cells' | 'next' | 'rise'>;

/** Where the character cannot pass. */
export interface FitFault {
  readonly code: 'low-door' | 'narrow-door' | 'steep-stair' | 'headroom' | 'narrow' | 'pillar';
  /** A sentence. */
  readonly message: string;
  /** Among the walkways' cells. */
  readonly cells: Cell[];
}

/** Whether walls end, turn or meet at a corner of a plan, which then has a corner piece. */
export function hasCorner(plan: VoxelPlan, u: number, y: number, v: number): boolean {
  const [north, east, south, west] = DIRECTIONS.map(
    (direction) => plan.get(u + STEP_X[direction], y, v + STEP_Z[direction]) !== SLOT.empty,
  );
  return north !== south || east !== west || (north && east);
}

/** By cell: a number that those share which are joined by steps that `allows`. */
export function regionsOf(
  { cells, next }: Steps,
  allows: (from: number, direction: number) => boolean,
): Int32Array {
  const regions = new Int32Array(cells.length).fill(-1);
  for (let first = 0; first < cells.length; first++) {
    if (regions[first] >= 0) continue;
    const queue = [first];
    regions[first] = first;
    for (const cell of queue)
      for (const direction of DIRECTIONS) {
        const to = next[4 * cell + direction];
        if (to < 0 || regions[to] >= 0 || !allows(cell, direction)) continue;
        regions[to] = first;
        queue.push(to);
      }
  }
  return regions;
}

/** The space between the two corners that a step passes, and whether one of them is a pillar. */
function gapOf(
  plan: VoxelPlan,
  cell: Cell,
  direction: number,
  measurements: Measurements,
): { width: number; atPillar: boolean } {
  const { wall, corner, pillar } = dimensionsOf(measurements);
  const storeys = isStair(plan.centre(cell)) ? [cell[1], cell[1] + 1] : [cell[1]];
  const reaches = [(direction + 1) & 3, (direction + 3) & 3].flatMap((aside) => {
    const u = 2 * cell[0] + 1 + STEP_X[direction] + STEP_X[aside];
    const v = 2 * cell[2] + 1 + STEP_Z[direction] + STEP_Z[aside];
    const isEdge = [cell, stepped(cell, direction)].some(
      (one) => plan.side(one, aside) !== SLOT.empty || plan.centre(stepped(one, aside)) === SLOT.empty,
    );
    const reachOn = (y: number): number =>
      plan.get(u, y, v) === SLOT.pillar ? pillar : hasCorner(plan, u, y, v) ? corner : isEdge ? wall : 0;
    return Math.max(...storeys.map(reachOn));
  });
  return { width: measurements.cellWidth - reaches[0] - reaches[1], atPillar: reaches.includes(pillar) };
}

/** `origin` is where the plan's corner lies among the walkways' cells. */
export function fitFaults(
  plan: VoxelPlan,
  walkways: Steps,
  origin: Cell,
  measurements: Measurements,
  hasCeilings: boolean,
): FitFault[] {
  const { cellWidth, cellHeight, characterHeight, characterRadius } = measurements;
  const { door, lintel, slab, wall, pillar } = dimensionsOf(measurements);
  const width = 2 * characterRadius;
  const slope = cellHeight / cellWidth;
  const degrees = (Math.atan(slope) * 180) / Math.PI;
  // A capsule has begun to climb while its head is still under whatever is over the stair's foot.
  const lift = slope * wall + width * (Math.hypot(1, slope) - 1);
  const tall = `the character is ${inMetres(characterHeight)} tall`;
  const wide = `the character is ${inMetres(width)} wide`;

  const faults = new Map<string, FitFault>();
  const add = (code: FitFault['code'], message: string, cell: Cell): void => {
    const fault = faults.get(message) ?? { code, message, cells: [] };
    if (fault.cells.at(-1) !== cell) fault.cells.push(cell);
    faults.set(message, fault);
  };
  const isCovered = ([x, y, z]: Cell): boolean => {
    for (let storey = y + 1; storey < plan.height; storey++)
      if (plan.centre([x, storey, z]) !== SLOT.empty) return true;
    return hasCeilings;
  };
  const tight = new Map<number, { width: number; atPillar: boolean }>();

  walkways.cells.forEach((own, number) => {
    const cell = minus(own, origin);
    const rise = walkways.rise[number];
    if (rise >= 0 && degrees >= STEEPEST_SLOPE)
      add(
        'steep-stair',
        `Stairs rise at ${Math.round(degrees)}°, and must stay under ${STEEPEST_SLOPE}°. Make cells wider or lower.`,
        own,
      );
    if (cellHeight - slab < characterHeight && isCovered(cell))
      add('headroom', `There is ${inMetres(cellHeight - slab)} of headroom, and ${tall}.`, own);
    if (rise >= 0 && degrees < STEEPEST_SLOPE) {
      const foot = opposite(rise);
      const clear =
        plan.side(cell, foot) === SLOT.door
          ? lintel
          : isCovered(stepped(cell, foot))
            ? cellHeight - slab
            : Infinity;
      if (clear >= characterHeight && clear - lift < characterHeight)
        add(
          'headroom',
          `There is ${inMetres(clear - lift)} of headroom at the foot of a stair, and ${tall}.`,
          own,
        );
    }
    for (const direction of DIRECTIONS) {
      if (plan.side(cell, direction) === SLOT.door) {
        if (lintel < characterHeight)
          add('low-door', `Doorways are ${inMetres(lintel)} high, and ${tall}.`, own);
        if (2 * door < width)
          add('narrow-door', `Doorways are ${inMetres(2 * door)} wide, and ${wide}.`, own);
      }
      if (cellWidth - 2 * pillar >= width || walkways.next[4 * number + direction] < 0) continue;
      const gap = gapOf(plan, cell, direction, measurements);
      if (gap.width < width) tight.set(4 * number + direction, gap);
    }
  });

  // A tight place is a fault only if there is no way round it.
  const isOpen = (from: number, direction: number): boolean =>
    !tight.has(4 * from + direction) &&
    !tight.has(4 * walkways.next[4 * from + direction] + opposite(direction));
  const regions = tight.size > 0 ? regionsOf(walkways, isOpen) : [];
  for (const [step, gap] of tight) {
    if (regions[step >> 2] === regions[walkways.next[step]]) continue;
    const cause = gap.atPillar ? 'A pillar is in the way: it leaves' : 'A passage is too narrow: it leaves';
    add(
      gap.atPillar ? 'pillar' : 'narrow',
      `${cause} ${inMetres(Math.max(0, gap.width))}, and ${wide}.`,
      walkways.cells[step >> 2],
    );
  }
  return [...faults.values()];
}

/** The cells are in the volume's own coordinates. */
export function volumeFitFaults(volume: Volume, kit: KitSettings): FitFault[] {
  const { plan, walkways, corner } = shapeOf(volume);
  return fitFaults(plan, walkways, [0, 0, 0], measurementsOf(kit), isClosed(lookOf(kit))).map((fault) => ({
    ...fault,
    cells: fault.cells.map((cell) => plus(cell, corner)),
  }));
}
