import type { Point } from '../../../../../base/grid/grid.ts';
import type { Land } from '../ground/land.ts';
import { maskWhere, type Mask } from '../ground/pen.ts';
import type { Plot } from '../homes.ts';

/** The plan of a whole map. It also shapes the pockets of the bases, so that they belong to the land. */
export interface Idea {
  draw(land: Land, plots: readonly Plot[]): void;
  /** How often it is chosen, and the units at which it has room. */
  readonly weight: number;
  readonly leastUnit: number;
  readonly mostUnit?: number;
  /** The share of its maps that are ruled. */
  readonly ruledShare: number;
}

/** The angle at the middle that each home has to itself. */
export function wedgeOf({ sides }: Land, plots: readonly Plot[]): number {
  return (2 * Math.PI) / (sides.count * plots.length);
}

/** The directions from the middle that part the first side's homes from their neighbours. */
export function bordersOf(land: Land, plots: readonly Plot[]): number[] {
  const count = plots.length + Number(!land.isTurned);
  return Array.from({ length: count }, (_, at) => land.sides.firstAngle + at * wedgeOf(land, plots));
}

/** The part of a mask that leaves a gap to all that is drawn, without the parts that are too thin. */
export function fitted(land: Land, mask: Mask, gap: number, leastRadius: number): Mask {
  const { pen } = land.style;
  const room = land.room(pen);
  return pen.opened(
    land,
    maskWhere(land, (at) => mask[at] === 1 && room[at] > gap),
    leastRadius,
  );
}

/** The places at which the way from the middle to the rim crosses the outline of a mask. */
function crossingsOf(land: Land, mask: Mask, angle: number): Point[] {
  const points = Array.from({ length: 2 * land.unit }, (_, step) => land.at(angle, step / (2 * land.unit)));
  return points.filter(
    (point, at) => at > 0 && mask[land.tileAt(point)] !== mask[land.tileAt(points[at - 1])],
  );
}

/** Plans ramps through an outline: between the homes, or else in front of them. */
export function planRamps(land: Land, plots: readonly Plot[], area: Mask, isBetween: boolean): void {
  const wedge = wedgeOf(land, plots);
  const turns = wedge > 2 ? (isBetween ? [0.15, 0.85] : [0.5]) : [isBetween ? 0 : 0.5];
  for (const border of bordersOf(land, plots))
    for (const turn of turns) land.passes.push(...crossingsOf(land, area, border + turn * wedge));
}
